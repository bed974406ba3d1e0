#include "backend/erased/Walk.h"

#include "support/InternalError.h"

#include <llvm/ADT/SmallVectorExtras.h>

namespace matcha::backend {

MutableArrayRef<Binding> bindingsOf(Expr *expr) {
  if (auto *let = dyn_cast<Let>(expr)) return let->bindings;
  if (auto *join = dyn_cast<Join>(expr)) return join->bindings;
  return {};
}

void forEachAtom(Expr *expr, function_ref<void(Atom &)> visit) {
  auto each = [&](Atoms atoms) {
    for (Atom &atom : atoms) visit(atom);
  };
  switch (expr->form) {
  case Expr::Form::Return: return each(cast<Return>(expr)->values);
  case Expr::Form::Eval: return visit(cast<Eval>(expr)->operand);
  case Expr::Form::Call: visit(cast<Call>(expr)->callee); return each(cast<Call>(expr)->arguments);
  case Expr::Form::Operation: return each(cast<Operation>(expr)->operands);
  case Expr::Form::ForeignCall: return each(cast<ForeignCall>(expr)->operands);
  case Expr::Form::Jump: return each(cast<Jump>(expr)->arguments);
  case Expr::Form::Case: return visit(cast<Case>(expr)->scrutinee);
  case Expr::Form::Let:
    for (Binding &binding : bindingsOf(expr))
      if (auto *data = dyn_cast<Construct>(binding.object)) each(data->fields);
    return;
  default: return;
  }
}

void forEachBinder(Expr *expr, function_ref<void(Variable *)> visit) {
  if (auto *bind = dyn_cast<Bind>(expr)) llvm::for_each(bind->results, visit);
  if (auto *match = dyn_cast<Case>(expr))
    for (Alternative &alternative : match->alternatives) llvm::for_each(alternative.fields, visit);
  for (Binding &binding : bindingsOf(expr)) {
    visit(binding.variable);
    if (auto *code = dyn_cast<Function>(binding.object)) llvm::for_each(code->parameters, visit);
  }
}

void forEachChild(Expr *expr, function_ref<void(Expr *&)> visit) {
  for (Binding &binding : bindingsOf(expr)) {
    if (auto *code = dyn_cast<Function>(binding.object)) visit(code->body);
    if (auto *thunk = dyn_cast<Thunk>(binding.object)) visit(thunk->body);
  }
  switch (expr->form) {
  case Expr::Form::Bind: visit(cast<Bind>(expr)->value); return visit(cast<Bind>(expr)->body);
  case Expr::Form::Let: return visit(cast<Let>(expr)->body);
  case Expr::Form::Join: return visit(cast<Join>(expr)->body);
  case Expr::Form::Case:
    for (Alternative &alternative : cast<Case>(expr)->alternatives) visit(alternative.body);
    if (cast<Case>(expr)->otherwise) visit(cast<Case>(expr)->otherwise);
    return;
  default: return;
  }
}

void forEachNode(Expr *expr, function_ref<void(Expr *)> visit) {
  visit(expr);
  forEachChild(expr, [&](Expr *child) { forEachNode(child, visit); });
}

void forEachAtomWithin(Object *object, function_ref<void(Atom &)> visit) {
  if (auto *data = dyn_cast<Construct>(object))
    llvm::for_each(data->fields, visit);
  else
    forEachNode(bodyOf(object), [&](Expr *node) { forEachAtom(node, visit); });
}

void forEachTail(Expr *&expr, function_ref<void(Expr *&)> visit) {
  switch (expr->form) {
  case Expr::Form::Bind: return forEachTail(cast<Bind>(expr)->body, visit);
  case Expr::Form::Let: return forEachTail(cast<Let>(expr)->body, visit);
  case Expr::Form::Join:
  case Expr::Form::Case: return forEachChild(expr, [&](Expr *&child) { forEachTail(child, visit); });
  default: return visit(expr);
  }
}

static void rename(Atom &atom, const Renaming &renaming) {
  if (!atom.variable()) return;
  if (auto found = renaming.find(atom.variable()); found != renaming.end()) atom = found->second;
}

void substitute(Object *object, const Renaming &renaming) {
  forEachAtomWithin(object, [&](Atom &atom) { rename(atom, renaming); });
}

namespace {

class Cloner {
public:
  Cloner(Builder &builder, Renaming &renaming) : builder(builder), renaming(renaming) {}

  Object *object(const Object *original) {
    if (const auto *data = dyn_cast<Construct>(original))
      return builder.construct(data->constructor, atoms(data->fields));
    const auto *code = dyn_cast<Function>(original);
    if (!code) return builder.thunk(expr(bodyOf(original)));
    Variables parameters = binders(code->parameters);
    return builder.function(parameters, expr(code->body));
  }

  Expr *expr(const Expr *original) {
    switch (original->form) {
    case Expr::Form::Return: return builder.give(atoms(cast<Return>(original)->values));
    case Expr::Form::Eval: return builder.eval(atom(cast<Eval>(original)->operand));
    case Expr::Form::Call: {
      const auto *call = cast<Call>(original);
      return builder.call(atom(call->callee), atoms(call->arguments));
    }
    case Expr::Form::Operation: {
      const auto *operation = cast<Operation>(original);
      return builder.operation(operation->op, atoms(operation->operands));
    }
    case Expr::Form::ForeignCall: {
      const auto *call = cast<ForeignCall>(original);
      return builder.foreignCall(call->foreign, atoms(call->operands));
    }
    case Expr::Form::Jump: {
      const auto *jump = cast<Jump>(original);
      return builder.jump(atom(jump->label).variable(), atoms(jump->arguments));
    }
    case Expr::Form::Unreachable: return builder.unreachable();
    case Expr::Form::Bind: {
      const auto *bind = cast<Bind>(original);
      Expr *value = expr(bind->value);
      Variables results = binders(bind->results);
      return builder.bind(results, value, expr(bind->body));
    }
    case Expr::Form::Let: {
      const auto *let = cast<Let>(original);
      auto copies = bindings(let->bindings);
      return builder.let(let->recursion, copies, expr(let->body));
    }
    case Expr::Form::Join: {
      const auto *join = cast<Join>(original);
      auto copies = bindings(join->bindings);
      return builder.join(join->recursion, copies, expr(join->body));
    }
    case Expr::Form::Case: return match(*cast<Case>(original));
    }
    internalError("unknown form of expression");
  }

private:
  Atom atom(Atom original) {
    rename(original, renaming);
    return original;
  }

  SmallVector<Atom, 8> atoms(ArrayRef<Atom> originals) {
    return llvm::map_to_vector<8>(originals, [&](Atom original) { return atom(original); });
  }

  Variables binders(ArrayRef<Variable *> originals) {
    Variables copies = builder.twins(originals);
    for (size_t i = 0; i < copies.size(); ++i) renaming[originals[i]] = copies[i];
    return copies;
  }

  SmallVector<Binding, 1> bindings(ArrayRef<Binding> originals) {
    SmallVector<Binding, 1> copies;
    for (const Binding &binding : originals) copies.push_back({binders(binding.variable)[0]});
    for (size_t i = 0; i < copies.size(); ++i) copies[i].object = object(originals[i].object);
    return copies;
  }

  Expr *match(const Case &original) {
    Case *copy = builder.match(atom(original.scrutinee), original.alternatives);
    for (Alternative &alternative : copy->alternatives) {
      alternative.fields = binders(alternative.fields);
      alternative.body = expr(alternative.body);
    }
    if (original.otherwise) copy->otherwise = expr(original.otherwise);
    return copy;
  }

  Builder &builder;
  Renaming &renaming;
};

} // namespace

Expr *clone(Builder &builder, const Expr *expr, Renaming &renaming) { return Cloner(builder, renaming).expr(expr); }

Object *clone(Builder &builder, const Object *object, Renaming &renaming) {
  return Cloner(builder, renaming).object(object);
}

} // namespace matcha::backend
