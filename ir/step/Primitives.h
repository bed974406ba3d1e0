// The primitives of `Matcha.Prim` that map literals to a literal or a Bool.
#pragma once

#include "ir/Term.h"

#include <functional>
#include <variant>

namespace matcha::ir::step {

/// An Int or Char, a Double or Float, an Integer in decimal, or a Bool. The primitive's type says which.
using Scalar = std::variant<int64_t, double, std::string, bool>;

struct Primitive {
  size_t arity;
  /// Nothing where the operands break the primitive's unchecked condition, or the result would be huge.
  std::function<std::optional<Scalar>(ArrayRef<Literal>)> apply;
};

/// Null if there is no such primitive on literals.
const Primitive *findPrimitive(StringRef name);

} // namespace matcha::ir::step
