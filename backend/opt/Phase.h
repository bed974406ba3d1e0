// The phases of optimisation. The simplifier runs in each, and does different things.
#pragma once

#include <cstdint>

namespace matcha::backend {

enum class Phase : uint8_t {
  /// All that `-O0` does: it inlines only what is no bigger than its call.
  Minimal,
  /// Inlines and specialises, but leaves calls of list functions alone. Unfoldings come from here.
  Early,
  /// Fuses lists, and copies recursive functions for the functions that they are given.
  Fusing,
  /// Tidies up after an analysis. It inlines no global, and changes no function's parameters.
  Late,
};

} // namespace matcha::backend
