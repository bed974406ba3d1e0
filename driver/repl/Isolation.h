// Keeps the prompt alive whatever an input does.
//
// Note [Inputs run in a copy of the process]
// Each input is compiled in a forked copy of the compiler, and its code then runs in the host (Host.h). An error, a
// crash, a full heap or Ctrl-C ends only the copy, and nothing that it did to the type checker's tables is left to
// undo. An input that changes the session, such as a declaration, is done again in the prompt's own process once the
// copy has shown that it works.
#pragma once

#include "support/Common.h"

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
/// The same, without forgetting it.
bool isInterrupted();
/// If a child with this status was ended by a signal, says so.
void reportSignal(int status);

/// Runs `work`, which says whether it succeeded, in a copy of the process.
Outcome isolated(function_ref<bool()> work);

} // namespace matcha::driver::repl
