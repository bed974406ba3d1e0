// Reads a term. Each node gets the span of its text.
#pragma once

#include "ir/text/ParseType.h"

namespace matcha::ir::text {

Term *parseTerm(TypeParser &types);

} // namespace matcha::ir::text
