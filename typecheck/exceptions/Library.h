// What the analysis knows of the library beyond its core: primitives, the ways to fail, and `throw` and `catch`.
#pragma once

#include "typecheck/exceptions/Analysis.h"

namespace matcha::exceptions {

/// The type of an instance of a foreign value, or of `throw` or `catch` at a known exception type. Nothing for others.
std::optional<Value> specialMeaning(Analysis &analysis, const Frame &frame);

/// Whether `specialMeaning` may speak for a global.
bool isSpecial(const ir::Global *global);

/// The site of `error "literal"`.
std::optional<Site> literalError(Analysis &analysis, const Call &call, Frame &frame);

/// The library raises values of its type `Failure`. One counts as raising its own label when forced, so the primitives
/// that raise need only force it. Nothing for another type's constructor.
std::optional<Value> failureValue(Analysis &analysis, const Call &construction, ArrayRef<Value> fields);

/// Whether a call is a division by a positive literal.
bool dividesSafely(Analysis &analysis, const Call &call, Frame &frame);
/// Removes the library's own arithmetic sites.
void removeArithmeticFaults(Analysis &analysis, Value &function);

} // namespace matcha::exceptions
