// Checks the invariants of Expr.h: scope, representations, what is evaluated, and how workers and labels are used.
#pragma once

#include "backend/erased/Program.h"

namespace matcha::backend {

/// Whether the value of a Bind must be simple. See Note [Flat form].
enum class Nesting : uint8_t { Nested, Flat };

/// The first fault in the global's object, if it has one.
std::optional<std::string> findFault(const Global &global, Nesting nesting);

/// A fault is an internal error that names `pass`.
void verify(const Global &global, Nesting nesting, StringRef pass);

} // namespace matcha::backend
