// The matchabilities that inference invents for the kinds of variables. None is generalised in a signature.
//
// Note [Staged defaulting in signatures]
// In `(outer inner ~ other Id) => inner Char`, defaulting every unknown matchability to matchable would make the
// equality unsatisfiable, since `Id` is unmatchable. So the functions of an equality are defaulted first. That lets it
// be split, which shows that `inner` is as matchable as `Id`. Only then is the rest defaulted.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// Solves the unknown matchabilities that a settled scope left in `parts`.
void defaultMatchabilities(Inference &inference, ArrayRef<TypeRef> parts);

/// An application in a pattern matches only matchable applications: makes that so where it is still unknown.
void makeApplicationsMatchable(Inference &inference, TypeRef pattern);

/// Type application skips a matchability that is bound implicitly.
inline ir::Visibility implicitVisibility(const ir::Builtins &builtins, const ir::TyVar &variable) {
  return ir::resolve(variable.kind) == builtins.matchability ? ir::Visibility::Inferred : ir::Visibility::Specified;
}

} // namespace matcha::tc
