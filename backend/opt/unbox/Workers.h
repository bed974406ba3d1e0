// Splits functions into a worker, which takes and gives unboxed parts, and a wrapper that keeps the old convention.
// Direct calls go to the worker. The simplifier then cancels the packing against the unpacking.
#pragma once

#include "backend/opt/unbox/Limits.h"
#include "backend/store/GlobalTable.h"

namespace matcha::backend {

/// What an analysis has decided for the local functions and join points. That for a global is in its Knowledge.
struct WorkerPlan {
  explicit WorkerPlan(Split split) : split(split) {}

  Split split;
  /// Their workers are filled in when they are split.
  DenseMap<const Variable *, Convention> locals;
  /// The local functions that never return.
  DenseSet<const Variable *> diverging;
};

/// Gives a global function a convention, with a new worker that is yet to be defined.
void planWorker(GlobalTable &table, Global &global, Split split, Convention convention);

/// Splits the global and the functions in it as planned, and redirects its calls.
void splitWorkers(Builder &builder, Global &global, WorkerPlan &plan);

} // namespace matcha::backend
