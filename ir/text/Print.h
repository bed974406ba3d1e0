// Writes core text, whose grammar is in docs/core.md. Ill-typed and unfinished core prints too.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

/// The version of the format that is written. Every earlier one can still be read.
inline constexpr unsigned CoreTextVersion = 1;

/// A whole file of core text. Each module comes after those that it imports.
std::string printModules(Context &context, ArrayRef<const Module *> modules);

/// `nominal`, `representational` or `phantom`.
StringRef nameOf(Role role);

/// For messages: one line with short names, cut off where it grows too long.
std::string show(Context &context, TypeRef type);
std::string show(Context &context, CoercionRef coercion);
/// In full, on as many lines as it needs.
std::string show(Context &context, const Term *term);

} // namespace matcha::ir
