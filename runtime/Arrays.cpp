// Making and copying arrays. Compiled code reads and writes them by itself.

#include "runtime/heap/Heap.h"

#include <algorithm>
#include <cstring>

namespace matcha::runtime {

namespace {

/// Far more than any machine holds, and small enough for arithmetic on sizes not to overflow.
constexpr Word MaxLength = Word{1} << 48;

/// An array whose elements are yet to be set. They may be young even if the array is not.
Word *allocateArray(Word length) {
  if (length > MaxLength) dieOutOfMemory();
  Word *array = allocate(1 + length + cardWords(length));
  array[0] = arrayHeader(length) | DirtyFlag;
  if (!heap.isYoung(addressOf(array))) {
    memset(cardsOf(array), 1, cardCount(length));
    heap.rememberedArrays.push(array);
  }
  return array;
}

} // namespace

extern "C" {

/// See Note [Write barrier] in Abi.h.
void matcha_remember_array(Value array) {
  objectOf(array)[0] |= DirtyFlag;
  heap.rememberedArrays.push(objectOf(array));
}

Value matcha_new_array(Word length, Value element) {
  Word *array = allocateArray(length);
  std::fill_n(array + 1, length, element);
  return addressOf(array) + BoxTag;
}

Value matcha_clone_array(Value original) {
  Word length = lengthOf(objectOf(original)[0]);
  Word *array = allocateArray(length);
  std::copy_n(objectOf(original) + 1, length, array + 1);
  return addressOf(array) + BoxTag;
}

Value matcha_new_bytes(Word bytes) {
  if (bytes > MaxLength) dieOutOfMemory();
  Word words = roundUp(bytes, WordBytes) / WordBytes;
  Word *array = allocate(1 + words);
  array[0] = bytesHeader(words);
  std::fill_n(array + 1, words, 0);
  return addressOf(array) + BoxTag;
}

Value matcha_clone_bytes(Value original) {
  Word words = 1 + lengthOf(objectOf(original)[0]);
  Word *array = allocate(words);
  std::copy_n(objectOf(original), words, array);
  return addressOf(array) + BoxTag;
}
}

} // namespace matcha::runtime
