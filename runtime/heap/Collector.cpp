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

void record(const Outcome &outcome, double seconds) {
  Statistics::Generation &generation = outcome.scope == Scope::Major ? statistics.major : statistics.minor;
  ++generation.collections;
  generation.copiedBytes += outcome.copied;
  generation.seconds += seconds;
  statistics.allocatedBytes += heap.nursery.usedBytes();
  statistics.maxStackBytes = std::max(statistics.maxStackBytes, outcome.stack);
  if (outcome.scope == Scope::Major)
    statistics.maxLiveBytes = std::max(statistics.maxLiveBytes, outcome.oldAfter + heap.aged.usedBytes());
}

} // namespace

Word *collect(Word *hp, Roots &roots) {
  double startTime = secondsUsed();
  memory.noteStackPointer(roots.sp);
  heap.nursery.top = hp;
  size_t oldBefore = heap.old.usedBytes();
  Scope scope = policy.nextScope(oldBefore);
  if (scope == Scope::Major)
    collectMajor(roots);
  else
    collectMinor(roots);
  std::swap(heap.aged, heap.spare);
  heap.spare.top = heap.spare.begin;

  size_t oldAfter = heap.old.usedBytes();
  size_t copied = heap.aged.usedBytes() + oldAfter - (scope == Scope::Major ? 0 : oldBefore);
  Outcome outcome{scope, oldBefore, oldAfter, copied, size_t(memory.stackBase - roots.sp) * WordBytes};
  policy.learn(outcome);
  if (scope == Scope::Major) {
    memory.releaseFreeBlocks(policy.majorThreshold + 8 * HugePageBytes);
    memory.releaseStack();
  }
  record(outcome, secondsUsed() - startTime);
  if (options.checkHeap) checkHeap(roots);
  return heap.resetNursery();
}

} // namespace matcha::runtime
