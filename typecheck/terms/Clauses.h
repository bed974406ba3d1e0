// The typing rules for clauses and guards. They produce Match nodes, which are compiled after solving.
#pragma once

#include "typecheck/terms/Checker.h"

namespace matcha::tc {

/// A function of `arity` parameters, defined by clauses.
ir::Term *checkFunction(Checker &checker, size_t arity, ArrayRef<ast::Clause> clauses, const MatchSource &source,
                        Expected &expected);

/// The alternatives of a case on `subject`.
ir::Term *checkAlternatives(Checker &checker, Typed subject, ArrayRef<ast::Clause> alternatives,
                            const MatchSource &source, Expected &expected);

/// A right side with nothing to fall through to.
ir::Term *checkRhs(Checker &checker, const ast::Rhs &rhs, const MatchSource &source, Expected &expected);

} // namespace matcha::tc
