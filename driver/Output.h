// What the compiler prints: results to stdout, and diagnostics to stderr.
#pragma once

#include "driver/Settings.h"

namespace matcha::driver {

/// Writes to stdout. If that fails, as on a full disk, it says so and exits.
void printResult(StringRef text);
void printToStderr(StringRef text);

/// Prints and forgets what has been reported.
void printDiagnostics(Diagnostics &diagnostics, DiagnosticFormat format);

} // namespace matcha::driver
