// The garbage collector: its roots, and the steps of a collection.
#pragma once

#include "runtime/Object.h"

namespace matcha::runtime {

/// The state of an interrupted program.
struct Roots {
  Word *sp;
  Word registers[WordRegisters];
  uint8_t pointerRegisters;
  /// Those of the code that is about to run.
  Value references;

  template <class Visit> void forEachRegister(Visit visit) {
    for (unsigned bits = pointerRegisters; bits; bits &= bits - 1) visit(registers[__builtin_ctz(bits)]);
  }
};

/// Collects the young generation, or both when that is due. Updates the roots, and returns the new heap pointer.
Word *collect(Word *hp, Roots &roots);

} // namespace matcha::runtime
