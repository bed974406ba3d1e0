#include "backend/erased/Build.h"

#include "ir/Builtins.h"

namespace matcha::backend {

Builder::Builder() {
  auto builtin = [&](StringRef family, StringRef name, uint32_t tag, uint32_t familySize, ArrayRef<Slot> fields) {
    Constructor description{GlobalName(ir::BuiltinModule, name), tag, familySize, fields};
    description.isRecursive = family == "[]";
    description.family = Name(family);
    return constructor(description);
  };
  intBox = builtin("Int", "Int#", 0, 1, {Slot::integer()});
  doubleBox = builtin("Double", "Double#", 0, 1, {Slot::real()});
  unit = builtin("()", "()", 0, 1, {});
  falseValue = builtin("Bool", "False", 0, 2, {});
  trueValue = builtin("Bool", "True", 1, 2, {});
  nil = builtin("[]", "[]", 0, 2, {});
  cons = builtin("[]", ":", 1, 2, {Slot::lazy(), Slot::lazy()});
}

Variable *Builder::variable(Slot slot, Name name, Variable::Sort sort) {
  return arena.make<Variable>(Variable{name, slot, sort, variableCount++});
}

Variables Builder::twins(ArrayRef<Variable *> originals) {
  Variables result = arena.copy(originals);
  for (Variable *&each : result) each = twin(each);
  return result;
}

Variables Builder::variables(ArrayRef<Slot> slots) {
  SmallVector<Variable *, 8> result;
  for (Slot slot : slots) result.push_back(variable(slot));
  return arena.copy(result);
}

Variables Builder::parameters(Application application) {
  SmallVector<Variable *, 8> result;
  for (size_t i = 1; i <= application.count; ++i)
    result.push_back(application.isAction && i == application.count ? worldParameter() : variable(Slot::lazy()));
  return arena.copy(result);
}

Construct *Builder::construct(const Constructor *constructor, ArrayRef<Atom> fields) {
  auto *node = arena.make<Construct>();
  node->constructor = constructor;
  node->fields = arena.copy(fields);
  return node;
}

Function *Builder::function(ArrayRef<Variable *> parameters, Expr *body) {
  auto *node = arena.make<Function>();
  node->parameters = arena.copy(parameters);
  node->body = body;
  return node;
}

Thunk *Builder::thunk(Expr *body) {
  auto *node = arena.make<Thunk>();
  node->body = body;
  return node;
}

Function *Builder::etaExpand(const Object *object, Application extra) {
  Variables added = parameters(extra);
  SmallVector<Variable *, 8> all;
  if (const auto *code = dyn_cast<Function>(object)) llvm::append_range(all, code->parameters);
  llvm::append_range(all, added);
  return function(all, apply(bodyOf(object), atomsOf(added)));
}

Expr *Builder::give(ArrayRef<Atom> values) {
  auto *node = arena.make<Return>();
  node->values = arena.copy(values);
  return node;
}

Expr *Builder::eval(Atom operand) {
  if (operand.isEvaluated()) return give(operand);
  auto *node = arena.make<Eval>();
  node->operand = operand;
  return node;
}

Expr *Builder::call(Atom callee, ArrayRef<Atom> arguments) {
  auto *node = arena.make<Call>();
  node->callee = callee;
  node->arguments = arena.copy(arguments);
  return node;
}

Expr *Builder::apply(Expr *function, ArrayRef<Atom> arguments) {
  Variable *callee = variable(Slot::lazy());
  return let(callee, thunk(function), call(callee, arguments));
}

Expr *Builder::operation(Op op, ArrayRef<Atom> operands) {
  auto *node = arena.make<Operation>();
  node->op = op;
  node->operands = arena.copy(operands);
  return node;
}

Expr *Builder::foreignCall(const ir::Foreign *foreign, ArrayRef<Atom> operands) {
  auto *node = arena.make<ForeignCall>();
  node->foreign = foreign;
  node->operands = arena.copy(operands);
  return node;
}

Expr *Builder::jump(Variable *label, ArrayRef<Atom> arguments) {
  auto *node = arena.make<Jump>();
  node->label = label;
  node->arguments = arena.copy(arguments);
  return node;
}

Bind *Builder::bind(ArrayRef<Variable *> results, Expr *value, Expr *body) {
  auto *node = arena.make<Bind>();
  node->results = arena.copy(results);
  node->value = value;
  node->body = body;
  return node;
}

Let *Builder::let(Variable *variable, Object *object, Expr *body) {
  return let(Recursion::NonRecursive, Binding{variable, object}, body);
}

Let *Builder::let(Recursion recursion, ArrayRef<Binding> bindings, Expr *body) {
  auto *node = arena.make<Let>();
  node->recursion = recursion;
  node->bindings = arena.copy(bindings);
  node->body = body;
  return node;
}

Join *Builder::join(Variable *label, Function *code, Expr *body) {
  return join(Recursion::NonRecursive, Binding{label, code}, body);
}

Join *Builder::join(Recursion recursion, ArrayRef<Binding> bindings, Expr *body) {
  auto *node = arena.make<Join>();
  node->recursion = recursion;
  node->bindings = arena.copy(bindings);
  node->body = body;
  return node;
}

Case *Builder::match(Atom scrutinee, ArrayRef<Alternative> alternatives, Expr *otherwise) {
  auto *node = arena.make<Case>();
  node->scrutinee = scrutinee;
  node->alternatives = arena.copy(alternatives);
  node->otherwise = otherwise;
  return node;
}

Case *Builder::unpack(Atom scrutinee, const Constructor *constructor, ArrayRef<Variable *> fields, Expr *body) {
  return match(scrutinee, Alternative{constructor, 0, arena.copy(fields), body});
}

Case *Builder::branch(Atom condition, Expr *ifTrue, Expr *ifFalse) {
  return match(condition, Alternative{nullptr, 0, {}, ifFalse}, ifTrue);
}

const Constructor *Builder::constructor(const Constructor &description) {
  const Constructor *&known = constructors[description.name];
  if (!known) {
    auto *made = arena.make<Constructor>(description);
    made->fields = arena.copy(description.fields);
    known = made;
  }
  return known;
}

void Builder::define(Global &global, Object *object) {
  global.object = object;
  global.form = object->form;
  const auto *data = dyn_cast<Construct>(object);
  global.constructor = data ? data->constructor : nullptr;
  const auto *code = dyn_cast<Function>(object);
  global.parameters = code ? arena.copy(slotsOf(code->parameters)) : ArrayRef<Slot>();
  global.isAction = code && code->isAction();
}

Variable *Sequence::bind(Slot slot, Expr *value, Name name) {
  Variable *result = builder.variable(slot, name);
  append(builder.bind(result, value, nullptr));
  return result;
}

Variable *Sequence::allocate(Object *object, Name name) {
  Variable *variable = builder.variable(slotOf(object), name);
  append(builder.let(variable, object, nullptr));
  return variable;
}

Atom Sequence::evaluate(Atom atom) {
  if (atom.isEvaluated()) return atom;
  return bind(Slot::value(), builder.eval(atom), atom.variable() ? atom.variable()->name : Name());
}

Variable *Sequence::compute(Op op, ArrayRef<Atom> operands) {
  return bind(Slot::ofLetter(infoOf(op).results[0]), builder.operation(op, operands));
}

Variables Sequence::unpack(Atom atom, const Constructor *constructor) {
  Case *match = builder.unpack(evaluate(atom), constructor, builder.variables(constructor->fields), nullptr);
  append(match, match->alternatives[0].body);
  return match->alternatives[0].fields;
}

Atom Sequence::construct(const Constructor *constructor, ArrayRef<Atom> fields) {
  if (fields.empty()) return constructor;
  return allocate(builder.construct(constructor, fields));
}

SmallVector<Atom, 8> atomsOf(ArrayRef<Variable *> variables) {
  SmallVector<Atom, 8> atoms;
  for (Variable *variable : variables)
    atoms.push_back(variable->sort == Variable::Sort::World ? Atom::world() : variable);
  return atoms;
}

SmallVector<Slot, 8> slotsOf(ArrayRef<Variable *> variables) {
  SmallVector<Slot, 8> slots;
  for (const Variable *variable : variables) slots.push_back(variable->slot);
  return slots;
}

} // namespace matcha::backend
