// Code for the primitive operations that run no Haskell code.
#pragma once

#include "backend/lower/Activation.h"

namespace matcha::backend {

/// Gives the result, which is undefined if the operation has none.
machine::Operand lowerOperation(Activation &activation, Op op, ArrayRef<machine::Operand> operands);

/// The part of that for Integer. It is empty for any other operation.
std::optional<machine::Operand> lowerIntegerOperation(Activation &activation, Op op,
                                                      ArrayRef<machine::Operand> operands);

} // namespace matcha::backend
