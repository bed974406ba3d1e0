// The values of source literals, and the calls that raise a failure.
#pragma once

#include "frontend/ast/Basic.h"
#include "typecheck/Inference.h"

namespace matcha::tc {

/// The core literal that `literal` means at `type`, if that type plainly has such literals. Its text lives in the
/// arena.
std::optional<ir::Literal> plainLiteral(Inference &inference, const ast::Literal &literal, TypeRef type);

/// What an overloaded literal is converted from: an Integer, a Rational or a String.
ir::Term *exactValue(Inference &inference, const ast::Literal &literal);

/// A term of `type` that calls one of the library's failure functions with the place and a description.
ir::Term *raiseFailure(Inference &inference, KnownValue function, TypeRef type, Span span, StringRef description);

} // namespace matcha::tc
