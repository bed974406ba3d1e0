// Foreign imports: the library's primitives, and C functions on scalars.
#pragma once

#include "frontend/ast/Decl.h"
#include "typecheck/Inference.h"

namespace matcha::tc {

void declareForeign(Inference &inference, const ast::ForeignDecl &decl);

} // namespace matcha::tc
