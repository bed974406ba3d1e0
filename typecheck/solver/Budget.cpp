#include "typecheck/solver/Budget.h"

#include <llvm/Support/Compiler.h>

#if LLVM_ADDRESS_SANITIZER_BUILD
#include <pthread.h>

extern "C" void __asan_unpoison_stack_memory(uintptr_t start, size_t size);
#endif

namespace matcha::tc {

void Budget::overflow() const {
#if LLVM_ADDRESS_SANITIZER_BUILD
  // ASan clears its marks from the frames that an exception leaves only if they take less than 64 MB.
  pthread_attr_t thread;
  void *lowest = nullptr;
  size_t size = 0;
  pthread_getattr_np(pthread_self(), &thread);
  pthread_attr_getstack(&thread, &lowest, &size);
  pthread_attr_destroy(&thread);
  auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  __asan_unpoison_stack_memory(here, reinterpret_cast<uintptr_t>(lowest) + size - here);
#endif
  throw Overflow{culprit};
}

} // namespace matcha::tc
