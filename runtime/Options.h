// What the environment asks of the runtime.
#pragma once

#include <cstddef>

namespace matcha::runtime {

inline constexpr size_t Kilobyte = 1024;
inline constexpr size_t Megabyte = 1024 * Kilobyte;

/// Sizes are in bytes, and 0 leaves the choice to the runtime.
struct Options {
  size_t nursery = 0;
  size_t maxHeap = 0;
  size_t maxStack = 0;
  bool statistics = false;
  bool checkHeap = false;
};

extern Options options;

/// Fills `options`, or ends the program if a variable makes no sense.
void readOptions();

} // namespace matcha::runtime
