// From the machine IR to LLVM's.
#pragma once

#include "backend/lower/Machine.h"

namespace llvm {
class Module;
} // namespace llvm

namespace matcha::backend {

/// The groups of a program that go into one object file.
struct Share {
  enum class Kind : uint8_t {
    /// A whole library module. Each group has its own sections, for the linker to drop.
    Library,
    WholeProgram,
    /// Other shares may refer to any of its symbols.
    PartOfProgram,
  };

  Kind kind;
  uint32_t firstGroup;
  uint32_t endGroup;
};

/// Adds the share's definitions to an empty module.
void translate(const machine::Program &program, Share share, llvm::Module &module);

} // namespace matcha::backend
