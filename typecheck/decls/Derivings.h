// What `deriving` asks for: the kinds of the request are checked here, and typecheck/derive decides whether it can be
// met.
#pragma once

#include "typecheck/decls/Obligations.h"

namespace matcha::tc {

DerivingRequest checkDerivingClause(Inference &inference, const ir::DataDecl &data, const ast::DerivedClass &derived);

DerivingRequest checkStandaloneDeriving(Inference &inference, const ast::DerivingDecl &decl);

} // namespace matcha::tc
