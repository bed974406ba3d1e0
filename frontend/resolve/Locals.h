// The variables, of terms or of types, that are bound around the place being resolved.
#pragma once

#include "frontend/ast/Expr.h"

#include <llvm/ADT/SetVector.h>

namespace matcha::frontend {

struct BindingSet;

struct Local {
  Name name;
  Span span;
  /// One of these two is set.
  ast::Variable *variable = nullptr;
  ast::TypeVariable *typeVariable = nullptr;
  ast::Fixity fixity;
  unsigned uses = 0;
  /// How many local bindings were being resolved when it came into scope.
  size_t depth = 0;
  /// It comes from `..`, so it may go unused and may hide other names.
  bool implicit = false;

  /// For a variable of a `let`, a `where` or the top level: its set, and which of the set's bindings defines it.
  BindingSet *set = nullptr;
  unsigned binding = 0;
  /// Whether it is needed by something outside its set, directly or not.
  bool reached = false;
  /// Whether its type is sure to have no free variables.
  bool closed = false;

  /// Its place in its LocalScope, and what it hides there.
  size_t position = 0;
  Local *hidden = nullptr;
};

/// The bindings of one `let`, `where` or module, with who refers to whom.
struct BindingSet {
  struct Node {
    ast::Binding *binding;
    SmallVector<Local *, 1> variables;
    /// The variables of this set that occur in the binding.
    SmallVector<Local *, 4> references;
    /// All local variables that are free in the binding. Kept only under MonoLocalBinds.
    llvm::SmallSetVector<Local *, 4> free;
    ast::BindingGroup *group = nullptr;
  };

  std::vector<Node> nodes;
  /// The indices of the nodes, in the order of their groups.
  std::vector<unsigned> order;
  /// The binding being resolved, if any.
  Node *current = nullptr;
  /// The variables of this set that occur outside its bindings, and whose references have not been followed yet.
  std::vector<Local *> roots;

  /// Sets `reached` on the roots and on all that they refer to.
  void followRoots();
};

class LocalScope {
public:
  /// Null if there is none.
  Local *find(Name name) const {
    Local *local = innermost.lookup(name);
    return local && local->position >= floor ? local : nullptr;
  }

  void push(Local *local) {
    local->position = stack.size();
    local->hidden = std::exchange(innermost[local->name], local);
    stack.push_back(local);
  }

  Local *pop() {
    Local *local = stack.back();
    stack.pop_back();
    innermost[local->name] = local->hidden;
    return local;
  }

  size_t size() const { return stack.size(); }
  ArrayRef<Local *> visible() const { return ArrayRef(stack).drop_front(floor); }

  /// The variables below this position are out of scope for now.
  size_t floor = 0;

private:
  std::vector<Local *> stack;
  DenseMap<Name, Local *> innermost;
};

} // namespace matcha::frontend
