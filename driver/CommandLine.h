// Reads the command line, and writes the help that describes it.
#pragma once

#include "driver/Commands.h"

namespace matcha::driver {

/// `words` follow the command's name. Options may stand before, between and after the operands. Throws UsageError.
Invocation parseArguments(const Command &command, ArrayRef<const char *> words);

std::string generalHelp();
std::string helpFor(const Command &command);

} // namespace matcha::driver
