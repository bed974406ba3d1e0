// Keeps the prompt alive whatever an input does.
//
// Note [Inputs run in a copy of the process]
// Each input is handled in a forked copy of the compiler, which a program may then replace. An error, a crash, a full
// heap or Ctrl-C ends only the copy, and nothing that it did to the type checker's tables is left to undo. An input
// that changes the session, such as a declaration, is done again in the prompt's own process once the copy has shown
// that it works.
#pragma once

#include "driver/repl/Input.h"

namespace matcha::driver::repl {

enum class Outcome : uint8_t {
  Succeeded,
  Failed,
  /// By Ctrl-C or another signal, which has been reported.
  Killed,
};

/// From now on Ctrl-C ends the copy, if there is one, and interrupts reading.
void catchInterrupts();
/// Whether Ctrl-C has been pressed since the last call.
bool takeInterrupt();

/// Runs `work`, which says whether it succeeded, in a copy of the process. With an `input`, the copy may read it.
Outcome isolated(function_ref<bool()> work, Input *input = nullptr);

} // namespace matcha::driver::repl
