// What the spelling of a name says about it.
#pragma once

#include "support/Common.h"

namespace matcha::frontend {

/// Whether a name is made of symbols.
bool isOperator(StringRef name);
/// Whether a name is that of a constructor: it starts with a capital, a colon or a bracket.
bool isConstructorName(StringRef name);

} // namespace matcha::frontend
