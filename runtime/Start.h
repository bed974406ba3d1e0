// What the start of a program shares with that of the prompt's host.
#pragma once

#include "runtime/Machine.h"

namespace matcha::runtime {

/// Reads the options, and makes the heap and a stack that holds just the bottom frame.
void startRuntime(int argc, char **argv);

/// Runs an action with `sp` as the top frame, which must be a `stopFrame`.
void runAction(Word *sp, Value action);

MATCHA_CODE void returnToC(MATCHA_REGISTERS);

/// All Haskell code runs in one C frame. A return to this frame ends that, and leaves the frame in place.
template <unsigned Slots> constinit const FrameInfo stopFrame = pointerFrame(MATCHA_ENTRY(returnToC), Slots);

} // namespace matcha::runtime

/// Defines `entry`, where the loader hands over. The C library wants `main`, its arguments, the loader's finaliser, and
/// the stack's end.
#define MATCHA_PROCESS_ENTRY(entry, main)                                                                              \
  extern "C" [[gnu::naked]] void entry() {                                                                             \
    asm("xor   %ebp, %ebp\n"                                                                                           \
        "mov   %rdx, %r9\n"                                                                                            \
        "pop   %rsi\n"                                                                                                 \
        "mov   %rsp, %rdx\n"                                                                                           \
        "and   $-16, %rsp\n"                                                                                           \
        "push  %rax\n"                                                                                                 \
        "push  %rsp\n"                                                                                                 \
        "xor   %r8d, %r8d\n"                                                                                           \
        "xor   %ecx, %ecx\n"                                                                                           \
        "mov   $" #main ", %edi\n"                                                                                     \
        "call  __libc_start_main");                                                                                    \
  }
