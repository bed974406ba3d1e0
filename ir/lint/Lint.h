// The trusted kernel: checks core against the typing rules of docs/core.md, and assumes nothing about its origin.
//
// What it guarantees: if the modules pass, with the library that they import, then no cast relates two different value
// types, and no closed term gets stuck, short of the library's unsafe primitives and of foreign calls.
#pragma once

#include "ir/Context.h"
#include "support/Diagnostics.h"

namespace matcha::ir {

/// Only the library may declare primitive types and values.
enum class Trust : uint8_t { User, Library };

struct Refusal {
  /// The name of the broken rule, such as `Co_Right`.
  StringRef rule;
  /// The declaration that breaks it.
  GlobalName declaration;
  /// The nearest place that has a span, if any.
  Span span;
  std::string message;

  /// All of the above but the span, for an internal error.
  std::string str() const;
};

/// Checks the modules of one program, each after its imports. Their instances are compared with each other, and with
/// those of all that any of them imports, which must have been linted before. There is at most one refusal for each
/// declaration.
std::vector<Refusal> lint(Context &context, ArrayRef<const Module *> modules, Trust trust);

/// Reports a refusal of core text as the located error `ill-typed-core`.
void report(Diagnostics &diagnostics, const Refusal &refusal);

} // namespace matcha::ir
