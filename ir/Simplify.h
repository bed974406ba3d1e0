// Tidies evidence for the reader: no `refl` casts, no `sym (sym g)`, and no chain that returns to where it has been.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

/// Rewrites the bodies of the modules in place, in time linear in their shared size. The modules are one program, and
/// have passed lint.
void simplifyEvidence(Context &context, ArrayRef<const Module *> modules);

} // namespace matcha::ir
