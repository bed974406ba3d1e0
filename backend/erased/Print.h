// The text of the erased IR, for dumps. docs/optimiser.md explains it.
#pragma once

#include "backend/erased/Program.h"

namespace matcha::backend {

std::string print(const Global &global);
std::string print(const Unit &unit);

} // namespace matcha::backend
