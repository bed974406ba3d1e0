// For code that steps in between any two pieces of Haskell code, and so must pass on the floating-point registers too.
#pragma once

#include "runtime/Machine.h"

#define MATCHA_ALL_REGISTERS                                                                                           \
  MATCHA_REGISTERS, double f0, double f1, double f2, double f3, double f4, double f5, double f6, double f7
#define MATCHA_JUMP_WITH_ALL(entry)                                                                                    \
  [[clang::musttail]] return reinterpret_cast<WideCode *>((entry).code)(sp, hp, node, a1, a2, a3, a4, a5, a6, a7, f0,  \
                                                                        f1, f2, f3, f4, f5, f6, f7)

namespace matcha::runtime {

using WideCode = void(MATCHA_ALL_REGISTERS) MATCHA_CODE;

extern "C" {
/// The closure whose heap check failed on entry.
extern const ClosureInfo *matcha_interrupted;
/// Collects, then starts `matcha_interrupted` again.
MATCHA_CODE void matcha_collect_and_enter(MATCHA_ALL_REGISTERS);
/// Collects, then returns to the top frame again.
MATCHA_CODE void matcha_collect_and_return(MATCHA_ALL_REGISTERS);
}

} // namespace matcha::runtime
