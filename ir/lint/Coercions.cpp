#include "ir/Compute.h"
#include "ir/Substitute.h"
#include "ir/lint/Linter.h"

namespace matcha::ir::kernel {
namespace {

/// The role at which `function` takes its next argument.
Role nextRole(TypeRef function) {
  const auto *app = dyn_cast<AppType>(function);
  const auto *head = dyn_cast<TyCon>(app ? app->head : function);
  return head ? head->role(app ? app->argumentCount : 0) : Role::Nominal;
}

/// `type` without its last arguments, if those are just `dropped`.
TypeRef dropArguments(TypeRef type, ArrayRef<const TyVar *> dropped) {
  if (dropped.empty()) return type;
  for (const TyVar *variable : llvm::reverse(dropped)) {
    const auto *app = dyn_cast<AppType>(type);
    if (!app || app->argument != variable) return nullptr;
    type = app->function;
  }
  llvm::SetVector<const TyVar *> remaining;
  collectVariables(type, remaining);
  return llvm::any_of(dropped, [&](const TyVar *variable) { return remaining.contains(variable); }) ? nullptr : type;
}

} // namespace

// Co_Kind: both ends of every coercion are well kinded, and have the same kind.
Equality CoercionRules::ends(CoercionRef coercion) {
  if (const Equality &known = entry(proved, coercion); known.lhs) return known;
  Equality result = rule(coercion);
  TypeRef lhsKind = linter.kinds.kind(result.lhs), rhsKind = linter.kinds.kind(result.rhs);
  if (!linter.kinds.sameKind(lhsKind, rhsKind)) linter.refuse(Heterogeneous, result.lhs, lhsKind, result.rhs, rhsKind);
  return entry(proved, coercion) = result;
}

Equality CoercionRules::proposition(TypeRef type) {
  linter.kinds.kind(type);
  std::optional<Equality> sides = linter.builtins.asEquality(type);
  if (!sides) linter.refuse(NotAProposition, type);
  return *sides;
}

Equality CoercionRules::rule(CoercionRef coercion) {
  switch (coercion->form) {
  case Coercion::Form::Var: return proposition(cast<CoVar>(coercion)->proposition);
  case Coercion::Form::Refl: return {cast<ReflCo>(coercion)->type, cast<ReflCo>(coercion)->type};
  case Coercion::Form::Sym: {
    Equality operand = ends(cast<SymCo>(coercion)->operand);
    return {operand.rhs, operand.lhs, operand.role};
  }
  case Coercion::Form::Trans: return trans(*cast<TransCo>(coercion));
  case Coercion::Form::Arrow: return arrow(*cast<ArrowCo>(coercion));
  case Coercion::Form::ProofArrow: return proofArrow(*cast<ProofArrowCo>(coercion));
  case Coercion::Form::App: return application(*cast<AppCo>(coercion));
  case Coercion::Form::ForAll: return abstraction(*cast<ForAllCo>(coercion));
  case Coercion::Form::Axiom: return axiom(*cast<AxiomCo>(coercion));
  case Coercion::Form::Left: return left(*cast<LeftCo>(coercion));
  case Coercion::Form::Right: return right(*cast<RightCo>(coercion));
  case Coercion::Form::Inst: return instantiation(*cast<InstCo>(coercion));
  case Coercion::Form::Compute: return computation(*cast<ComputeCo>(coercion));
  case Coercion::Form::Unwrap: return unwrap(*cast<UnwrapCo>(coercion));
  case Coercion::Form::Phantom: return {cast<PhantomCo>(coercion)->lhs, cast<PhantomCo>(coercion)->rhs, Role::Phantom};
  case Coercion::Form::Hole: break;
  }
  linter.refuse(Unfinished, "coercion hole");
}

// Co_Trans: from  a ~ b  and  b ~ c,  conclude  a ~ c,  at the coarser of the two roles.
Equality CoercionRules::trans(const TransCo &co) {
  Equality first = ends(co.first), second = ends(co.second);
  if (!linter.kinds.sameType(first.rhs, second.lhs)) linter.refuse(BrokenChain, first.rhs, second.lhs);
  return {first.lhs, second.rhs, std::max(first.role, second.role)};
}

// Co_Arrow: from  a ~ b  and  c ~ d,  conclude  (a -> c) ~ (b -> d);  or the same with `=>`, if a is a constraint.
Equality CoercionRules::arrow(const ArrowCo &co) {
  Equality parameter = ends(co.parameter), result = ends(co.result);
  for (TypeRef part : {parameter.lhs, result.lhs})
    if (!linter.kinds.isInhabited(part)) linter.refuse(BadArrowPart, part, linter.kinds.kind(part));
  return {linter.functionType(parameter.lhs, result.lhs), linter.functionType(parameter.rhs, result.rhs),
          std::max(parameter.role, result.role)};
}

// Co_CArrow: from  a ~ b,  conclude  (p => a) ~ (p => b).
Equality CoercionRules::proofArrow(const ProofArrowCo &co) {
  proposition(co.proposition);
  Equality body = ends(co.body);
  if (!linter.kinds.isInhabited(body.lhs)) linter.refuse(BadProofArrowBody, body.lhs, linter.kinds.kind(body.lhs));
  return {linter.builtins.proofFunction(co.proposition, body.lhs),
          linter.builtins.proofFunction(co.proposition, body.rhs), body.role};
}

// Co_App and Co_MApp: from  f ~ g  and  a ~ b,  conclude  f a ~ g b.  The second may be as coarse as the role at which
// f or g takes it, and the whole is then representational.
Equality CoercionRules::application(const AppCo &co) {
  Equality function = ends(co.function), argument = ends(co.argument);
  Role allowed = std::max(nextRole(function.lhs), nextRole(function.rhs));
  if (argument.role > allowed) linter.refuse(ArgumentRole, argument.role, function.lhs, allowed);
  return {linter.context.app(function.lhs, argument.lhs), linter.context.app(function.rhs, argument.rhs),
          std::max(function.role, std::min(argument.role, Role::Representational))};
}

// Co_Abs and Co_MAbs: from  s ~ t  under  a : k,  conclude  (forall (a : k). s) ~ (forall (a : k). t).
Equality CoercionRules::abstraction(const ForAllCo &co) {
  linter.kinds.kind(co.variable);
  Equality body = ends(co.body);
  if (!linter.kinds.isInhabited(body.lhs)) linter.refuse(BadCongruenceBody, body.lhs, linter.kinds.kind(body.lhs));
  return {forAll(linter.context, co.variable, body.lhs), forAll(linter.context, co.variable, body.rhs), body.role};
}

// Co_Inst and Co_MInst: from  (forall (a : k). s) ~ (forall (a : k). t)  and  u : k,  conclude  s[u/a] ~ t[u/a].
Equality CoercionRules::instantiation(const InstCo &co) {
  Equality whole = ends(co.operand);
  TypeRef kind = linter.kinds.kind(co.argument);
  auto instance = [&](TypeRef side) {
    const auto *binder = dyn_cast<ForAllType>(side);
    if (!binder) linter.refuse(NotPolymorphic, side);
    if (!linter.kinds.sameKind(kind, binder->kind)) linter.refuse(InstanceKind, co.argument, kind, binder->kind);
    return instantiate(linter.context, *binder, co.argument);
  };
  return {instance(whole.lhs), instance(whole.rhs), whole.role};
}

void CoercionRules::checkKinds(ArrayRef<const TyVar *> variables, Substitution &substitution,
                               const Fault<T, T, T> &fault) {
  for (const TyVar *variable : variables) {
    TypeRef argument = substitution.lookup(variable);
    TypeRef actual = linter.kinds.kind(argument), expected = substitution.apply(variable->kind);
    if (!linter.kinds.sameKind(actual, expected)) linter.refuse(fault, argument, actual, expected);
  }
}

// Co_Axiom: from  C : forall as. F ps ~ t  and nominal  us ~ vs,  conclude  F ps[us/as] ~ t[vs/as].
// Co_Apart: if F is closed,  ps[us/as]  is apart from each earlier equation that is not compatible with C.
Equality CoercionRules::axiom(const AxiomCo &co) {
  Context &context = linter.context;
  const Axiom &used = *co.axiom;
  if (declaredAxioms.insert(&used).second && context.findAxiom(used.name) != &used)
    linter.refuse(Undeclared, used.name);
  if (co.arguments.size() != used.variables.size())
    linter.refuse(AxiomArity, used.name, used.variables.size(), co.arguments.size());

  SmallVector<TypeRef, 8> from, to;
  for (CoercionRef argument : co.arguments) {
    Equality sides = ends(argument);
    if (sides.role != Role::Nominal) linter.refuse(AxiomRole, used.name, sides.role);
    from.push_back(sides.lhs);
    to.push_back(sides.rhs);
  }
  Substitution before(context, used.variables, from);
  checkKinds(used.variables, before, AxiomKind);

  SmallVector<TypeRef, 8> arguments;
  for (TypeRef pattern : used.patterns) arguments.push_back(before.apply(pattern));
  TypeRef lhs = context.apps(used.family, arguments);
  if (const Axiom *earlier = linter.theory.obstacle(used, arguments))
    linter.refuse(NotApart, lhs, earlier->name, used.name);
  if (from == to) return {lhs, before.apply(used.rhs)};
  Substitution after(context, used.variables, to);
  checkKinds(used.variables, after, AxiomKind);
  return {lhs, after.apply(used.rhs)};
}

const AppType *CoercionRules::matchableApplication(TypeRef type, const SplitFaults &faults) {
  const auto *app = dyn_cast<AppType>(type);
  if (!app) linter.refuse(faults.notApplied, type);
  if (!linter.kinds.isMatchable(*app))
    linter.refuse(faults.unmatchable, app->function, linter.kinds.kind(app->function));
  return app;
}

bool CoercionRules::isDataInstance(TypeRef type) {
  auto instance = linter.theory.declarationOf(type);
  return instance && !instance->declaration->isNewtype();
}

// Both ends are matchable applications of functions of one kind. Unless the equality is nominal, they are applications
// of one data type: a newtype may equal another type's representation.
CoercionRules::Split CoercionRules::split(CoercionRef whole, const SplitFaults &faults) {
  Equality sides = ends(whole);
  const AppType *lhs = matchableApplication(sides.lhs, faults), *rhs = matchableApplication(sides.rhs, faults);
  if (!linter.kinds.sameKind(linter.kinds.kind(lhs->function), linter.kinds.kind(rhs->function)))
    linter.refuse(faults.differentKinds, lhs->function, rhs->function);
  if (sides.role == Role::Nominal) return {lhs, rhs, Role::Nominal};

  const auto *head = dyn_cast<TyCon>(lhs->head);
  if (sides.role == Role::Representational && head == rhs->head && lhs->argumentCount == rhs->argumentCount) {
    if (head->flavour == TyCon::Flavour::Data || head->flavour == TyCon::Flavour::Primitive)
      return {lhs, rhs, Role::Representational};
    if (head->flavour == TyCon::Flavour::DataFamily && isDataInstance(lhs) && isDataInstance(rhs))
      return {lhs, rhs, Role::Nominal};
  }
  linter.refuse(faults.notInjective, sides.role, sides.lhs, sides.rhs);
}

// Co_Left: from  f a ~ g b,  with f and g matchable, conclude  f ~ g.
Equality CoercionRules::left(const LeftCo &co) {
  Split parts = split(co.operand, LeftFaults);
  return {parts.lhs->function, parts.rhs->function, parts.role};
}

// Co_Right: from  f a ~ g b,  with f and g matchable, conclude  a ~ b,  at the role at which f takes it.
Equality CoercionRules::right(const RightCo &co) {
  Split parts = split(co.operand, RightFaults);
  return {parts.lhs->argument, parts.rhs->argument,
          parts.role == Role::Nominal ? Role::Nominal : nextRole(parts.lhs->function)};
}

// Co_Compute: a saturated built-in family equals what it computes.
Equality CoercionRules::computation(const ComputeCo &co) {
  linter.kinds.kind(co.application);
  Spine spine = spineOf(co.application);
  TypeRef result = spine.con() ? compute(linter.context, spine.con(), spine.arguments) : nullptr;
  if (!result) linter.refuse(NoStep, co.application);
  return {co.application, result};
}

// Co_Unwrap: from  newtype N as = t,  conclude  N us ~R t[us/as].
Equality CoercionRules::unwrap(const UnwrapCo &co) {
  const DataDecl &newtype = *co.newtype;
  if (linter.context.findData(newtype.name) != &newtype) linter.refuse(Undeclared, newtype.name);
  if (!newtype.isNewtype()) linter.refuse(NotANewtype, newtype.name);
  size_t count = co.arguments.size();
  if (count > newtype.variables.size()) linter.refuse(UnwrapArity, newtype.name, count);
  TypeRef head = dropArguments(newtype.head, newtype.variables.drop_front(count));
  TypeRef representation = dropArguments(newtype.representation, newtype.variables.drop_front(count));
  if (!head || !representation) linter.refuse(UnwrapArity, newtype.name, count);

  Substitution arguments(linter.context, newtype.variables.take_front(count), co.arguments);
  checkKinds(newtype.variables.take_front(count), arguments, UnwrapKind);
  return {arguments.apply(head), arguments.apply(representation), Role::Representational};
}

} // namespace matcha::ir::kernel
