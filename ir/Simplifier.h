// The simplifier for single coercions, which Simplify.h applies to modules and the stepper to what its rules build.
#pragma once

#include "ir/lint/Linter.h"

namespace matcha::ir {

class Simplifier {
public:
  /// Lint knows the ends of each coercion.
  explicit Simplifier(kernel::Linter &linter) : linter(linter), context(linter.context) {}

  /// A proof of the same equality as a well-typed coercion, at the same role or a finer one.
  CoercionRef simplify(CoercionRef coercion);

private:
  enum class Direction : uint8_t { Forwards, Backwards };
  class Chain;

  CoercionRef rebuild(CoercionRef coercion);
  void addLinks(Chain &chain, const TransCo &steps, Direction direction);
  void addLink(Chain &chain, CoercionRef coercion, Direction direction);
  size_t lengthOf(CoercionRef coercion);

  kernel::Linter &linter;
  Context &context;
  DenseMap<CoercionRef, CoercionRef> results;
  DenseMap<CoercionRef, size_t> lengths;
  DenseSet<CoercionRef> unrolled;
};

} // namespace matcha::ir
