// The test of the whole heap that MATCHA_CHECK_HEAP runs after each collection.
#pragma once

#include "runtime/heap/Collector.h"

namespace matcha::runtime {

/// Ends the program unless all that it can reach lies in live memory, and has a sound header and the right tag.
/// A large heap is checked only after some collections, so that the time stays linear.
/// Also fills the nursery with garbage, so that a pointer which the collector was not told of fails soon.
void checkHeap(Roots &roots);

} // namespace matcha::runtime
