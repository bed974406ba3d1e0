// Demand analysis: which values are surely evaluated, which are only taken apart, and which are never used.
#pragma once

#include "backend/erased/Build.h"
#include "backend/erased/Knowledge.h"

namespace matcha::backend {

struct Demands {
  /// For each local function and join point.
  DenseMap<const Variable *, Signature> signatures;
  /// The thunks that are surely evaluated.
  DenseSet<const Variable *> strictThunks;
  /// For the label of a loop, the outer variables that are surely evaluated once it is entered.
  DenseMap<const Variable *, DenseMap<const Variable *, const Demand *>> loopDemands;
};

/// Analyses globals that may call one another, and sets the signatures of the functions among them. Any other function
/// that they call must have its signature already. The code must be flat.
Demands analyseDemands(Builder &builder, ArrayRef<Global *> globals);

} // namespace matcha::backend
