// From elaborated terms with holes to finished core.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// Finishes every global of the module, in place: fills in what the solver found, defaults the metavariables that
/// nothing constrains, decides literals, and compiles matches, warning of their coverage. Call it after
/// `solveTopLevel`, and only if there were no errors.
void finishModule(Inference &inference);

} // namespace matcha::tc
