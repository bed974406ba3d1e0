// Occurrence analysis: finds how each variable is used, and removes what is not used at all.
#pragma once

#include "backend/erased/Build.h"

namespace matcha::backend {

/// Sets the Occurrence of every variable that `object` binds. On the way it drops dead code, splits recursive groups
/// into their smallest parts, and turns a Bind that only returns its results into a tail call.
void analyseOccurrences(Builder &builder, Object *object);

} // namespace matcha::backend
