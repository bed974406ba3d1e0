// Finds when a function can take more arguments at once, without repeating work that its partial applications shared.
#pragma once

#include "backend/erased/Program.h"

namespace matcha::backend {

/// The parameters of the function that an atom names; none if that is not known.
using ArityOf = function_ref<Application(Atom)>;

/// The arguments that `code` can take after its own, because all it does before returning a function is cheap and sure
/// to succeed. `self` is its own name, if it is recursive.
Application findCheapArguments(const Function &code, Atom self, ArityOf arityOf);

} // namespace matcha::backend
