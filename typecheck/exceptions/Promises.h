// Checked exceptions: `{-# THROWS f E #-}` promises that `f` raises nothing of its own but `E`.
#pragma once

#include "frontend/Ast.h"
#include "typecheck/env/Environment.h"

namespace matcha::exceptions {

/// Reports each broken promise of a module whose core has passed lint. It does no work for a module without any.
void checkPromises(tc::Environment &environment, const ast::Module &module, Diagnostics &diagnostics);

} // namespace matcha::exceptions
