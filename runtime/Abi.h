// What compiled code and the runtime agree on: the encoding of values, and the layout of objects and stack frames.
// This header holds only constants and plain structures, and is the one part of the runtime that the back end reads.
#pragma once

#include <cstddef>
#include <cstdint>

namespace matcha::abi {

using Word = uint64_t;
/// A Haskell value or thunk. See Note [Tags].
using Value = Word;

inline constexpr unsigned WordBytes = sizeof(Word);

// Note [Tags]
// The low three bits of a Value say what it is, without a look at memory:
//
//   0      the address of a thunk, which may have been evaluated since
//   1..5   constructor number tag - 1, or a function of arity `tag`
//   6      a later constructor, or a function of more parameters: the object says which
//   7      an Int, Char or Integer that fits in the other 61 bits
//
// Every reference to an evaluated object carries its tag. Arrays, Doubles, and numbers too large for 61 bits have
// tag 1. A constructor without fields has no object: its number stands in place of the address.
inline constexpr unsigned TagBits = 3;
inline constexpr Word TagMask = 7;
inline constexpr Word ThunkTag = 0;
inline constexpr Word BoxTag = 1;
inline constexpr Word LargeTag = 6;
inline constexpr Word ImmediateTag = 7;
/// No object lies below this address.
inline constexpr Word LowestAddress = Word{1} << 21;

constexpr Word constructorTag(Word index) { return index + 1 < LargeTag ? index + 1 : LargeTag; }
constexpr Word functionTag(Word arity) { return arity < LargeTag ? arity : LargeTag; }
constexpr Value nullaryConstructor(Word index) { return index << TagBits | constructorTag(index); }
constexpr Value immediate(int64_t number) { return Word(number) << TagBits | ImmediateTag; }
constexpr int64_t immediateValue(Value value) { return int64_t(value) >> TagBits; }
constexpr bool fitsImmediate(int64_t number) { return immediateValue(immediate(number)) == number; }

// Note [Headers]
// An object is a header word, then its pointers, then its scalars. The header of a function or a thunk is the address
// of a ClosureInfo. That of plain data is odd, and holds the layout itself:
//
//   Record   constructor number (24 bits) | scalars (16) | pointers (16) | 00000 001
//   Bytes    length in words (56)                                        | 0000n 011    n: a negative Integer
//   Array    length (56)                                                 | 0000d 101    d: see Note [Write barrier]
//
// The constructor number is 0 in a type of at most five constructors, where tags suffice: a short header is cheaper.
// Updating a thunk replaces its header by its value. So under tag 0, a header that has a tag is the result.
enum class Shape : uint8_t { Record = 1, Bytes = 3, Array = 5 };
inline constexpr Word NegativeFlag = 8;
inline constexpr Word DirtyFlag = 8;
inline constexpr unsigned LengthShift = 8;
inline constexpr unsigned ScalarsShift = 24;
inline constexpr unsigned IndexShift = 40;
inline constexpr Word MaxFields = 0xffff;

constexpr Word recordHeader(Word index, Word pointers, Word scalars) {
  return index << IndexShift | scalars << ScalarsShift | pointers << LengthShift | Word(Shape::Record);
}
constexpr Word bytesHeader(Word words) { return words << LengthShift | Word(Shape::Bytes); }
constexpr Word arrayHeader(Word length) { return length << LengthShift | Word(Shape::Array); }

// Note [Write barrier]
// The elements of an array are followed by one byte, a card, for each 128 of them. A write sets its card, and if the
// header lacks DirtyFlag calls `matcha_remember_array`. Young arrays always have the flag. A mutable variable is an
// array of one element. Updating a thunk needs the runtime only if the thunk is old, that is, above the heap pointer.
inline constexpr unsigned CardShift = 7;
constexpr Word cardCount(Word length) { return (length + (Word{1} << CardShift) - 1) >> CardShift; }
constexpr Word cardWords(Word length) { return (cardCount(length) + WordBytes - 1) / WordBytes; }

// Note [Registers]
// All Haskell code is entered by a tail call under the `preserve_none` convention, with the stack pointer, the heap
// pointer, and up to eight words and eight floating-point numbers. In a call, word 0 is the closure and the arguments
// follow. In a return, the results start at word 0. What does not fit goes through `matcha_overflow`.
inline constexpr unsigned WordRegisters = 8;
inline constexpr unsigned FloatRegisters = 8;
inline constexpr unsigned ArgumentRegisters = WordRegisters - 1;
inline constexpr unsigned OverflowWords = 1 << 16;

// Note [Heap checks]
// Code compares the heap pointer with `matcha_heap_limit` only where its state is already described for the collector:
// on entry to a closure, and on return to a frame. After a check it may allocate this many words without another.
inline constexpr unsigned HeapSlackWords = 2 * MaxFields + 4096;

/// Describes a place where control enters compiled code.
struct EntryInfo {
  void (*code)();
  /// A static object that leads to every top-level thunk that the code may use from here on, or 0.
  Value references;
};

enum class ClosureKind : uint8_t { Function, Thunk, Selector };

struct ClosureInfo {
  EntryInfo entry;
  /// Bit `i` is set if word register `i` holds a pointer on entry.
  uint8_t pointerRegisters;
  ClosureKind kind;
  /// A thunk has at least one word besides its header.
  uint16_t pointers;
  uint16_t scalars;
  /// A function's arity, or which pointer of its record a selector picks.
  uint16_t detail;
};

/// The stack grows down. The lowest word of a frame is the address of one of these, and its slots lie above.
struct FrameInfo {
  EntryInfo entry;
  uint32_t slots;
  /// Bit `i` is set if word register `i` holds a pointer on return.
  uint8_t pointerRegisters;
  /// One bit for each slot, set if it holds a live pointer. It runs on past the structure as far as needed.
  uint8_t livePointers[3];
};

/// The runtime has ready-made thunks that pick one of the first pointers of a record.
inline constexpr unsigned StockSelectors = 16;

} // namespace matcha::abi
