#include "typecheck/elaborate/TypeZonker.h"

#include "ir/Prove.h"
#include "support/InternalError.h"

namespace matcha::tc {

using namespace ir;

TypeRef TypeZonker::zonk(TypeRef type) {
  if (!type->has(Type::HasVar | Type::HasMeta)) return type;
  if (type->id < types.size() && types[type->id]) return types[type->id];
  TypeRef result = rebuild(type);
  remember(type, result);
  remember(result, result);
  return result;
}

void TypeZonker::remember(TypeRef type, TypeRef result) {
  if (type->id >= types.size()) types.resize(type->id + type->id / 2 + 1);
  types[type->id] = result;
}

TypeRef TypeZonker::rebuild(TypeRef type) {
  if (const auto *variable = dyn_cast<TyVar>(type)) {
    variable->kind = zonk(variable->kind);
    return variable;
  }
  if (const auto *meta = dyn_cast<Meta>(type)) {
    if (!meta->solution) meta->solution = defaultFor(*meta);
    return zonk(meta->solution);
  }
  if (const auto *application = dyn_cast<AppType>(type)) {
    TypeRef function = zonk(application->function);
    TypeRef argument = zonk(application->argument);
    if (function == application->function && argument == application->argument) return type;
    return context.app(function, argument);
  }
  const auto *forAll = cast<ForAllType>(type);
  TypeRef kind = zonk(forAll->kind);
  return context.rawForAll(forAll->name, forAll->visibility, kind, zonk(forAll->body));
}

/// `Type` serves for an unknown kind and for an unknown type alike, and unlike `Any` it is not a family.
TypeRef TypeZonker::defaultFor(const Meta &meta) {
  const Builtins &builtins = context.builtins;
  TypeRef kind = zonk(meta.kind);
  if (kind == builtins.type) return builtins.type;
  if (kind == builtins.matchability) return builtins.matchable;
  return context.app(builtins.any, kind);
}

void TypeZonker::rename(const TyVar *from, const TyVar *to) { remember(from, zonk(to)); }

void TypeZonker::rename(const CoVar *from, const CoVar *to) { coercions[from] = to; }

CoercionRef TypeZonker::zonk(CoercionRef coercion) {
  if (!coercion->has(Type::HasVar | Type::HasMeta | Coercion::HasCoVar | Coercion::HasHole)) return coercion;
  if (const auto *refl = dyn_cast<ReflCo>(coercion)) return context.refl(zonk(refl->type));
  if (CoercionRef known = coercions.lookup(coercion)) return known;
  CoercionRef result = rebuild(coercion);
  coercions[coercion] = result;
  return result;
}

CoercionRef TypeZonker::rebuild(CoercionRef coercion) {
  if (const auto *hole = dyn_cast<CoHole>(coercion)) {
    if (!hole->solution) internalError("an equality was neither proved nor reported");
    return zonk(hole->solution);
  }
  if (const auto *forAll = dyn_cast<ForAllCo>(coercion)) zonk(forAll->variable);
  return mapParts(
      context, coercion, [&](TypeRef part) { return zonk(part); }, [&](CoercionRef part) { return zonk(part); });
}

} // namespace matcha::tc
