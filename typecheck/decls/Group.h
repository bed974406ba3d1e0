// A group of mutually recursive types and classes, from their kinds to their selectors.
#pragma once

#include "typecheck/decls/Obligations.h"

namespace matcha::tc {

/// After an error, nothing of the group can be used: its names are abandoned, and its values are never declared.
void declareGroup(Inference &inference, ArrayRef<ast::TypeDecl *> group, Obligations &obligations);

} // namespace matcha::tc
