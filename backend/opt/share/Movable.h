// Finds code that is worth moving out of the functions and loops around it, and says how far it can go.
//
// Note [Depths]
// A repeater is a function or loop that may run many times. The depth of a place is the number of repeaters around it,
// and a variable has the depth of its binder. Code can move out to the greatest depth among its free variables.
// The search looks ahead of a walk that records each depth as it passes the binder, so a variable that has no depth yet
// is bound by the code in question. Each search sees a limited number of nodes, which keeps the walk linear.
#pragma once

#include "backend/opt/Fusion.h"

namespace matcha::backend::share {

/// What the walk knows where it stands.
struct Surroundings {
  Surroundings(GlobalTable &table, const Fusion &fusion) : table(table), fusion(fusion) {}

  GlobalTable &table;
  const Fusion &fusion;
  DenseMap<const Variable *, unsigned> depths;
  DenseMap<const Variable *, unsigned> uses;
  /// Nothing may move to a smaller depth than this.
  unsigned floor = 0;
};

/// Consecutive steps that leave nothing behind but one result.
struct Stretch {
  /// The depth that it can move to.
  unsigned depth;
  /// It is evaluated or unboxed. Null if the steps only force something.
  Variable *result;
  /// Where the last step holds the code that follows it.
  Expr **rest;
};

/// The depth below `depth` that a thunk can move to, if it is costly and has no effects.
std::optional<unsigned> findDestination(const Surroundings &around, const Thunk &thunk, unsigned depth);

/// The longest stretch from `start` that is costly, has no effects, and can move below `depth`. `input`, if not null,
/// is taken for a constant, and must have all its uses in the stretch.
std::optional<Stretch> findStretch(const Surroundings &around, Expr *start, unsigned depth,
                                   const Variable *input = nullptr);

} // namespace matcha::backend::share
