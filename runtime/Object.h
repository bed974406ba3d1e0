// Reading heap objects and stack frames, as Abi.h lays them out.
#pragma once

#include "runtime/Abi.h"

namespace matcha::runtime {

using namespace abi;

/// The executable lies below this address, and the heap above.
inline constexpr Word LowestHeapAddress = Word{1} << 31;

inline Word tagOf(Value value) { return value & TagMask; }
inline bool isImmediate(Value value) { return tagOf(value) == ImmediateTag; }
inline Word *objectOf(Value value) { return reinterpret_cast<Word *>(value & ~TagMask); }
inline Word addressOf(const void *pointer) { return reinterpret_cast<Word>(pointer); }

inline bool isData(Word header) { return header & 1; }
inline Shape shapeOf(Word header) { return Shape(header & TagMask); }
inline Word lengthOf(Word header) { return header >> LengthShift; }
inline const ClosureInfo *closureInfo(Word header) { return reinterpret_cast<const ClosureInfo *>(header); }
inline uint8_t *cardsOf(Word *array) { return reinterpret_cast<uint8_t *>(array + 1 + lengthOf(array[0])); }

struct Layout {
  /// How many pointers follow the header.
  Word pointers;
  /// The size, with the header.
  Word words;
};

[[gnu::always_inline]] inline Layout layoutOf(Word header) {
  if (!isData(header)) {
    const ClosureInfo *info = closureInfo(header);
    return {info->pointers, Word{1} + info->pointers + info->scalars};
  }
  Word length = lengthOf(header);
  if (shapeOf(header) == Shape::Record) [[likely]]
    return {length & MaxFields, 1 + (length & MaxFields) + (header >> ScalarsShift & MaxFields)};
  if (shapeOf(header) == Shape::Bytes) return {0, 1 + length};
  return {length, 1 + length + cardWords(length)};
}

inline const FrameInfo *frameInfo(const Word *frame) { return reinterpret_cast<const FrameInfo *>(frame[0]); }
inline Word *nextFrame(Word *frame) { return frame + 1 + frameInfo(frame)->slots; }

/// Calls `visit` on each slot of a frame that holds a live pointer.
template <class Visit> [[gnu::always_inline]] inline void forEachPointer(Word *frame, Visit visit) {
  const FrameInfo *info = frameInfo(frame);
  const auto *bitmap = reinterpret_cast<const uint8_t *>(info) + offsetof(FrameInfo, livePointers);
  for (uint32_t first = 0; first < info->slots; first += 8)
    for (unsigned bits = bitmap[first / 8]; bits; bits &= bits - 1) visit(frame[1 + first + __builtin_ctz(bits)]);
}

} // namespace matcha::runtime
