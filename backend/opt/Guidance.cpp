#include "backend/opt/Guidance.h"

#include "backend/erased/Walk.h"

namespace matcha::backend {
namespace {

unsigned sizeOfNode(Expr *expr) {
  switch (expr->form) {
  case Expr::Form::Eval:
  case Expr::Form::Operation: return 1;
  case Expr::Form::ForeignCall: return 2;
  case Expr::Form::Call: return 2 + cast<Call>(expr)->arguments.size() / 2;
  case Expr::Form::Case: return cast<Case>(expr)->alternatives.size() - !cast<Case>(expr)->otherwise;
  case Expr::Form::Let: {
    unsigned size = 0;
    for (const Binding &binding : bindingsOf(expr)) {
      const auto *data = dyn_cast<Construct>(binding.object);
      size += data ? 1 + data->fields.size() / 4 : 3;
    }
    return size;
  }
  default: return 0;
  }
}

class Measurer {
public:
  Guidance run(const Object &object) {
    if (const auto *code = dyn_cast<Function>(&object))
      for (const Variable *parameter : code->parameters) parameters.try_emplace(parameter, parameters.size());
    guidance.parameters.resize(parameters.size());
    Expr *body = bodyOf(&object);
    if (!body) return guidance;
    visit(body);
    if (guidance.size < Guidance::Huge) forEachTail(body, [&](Expr *tail) { noteTail(tail); });
    return std::move(guidance);
  }

private:
  Guidance::Parameter &parameterAt(Atom atom) {
    auto found = parameters.find(atom.variable());
    return found == parameters.end() ? ignored : guidance.parameters[found->second];
  }

  void noteTail(const Expr *tail) {
    if (const auto *call = dyn_cast<Call>(tail)) guidance.returnsFunction |= call->callee.variable() != nullptr;
    const auto *result = dyn_cast<Return>(tail);
    if (!result || result->values.size() != 1) return;
    Atom value = result->values[0];
    std::optional<Object::Form> form;
    if (value.global()) form = value.global()->form;
    if (const Object *object = objects.lookup(value.variable())) form = object->form;
    guidance.returnsData |= value.constructor() || form == Object::Form::Construct;
    guidance.returnsFunction |= form == Object::Form::Function;
  }

  void note(Expr *expr) {
    if (const auto *call = dyn_cast<Call>(expr)) {
      parameterAt(call->callee).isCalled = true;
      parameterAt(call->callee).isCalledEagerly |= !isInThunk;
      if (call->callee.global())
        for (Atom argument : call->arguments) parameterAt(argument).isPassedOn = true;
    } else if (const auto *match = dyn_cast<Case>(expr)) {
      parameterAt(match->scrutinee).isMatched = true;
    } else if (const auto *bind = dyn_cast<Bind>(expr); bind && isa<Eval>(bind->value)) {
      auto found = parameters.find(cast<Eval>(bind->value)->operand.variable());
      if (found != parameters.end()) parameters.try_emplace(bind->results[0], size_t{found->second});
    } else if (const auto *join = dyn_cast<Join>(expr)) {
      guidance.hasLoop |= join->recursion == Recursion::Recursive;
    }
  }

  void let(Let &let) {
    guidance.hasLoop |= let.recursion == Recursion::Recursive;
    for (const Binding &binding : let.bindings) {
      objects[binding.variable] = binding.object;
      bool wasInThunk = std::exchange(isInThunk, isa<Thunk>(binding.object));
      if (Expr *body = bodyOf(binding.object)) visit(body);
      isInThunk = wasInThunk;
    }
    visit(let.body);
  }

  void visit(Expr *expr) {
    if (guidance.size >= Guidance::Huge) return;
    guidance.size += sizeOfNode(expr);
    if (auto *allocation = dyn_cast<Let>(expr)) return let(*allocation);
    note(expr);
    forEachChild(expr, [&](Expr *child) { visit(child); });
  }

  Guidance guidance;
  Guidance::Parameter ignored;
  /// The position of each parameter, also under the names that its value gets.
  llvm::SmallDenseMap<const Variable *, size_t, 16> parameters;
  llvm::SmallDenseMap<const Variable *, const Object *, 16> objects;
  bool isInThunk = false;
};

} // namespace

Guidance measure(const Object &object) { return Measurer().run(object); }

size_t fullSize(const Object &object) {
  size_t size = 0;
  if (Expr *body = bodyOf(&object)) forEachNode(body, [&](Expr *node) { size += sizeOfNode(node); });
  return size;
}

} // namespace matcha::backend
