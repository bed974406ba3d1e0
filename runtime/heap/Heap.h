// The two generations, and allocation in them.
//
// In order of address: two survivor spaces, the nursery, and the old generation. Objects are born in the nursery. Those
// that outlive one collection go to a survivor space, and those that outlive two become old. Large objects are born old
// and never move.
#pragma once

#include "runtime/Buffer.h"
#include "runtime/heap/Memory.h"

namespace matcha::runtime {

/// A stretch of memory, filled from `begin` up to `top`.
struct Region {
  Word *begin = nullptr;
  Word *top = nullptr;
  Word *end = nullptr;

  bool contains(Word address) const { return address - addressOf(begin) < capacityBytes(); }
  size_t capacityBytes() const { return (end - begin) * WordBytes; }
  size_t usedBytes() const { return (top - begin) * WordBytes; }
};

class OldGeneration {
public:
  /// Room for an object that can move.
  Word *allocate(Word words) {
    if (Word(current.end - current.top) < words) [[unlikely]]
      addChunk(words);
    Word *object = current.top;
    current.top += words;
    return object;
  }
  Word *allocateLarge(Word words);

  /// Chunks are numbered in the order in which they were filled. The last is the current one.
  size_t chunkCount() const { return filled.size() + 1; }
  const Region &chunk(size_t index) { return index < filled.size() ? filled[index] : current; }
  size_t usedBytes() const { return settledBytes + current.usedBytes(); }

  /// Starts a major collection: whatever is not moved or marked before `sweep` is lost.
  void condemn();
  void sweep();

private:
  [[gnu::noinline]] void addChunk(Word words);

  Region current;
  Buffer<Region> filled, condemned, largeObjects;
  size_t settledBytes = 0;
};

struct Heap {
  void create();
  /// Empties the nursery, sets the heap limit, and returns the new heap pointer.
  Word *resetNursery();
  bool isYoung(Word address) const { return young.contains(address); }

  /// The survivor spaces and the nursery together.
  Region young;
  Region nursery;
  /// The survivors of the last collection, and the empty space for those of the next.
  Region aged, spare;
  OldGeneration old;

  /// Words outside the young generation that may point into it.
  Buffer<Value *> rememberedSlots;
  /// Old arrays that were written since the last collection.
  Buffer<Word *> rememberedArrays;
};

extern Heap heap;

extern "C" {
/// See Note [Heap checks] in Abi.h.
extern Word *matcha_heap_limit;
/// Compiled code leaves its heap pointer here around a call to a function that allocates.
extern Word *matcha_heap_pointer;
}

// Note [Primitives never collect]
// Compiled code calls C functions with pointers in registers, so nothing may move during the call. When the nursery
// is full, `allocate` takes room in the old generation and makes the next heap check fail.
Word *allocate(Word words);
/// Gives back the end of the object that was allocated last, where that is possible.
void shrinkAllocation(Word *object, Word words, Word keptWords);

} // namespace matcha::runtime
