#include "typecheck/solver/Unifier.h"

#include "ir/Substitute.h"

namespace matcha::tc {

using namespace ir;

Unifiability Unifier::unify(TypeRef left, TypeRef right) {
  applied.clear();
  walk(zonk(context, left), zonk(context, right));
  return outcome;
}

Unifiability Unifier::unify(ArrayRef<TypeRef> left, ArrayRef<TypeRef> right) {
  for (auto [first, second] : llvm::zip(left, right)) unify(first, second);
  return outcome;
}

TypeRef Unifier::follow(TypeRef type) const {
  while (TypeRef next = bindings.lookup(type)) type = next;
  return type;
}

bool Unifier::isBindable(TypeRef type) const { return isa<TyVar, Meta>(type) && !(isRigid && isRigid(type)); }

void Unifier::walk(TypeRef left, TypeRef right) {
  if (outcome == Unifiability::SurelyApart) return;
  left = follow(left);
  right = follow(right);
  if (identical(left, right) || !visited.insert({left, right}).second) return;
  if (isBindable(left)) return bind(left, right);
  if (isBindable(right)) return bind(right, left);

  bool leftOpaque = isOpaque(context, left, normalise);
  bool rightOpaque = isOpaque(context, right, normalise);
  if (leftOpaque || rightOpaque) {
    if (injectivePositions) return preUnifyFamilies(left, right);
    weaken(Unifiability::MaybeApart);
    if (leftOpaque && !(isRigid && isRigid(left))) return bind(left, right);
    if (rightOpaque && !(isRigid && isRigid(right))) return bind(right, left);
    return weaken(Unifiability::SurelyApart);
  }

  const auto *leftApplication = dyn_cast<AppType>(left);
  const auto *rightApplication = dyn_cast<AppType>(right);
  if (leftApplication && rightApplication) {
    walk(leftApplication->function, rightApplication->function);
    return walk(leftApplication->argument, rightApplication->argument);
  }
  weaken(isa<ForAllType>(left) && isa<ForAllType>(right) ? Unifiability::MaybeApart : Unifiability::SurelyApart);
}

void Unifier::walkKinds(TypeRef left, TypeRef right) {
  TypeRef leftKind = kindOf(context, left, normalise);
  TypeRef rightKind = kindOf(context, right, normalise);
  if (!leftKind || !rightKind || leftKind == rightKind) return;
  if (normalise) return walk(normalise(leftKind), normalise(rightKind));
  walk(zonk(context, leftKind), zonk(context, rightKind));
}

void Unifier::preUnifyFamilies(TypeRef left, TypeRef right) {
  const TyCon *family = saturatedFamily(left);
  if (!family || family != saturatedFamily(right)) return;
  Spine leftSpine = spineOf(left);
  Spine rightSpine = spineOf(right);
  std::vector<bool> injective = injectivePositions(family);
  for (size_t index = 0; index < std::min<size_t>(injective.size(), family->arity); ++index)
    if (injective[index]) walk(leftSpine.arguments[index], rightSpine.arguments[index]);
}

void Unifier::bind(TypeRef unknown, TypeRef type) {
  DenseSet<TypeRef> seen;
  if (occurs(unknown, type, seen)) {
    weaken(Unifiability::MaybeApart);
    infinite |= !type->has(Type::HasFamily);
  } else {
    bindings[unknown] = type;
  }
  walkKinds(unknown, type);
}

bool Unifier::occurs(TypeRef unknown, TypeRef type, DenseSet<TypeRef> &seen) const {
  if (type == unknown) return true;
  if (isValue(type) || !seen.insert(type).second) return false;
  if (TypeRef next = bindings.lookup(type); next && occurs(unknown, next, seen)) return true;
  if (const auto *application = dyn_cast<AppType>(type))
    return occurs(unknown, application->function, seen) || occurs(unknown, application->argument, seen);
  const auto *quantified = dyn_cast<ForAllType>(type);
  return quantified && (occurs(unknown, quantified->kind, seen) || occurs(unknown, quantified->body, seen));
}

TypeRef Unifier::apply(TypeRef type) {
  type = resolve(type);
  if (!type->has(Type::HasVar | Type::HasMeta)) return type;
  if (TypeRef known = applied.lookup(type)) return known;
  TypeRef result = type;
  if (const auto *application = dyn_cast<AppType>(type))
    result = context.app(apply(application->function), apply(application->argument));
  else if (const auto *binder = dyn_cast<ForAllType>(type))
    result = context.rawForAll(binder->name, binder->visibility, apply(binder->kind), apply(binder->body));
  else if (TypeRef next = bindings.lookup(type))
    result = apply(next);
  return applied[type] = result;
}

bool apart(Context &context, ArrayRef<TypeRef> left, ArrayRef<TypeRef> right, KindNormaliser normalise) {
  return Unifier(context, normalise).unify(left, right) == Unifiability::SurelyApart;
}

SmallVector<TypeRef, 6> renameApart(Context &context, ArrayRef<const TyVar *> variables, ArrayRef<TypeRef> types) {
  Substitution renaming(context);
  for (const TyVar *variable : variables)
    renaming.bind(variable, context.tyVar(variable->name, renaming.apply(variable->kind)));
  SmallVector<TypeRef, 6> renamed;
  for (TypeRef type : types) renamed.push_back(renaming.apply(type));
  return renamed;
}

bool compatible(Context &context, const Axiom &first, const Axiom &second) {
  SmallVector<TypeRef, 6> parts(second.patterns);
  parts.push_back(second.rhs);
  parts = renameApart(context, second.variables, parts);
  Unifier unifier(context);
  switch (unifier.unify(first.patterns, ArrayRef(parts).drop_back())) {
  case Unifiability::Unifiable: return identical(unifier.apply(first.rhs), unifier.apply(parts.back()));
  case Unifiability::MaybeApart: return false;
  case Unifiability::SurelyApart: return true;
  }
  return false;
}

} // namespace matcha::tc
