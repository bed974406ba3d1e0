#include "runtime/heap/Heap.h"

#include "runtime/heap/Policy.h"
#include "runtime/heap/Statistics.h"

#include <algorithm>

namespace matcha::runtime {

Heap heap;
Word *matcha_heap_limit;
Word *matcha_heap_pointer;

namespace {

/// Code allocates a little beyond the limit. That should not touch another huge page.
constexpr size_t UsualOvershootBytes = 8 * Kilobyte;
constexpr size_t ChunkBytes = Megabyte;
constexpr Word LargeObjectWords = 128 * Kilobyte / WordBytes;

Region takeRegion(size_t bytes, BlockUse use) {
  Word *begin = memory.takeBlocks(bytes, use);
  return {begin, begin, begin + roundUp(bytes, BlockBytes) / WordBytes};
}

} // namespace

void OldGeneration::addChunk(Word words) {
  if (current.begin) filled.push(current);
  settledBytes += current.usedBytes();
  current = takeRegion(std::max(ChunkBytes, words * WordBytes), BlockUse::Old);
}

Word *OldGeneration::allocateLarge(Word words) {
  if (words > memory.heapAllowance() / WordBytes) dieOutOfMemory();
  largeObjects.push(takeRegion(words * WordBytes, BlockUse::Large));
  settledBytes += largeObjects.back().capacityBytes();
  return largeObjects.back().begin;
}

void OldGeneration::condemn() {
  if (current.begin) filled.push(current);
  current = {};
  settledBytes = 0;
  std::swap(filled, condemned);
  for (const Region &chunk : condemned) memory.setUse(chunk.begin, chunk.capacityBytes(), BlockUse::Condemned);
  for (const Region &object : largeObjects) memory.useOf(addressOf(object.begin)) = BlockUse::LargeUnreached;
}

void OldGeneration::sweep() {
  std::swap(largeObjects, condemned);
  for (const Region &chunk : largeObjects) memory.freeBlocks(chunk.begin, chunk.capacityBytes());
  largeObjects.clear();
  for (const Region &object : condemned) {
    if (memory.useOf(addressOf(object.begin)) == BlockUse::LargeUnreached) {
      memory.freeBlocks(object.begin, object.capacityBytes());
    } else {
      largeObjects.push(object);
      settledBytes += object.capacityBytes();
    }
  }
  condemned.clear();
}

void Heap::create() {
  size_t capacity = roundUp(policy.maxNurseryBytes + HeapSlackWords * WordBytes, HugePageBytes);
  aged = takeRegion(capacity, BlockUse::Young);
  spare = takeRegion(capacity, BlockUse::Young);
  nursery = takeRegion(capacity, BlockUse::Young);
  young = {aged.begin, nursery.end, nursery.end};
  memory.exemptTakenBlocks();
  for (const Word *littleUsed : {aged.begin, spare.begin, nursery.end}) startWithSmallPages(littleUsed);
  matcha_heap_pointer = resetNursery();
}

Word *Heap::resetNursery() {
  size_t bytes = policy.nurseryBytes - (options.nursery ? 0 : UsualOvershootBytes);
  nursery.top = nursery.begin;
  matcha_heap_limit = nursery.begin + bytes / WordBytes;
  return nursery.begin;
}

Word *allocate(Word words) {
  Word *object = matcha_heap_pointer;
  if (words < LargeObjectWords && addressOf(object + words) <= addressOf(matcha_heap_limit)) [[likely]] {
    matcha_heap_pointer += words;
    return object;
  }
  object = words < LargeObjectWords ? heap.old.allocate(words) : heap.old.allocateLarge(words);
  statistics.allocatedBytes += words * WordBytes;
  if (words < LargeObjectWords || heap.old.usedBytes() > policy.majorThreshold) matcha_heap_limit = nullptr;
  return object;
}

void shrinkAllocation(Word *object, Word words, Word keptWords) {
  if (object + words == matcha_heap_pointer) matcha_heap_pointer = object + keptWords;
}

} // namespace matcha::runtime
