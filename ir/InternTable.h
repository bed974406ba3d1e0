// The open-addressing table behind hash-consing. A slot keeps its node's hash, so a probe seldom touches a wrong node.
#pragma once

#include "support/Common.h"

namespace matcha::ir {

/// Adds a value to a hash. The high bits of the result are the good ones.
inline uint64_t mixHash(uint64_t hash, uint64_t value) {
  return ((hash << 29 | hash >> 35) ^ value) * 0x9E3779B97F4A7C15;
}

template <class Node> class InternTable {
public:
  /// The node with this hash for which `same` holds, or null.
  template <class Same> Node *find(uint64_t hash, Same same) const {
    uint32_t high = hash >> 32;
    for (size_t index = high >> shift; slots[index].node; index = next(index))
      if (slots[index].hash == high && same(*slots[index].node)) return slots[index].node;
    return nullptr;
  }

  void insert(uint64_t hash, Node *node) {
    if (2 * ++count > slots.size()) grow();
    place({node, uint32_t(hash >> 32)});
  }

private:
  struct Slot {
    Node *node = nullptr;
    uint32_t hash = 0;
  };
  static constexpr unsigned InitialBits = 9;

  size_t next(size_t index) const { return (index + 1) & (slots.size() - 1); }

  void place(Slot slot) {
    size_t index = slot.hash >> shift;
    while (slots[index].node) index = next(index);
    slots[index] = slot;
  }

  void grow() {
    std::vector<Slot> old(2 * slots.size());
    old.swap(slots);
    --shift;
    for (Slot slot : old)
      if (slot.node) place(slot);
  }

  std::vector<Slot> slots = std::vector<Slot>(size_t{1} << InitialBits);
  unsigned shift = 32 - InitialBits;
  size_t count = 0;
};

} // namespace matcha::ir
