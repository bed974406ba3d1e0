// Code that picks an alternative of a Case.
#pragma once

#include "backend/lower/Activation.h"

namespace matcha::backend {

/// Whether an expression plainly ends by throwing, or in a call that never returns.
bool isDoomed(const Expr *expr);

/// Ends the block with a test of `scrutinee`. Gives a block, not yet started, for each alternative and for `otherwise`.
/// There must be at least two of them.
SmallVector<machine::Block *> lowerDispatch(Activation &activation, machine::Operand scrutinee, const Case &match);

} // namespace matcha::backend
