// Shape analysis: finds the parameters and results that are always evaluated, or always freshly built.
#pragma once

#include "backend/erased/Build.h"
#include "backend/erased/Knowledge.h"

namespace matcha::backend {

/// A shape other than a lazy Opaque also covers a thunk that is cheap and cannot fail, and gives that shape.
struct Shapes {
  DenseMap<const Variable *, Shape> variables;
  /// The first result of each function. It is Absent if the function never returns.
  DenseMap<const Function *, Shape> results;
};

/// `globals` are all those of a unit, in flat form. Unknown callers may pass anything to one that is exported.
Shapes analyseShapes(Builder &builder, ArrayRef<Global *> globals);

} // namespace matcha::backend
