// Builders for coercions that drop trivial steps: `sym (refl t)` is `refl t`, `trans (refl t) g` is `g`, and so on.
// They assume that their operands fit together.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

inline bool isRefl(CoercionRef coercion) { return isa<ReflCo>(coercion); }

CoercionRef sym(Context &context, CoercionRef operand);
CoercionRef trans(Context &context, CoercionRef first, CoercionRef second);
CoercionRef arrowCo(Context &context, CoercionRef parameter, CoercionRef result);
CoercionRef appCo(Context &context, CoercionRef function, CoercionRef argument);
CoercionRef appCos(Context &context, CoercionRef function, ArrayRef<CoercionRef> arguments);
CoercionRef forAllCo(Context &context, const TyVar *variable, CoercionRef body);
CoercionRef left(Context &context, CoercionRef operand);
CoercionRef right(Context &context, CoercionRef operand);
CoercionRef inst(Context &context, CoercionRef operand, TypeRef argument);
/// An axiom at the given types.
CoercionRef axiomAt(Context &context, const Axiom *axiom, ArrayRef<TypeRef> arguments);
/// The congruence `type[lhs/variables] ~ type[rhs/variables]`, from one nominal coercion for each variable.
CoercionRef lift(Context &context, TypeRef type, ArrayRef<const TyVar *> variables, ArrayRef<CoercionRef> coercions);
/// As `lift`, for coercions as coarse as the roles at which `type` uses their variables. `ends` has their two ends.
CoercionRef liftByRoles(Context &context, TypeRef type, ArrayRef<const TyVar *> variables,
                        ArrayRef<CoercionRef> coercions, ArrayRef<Equality> ends);

/// The same form of coercion over new parts, built by the functions above. A `forall` keeps its variable.
CoercionRef mapParts(Context &context, CoercionRef coercion, function_ref<TypeRef(TypeRef)> onType,
                     function_ref<CoercionRef(CoercionRef)> onCoercion);
/// Visits the types and coercions directly inside a coercion. Those in the declarations of variables do not count.
void forEachPart(CoercionRef coercion, function_ref<void(TypeRef)> onType, function_ref<void(CoercionRef)> onCoercion);

} // namespace matcha::ir
