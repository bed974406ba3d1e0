// The terms directly inside a term.
#pragma once

#include "ir/Term.h"

namespace matcha::ir {

/// Visits each in the order in which it is written. `visit` may replace it.
void forEachChild(Term *term, function_ref<void(Term *&)> visit);

} // namespace matcha::ir
