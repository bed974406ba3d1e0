// The copying itself: Cheney's algorithm, with one queue in the survivor space and one in the old generation.
//
// A copied object leaves its new address in its header. That cannot be confused with another header: data has an odd
// one, an updated thunk has a tagged one, and descriptors lie in the executable, below the heap.
#pragma once

#include "runtime/Machine.h"
#include "runtime/heap/Heap.h"
#include "runtime/heap/Policy.h"
#include "runtime/heap/StaticObjects.h"

#include <algorithm>
#include <cstring>

namespace matcha::runtime {

/// The age of the object that holds a pointer.
enum class Age : uint8_t { Young, Old };

template <Scope scope> class Evacuator {
public:
  Evacuator() : oldChunk(heap.old.chunkCount() - 1), oldScan(heap.old.chunk(oldChunk).top) {
    if constexpr (scope == Scope::Major) {
      if (!reachedStatics.isCreated()) reachedStatics.create(addressOf(__executable_start), imageBytes());
      reachedStatics.clear();
    }
  }

  /// Where the value is after this collection.
  [[gnu::always_inline]] Value evacuate(Value value, Age holder) {
    for (;;) {
      if (!isCondemned(value)) {
        if constexpr (scope == Scope::Major) keepInPlace(value);
        return value;
      }
      Word *object = objectOf(value);
      Word header = object[0];
      if (isForwarding(header)) return header | tagOf(value);
      if (tagOf(value) == ThunkTag) {
        Value simpler = tagOf(header)                                        ? header
                        : closureInfo(header)->kind == ClosureKind::Selector ? select(value)
                                                                             : value;
        if (simpler != value) {
          value = simpler;
          continue;
        }
        header = object[0];
      }
      return addressOf(copy(object, header, holder)) | tagOf(value);
    }
  }

  bool isSurvivor(Value value) const { return survivors.contains(value); }

  [[gnu::always_inline]] void updateOldSlot(Value &slot) {
    slot = evacuate(slot, Age::Old);
    if (isSurvivor(slot)) [[unlikely]]
      heap.rememberedSlots.push(&slot);
  }

  void keepReferences(Value references) {
    if constexpr (scope == Scope::Major)
      if (references) keepInPlace(references);
  }

  /// See Note [Write barrier] in Abi.h.
  void scanDirtyCards(Word *array) {
    Word length = lengthOf(array[0]);
    uint8_t *cards = cardsOf(array);
    uint8_t *end = cards + cardCount(length);
    for (uint8_t *card = cards; (card = static_cast<uint8_t *>(memchr(card, 1, end - card)));) {
      *card = 0;
      Word first = Word(card - cards) << CardShift;
      scanOldSlots(array + 1 + first, std::min(length - first, Word{1} << CardShift));
    }
    array[0] &= ~DirtyFlag;
  }

  /// Copies all that can be reached from what has been copied so far.
  void finish() {
    do {
      scanOldQueue();
      if constexpr (scope == Scope::Major)
        while (!unmoved.empty()) scanUnmoved(unmoved.pop());
      scanSurvivorQueue();
    } while (!unmoved.empty() || oldScan != heap.old.chunk(heap.old.chunkCount() - 1).top);
    heap.spare = survivors;
  }

private:
  static bool isForwarding(Word header) { return tagOf(header) == 0 && header >= LowestHeapAddress; }

  [[gnu::always_inline]] bool isCondemned(Value value) const {
    if (isImmediate(value)) return false;
    if (young.contains(value)) return !isSurvivor(value);
    return scope == Scope::Major && memory.inHeap(value) && memory.useOf(value) == BlockUse::Condemned;
  }

  [[gnu::always_inline]] Word *copy(Word *object, Word header, Age holder) {
    Word words = layoutOf(header).words;
    Word *moved;
    if (holder == Age::Young && nursery.contains(addressOf(object))) {
      moved = survivors.top;
      survivors.top += words;
    } else {
      moved = heap.old.allocate(words);
    }
    moved[0] = header;
    if (words > 16) [[unlikely]] {
      memcpy(moved, object, words * WordBytes);
    } else {
#pragma clang loop vectorize(disable) unroll(disable)
      for (Word index = 1; index < words; ++index) {
        // The volatile read keeps this a plain loop. What a field points to is wanted when the copy is scanned.
        moved[index] = static_cast<volatile Word *>(object)[index];
        __builtin_prefetch(reinterpret_cast<const void *>(moved[index]), 1);
      }
    }
    object[0] = addressOf(moved);
    return moved;
  }

  /// Queues a static or large object when it is first reached.
  [[gnu::always_inline]] void keepInPlace(Value value) {
    if (isImmediate(value)) return;
    if (memory.inHeap(value)) {
      if (memory.useOf(value) != BlockUse::LargeUnreached) return;
      memory.useOf(value) = BlockUse::Large;
      unmoved.push(objectOf(value));
    } else if (isStatic(value) && reachedStatics.insert(objectOf(value))) {
      unmoved.push(reinterpret_cast<Word *>(value));
    }
  }

  [[gnu::noinline]] void scanOldSlots(Value *slots, Word count) {
    for (Word index = 0; index < count; ++index) updateOldSlot(slots[index]);
  }

  static void markClean(Word *array) {
    array[0] &= ~DirtyFlag;
    memset(cardsOf(array), 0, cardCount(lengthOf(array[0])));
  }

  /// Static objects may be read-only, but then what they point to is static too.
  void scanUnmoved(Word *tagged) {
    Word *object = objectOf(addressOf(tagged));
    bool isThunk = object == tagged && isStatic(addressOf(object));
    if (isThunk && tagOf(object[0])) return scanOldSlots(object, 1);
    Word pointers = layoutOf(object[0]).pointers;
    if (!isData(object[0])) keepReferences(closureInfo(object[0])->entry.references);
    if (shapeOf(object[0]) == Shape::Array) markClean(object);
    if (isThunk || !isStatic(addressOf(object))) return scanOldSlots(object + 1, pointers);
    for (Word index = 1; index <= pointers; ++index) keepInPlace(object[index]);
  }

  [[gnu::always_inline]] Word *scanObject(Word *object, Age age) {
    Word header = object[0];
    Layout layout = layoutOf(header);
    if (!isData(header)) keepReferences(closureInfo(header)->entry.references);
    if (age == Age::Old && shapeOf(header) == Shape::Array) [[unlikely]]
      markClean(object);
    for (Value *slot = object + 1, *end = slot + layout.pointers; slot != end; ++slot) {
      if (age == Age::Old)
        updateOldSlot(*slot);
      else
        *slot = evacuate(*slot, Age::Young);
    }
    return object + layout.words;
  }

  [[gnu::noinline]] void scanSurvivorQueue() {
    Word *object = survivorScan;
    while (object != survivors.top) object = scanObject(object, Age::Young);
    survivorScan = object;
  }

  [[gnu::noinline]] void scanOldQueue() {
    for (;;) {
      // Before the first promotion there is no chunk at all.
      Word *object = oldScan ? oldScan : heap.old.chunk(oldChunk).begin;
      for (Word *top; object != (top = heap.old.chunk(oldChunk).top);)
        while (object != top) object = scanObject(object, Age::Old);
      oldScan = object;
      if (oldChunk + 1 == heap.old.chunkCount()) return;
      oldScan = heap.old.chunk(++oldChunk).begin;
    }
  }

  // Note [Selector thunks]
  // In `let (a, b) = split xs`, the thunk `b` holds the pair, and through it all of `a`. So when the record of a
  // selector thunk has been evaluated, the collector replaces the thunk by the field. That field is often another
  // selector, so chains are followed in a loop. Each solved thunk becomes an alias of the chain's end, for those who
  // share it. A thunk is a black hole while it is being looked at, which ends cycles.
  [[gnu::noinline]] Value select(Value value, unsigned depth = 0) {
    Word *solved = nullptr;
    while (tagOf(value) == ThunkTag && isCondemned(value)) {
      Word *thunk = objectOf(value);
      Word header = thunk[0];
      if (tagOf(header) || isForwarding(header)) {
        value = header;
      } else if (header == addressOf(&alias)) {
        value = thunk[1];
      } else if (const Word *record = selectedRecord(thunk, depth)) {
        value = record[1 + closureInfo(header)->detail];
        thunk[1] = addressOf(solved);
        solved = thunk;
      } else {
        break;
      }
    }
    while (Word *thunk = solved) {
      solved = objectOf(thunk[1]);
      if (addressOf(thunk) != value) thunk[0] = addressOf(&alias);
      thunk[1] = value;
    }
    return value;
  }

  /// If the thunk is a selector whose record is at hand, makes it a black hole and returns the record.
  const Word *selectedRecord(Word *thunk, unsigned depth) {
    constexpr unsigned MaxDepth = 16;
    Word header = thunk[0];
    if (closureInfo(header)->kind != ClosureKind::Selector || depth == MaxDepth) return nullptr;
    thunk[0] = addressOf(&matcha_black_hole);
    Value record = select(thunk[1], depth + 1);
    if (tagOf(record) == ThunkTag && tagOf(objectOf(record)[0])) record = objectOf(record)[0];
    if (tagOf(record) == ThunkTag) {
      thunk[0] = header;
      return nullptr;
    }
    const Word *object = objectOf(record);
    return isForwarding(object[0]) ? objectOf(object[0]) : object;
  }

  static constexpr ClosureInfo alias = {{}, 0, ClosureKind::Selector, 1, 0, 0};
  static inline ObjectSet reachedStatics;
  /// Large objects, and static ones with their tags, that wait to be scanned.
  static inline Buffer<Word *> unmoved;

  const Region young = heap.young;
  /// Objects from here go to the survivor space.
  const Region nursery = scope == Scope::Minor && policy.skipsAging ? Region() : heap.nursery;
  Region survivors = heap.spare;
  Word *survivorScan = survivors.top;
  size_t oldChunk;
  Word *oldScan;
};

} // namespace matcha::runtime
