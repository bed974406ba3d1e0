// The Unify rule: equalities that are proved by solving a metavariable.
#include "typecheck/solver/Equate.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// Of two metavariables, the greater by this measure is solved with the other. That promotes nothing, and keeps the one
/// that says more in a message.
auto eagerness(const Meta *meta) { return std::tuple(meta->flavour == Meta::Flavour::Mono, meta->level, meta->id); }

} // namespace

bool Equator::isTouchable(const Meta *meta, Place place) const {
  if (place.form == Wanted::Form::KindEquality) return true;
  if (scope) return scope->isTouchable(meta);
  ArrayRef<Implication *> enclosing = memory.inference.enclosing;
  return llvm::none_of(enclosing.drop_front(std::min<size_t>(meta->level, enclosing.size())),
                       [&](const Implication *implication) { return mayGiveEqualities(memory, *implication); });
}

bool Equator::solveEither(TypeRef lhs, TypeRef rhs, Place place, Families families) {
  auto solve = [&](TypeRef candidate, TypeRef type) {
    const auto *meta = dyn_cast<Meta>(candidate);
    if (!meta || !isTouchable(meta, place)) return false;
    type = memory.metas.zonk(type);
    if (families == Families::Refuse && type->has(Type::HasFamily)) return false;
    TypeRef kind = place.homogeneous ? nullptr : memory.kindOf(type);
    if (!memory.metas.solve(meta, type)) return false;
    if (unsigned count = memory.cyclesBroken.lookup(meta); count && isa<Meta>(type))
      memory.cyclesBroken[cast<Meta>(type)] = std::max(count, memory.cyclesBroken.lookup(cast<Meta>(type)));
    if (kind) nominal(meta == lhs ? meta->kind : kind, meta == lhs ? kind : meta->kind, place.ofKinds());
    return true;
  };
  if (isa<Meta>(lhs) && isa<Meta>(rhs) && eagerness(cast<Meta>(lhs)) < eagerness(cast<Meta>(rhs)))
    return solve(rhs, lhs) || solve(lhs, rhs);
  return solve(lhs, rhs) || solve(rhs, lhs);
}

/// `α ~ [F α]` cannot solve α as it stands, but it does tell that α is a list: α becomes `[β]`, and `β ~ F [β]` is
/// left. Likewise where a skolem would escape only through a family.
bool Equator::solveWithoutFamilies(TypeRef candidate, TypeRef type, Place place) {
  const auto *meta = dyn_cast<Meta>(candidate);
  if (!scope || !meta || !isTouchable(meta, place) || !isa<AppType>(type) || memory.isOpaque(type)) return false;
  // With `F [x] = [F x]`, what is left is the same problem again.
  constexpr unsigned MostInARow = 3;
  if (type->has(Type::HasForAll) || memory.cyclesBroken.lookup(meta) >= MostInARow) return false;
  DenseMap<TypeRef, TypeRef> replaced;
  TypeRef skeleton = replaceObstacles(meta, type, replaced);
  return skeleton != type && memory.metas.solve(meta, skeleton);
}

TypeRef Equator::replaceObstacles(const Meta *meta, TypeRef type, DenseMap<TypeRef, TypeRef> &replaced) {
  const auto *application = dyn_cast<AppType>(type);
  if (!application || !type->has(Type::HasVar | Type::HasMeta)) return type;
  if (TypeRef known = replaced.lookup(type)) return known;
  TypeRef result = type;
  if (!memory.isOpaque(type)) {
    TypeRef function = replaceObstacles(meta, application->function, replaced);
    result = context.app(function, replaceObstacles(meta, application->argument, replaced));
  } else if (TypeRef kind = memory.metas.obstacle(meta, type) ? memory.kindOf(type) : nullptr) {
    const Meta *standIn = context.meta(kind, meta->level);
    memory.cyclesBroken.try_emplace(standIn, memory.cyclesBroken.lookup(meta) + 1);
    result = standIn;
  }
  return replaced[type] = result;
}

} // namespace matcha::tc
