// From the erased IR, in flat form, to machine code.
#pragma once

#include "backend/Backend.h"
#include "backend/erased/Program.h"

namespace matcha::backend {

enum class Output : uint8_t { Object, Llvm, Assembly };

/// The contents of the files that a unit becomes. There is one, except that the objects of a large program are made
/// on several threads. They are the same on any machine.
std::vector<std::string> emit(const Unit &unit, Output output, Level level);

} // namespace matcha::backend
