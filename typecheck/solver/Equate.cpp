#include "typecheck/solver/Equate.h"

#include "ir/Substitute.h"

namespace matcha::tc {

using namespace ir;

namespace {

bool isFamilyHeaded(TypeRef type) { return isa<TyCon>(headOfZonked(type)) && !isGenerative(headOfZonked(type)); }

} // namespace

CoercionRef Equator::prove() {
  Place place{goal->form, goal->depth, goal->form == Wanted::Form::KindEquality};
  return goal->role == Role::Nominal ? nominal(goal->lhs, goal->rhs, place)
                                     : representational(goal->lhs, goal->rhs, place);
}

Rewriter &Equator::rewriterAt(Place place) const {
  return place.form == Wanted::Form::KindEquality ? memory.topLevel : scope->rewriter();
}

CoercionRef Equator::nominal(TypeRef lhs, TypeRef rhs, Place place) {
  lhs = memory.metas.zonkSpine(lhs);
  rhs = memory.metas.zonkSpine(rhs);
  if (identical(lhs, rhs)) return nullptr;
  constexpr unsigned Large = 64;
  if (++steps < Large) return nominalUnseen(lhs, rhs, place);
  Pair key = pairOf(lhs, rhs, place, Role::Nominal);
  if (auto known = done.find(key); known != done.end()) return known->second;
  CoercionRef proof = nominalUnseen(lhs, rhs, place);
  return done[key] = proof;
}

CoercionRef Equator::nominalUnseen(TypeRef lhs, TypeRef rhs, Place place) {
  if (CoercionRef proof = proveWhole(lhs, rhs, place)) return proof;
  if (haveSameConstructor(lhs, rhs)) return equateArguments(lhs, rhs, place);
  if (solveEither(lhs, rhs, place, Families::Refuse)) return nullptr;
  if (scope || place.form == Wanted::Form::KindEquality)
    return reduceThenEquate(memory.metas.zonk(lhs), memory.metas.zonk(rhs), place);
  if (!isFamilyHeaded(lhs) && !isFamilyHeaded(rhs))
    if (auto proof = decompose(lhs, rhs, place)) return *proof;
  return defer(lhs, rhs, place, Role::Nominal);
}

CoercionRef Equator::reduceThenEquate(TypeRef lhs, TypeRef rhs, Place place) {
  if (identical(lhs, rhs)) return nullptr;
  Rewriter &rewriter = rewriterAt(place);
  auto goOn = [&](const Reduction &left, const Reduction &right) {
    memory.budget.spend(place.depth);
    return between(context, left, nominal(left.type, right.type, place.deeper()), right);
  };
  Reduction left = rewriter.headNormal(lhs);
  Reduction right = identical(left.type, rhs) ? Reduction{rhs} : rewriter.headNormal(rhs);
  if (left.proof || right.proof) return goOn(left, right);
  if (auto proof = decompose(lhs, rhs, place)) return *proof;

  const Completion *givens = place.form == Wanted::Form::KindEquality ? nullptr : scope->equalities;
  bool hasLeftovers = givens && !givens->leftovers.empty();
  if (isGenerative(headOfZonked(lhs)) && isGenerative(headOfZonked(rhs)) && !hasLeftovers)
    return defer(lhs, rhs, place, Role::Nominal);
  left = rewriter.normal(lhs);
  right = rewriter.normal(rhs);
  if (left.proof || right.proof) return goOn(left, right);

  if (solveEither(lhs, rhs, place, Families::Accept)) return nullptr;
  if (solveWithoutFamilies(lhs, rhs, place) || solveWithoutFamilies(rhs, lhs, place)) return nominal(lhs, rhs, place);
  if (CoercionRef proof = hasLeftovers ? givens->proveByLeftovers(lhs, rhs, Role::Nominal) : nullptr) return proof;
  return defer(lhs, rhs, place, Role::Nominal);
}

/// A given whose parts have different kinds was kept whole, and only the whole can use it. Null if there is none.
CoercionRef Equator::proveWhole(TypeRef lhs, TypeRef rhs, Place place) {
  Completion *givens = scope && place.form == Wanted::Form::Equality ? scope->equalities : nullptr;
  if (!givens || !givens->equatesKinds) return nullptr;
  Reduction left = givens->rewriter.normal(memory.metas.zonk(lhs));
  Reduction right = givens->rewriter.normal(memory.metas.zonk(rhs));
  CoercionRef proof = givens->proveByLeftovers(left.type, right.type, Role::Nominal);
  return proof ? between(context, left, proof, right) : nullptr;
}

/// Splits two applications, if both are matchable, or goes under two binders.
std::optional<CoercionRef> Equator::decompose(TypeRef lhs, TypeRef rhs, Place place) {
  if (isa<ForAllType>(lhs) && isa<ForAllType>(rhs))
    return underForAll(*cast<ForAllType>(lhs), *cast<ForAllType>(rhs), place, Role::Nominal);
  const auto *left = dyn_cast<AppType>(lhs);
  const auto *right = dyn_cast<AppType>(rhs);
  if (!left || !right || (isGenerative(left->head) && isGenerative(right->head))) return std::nullopt;
  if (left->head == context.builtins.dictArrow || right->head == context.builtins.dictArrow) return std::nullopt;
  // As in GHC, a variable's kind arguments are split off, although no given may be split there.
  auto resists = [&](const AppType *side) {
    return memory.isOpaque(side) && (isFamilyHeaded(side) || memory.classify(*side) != Application::Dependent);
  };
  if (resists(left) || resists(right)) return std::nullopt;
  Application application = memory.classify(*left);
  if (application != memory.classify(*right)) return std::nullopt;
  // Solving a metavariable equates its kind. Without one, the kinds may be all that the parts can tell.
  if (!isa<Meta>(left->function) && !isa<Meta>(right->function) && application == Application::Matchable) {
    TypeRef leftKind = memory.kindOf(left->argument);
    TypeRef rightKind = memory.kindOf(right->argument);
    if (leftKind && rightKind) nominal(leftKind, rightKind, place.ofKinds());
  }
  Place inner{place.form, place.depth, false};
  CoercionRef function = nominal(left->function, right->function, inner);
  if (memory.fixesKind(*left)) inner.form = Wanted::Form::KindEquality;
  return congruence(context, *left, function, nominal(left->argument, right->argument, inner));
}

CoercionRef Equator::equateArguments(TypeRef lhs, TypeRef rhs, Place place) {
  if (lhs == rhs) return nullptr;
  const auto *left = cast<AppType>(lhs);
  const auto *right = cast<AppType>(rhs);
  CoercionRef function = equateArguments(left->function, right->function, place);
  if (left->argument == right->argument) return congruence(context, *left, function, nullptr);
  place.homogeneous = true;
  if (memory.fixesKind(*left)) place = place.ofKinds();
  return congruence(context, *left, function, nominal(left->argument, right->argument, place));
}

CoercionRef Equator::underForAll(const ForAllType &lhs, const ForAllType &rhs, Place place, Role role) {
  if ((lhs.visibility == Visibility::Required) != (rhs.visibility == Visibility::Required))
    return defer(&lhs, &rhs, place, role);
  nominal(lhs.kind, rhs.kind, place.ofKinds());
  // No metavariable is as deep as this skolem, so none can capture it.
  const TyVar *skolem = context.tyVar(rhs.name, lhs.kind, UINT32_MAX);
  TypeRef left = instantiate(context, lhs, skolem);
  TypeRef right = instantiate(context, rhs, skolem);
  CoercionRef body = role == Role::Nominal ? nominal(left, right, place) : representational(left, right, place);
  return body ? context.makeForAll(skolem, body) : nullptr;
}

CoercionRef Equator::defer(TypeRef lhs, TypeRef rhs, Place place, Role role) {
  if (!goalIsLasting) {
    goal = context.arena.make<Wanted>(*goal);
    goalIsLasting = true;
  }
  Wanted *part = goal;
  if (steps > 1 || place.form != goal->form || role != goal->role || place.depth != goal->depth) {
    part = context.arena.make<Wanted>(Wanted{.form = place.form, .role = role, .lhs = lhs, .rhs = rhs});
    part->origin = goal->origin;
    part->parent = goal;
    part->depth = place.depth;
    part->derived = goal->derived;
  }
  if (!part->proof) part->proof = context.coHole();
  residue.push_back(part);
  return part->proof;
}

bool isInsoluble(SolverMemory &memory, const Wanted &wanted) {
  if (wanted.overflow) return true;
  if (wanted.form == Wanted::Form::Dictionary || wanted.role != Role::Nominal) return false;
  TypeRef lhs = memory.metas.zonk(wanted.lhs);
  TypeRef rhs = memory.metas.zonk(wanted.rhs);
  if (identical(lhs, rhs) || memory.isOpaque(lhs) || memory.isOpaque(rhs)) return false;
  if (isa<TyVar, Meta>(rhs)) std::swap(lhs, rhs);
  if (!isa<TyVar, Meta>(lhs)) return !isFamilyHeaded(lhs) && !isFamilyHeaded(rhs);
  return !rhs->has(Type::HasFamily) &&
         findPart(rhs, Type::HasVar | Type::HasMeta, [&](TypeRef part) { return part == lhs; });
}

} // namespace matcha::tc
