// Bump allocation for trees whose nodes all die together.
#pragma once

#include "support/Common.h"

#include <llvm/Support/Allocator.h>

namespace matcha {

class Arena {
public:
  Arena() = default;
  Arena(const Arena &) = delete;
  Arena &operator=(const Arena &) = delete;
  ~Arena() {
    for (auto [object, destroy] : llvm::reverse(destructors)) destroy(object);
  }

  /// A new object. Its destructor, if it has one, runs when the arena dies.
  template <class T, class... Args> T *make(Args &&...args) {
    T *object = new (allocator.Allocate<T>()) T(std::forward<Args>(args)...);
    if constexpr (!std::is_trivially_destructible_v<T>)
      destructors.emplace_back(object, [](void *dead) { static_cast<T *>(dead)->~T(); });
    return object;
  }

  /// A lasting copy of a range of plain values.
  template <class Range> auto copy(const Range &items) {
    using T = std::remove_cvref_t<decltype(*std::begin(items))>;
    static_assert(std::is_trivially_destructible_v<T>);
    size_t count = std::size(items);
    if (count == 0) return MutableArrayRef<T>();
    T *first = allocator.Allocate<T>(count);
    std::uninitialized_copy(std::begin(items), std::end(items), first);
    return MutableArrayRef<T>(first, count);
  }

  StringRef copyText(StringRef text) { return text.copy(allocator); }

private:
  llvm::BumpPtrAllocatorImpl<llvm::MallocAllocator, size_t{64} * 1024> allocator;
  std::vector<std::pair<void *, void (*)(void *)>> destructors;
};

} // namespace matcha
