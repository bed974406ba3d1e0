#include "runtime/heap/Policy.h"

#include "runtime/heap/Memory.h"

#include <algorithm>

namespace matcha::runtime {

Policy policy;

namespace {

constexpr size_t SmallestNursery = 2 * Megabyte;
constexpr size_t LargestNursery = 16 * Megabyte;
/// Tracing the static objects takes about as long as copying this much.
constexpr size_t FixedMajorCost = 16 * Kilobyte;

} // namespace

void Policy::start() {
  minNurseryBytes = options.nursery ? roundUp(options.nursery, WordBytes) : SmallestNursery;
  maxNurseryBytes =
      options.nursery ? minNurseryBytes : std::clamp(memory.heapAllowance() / 32, SmallestNursery, LargestNursery);
  nurseryBytes = majorThreshold = minNurseryBytes;
}

void Policy::learn(const Outcome &outcome) {
  bool isMinor = outcome.scope == Scope::Minor;
  skipsAging = isMinor && outcome.copied > nurseryBytes / 2 && outcome.oldBefore > 4 * nurseryBytes;
  if (isMinor || outcome.copied < nurseryBytes / 32) resizeNursery(outcome.copied);
  if (!isMinor) planNextMajor(outcome);
}

/// A larger nursery gives objects longer to die, at some cost in cache misses and memory. It is of no use when next to
/// nothing survives, nor when most does.
void Policy::resizeNursery(size_t copiedBytes) {
  if (copiedBytes > nurseryBytes / 2 || copiedBytes < nurseryBytes / 512)
    nurseryBytes /= 2;
  else if (copiedBytes > nurseryBytes / 32 && copiedBytes < nurseryBytes / 3)
    nurseryBytes *= 2;
  nurseryBytes = std::clamp(nurseryBytes, minNurseryBytes, maxNurseryBytes);
}

// Note [Dead old thunks]
// Once a thunk at the front of a lazy stream has become old, each minor collection promotes all of the stream that has
// been made since, although it is dead. Only a major collection ends that, and if little is live it is the cheaper of
// the two. So half of the copying that a major collection finds to have been wasted may be spent on further ones.
void Policy::planNextMajor(const Outcome &outcome) {
  size_t live = outcome.oldAfter;
  size_t wasted = outcome.oldBefore - std::min(outcome.oldBefore, live);
  credit = std::max(credit - std::min(credit, majorCost), wasted / 2);
  majorCost = 2 * (outcome.copied + outcome.stack) + FixedMajorCost;

  // The old generation may double, but must leave room for the copy that the next major collection makes.
  size_t doubled = 2 * live + outcome.stack + minNurseryBytes / 2;
  majorThreshold = std::max(std::min(doubled, memory.heapAllowance() / 2), live + live / 4);
}

} // namespace matcha::runtime
