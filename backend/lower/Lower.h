// From the erased IR to the machine IR: closure conversion, frames, heap checks and static data.
#pragma once

#include "backend/Backend.h"
#include "backend/erased/Program.h"
#include "backend/lower/Machine.h"

namespace matcha::backend {

/// The unit must be in flat form. At O0 the code is as short as possible, and leaves more to the runtime.
std::unique_ptr<machine::Program> lower(const Unit &unit, Level level);

} // namespace matcha::backend
