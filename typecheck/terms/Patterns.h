// The typing rules for patterns.
#pragma once

#include "typecheck/terms/Checker.h"

namespace matcha::tc {

/// Checks a pattern against values of the given type, which may be polymorphic. Its variables, and the implications of
/// its constructors, stay open until `scope` ends.
const Pattern *checkPattern(Checker &checker, LocalScope &scope, const ast::Pattern *pattern, Expected &type);
const Pattern *checkPattern(Checker &checker, LocalScope &scope, const ast::Pattern *pattern, TypeRef type);

/// `subject` matched against one row of one pattern. Without `failure`, a mismatch raises an exception.
Match *matchOne(Checker &checker, Typed subject, const Pattern *pattern, Typed body, const MatchSource &source,
                ir::Term *failure = nullptr);

} // namespace matcha::tc
