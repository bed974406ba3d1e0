// Makes the nodes of the erased IR, and owns them.
#pragma once

#include "backend/erased/Program.h"
#include "support/Arena.h"

namespace matcha::backend {

class Builder {
public:
  Builder();

  Variable *variable(Slot slot, Name name = {}, Variable::Sort sort = Variable::Sort::Ordinary);
  /// A new variable like `original`.
  Variable *twin(const Variable *original) { return variable(original->slot, original->name, original->sort); }
  Variables twins(ArrayRef<Variable *> originals);
  Variables variables(ArrayRef<Slot> slots);
  Variable *worldParameter() { return variable(Slot::lazy(), {}, Variable::Sort::World); }
  /// Lazy parameters to receive these arguments.
  Variables parameters(Application application);
  /// The id that the next variable will have.
  uint32_t nextId() const { return variableCount; }

  Construct *construct(const Constructor *constructor, ArrayRef<Atom> fields);
  Function *function(ArrayRef<Variable *> parameters, Expr *body);
  Thunk *thunk(Expr *body);
  /// A function that takes `extra` arguments after those of a Function or Thunk, whose parts it reuses.
  Function *etaExpand(const Object *object, Application extra);

  Expr *give(ArrayRef<Atom> values);
  /// A Return, if the operand is evaluated already.
  Expr *eval(Atom operand);
  Expr *call(Atom callee, ArrayRef<Atom> arguments);
  /// Calls the value of an expression.
  Expr *apply(Expr *function, ArrayRef<Atom> arguments);
  Expr *operation(Op op, ArrayRef<Atom> operands);
  Expr *foreignCall(const ir::Foreign *foreign, ArrayRef<Atom> operands);
  Expr *jump(Variable *label, ArrayRef<Atom> arguments);
  Expr *unreachable() { return arena.make<Unreachable>(); }
  Bind *bind(ArrayRef<Variable *> results, Expr *value, Expr *body);
  Let *let(Variable *variable, Object *object, Expr *body);
  Let *let(Recursion recursion, ArrayRef<Binding> bindings, Expr *body);
  Join *join(Variable *label, Function *code, Expr *body);
  Join *join(Recursion recursion, ArrayRef<Binding> bindings, Expr *body);
  Case *match(Atom scrutinee, ArrayRef<Alternative> alternatives, Expr *otherwise = nullptr);
  /// A Case with one alternative.
  Case *unpack(Atom scrutinee, const Constructor *constructor, ArrayRef<Variable *> fields, Expr *body);
  /// A Case on the result of a comparison.
  Case *branch(Atom condition, Expr *ifTrue, Expr *ifFalse);

  /// The constructor that has the name of `description`, made like it on first use.
  const Constructor *constructor(const Constructor &description);
  /// Gives a global its object, and the form, parameters and constructor that go with that.
  void define(Global &global, Object *object);

  bool isBox(const Constructor *candidate) const { return candidate == intBox || candidate == doubleBox; }

  Arena arena;
  const Constructor *intBox, *doubleBox, *unit, *falseValue, *trueValue, *nil, *cons;

private:
  uint32_t variableCount = 0;
  DenseMap<GlobalName, const Constructor *> constructors;
};

/// Builds an expression from the outside inwards: each step leaves a hole, which the next one fills.
class Sequence {
public:
  explicit Sequence(Builder &builder) : builder(builder) {}
  Sequence(const Sequence &) = delete;

  /// Puts `expr` in the hole. `next`, which lies inside it, is the new hole.
  void append(Expr *expr, Expr *&next) {
    *hole = expr;
    hole = &next;
  }
  template <class Node> void append(Node *node) { append(node, node->body); }

  /// Each gives the variable that it binds.
  Variable *bind(Slot slot, Expr *value, Name name = {});
  Variable *allocate(Object *object, Name name = {});
  /// The atom's value.
  Atom evaluate(Atom atom);
  /// The result of an operation that has one.
  Variable *compute(Op op, ArrayRef<Atom> operands);
  /// The fields of a pointer that can only be `constructor`, which is evaluated first.
  Variables unpack(Atom atom, const Constructor *constructor);
  Atom construct(const Constructor *constructor, ArrayRef<Atom> fields);

  bool empty() const { return hole == &root; }
  /// Fills the hole, and gives the whole expression.
  Expr *finish(Expr *last) {
    *hole = last;
    return root;
  }

private:
  Builder &builder;
  Expr *root = nullptr;
  Expr **hole = &root;
};

inline Slot slotOf(const Object *object) { return {Rep::Pointer, !isa<Thunk>(object)}; }
/// The arguments that pass these variables on. A dummy parameter gives World.
SmallVector<Atom, 8> atomsOf(ArrayRef<Variable *> variables);
SmallVector<Slot, 8> slotsOf(ArrayRef<Variable *> variables);

} // namespace matcha::backend
