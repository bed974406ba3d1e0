// Writes errors for the constraints that the solver had to leave, from their origins.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

class Scope;

/// Reports at least one error, unless the module has one already that may be the cause.
void reportUnsolved(Scope &scope, const WantedSet &wanted);

/// Warns that the givens of the scope's implication can never hold.
void warnOfContradiction(const Scope &scope);

/// Reports the message of a `TypeError` to which the type, or an argument in it, reduces. False if there is none.
bool reportCustomTypeError(Inference &inference, TypeRef type, Span span);

} // namespace matcha::tc
