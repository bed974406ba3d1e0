// Acts on demand analysis: evaluates strict thunks at once, and passes strict parameters unboxed.
#pragma once

#include "backend/store/GlobalTable.h"

namespace matcha::backend {

/// Transforms globals that may call one another, after all the others that they call.
void exploitStrictness(GlobalTable &table, ArrayRef<Global *> globals);

} // namespace matcha::backend
