// The typing rules for value bindings, local and top-level.
#pragma once

#include "typecheck/terms/Checker.h"

namespace matcha::tc {

/// `let bindings in body`, where `checkBody` returns a term of the expected type.
ir::Term *checkLocalBindings(Checker &checker, const ast::Bindings &bindings, Expected &expected,
                             function_ref<ir::Term *()> checkBody);

/// The value of a function binding, which must have `signature`.
ir::Term *checkAgainstSignature(Checker &checker, const ast::FunctionBinding &binding, const Signature &signature,
                                Origin::Reason reason);

/// The value of a function binding.
ir::Term *checkFunctionBinding(Checker &checker, const ast::FunctionBinding &binding, Expected &expected);

ir::Inlining inliningOf(const ast::Variable &variable);

} // namespace matcha::tc
