// Counts of allocation and collection, printed at exit under MATCHA_STATS.
#pragma once

#include <cstddef>

namespace matcha::runtime {

struct Statistics {
  struct Generation {
    size_t collections = 0;
    size_t copiedBytes = 0;
    double seconds = 0;
  };

  size_t allocatedBytes = 0;
  size_t maxLiveBytes = 0;
  size_t maxStackBytes = 0;
  Generation minor, major;
};

extern Statistics statistics;

/// The processor time used so far, or 0 if no statistics were asked for.
double secondsUsed();
void printStatistics();

} // namespace matcha::runtime
