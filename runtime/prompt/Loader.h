// Brings the images that the prompt links into the host's memory. See Note [The host] in Protocol.h.
#pragma once

#include "runtime/Object.h"

namespace matcha::runtime {

/// Where the next image must start.
Word nextImageAddress();

/// Loads the ELF file at `descriptor`, binds what it takes from shared libraries, and gives its action.
Value loadImage(int descriptor);

} // namespace matcha::runtime
