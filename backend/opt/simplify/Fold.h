// Constant folding, and the algebra of the pure operations.
#pragma once

#include "backend/erased/Build.h"
#include "backend/opt/simplify/Facts.h"

namespace matcha::backend {

/// The value of a pure operation, if it is known without running it.
std::optional<Atom> fold(const Operation &operation, const Facts &facts);

/// Replaces an operation on Integers that were widened from words by the same operation on the words.
void narrow(Operation &operation, const Facts &facts);

/// Whether an operation is safe and cheap to run although its result may not be needed.
bool isSpeculable(const Operation &operation);

} // namespace matcha::backend
