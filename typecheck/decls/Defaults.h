// The `default` declaration.
#pragma once

#include "frontend/ast/Decl.h"
#include "typecheck/Inference.h"

namespace matcha::tc {

/// The types that it lists, each of which must be an instance of a class that can be defaulted.
std::vector<TypeRef> checkDefaults(Inference &inference, const ast::DefaultDecl &decl);

} // namespace matcha::tc
