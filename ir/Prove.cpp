#include "ir/Prove.h"

#include "ir/Substitute.h"
#include "support/InternalError.h"

namespace matcha::ir {
namespace {

/// The type of a `refl`, or null.
TypeRef reflected(CoercionRef coercion) {
  const auto *refl = dyn_cast<ReflCo>(coercion);
  return refl ? refl->type : nullptr;
}

template <class Node> const Node *reflectedAs(CoercionRef coercion) {
  TypeRef type = reflected(coercion);
  return type ? dyn_cast<Node>(resolve(type)) : nullptr;
}

/// Builds the congruence over a type, from a coercion for each of some variables.
class Lifter {
public:
  Lifter(Context &context, ArrayRef<const TyVar *> variables, ArrayRef<CoercionRef> coercions)
      : context(context), lhs(context), rhs(context) {
    for (auto [variable, coercion] : llvm::zip_equal(variables, coercions)) {
      results[variable] = coercion;
      mask |= variable->varMask;
      if (TypeRef type = reflected(coercion)) lhs.bind(variable, type);
    }
  }

  /// With the ends of the coercions known, an argument at the phantom role needs no evidence.
  void useRoles(ArrayRef<const TyVar *> variables, ArrayRef<Equality> ends) {
    for (auto [variable, sides] : llvm::zip_equal(variables, ends)) {
      lhs.bind(variable, sides.lhs);
      rhs.bind(variable, sides.rhs);
    }
  }

  CoercionRef lift(TypeRef type, Role role) {
    type = resolve(type);
    if (!(type->varMask & mask) && !type->has(Type::HasMeta)) return context.refl(type);
    if (role == Role::Phantom) return context.makePhantom(lhs.apply(type), rhs.apply(type));
    if (!isa<AppType, ForAllType>(type)) {
      CoercionRef image = results.lookup(type);
      return image ? image : context.refl(type);
    }
    if (CoercionRef known = lifted.lookup({type, unsigned(role)})) return known;
    const auto *app = dyn_cast<AppType>(type);
    CoercionRef result = app ? liftApplication(*app, role) : liftForAll(*cast<ForAllType>(type), role);
    return lifted[{type, unsigned(role)}] = result;
  }

private:
  CoercionRef liftApplication(const AppType &app, Role role) {
    const auto *head = dyn_cast<TyCon>(app.head);
    Role argumentRole = head && role != Role::Nominal ? head->role(app.argumentCount - 1) : Role::Nominal;
    CoercionRef function = lift(app.function, role);
    return appCo(context, function, lift(app.argument, argumentRole));
  }

  /// There are no kind coercions, so the variables in the binder's kind must be lifted by `refl`.
  CoercionRef liftForAll(const ForAllType &binder, Role role) {
    const TyVar *variable = context.tyVar(binder.name, lhs.apply(binder.kind));
    return forAllCo(context, variable, lift(instantiate(context, binder, variable), role));
  }

  Context &context;
  Substitution lhs, rhs;
  uint64_t mask = 0;
  llvm::SmallDenseMap<TypeRef, CoercionRef, 8> results;
  llvm::SmallDenseMap<std::pair<TypeRef, unsigned>, CoercionRef, 16> lifted;
};

template <class Part, class Map> SmallVector<Part, 8> mapAll(ArrayRef<Part> parts, Map map) {
  SmallVector<Part, 8> results;
  for (Part part : parts) results.push_back(map(part));
  return results;
}

} // namespace

CoercionRef sym(Context &context, CoercionRef operand) {
  if (isRefl(operand)) return operand;
  if (const auto *inner = dyn_cast<SymCo>(operand)) return inner->operand;
  return context.makeSym(operand);
}

CoercionRef trans(Context &context, CoercionRef first, CoercionRef second) {
  if (isRefl(first)) return second;
  if (isRefl(second)) return first;
  return context.makeTrans(first, second);
}

CoercionRef arrowCo(Context &context, CoercionRef parameter, CoercionRef result) {
  Builtins &builtins = context.builtins;
  TypeRef from = reflected(parameter), to = reflected(result);
  if (TypeRef kind = from && to ? kindOf(context, from) : nullptr) {
    if (resolve(kind) == builtins.type) return context.refl(builtins.function(from, to));
    if (resolve(kind) == builtins.constraint) return context.refl(builtins.dictFunction(from, to));
  }
  return context.makeArrow(parameter, result);
}

CoercionRef appCo(Context &context, CoercionRef function, CoercionRef argument) {
  if (isRefl(function) && isRefl(argument)) return context.refl(context.app(reflected(function), reflected(argument)));
  return context.makeApp(function, argument);
}

CoercionRef appCos(Context &context, CoercionRef function, ArrayRef<CoercionRef> arguments) {
  for (CoercionRef argument : arguments) function = appCo(context, function, argument);
  return function;
}

CoercionRef forAllCo(Context &context, const TyVar *variable, CoercionRef body) {
  if (TypeRef type = reflected(body)) return context.refl(forAll(context, variable, type));
  return context.makeForAll(variable, body);
}

CoercionRef left(Context &context, CoercionRef operand) {
  if (const auto *app = reflectedAs<AppType>(operand)) return context.refl(app->function);
  if (const auto *app = dyn_cast<AppCo>(operand)) return app->function;
  return context.makeLeft(operand);
}

CoercionRef right(Context &context, CoercionRef operand) {
  if (const auto *app = reflectedAs<AppType>(operand)) return context.refl(app->argument);
  if (const auto *app = dyn_cast<AppCo>(operand)) return app->argument;
  if (const auto *arrow = dyn_cast<ArrowCo>(operand)) return arrow->result;
  if (const auto *half = dyn_cast<LeftCo>(operand))
    if (const auto *arrow = dyn_cast<ArrowCo>(half->operand)) return arrow->parameter;
  return context.makeRight(operand);
}

CoercionRef inst(Context &context, CoercionRef operand, TypeRef argument) {
  if (const auto *binder = reflectedAs<ForAllType>(operand))
    return context.refl(instantiate(context, *binder, argument));
  return context.makeInst(operand, argument);
}

CoercionRef axiomAt(Context &context, const Axiom *axiom, ArrayRef<TypeRef> arguments) {
  SmallVector<CoercionRef, 8> proofs;
  for (TypeRef argument : arguments) proofs.push_back(context.refl(argument));
  return context.makeAxiom(axiom, proofs);
}

CoercionRef lift(Context &context, TypeRef type, ArrayRef<const TyVar *> variables, ArrayRef<CoercionRef> coercions) {
  return Lifter(context, variables, coercions).lift(type, Role::Nominal);
}

CoercionRef liftByRoles(Context &context, TypeRef type, ArrayRef<const TyVar *> variables,
                        ArrayRef<CoercionRef> coercions, ArrayRef<Equality> ends) {
  Lifter lifter(context, variables, coercions);
  lifter.useRoles(variables, ends);
  return lifter.lift(type, Role::Representational);
}

CoercionRef mapParts(Context &context, CoercionRef coercion, function_ref<TypeRef(TypeRef)> onType,
                     function_ref<CoercionRef(CoercionRef)> onCoercion) {
  auto binary = [&](auto build, CoercionRef first, CoercionRef second) {
    first = onCoercion(first);
    return build(context, first, onCoercion(second));
  };
  switch (coercion->form) {
  case Coercion::Form::Var:
  case Coercion::Form::Hole: return coercion;
  case Coercion::Form::Refl: return context.refl(onType(reflected(coercion)));
  case Coercion::Form::Sym: return sym(context, onCoercion(cast<SymCo>(coercion)->operand));
  case Coercion::Form::Left: return left(context, onCoercion(cast<LeftCo>(coercion)->operand));
  case Coercion::Form::Right: return right(context, onCoercion(cast<RightCo>(coercion)->operand));
  case Coercion::Form::Compute: return context.makeCompute(onType(cast<ComputeCo>(coercion)->application));
  case Coercion::Form::Trans: return binary(trans, cast<TransCo>(coercion)->first, cast<TransCo>(coercion)->second);
  case Coercion::Form::App: return binary(appCo, cast<AppCo>(coercion)->function, cast<AppCo>(coercion)->argument);
  case Coercion::Form::Arrow:
    return binary(arrowCo, cast<ArrowCo>(coercion)->parameter, cast<ArrowCo>(coercion)->result);
  case Coercion::Form::ProofArrow: {
    const auto *arrow = cast<ProofArrowCo>(coercion);
    TypeRef proposition = onType(arrow->proposition);
    CoercionRef body = onCoercion(arrow->body);
    if (isRefl(body)) return context.refl(context.builtins.proofFunction(proposition, reflected(body)));
    return context.makeProofArrow(proposition, body);
  }
  case Coercion::Form::ForAll: {
    const auto *binder = cast<ForAllCo>(coercion);
    return forAllCo(context, binder->variable, onCoercion(binder->body));
  }
  case Coercion::Form::Axiom: {
    const auto *use = cast<AxiomCo>(coercion);
    return context.makeAxiom(use->axiom, mapAll(use->arguments, onCoercion));
  }
  case Coercion::Form::Inst: {
    CoercionRef operand = onCoercion(cast<InstCo>(coercion)->operand);
    return inst(context, operand, onType(cast<InstCo>(coercion)->argument));
  }
  case Coercion::Form::Unwrap: {
    const auto *unwrap = cast<UnwrapCo>(coercion);
    return context.makeUnwrap(unwrap->newtype, mapAll(unwrap->arguments, onType));
  }
  case Coercion::Form::Phantom: {
    TypeRef lhs = onType(cast<PhantomCo>(coercion)->lhs);
    return context.makePhantom(lhs, onType(cast<PhantomCo>(coercion)->rhs));
  }
  }
  internalError("unknown form of coercion");
}

void forEachPart(CoercionRef coercion, function_ref<void(TypeRef)> onType, function_ref<void(CoercionRef)> onCoercion) {
  auto both = [&](CoercionRef first, CoercionRef second) {
    onCoercion(first);
    onCoercion(second);
  };
  switch (coercion->form) {
  case Coercion::Form::Var:
  case Coercion::Form::Hole: return;
  case Coercion::Form::Refl: return onType(reflected(coercion));
  case Coercion::Form::Sym: return onCoercion(cast<SymCo>(coercion)->operand);
  case Coercion::Form::Left: return onCoercion(cast<LeftCo>(coercion)->operand);
  case Coercion::Form::Right: return onCoercion(cast<RightCo>(coercion)->operand);
  case Coercion::Form::ForAll: return onCoercion(cast<ForAllCo>(coercion)->body);
  case Coercion::Form::Compute: return onType(cast<ComputeCo>(coercion)->application);
  case Coercion::Form::Trans: return both(cast<TransCo>(coercion)->first, cast<TransCo>(coercion)->second);
  case Coercion::Form::App: return both(cast<AppCo>(coercion)->function, cast<AppCo>(coercion)->argument);
  case Coercion::Form::Arrow: return both(cast<ArrowCo>(coercion)->parameter, cast<ArrowCo>(coercion)->result);
  case Coercion::Form::ProofArrow:
    onType(cast<ProofArrowCo>(coercion)->proposition);
    return onCoercion(cast<ProofArrowCo>(coercion)->body);
  case Coercion::Form::Inst:
    onCoercion(cast<InstCo>(coercion)->operand);
    return onType(cast<InstCo>(coercion)->argument);
  case Coercion::Form::Phantom: onType(cast<PhantomCo>(coercion)->lhs); return onType(cast<PhantomCo>(coercion)->rhs);
  case Coercion::Form::Axiom:
    for (CoercionRef argument : cast<AxiomCo>(coercion)->arguments) onCoercion(argument);
    return;
  case Coercion::Form::Unwrap:
    for (TypeRef argument : cast<UnwrapCo>(coercion)->arguments) onType(argument);
    return;
  }
}

} // namespace matcha::ir
