// The simplifier: one pass that inlines, reduces and folds, and writes the result in flat form.
#pragma once

#include "backend/opt/Definitions.h"

namespace matcha::backend {

struct Simplified {
  Object *object;
  /// Something happened that another round may build on.
  bool mayImprove;
};

/// A new object for a global, whose occurrences must have been analysed. What it inlines is taken from `fuel`.
Simplified simplifyGlobal(Definitions &definitions, Global &global, Phase phase, size_t &fuel);

} // namespace matcha::backend
