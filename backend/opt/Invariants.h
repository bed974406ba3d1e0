// Removes the parameters of local functions and join points that are always given the same value.
#pragma once

#include "backend/erased/Program.h"

namespace matcha::backend {

/// Whether it removed any.
bool removeInvariantParameters(Object &object);

} // namespace matcha::backend
