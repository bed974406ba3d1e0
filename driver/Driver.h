// The whole of `matcha`, from its arguments to its exit status.
#pragma once

#include "driver/Commands.h"

namespace matcha::driver {

/// `words` do not include the program's own name. Nothing is thrown.
ExitStatus runDriver(ArrayRef<const char *> words);

} // namespace matcha::driver
