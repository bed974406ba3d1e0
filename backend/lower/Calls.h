// Code that leaves a procedure to run other Haskell code: calls, evaluation, throwing and catching.
#pragma once

#include "backend/lower/Activation.h"

namespace matcha::backend {

/// Whether an expression is an Eval, a Call, or an operation that runs Haskell code or never returns.
bool transfersControl(const Expr &expr);
/// Leaves for such an expression, which returns to the top frame.
void lowerTailCall(Activation &activation, const Expr &expr);
/// Runs such an expression as the value of a Bind, and gives its results.
machine::Operands lowerCall(Activation &activation, const Bind &bind);

} // namespace matcha::backend
