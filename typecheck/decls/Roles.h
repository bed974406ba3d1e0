// Role inference: each parameter gets the coarsest role that its uses and its annotation allow.
#pragma once

#include "typecheck/decls/Headers.h"

namespace matcha::tc {

/// Sets the roles of a group's constants, whose data declarations are in core, and checks their annotations.
void inferRoles(Inference &inference, ArrayRef<Header> group);

} // namespace matcha::tc
