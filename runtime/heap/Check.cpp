#include "runtime/heap/Check.h"

#include "runtime/heap/Heap.h"
#include "runtime/heap/StaticObjects.h"
#include "runtime/heap/Watermark.h"

#include <algorithm>
#include <cstring>

namespace matcha::runtime {

namespace {

ObjectSet seenStatics, seenInHeap;
Buffer<Value> pending;

/// How many pointers and frames may be visited for each collection, and how many were visited beyond that.
constexpr int64_t StepsPerCollection = 2000;
int64_t debt = 0;

void require(bool condition, const char *fault) {
  if (!condition) die(70, "internal error: the heap is damaged: ", fault);
}

bool isLive(Word address) {
  if (!memory.inHeap(address)) return isStatic(address);
  if (heap.isYoung(address)) return address - addressOf(heap.aged.begin) < heap.aged.usedBytes();
  return memory.useOf(address) == BlockUse::Old || memory.useOf(address) == BlockUse::Large;
}

void reach(Value value) {
  ++debt;
  if (isImmediate(value) || (value < LowestAddress && tagOf(value) != ThunkTag)) return;
  require(isLive(value), "a pointer leads outside live memory");
  if ((isStatic(value) ? seenStatics : seenInHeap).insert(objectOf(value))) pending.push(value);
}

void reachReferences(Value references) {
  if (references) reach(references);
}

bool suitsTag(Word header, Word tag) {
  if (shapeOf(header) == Shape::Record)
    return header >> IndexShift ? tag == constructorTag(header >> IndexShift) : tag != ThunkTag && tag != LargeTag;
  if (isData(header)) return tag == BoxTag;
  return (closureInfo(header)->kind == ClosureKind::Function) == (tag != ThunkTag);
}

void checkObject(Value value) {
  const Word *object = objectOf(value);
  Word header = object[0];
  if (tagOf(value) == ThunkTag && tagOf(header)) return reach(header);
  require(isData(header) || isStatic(header), "an object has no valid header");
  require(suitsTag(header, tagOf(value)), "a pointer has the wrong tag");
  if (!isData(header)) reachReferences(closureInfo(header)->entry.references);
  for (Word index = 1, count = layoutOf(header).pointers; index <= count; ++index) reach(object[index]);
}

void checkStack(Word *sp) {
  Word *clean = watermark.lift();
  for (Word *frame = sp; frame != bottomFrame(); frame = nextFrame(frame)) {
    ++debt;
    require(frame < bottomFrame() && isStatic(frame[0]), "a frame has no valid descriptor");
    reachReferences(frameInfo(frame)->entry.references);
    forEachPointer(frame, [&](Value value) {
      require(frame < clean || isImmediate(value) || !heap.isYoung(value), "a young pointer is below the watermark");
      reach(value);
    });
  }
  watermark.place(clean);
}

} // namespace

void checkHeap(Roots &roots) {
  memset(heap.nursery.begin, 0xd8, heap.nursery.usedBytes());
  debt = std::max<int64_t>(debt - StepsPerCollection, 0);
  if (debt > 0) return;
  if (!seenStatics.isCreated()) {
    seenStatics.create(addressOf(__executable_start), imageBytes());
    seenInHeap.create(memory.heapStart, memory.blockCount * BlockBytes);
  }
  seenStatics.clear();
  seenInHeap.clear();
  reachReferences(roots.references);
  roots.forEachRegister(reach);
  checkStack(roots.sp);
  while (!pending.empty()) checkObject(pending.pop());
}

} // namespace matcha::runtime
