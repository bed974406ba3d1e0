// A growing array of plain values, outside the Haskell heap. It lives as long as the program.
#pragma once

#include "runtime/Fatal.h"

#include <cstdlib>

namespace matcha::runtime {

template <class T> class Buffer {
public:
  void push(T item) {
    if (count == capacity) [[unlikely]]
      grow();
    items[count++] = item;
  }
  T pop() { return items[--count]; }
  void clear() { count = 0; }

  size_t size() const { return count; }
  bool empty() const { return count == 0; }
  T &operator[](size_t index) { return items[index]; }
  T &back() { return items[count - 1]; }
  T *begin() { return items; }
  T *end() { return items + count; }

private:
  [[gnu::noinline, clang::preserve_most]] void grow() {
    capacity = capacity ? 2 * capacity : 512;
    void *larger = realloc(static_cast<void *>(items), capacity * sizeof(T));
    if (!larger) dieOutOfMemory();
    items = static_cast<T *>(larger);
  }

  T *items = nullptr;
  size_t count = 0;
  size_t capacity = 0;
};

} // namespace matcha::runtime
