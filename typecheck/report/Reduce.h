// The text of `matcha reduce`.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

enum class Trace : uint8_t { Off, On };

/// Lines that give the normal form of a type with its kind, and then, for each application that is stuck, how it stands
/// to each equation. A trace puts a line for each step before them. If the reduction passes a limit, that is reported
/// at `span`, and the text has only the first steps.
std::string describeReduction(Inference &inference, TypeRef type, TypeRef kind, Span span, Trace trace);

} // namespace matcha::tc
