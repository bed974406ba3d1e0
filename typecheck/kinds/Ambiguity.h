// The checks on a signature that need the solver.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// Unless AllowAmbiguousTypes is on, checks that a value of this type could be used at this very type. Throws Abandon.
void checkAmbiguity(Inference &inference, TypeRef type, Name name, Span span);

/// If it is asked for, warns of each associated type whose class does not follow from the contexts around it.
void warnOfUnconstrainedFamilies(Inference &inference, TypeRef type, Span span);

} // namespace matcha::tc
