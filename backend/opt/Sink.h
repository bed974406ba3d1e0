// Moves each allocation and join point into the one branch that needs it.
#pragma once

#include "backend/erased/Program.h"

namespace matcha::backend {

enum class Sinking : uint8_t {
  IntoBranches,
  /// Also into the value of a Bind, where local functions may become join points. The result is not flat.
  IntoBinds,
};

/// Whether anything moved.
bool sinkAllocations(Object &object, Sinking sinking);

} // namespace matcha::backend
