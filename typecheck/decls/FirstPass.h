// Checks bodies for the sake of the kinds that they force on their heads. See Note [Two passes over a group].
#pragma once

#include "frontend/ast/Decl.h"
#include "typecheck/Inference.h"

namespace matcha::tc {

void constrainKinds(Inference &inference, const ast::TypeDecl &decl, TypeRef resultKind);
void constrainKinds(Inference &inference, const ast::DataBody &body);

} // namespace matcha::tc
