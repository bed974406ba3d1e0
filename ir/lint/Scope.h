// Checks that each variable is used under its binder. Typing needs no context, since a variable carries its own type,
// so scope is a judgement apart, and the other judgements may remember their results for good.
//
// Note [A shared node is in scope while its innermost binder is]
// Each act of binding gets the next number. The open ones form a stack, so of those that a node needs, the one with the
// highest number closes first. A node remembers that number, and is not walked again until that binder has closed.
#pragma once

#include "ir/Term.h"

namespace matcha::ir::kernel {

class Linter;

class Scope {
public:
  explicit Scope(Linter &linter) : linter(linter) {}

  /// Closes, when it dies, the binders that were opened since it was made.
  class Region {
  public:
    explicit Region(Scope &scope) : scope(scope), size(scope.stack.size()) {}
    Region(const Region &) = delete;
    ~Region() { scope.closeTo(size); }

  private:
    Scope &scope;
    size_t size;
  };

  /// Each checks the scope of the variable's own type first.
  void bind(const TyVar *variable);
  void bind(const CoVar *variable);
  void bind(const Variable *variable);

  void check(TypeRef type) { innermost(type); }
  void check(CoercionRef coercion) { innermost(coercion); }
  void check(const Variable *variable) { binderOf(variable, variable->name); }

private:
  using Binder = uint32_t;
  /// Stands for a node that has not been walked, and is never open; and for the top level, which always is.
  static constexpr Binder Unknown = 0, TopLevel = 1;

  void open(const void *variable, Name name);
  void closeTo(size_t size);
  Binder binderOf(const void *variable, Name name);
  Binder innermost(TypeRef type);
  Binder innermost(CoercionRef coercion);
  Binder walk(CoercionRef coercion);

  Linter &linter;
  std::vector<bool> isOpen{false, true};
  std::vector<std::pair<const void *, Binder>> stack;
  DenseMap<const void *, Binder> binders;
  std::vector<Binder> typeNeeds, coercionNeeds;
};

} // namespace matcha::ir::kernel
