// Reads the types and coercions of one declaration, with its abbreviations.
#pragma once

#include "ir/Context.h"
#include "ir/text/Lexer.h"

#include <llvm/ADT/StringMap.h>

namespace matcha::ir::text {

/// What the top-level names in one module's text mean.
class ModuleNames {
public:
  virtual ~ModuleNames() = default;
  /// Fails if the name has a module that is not imported. The thing need not exist.
  virtual GlobalName resolve(const Token &name, const Cursor &cursor) = 0;
  /// A constant whose kind has been read, or null.
  virtual const TyCon *constant(const Token &name, const Cursor &cursor) = 0;
};

/// Local names of one sort, of which a later one hides an earlier.
template <class Meaning> class Locals {
public:
  /// Whether it hides another.
  bool bind(StringRef name, Meaning meaning) {
    std::optional<Meaning> &slot = meanings[name];
    stack.emplace_back(&slot, std::exchange(slot, meaning));
    return stack.back().second.has_value();
  }
  void unbindTo(size_t size) {
    for (; stack.size() > size; stack.pop_back()) *stack.back().first = stack.back().second;
  }
  size_t size() const { return stack.size(); }
  std::optional<Meaning> lookup(const Token &name) const {
    return name.module ? std::nullopt : meanings.lookup(name.text);
  }

private:
  llvm::StringMap<std::optional<Meaning>> meanings;
  std::vector<std::pair<std::optional<Meaning> *, std::optional<Meaning>>> stack;
};

class TypeParser {
public:
  /// The cursor is at the start of a declaration, or in it before its abbreviations.
  TypeParser(Context &context, Cursor &cursor, ModuleNames &names);

  /// Unbinds, when it dies, the variables that were bound since it was made.
  class Region {
  public:
    explicit Region(TypeParser &parser)
        : parser(parser), types(parser.typeVariables.size()), proofs(parser.proofVariables.size()),
          binders(parser.openBinders.size()), hiding(parser.hiding) {}
    Region(const Region &) = delete;
    ~Region();

  private:
    TypeParser &parser;
    size_t types, proofs, binders;
    uint32_t hiding;
  };

  /// `a` or `(a :: k)`.
  const TyVar *typeBinder();
  SmallVector<const TyVar *> typeBinders();
  /// `keyword binders .`, or nothing.
  SmallVector<const TyVar *> quantifier(StringRef keyword);
  /// `co :: proposition }`, after the opening brace.
  const CoVar *proofBinder();

  TypeRef type();
  /// Without an arrow or a `forall` at its root.
  TypeRef infix();
  TypeRef application();
  TypeRef atom();
  CoercionRef coercion();

  /// Fails unless only abbreviations are left.
  void finish();

  Context &context;
  Cursor &cursor;
  ModuleNames &names;

private:
  /// Binders are numbered as in Note [A shared node is in scope while its innermost binder is].
  using Binder = uint32_t;

  /// It means what its text would mean in its place, so it is read again only where that may have changed.
  struct Abbreviation {
    const Token *definition = nullptr;
    Sort sort = Sort::Type;
    const void *meaning = nullptr;
    bool isBeingRead = false;
    Binder innermost = 0;
    Binder hiding = 0;
  };

  void findAbbreviations();
  const void *abbreviation(Sort sort);
  template <class Node> void bind(Locals<std::pair<const Node *, Binder>> &locals, StringRef name, const Node *node);
  template <class Node> const Node *lookup(const Locals<std::pair<const Node *, Binder>> &locals, const Token &name);

  bool atTypeAtom() const;
  const TyCon *constant(const Token &name);
  TypeRef kindFor(TypeRef type, Span span);
  SmallVector<TypeRef> commaSeparated(StringRef close);
  TypeRef promotedList(const Token &open);

  bool atCoercionAtom() const;
  CoercionRef coercionAtom();
  CoercionRef congruence();
  CoercionRef keywordForm();
  CoercionRef axiomUse();
  CoercionRef unwrapping();

  Locals<std::pair<const TyVar *, Binder>> typeVariables;
  Locals<std::pair<const CoVar *, Binder>> proofVariables;
  std::vector<Binder> openBinders;
  std::vector<bool> isOpen{true};
  /// The innermost binder that the abbreviation being read needs, and the innermost that hides another.
  Binder needed = 0, hiding = 0;

  llvm::StringMap<Abbreviation> abbreviations;
  /// The `where`, or the End.
  const Token *last = nullptr;
  /// How many more tokens may be read for abbreviations.
  int64_t budget = 0;
};

} // namespace matcha::ir::text
