// The ways in which the runtime ends a program. Each flushes its output first. The statuses are those of GHC's
// programs.
#pragma once

namespace matcha::runtime {

/// Prints the program's name and the message.
[[noreturn]] void die(int status, const char *message, const char *detail = "");
[[noreturn]] void dieOutOfMemory();

} // namespace matcha::runtime
