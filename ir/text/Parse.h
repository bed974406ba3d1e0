// Reads core text, whose grammar is in docs/core.md.
#pragma once

#include "ir/Context.h"
#include "support/Diagnostics.h"

namespace matcha::ir {

/// The modules of a file, in order and declared in `context`, with spans on declarations and terms. They are not linted
/// yet. Nothing, if an error was reported.
std::optional<std::vector<Module *>> parseModules(Context &context, const SourceFile &file, Diagnostics &diagnostics);

} // namespace matcha::ir
