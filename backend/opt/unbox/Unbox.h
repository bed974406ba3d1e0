// Acts on shape analysis: passes freshly built arguments and results as their parts, and marks evaluated parameters.
#pragma once

#include "backend/store/GlobalTable.h"

namespace matcha::backend {

/// Transforms all the globals of a unit, whose occurrences must have been analysed.
void exploitShapes(GlobalTable &table, ArrayRef<Global *> globals);

} // namespace matcha::backend
