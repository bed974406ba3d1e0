// Documents for types and coercions, under the binders of one declaration.
#pragma once

#include "ir/text/Document.h"
#include "ir/text/Naming.h"

namespace matcha::ir::text {

/// How tightly a phrase holds together, from the loosest.
enum class Level : uint8_t { Open, Infix, Applied, Atom };

class TypePrinter {
public:
  TypePrinter(Context &context, Documents &documents, TopLevelNames &names)
      : context(context), builtins(context.builtins), doc(documents), names(names) {}

  /// Unbinds, when it dies, the variables that were bound since it was made.
  class Region {
  public:
    explicit Region(TypePrinter &printer)
        : printer(printer), types(printer.typeNames.size()), proofs(printer.proofNames.size()),
          binders(printer.openBinders.size()) {}
    Region(const Region &) = delete;
    ~Region();

  private:
    TypePrinter &printer;
    size_t types, proofs, binders;
  };

  /// `a`, or `(a :: k)` unless the kind is `Type`.
  Doc bind(const TyVar *variable);
  /// `{co1 :: proposition}`.
  Doc bind(const CoVar *variable);
  /// `keyword a b.`
  Doc quantifier(StringRef keyword, ArrayRef<const TyVar *> variables);

  /// In parentheses, if it is looser than `level`.
  Doc type(TypeRef value, Level level = Level::Open) { return place(phrase(value), level); }
  Doc coercion(CoercionRef value, Level level = Level::Open) { return place(phrase(value), level); }
  Doc constant(const TyCon *tycon);
  /// The name of an axiom or newtype, in a coercion.
  Doc topLevel(GlobalName name);

private:
  /// Binders are numbered as in Note [A shared node is in scope while its innermost binder is].
  using Binder = uint32_t;

  struct Phrase {
    Doc doc = nullptr;
    Level level = Level::Atom;
  };

  struct Remembered {
    Phrase phrase;
    Binder innermost = 0;
  };

  template <class Node> Phrase remembered(const Node *node, Sort sort);
  Phrase phrase(TypeRef value) { return remembered(resolve(value), Sort::Type); }
  Phrase phrase(CoercionRef value) { return remembered(value, Sort::Coercion); }
  Phrase build(TypeRef value);
  Phrase build(CoercionRef value);
  Doc place(Phrase phrase, Level level);
  Doc variable(const void *node, Name name, const LocalNames &locals);
  void open(const void *node);

  Phrase quantified(TypeRef value);
  Phrase application(TypeRef value);
  std::optional<Phrase> arrow(TypeRef value);
  std::optional<Phrase> brackets(const TyCon *head, ArrayRef<TypeRef> arguments);
  std::optional<Phrase> promotedList(TypeRef value);
  std::optional<Phrase> infix(const TyCon *head, ArrayRef<TypeRef> arguments);
  bool isKindOf(TypeRef kind, TypeRef value);
  Phrase chain(Doc first, Doc connective, Phrase rest);

  Phrase congruence(CoercionRef value);
  Phrase keyword(StringRef word, ArrayRef<Doc> operands);

  Context &context;
  Builtins &builtins;
  Documents &doc;
  TopLevelNames &names;
  LocalNames typeNames{Sort::Type}, proofNames{Sort::Coercion};

  DenseMap<const void *, Remembered> phrases;
  DenseMap<const void *, Binder> binders;
  std::vector<Binder> openBinders;
  std::vector<bool> isOpen{true};
  /// The innermost binder that the phrase under construction needs.
  Binder needed = 0;
};

} // namespace matcha::ir::text
