// Written instances of open families and of data families. `instance` is the class instance around one, or null.
#pragma once

#include "typecheck/decls/Obligations.h"

namespace matcha::tc {

void declareTypeInstance(Inference &inference, const ast::TypeInstanceDecl &decl, const InstanceInfo *instance);

void declareDataInstance(Inference &inference, const ast::DataInstanceDecl &decl, const InstanceInfo *instance,
                         Obligations &obligations);

} // namespace matcha::tc
