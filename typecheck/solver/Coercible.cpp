// Wanted representational equalities: newtypes are unwrapped, and other constants are compared by their roles.
#include "typecheck/solver/Equate.h"
#include "typecheck/solver/Newtypes.h"

namespace matcha::tc {

using namespace ir;

CoercionRef Equator::representational(TypeRef lhs, TypeRef rhs, Place place) {
  lhs = memory.metas.zonk(lhs);
  rhs = memory.metas.zonk(rhs);
  if (identical(lhs, rhs)) return nullptr;
  ++steps;
  if (!scope) return defer(lhs, rhs, place, Role::Representational);
  Pair key = pairOf(lhs, rhs, place, Role::Representational);
  if (auto known = done.find(key); known != done.end()) return known->second;
  memory.budget.spend(place.depth);

  // Unwrapping a recursive newtype on both sides would never end, so inside itself it is compared by its roles.
  TypeRef head = headOfZonked(lhs);
  bool sameConstant = haveSameConstructor(lhs, rhs);
  constexpr unsigned MostUnwrappings = 4;
  if (sameConstant && llvm::count(unwrapping, head) >= MostUnwrappings) return equateByRoles(lhs, rhs, place);

  Reduction left = exposeRepresentation(memory, scope->rewriter(), scope->equalities, lhs);
  Reduction right = exposeRepresentation(memory, scope->rewriter(), scope->equalities, rhs);
  if (!left.proof && !right.proof) {
    CoercionRef proof = exposedRepresentations(lhs, rhs, place);
    return done[key] = proof;
  }
  ++steps;
  place.depth += memory.budget.openStepCost;
  if (sameConstant) unwrapping.push_back(head);
  CoercionRef proof = between(context, left, exposedRepresentations(left.type, right.type, place), right);
  if (sameConstant) unwrapping.pop_back();
  return done[key] = proof;
}

CoercionRef Equator::exposedRepresentations(TypeRef lhs, TypeRef rhs, Place place) {
  if (identical(lhs, rhs)) return nullptr;
  if (isa<ForAllType>(lhs) && isa<ForAllType>(rhs))
    return underForAll(*cast<ForAllType>(lhs), *cast<ForAllType>(rhs), place, Role::Representational);
  bool sameConstant = haveSameConstructor(lhs, rhs);
  bool hasLeftovers = scope->equalities && !scope->equalities->leftovers.empty();
  if (sameConstant && !hasLeftovers) return equateByRoles(lhs, rhs, place);

  Reduction left = scope->rewriter().normal(lhs);
  Reduction right = scope->rewriter().normal(rhs);
  if (identical(left.type, right.type)) return between(context, left, nullptr, right);
  if (hasLeftovers)
    if (CoercionRef proof = scope->equalities->proveByLeftovers(left.type, right.type, Role::Representational))
      return between(context, left, proof, right);
  if (sameConstant) return equateByRoles(lhs, rhs, place);
  if (left.proof || right.proof) ++steps;
  return between(context, left, defer(left.type, right.type, place, Role::Representational), right);
}

CoercionRef Equator::equateByRoles(TypeRef lhs, TypeRef rhs, Place place) {
  if (lhs == rhs) return nullptr;
  const auto *left = cast<AppType>(lhs);
  const auto *right = cast<AppType>(rhs);
  place.homogeneous = true;
  ++steps;
  const Builtins &builtins = context.builtins;
  if (builtins.asDictFunction(lhs)) {
    const auto *leftContext = cast<AppType>(left->function);
    CoercionRef constraint = nominal(leftContext->argument, cast<AppType>(right->function)->argument, place);
    CoercionRef body = representational(left->argument, right->argument, place);
    if (!constraint && !body) return nullptr;
    return context.makeArrow(orRefl(context, constraint, leftContext->argument), orRefl(context, body, left->argument));
  }

  CoercionRef function = equateByRoles(left->function, right->function, place);
  CoercionRef argument = nullptr;
  Role role = cast<TyCon>(left->head)->role(left->argumentCount - 1);
  if (memory.fixesKind(*left))
    argument = nominal(left->argument, right->argument, place.ofKinds());
  else if (role == Role::Nominal)
    argument = nominal(left->argument, right->argument, place);
  else if (role == Role::Representational)
    argument = representational(left->argument, right->argument, place);
  else if (left->argument != right->argument)
    argument = context.makePhantom(left->argument, right->argument);
  return congruence(context, *left, function, argument);
}

} // namespace matcha::tc
