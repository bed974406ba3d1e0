// What inlining a function would cost, and which arguments would repay it.
#pragma once

#include "backend/erased/Program.h"

namespace matcha::backend {

struct Guidance {
  /// Measuring stops here.
  static constexpr unsigned Huge = 1500;

  struct Parameter {
    bool isCalled = false;
    /// It is called by the function itself, and not only by thunks that it makes.
    bool isCalledEagerly = false;
    bool isMatched = false;
    /// It is an argument of a global function.
    bool isPassedOn = false;
  };

  /// Roughly proportional to the machine code.
  unsigned size = 0;
  bool hasLoop = false;
  bool returnsData = false;
  bool returnsFunction = false;
  SmallVector<Parameter, 4> parameters;
};

Guidance measure(const Object &object);

/// The size of an object, with no upper limit.
size_t fullSize(const Object &object);

} // namespace matcha::backend
