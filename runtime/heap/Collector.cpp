#include "runtime/heap/Collector.h"

#include "runtime/heap/Check.h"
#include "runtime/heap/Evacuator.h"
#include "runtime/heap/Statistics.h"
#include "runtime/heap/Watermark.h"

#include <algorithm>

namespace matcha::runtime {

namespace {

/// What a frame this far down refers to is likely to last, so it skips the survivor space.
constexpr ptrdiff_t DeepStackWords = 512 * Kilobyte / WordBytes;

/// Scans the frames above `end`, and returns the highest frame from which on no young pointers remain.
template <Scope scope> Word *scanStack(Evacuator<scope> &evacuator, Word *sp, Word *end) {
  Word *clean = sp;
  for (Word *frame = sp, *next; frame != end; frame = next) {
    next = nextFrame(frame);
    Age age = frame - sp < DeepStackWords ? Age::Young : Age::Old;
    evacuator.keepReferences(frameInfo(frame)->entry.references);
    forEachPointer(frame, [&](Value &slot) {
      slot = evacuator.evacuate(slot, age);
      if (evacuator.isSurvivor(slot)) clean = next;
    });
  }
  return clean;
}

template <Scope scope> void scanRoots(Evacuator<scope> &evacuator, Roots &roots) {
  Word *oldWatermark = watermark.lift();
  evacuator.keepReferences(roots.references);
  roots.forEachRegister([&](Value &value) { value = evacuator.evacuate(value, Age::Young); });
  watermark.place(scanStack(evacuator, roots.sp, scope == Scope::Major ? bottomFrame() : oldWatermark));
  evacuator.finish();
}

/// What old objects refer to is promoted at once, so they come first: an object goes where it is first reached from.
void collectMinor(Roots &roots) {
  static Buffer<Value *> slots;
  std::swap(slots, heap.rememberedSlots);
  Evacuator<Scope::Minor> evacuator;
  for (Value *slot : slots) evacuator.updateOldSlot(*slot);
  for (Word *array : heap.rememberedArrays) evacuator.scanDirtyCards(array);
  slots.clear();
  heap.rememberedArrays.clear();
  evacuator.finish();
  scanRoots(evacuator, roots);
}

void collectMajor(Roots &roots) {
  heap.rememberedSlots.clear();
  heap.rememberedArrays.clear();
  heap.old.condemn();
  Evacuator<Scope::Major> evacuator;
  scanRoots(evacuator, roots);
  heap.old.sweep();
}

/// The old generation may double, but must leave room for the copy that the next major collection makes.
void planNextMajor(size_t stackBytes) {
  size_t live = heap.old.usedBytes();
  size_t doubled = 2 * live + stackBytes + heap.minNurseryBytes / 2;
  heap.majorThreshold = std::max(std::min(doubled, memory.heapAllowance() / 2), live + live / 4);
  memory.releaseFreeBlocks(heap.majorThreshold + 8 * HugePageBytes);
  memory.releaseStack();
  statistics.maxLiveBytes = std::max(statistics.maxLiveBytes, live + heap.spare.usedBytes());
}

/// A larger nursery gives objects longer to die, at some cost in cache misses and memory. It is of no use when next to
/// nothing survives, nor when most does.
size_t nextNurserySize(size_t copiedBytes) {
  size_t size = heap.nurseryBytes;
  if (copiedBytes > size / 2 || copiedBytes < size / 512)
    size /= 2;
  else if (copiedBytes > size / 32 && copiedBytes < size / 3)
    size *= 2;
  return std::clamp(size, heap.minNurseryBytes, heap.maxNurseryBytes);
}

} // namespace

Word *collect(Word *hp, Roots &roots) {
  double startTime = secondsUsed();
  size_t stackBytes = (memory.stackBase - roots.sp) * WordBytes;
  memory.noteStackPointer(roots.sp);
  heap.nursery.top = hp;
  statistics.allocatedBytes += heap.nursery.usedBytes();
  statistics.maxStackBytes = std::max(statistics.maxStackBytes, stackBytes);

  size_t oldBytes = heap.old.usedBytes();
  bool isMajor = oldBytes > heap.majorThreshold;
  if (isMajor) {
    collectMajor(roots);
    planNextMajor(stackBytes);
  } else {
    collectMinor(roots);
  }

  Statistics::Generation &generation = isMajor ? statistics.major : statistics.minor;
  ++generation.collections;
  size_t copiedBytes = heap.old.usedBytes() - (isMajor ? 0 : oldBytes) + heap.spare.usedBytes();
  generation.copiedBytes += copiedBytes;
  generation.seconds += secondsUsed() - startTime;

  std::swap(heap.aged, heap.spare);
  heap.spare.top = heap.spare.begin;
  if (options.checkHeap) checkHeap(roots);
  // A dead old thunk can make a whole stream seem to survive. Aging in and after a major collection ends that.
  heap.skipsAging = !isMajor && copiedBytes > heap.nurseryBytes / 2 && oldBytes > 4 * heap.nurseryBytes;
  return heap.resetNursery(isMajor ? heap.nurseryBytes : nextNurserySize(copiedBytes));
}

} // namespace matcha::runtime
