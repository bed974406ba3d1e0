#include "runtime/heap/Interrupt.h"

#include "runtime/heap/Collector.h"

namespace matcha::runtime {

const ClosureInfo *matcha_interrupted;

namespace {

MATCHA_CODE void returnToFrame(MATCHA_ALL_REGISTERS) { MATCHA_JUMP_WITH_ALL(frameInfo(sp)->entry); }

} // namespace

MATCHA_CODE void matcha_collect_and_enter(MATCHA_ALL_REGISTERS) {
  Roots roots{sp,
              {node, a1, a2, a3, a4, a5, a6, a7},
              matcha_interrupted->pointerRegisters,
              matcha_interrupted->entry.references};
  hp = collect(hp, roots);
  const Word *moved = roots.registers;
  node = moved[0], a1 = moved[1], a2 = moved[2], a3 = moved[3];
  a4 = moved[4], a5 = moved[5], a6 = moved[6], a7 = moved[7];
  MATCHA_JUMP_WITH_ALL(matcha_interrupted->entry);
}

MATCHA_CODE void matcha_collect_and_return(MATCHA_ALL_REGISTERS) {
  // A closure that does nothing but return its registers.
  static ClosureInfo returning;
  returning.entry = MATCHA_ENTRY(returnToFrame);
  returning.pointerRegisters = frameInfo(sp)->pointerRegisters;
  matcha_interrupted = &returning;
  MATCHA_JUMP_WITH_ALL(MATCHA_ENTRY(matcha_collect_and_enter));
}

MATCHA_CODE void collectAndReturn(MATCHA_REGISTERS) { MATCHA_JUMP(codeOf(MATCHA_ENTRY(matcha_collect_and_return))); }

} // namespace matcha::runtime
