// Runs LLVM on one share of a program.
#pragma once

#include "backend/llvm/Emit.h"
#include "backend/llvm/Translate.h"

namespace matcha::backend {

/// Several threads may run this at once on one program.
std::string runPipeline(const machine::Program &program, Share share, Output output, Level level);

} // namespace matcha::backend
