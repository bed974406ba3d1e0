// Type lambdas, as closed families.
//
// Note [Lambdas are lifted by their shape]
// The largest parts of a lambda's body that do not mention its variable are captured: `\a -> (t, [a])` becomes
// `L ((,) t) []`, where `L f g a = f (g a)`. What is left has only applications, captures and the variable, and that
// shape, at its most general kind, identifies the family. Substitution changes the captures and
// never the shape, so lambdas that are equal up to renaming are identical types, before and after substitution.
#pragma once

#include "typecheck/kinds/Elaborate.h"

namespace matcha::tc {

/// `\variable -> body`.
TypeRef liftLambda(Inference &inference, const ir::TyVar *variable, KindedType body, Span span);

} // namespace matcha::tc
