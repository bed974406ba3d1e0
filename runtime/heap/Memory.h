// The address space of a program: one reservation for the heap, handed out in blocks, and one for the stack.
#pragma once

#include "runtime/Object.h"
#include "runtime/Options.h"

namespace matcha::runtime {

inline constexpr size_t BlockBytes = 64 * Kilobyte;
inline constexpr size_t HugePageBytes = 2 * Megabyte;

constexpr size_t roundUp(size_t size, size_t unit) { return (size + unit - 1) / unit * unit; }

/// What a block holds. A run of blocks has its use in each of them, except that a large object has it only in the
/// first.
enum class BlockUse : uint8_t {
  Free,
  Young,
  Old,
  /// Old objects that the current major collection is moving out.
  Condemned,
  Large,
  /// A large object that the current major collection has not reached.
  LargeUnreached,
  LargeTail,
};

class Memory {
public:
  /// Reserves as much as the machine, the process's limits and the options allow.
  void reserve();

  /// The first free run that is long enough. The program ends if there is none.
  Word *takeBlocks(size_t bytes, BlockUse use);
  void setUse(const Word *first, size_t bytes, BlockUse use);
  void freeBlocks(const Word *first, size_t bytes);
  /// Gives the pages of free blocks back to the system, except for the first `keptBytes` of them.
  void releaseFreeBlocks(size_t keptBytes);

  bool inHeap(Word address) const { return address - heapStart < blockCount * BlockBytes; }
  BlockUse &useOf(Word address) { return uses[(address - heapStart) / BlockBytes]; }
  /// How much the blocks in use may grow to, given the stack's present size.
  size_t heapAllowance() const;
  /// Leaves the blocks taken so far out of that account: most of their pages are never touched.
  void exemptTakenBlocks() { usedBytes = 0; }

  /// Notes the stack's depth, so that it counts against the memory of the machine.
  void noteStackPointer(const Word *sp);
  /// Gives back the pages that lie well beyond the top of the stack.
  void releaseStack();

  Word heapStart = 0;
  size_t blockCount = 0;
  /// The end of the stack, from which it grows down.
  Word *stackBase = nullptr;

private:
  void reserveStack(size_t bytes);
  size_t indexOf(const Word *block) const { return (addressOf(block) - heapStart) / BlockBytes; }

  BlockUse *uses = nullptr;
  /// No block below the first is free, and none from the second on has pages.
  size_t firstFree = 0, firstUntouched = 0;
  /// Where the last search for a run of this many blocks ended.
  size_t lastRun = 0, lastRunLength = 0;
  size_t usedBytes = 0;
  size_t budget = 0;
  size_t stackBytes = 0, deepestStack = 0;
};

extern Memory memory;

/// For a part of the heap that many programs barely use: clearing a huge page would cost them more than it saves.
void startWithSmallPages(const Word *start);

/// Zeroed pages, which cost nothing until they are touched. The program ends if there is no room.
void *mapPages(size_t bytes);

} // namespace matcha::runtime
