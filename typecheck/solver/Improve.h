// Improvement: solving metavariables by equalities that stuck wanteds imply, but for which there is no evidence. They
// come from superclasses, functional dependencies, injectivity, arithmetic, and the wanteds' meeting each other. Each
// holds in every solution, so nothing is guessed.
#pragma once

#include "typecheck/solver/Scope.h"

namespace matcha::tc {

/// Null entries of `stuck` are skipped. Returns new wanteds: implied equalities that can never hold, and dictionaries
/// that the wanted equalities rewrote, whose old entries become null.
std::vector<Wanted *> improve(Scope &scope, MutableArrayRef<Wanted *> stuck);

using Imply = function_ref<void(TypeRef, TypeRef)>;

/// What `call ~ result` implies, where `call` is a stuck application of a built-in family.
void improveArithmetic(ir::Context &context, TypeRef call, TypeRef result, Imply imply);
/// What `first ~ second` implies, for two stuck applications of one built-in family.
void improveArithmeticPair(TypeRef first, TypeRef second, Imply imply);

} // namespace matcha::tc
