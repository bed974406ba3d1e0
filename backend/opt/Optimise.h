// The order of the passes. docs/optimiser.md describes each.
#pragma once

#include "backend/Backend.h"
#include "backend/erase/Erase.h"

namespace matcha::backend {

/// The globals that `roots` reach, optimised and in flat form. Other code may use the roots.
std::vector<Global *> optimiseProgram(GlobalTable &table, ArrayRef<Global *> roots, const Options &options);

/// The same for all the globals of a library module. Those that are exported need a record, and keep their unfolding
/// only if it may be of use.
std::vector<Global *> optimiseLibrary(GlobalTable &table, ArrayRef<Global *> roots, const Options &options);

} // namespace matcha::backend
