// The last steps on a procedure: dropping empty blocks, cutting it up if it is huge, and adding heap checks.
#pragma once

#include "backend/lower/Activation.h"

namespace matcha::backend {

/// The first entry is the procedure's start.
void finishProcedure(Statics &statics, machine::Symbol &procedure, ArrayRef<Entry> entries);

} // namespace matcha::backend
