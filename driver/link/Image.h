// Lays out a position-dependent ELF executable for x86-64, and fills in its addresses.
#pragma once

#include "driver/link/Collect.h"

namespace matcha::driver::linker {

inline constexpr uint64_t ExecutableBase = 0x400000;

/// The bytes of the file. The loader binds all imports at the start: each has a slot, and a stub that jumps through it.
/// If there is a table of `addresses`, it gets that of each function and variable.
std::string buildImage(Contents contents, uint64_t base = ExecutableBase,
                       llvm::StringMap<uint64_t> *addresses = nullptr);

} // namespace matcha::driver::linker
