#include "ir/step/Push.h"

#include "ir/Prove.h"
#include "ir/Substitute.h"

namespace matcha::ir::step {

Term *Pusher::intoCast(const Cast &value, CoercionRef outer) {
  return castBy(value.operand, trans(context, value.coercion, outer));
}

Term *Pusher::pastArgument(const Cast &function, Term *argument) {
  CoercionRef parameter = right(context, left(context, function.coercion));
  return castBy(build.app(function.operand, castBy(argument, sym(context, parameter))),
                right(context, function.coercion));
}

Term *Pusher::pastType(const Cast &function, TypeRef argument) {
  return castBy(build.tyApp(function.operand, argument), inst(context, function.coercion, argument));
}

/// From a proof of `a ~ b`, and `(a ~ b) ~R (c ~ d)`, a proof of `c ~ d`.
CoercionRef Pusher::transport(CoercionRef proof, CoercionRef propositions) {
  CoercionRef lhs = right(context, left(context, propositions)), rhs = right(context, propositions);
  return simplifier.simplify(trans(context, sym(context, lhs), trans(context, proof, rhs)));
}

Term *Pusher::pastProof(const Cast &function, CoercionRef argument) {
  CoercionRef propositions = right(context, left(context, function.coercion));
  return castBy(build.coApp(function.operand, transport(argument, sym(context, propositions))),
                right(context, function.coercion));
}

/// Takes apart a coercion between two instances of a pattern, into one for each part of the pattern.
void Pusher::decompose(TypeRef pattern, CoercionRef coercion, DenseMap<TypeRef, CoercionRef> &parts) {
  if (!pattern->has(Type::HasVar) || parts.contains(pattern)) return;
  coercion = parts[pattern] = simplifier.simplify(coercion);
  if (const auto *app = dyn_cast<AppType>(pattern)) {
    decompose(app->function, left(context, coercion), parts);
    decompose(app->argument, right(context, coercion), parts);
  }
}

Term *Pusher::intoConstructor(Call call, CoercionRef coercion) {
  const DataCon &constructor = *call.constructor();
  SmallVector<const TyVar *> universals;
  SmallVector<TypeRef> arguments;
  instantiateWhile(context, constructor.type, [&](const ForAllType &binder, TypeRef kind) {
    if (arguments.size() >= constructor.universalCount) return arguments.emplace_back(call.types[arguments.size()]);
    return arguments.emplace_back(universals.emplace_back(context.tyVar(binder.name, kind)));
  });
  ConstructorInstance shape = instantiate(context, constructor, arguments);
  DenseMap<TypeRef, CoercionRef> parts;
  decompose(shape.result, coercion, parts);

  SmallVector<CoercionRef> coercions;
  SmallVector<Equality> ends;
  for (auto [universal, argument] : llvm::zip(universals, call.types)) {
    // A variable that occurs only in kinds cannot change.
    CoercionRef part = parts.lookup(universal);
    ends.push_back(linter.coercions.ends(coercions.emplace_back(part ? part : context.refl(argument))));
    argument = ends.back().rhs;
  }
  auto lifted = [&](TypeRef type) { return liftByRoles(context, type, universals, coercions, ends); };
  for (auto [proof, proposition] : llvm::zip(call.proofs, shape.propositions))
    proof = transport(proof, lifted(proposition));
  for (auto [field, type] : llvm::zip(call.arguments, shape.fields)) field = castBy(field, lifted(type));
  return call.rebuild(build);
}

} // namespace matcha::ir::step
