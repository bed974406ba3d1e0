// The objects in the executable itself.
//
// Note [Top-level thunks]
// A top-level thunk is not a root, or `naturals = [0 ..]` would be kept whole. A major collection finds those that can
// still be used: it traces static objects like any others, and from each closure and frame follows `references`, which
// lists the static objects that its code mentions. An evaluated thunk that it misses is left dangling, and is never
// read.
#pragma once

#include "runtime/Buffer.h"
#include "runtime/heap/Memory.h"

extern "C" const char __executable_start[], _end[];

namespace matcha::runtime {

inline size_t imageBytes() { return addressOf(_end) - addressOf(__executable_start); }
inline bool isStatic(Word address) { return address - addressOf(__executable_start) < imageBytes(); }

/// A set of objects within one range of addresses.
class ObjectSet {
public:
  bool isCreated() const { return bits != nullptr; }
  void create(Word first, size_t bytes) {
    start = first;
    bits = static_cast<uint8_t *>(mapPages(bytes / WordBytes / 8 + 1));
  }

  /// Whether the object is new to the set.
  bool insert(const Word *object) {
    size_t index = (addressOf(object) - start) / WordBytes;
    uint8_t mask = 1U << index % 8;
    if (bits[index / 8] & mask) return false;
    if (!bits[index / 8]) used.push(&bits[index / 8]);
    bits[index / 8] |= mask;
    return true;
  }

  void clear() {
    while (!used.empty()) *used.pop() = 0;
  }

private:
  Word start = 0;
  uint8_t *bits = nullptr;
  Buffer<uint8_t *> used;
};

} // namespace matcha::runtime
