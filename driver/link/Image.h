// Lays out a position-dependent ELF executable for x86-64, and fills in its addresses.
#pragma once

#include "driver/link/Collect.h"
#include "driver/link/SharedLibraries.h"

namespace matcha::driver::linker {

/// The bytes of the file. The loader binds all imports at the start: each has a slot, and a stub that jumps through it.
std::string buildImage(Contents contents, ArrayRef<Import> imports);

} // namespace matcha::driver::linker
