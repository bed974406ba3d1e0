// The start of every program.

#include "runtime/Machine.h"
#include "runtime/heap/Heap.h"
#include "runtime/heap/Policy.h"
#include "runtime/heap/Statistics.h"
#include "runtime/heap/Watermark.h"
#include "runtime/system/System.h"

using namespace matcha::runtime;

/// The action that the program runs.
extern "C" const Value matcha_program;

namespace {

/// All Haskell code runs in one C frame, so this returns to `main`.
MATCHA_CODE void stop() {}

constinit const FrameInfo stopFrame = pointerFrame(MATCHA_ENTRY(stop), 0);

} // namespace

int main(int argc, char **argv) {
  matcha_system_start(argc, argv);
  readOptions();
  if (options.statistics) on_exit([](int, void *) { printStatistics(); }, nullptr);
  memory.reserve();
  policy.start();
  heap.create();

  Word *sp = bottomFrame();
  sp[0] = addressOf(&stopFrame);
  watermark.place(sp);
  matcha_apply_1(sp, matcha_heap_pointer, matcha_program, Token, 0, 0, 0, 0, 0, 0);
  matcha_flush_all();
  return 0;
}

/// Where the loader hands over. The C library wants `main`, its arguments, the loader's finaliser, and the stack's end.
extern "C" [[gnu::naked]] void _start() {
  asm(R"(
    xor   %ebp, %ebp
    mov   %rdx, %r9
    pop   %rsi
    mov   %rsp, %rdx
    and   $-16, %rsp
    push  %rax
    push  %rsp
    xor   %r8d, %r8d
    xor   %ecx, %ecx
    mov   $main, %edi
    call  __libc_start_main
  )");
}
