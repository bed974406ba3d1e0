// Which values a match misses, and which of its rows no value reaches.
//
// The values are split by constructor, column after column, keeping the rows that may still apply. A constructor that
// no row names is left out if its equalities contradict those in scope. Guards and views are opaque: a row that has one
// may be reached, but never ends the search. The work is bounded, and past the bound nothing is claimed.
#pragma once

#include "typecheck/Inference.h"
#include "typecheck/elaborate/Elaboration.h"

namespace matcha::tc {

/// Supplies the equalities that hold around a match. It is called only if they matter.
using Assumptions = function_ref<std::vector<ir::Equality>()>;

struct Coverage {
  /// Whether the match is sure not to fail.
  bool complete = false;
  /// The first few values that it misses, as patterns.
  std::vector<std::string> missing;
};

/// Warns of redundant rows. Call it after solving, before the match is compiled.
Coverage checkCoverage(Inference &inference, const Match &match, Assumptions assumptions);

/// Call it only if the compiled match can fail: the cases around it may rule out all that it misses.
void warnOfMissing(Diagnostics &diagnostics, const Match &match, const Coverage &coverage);

/// Adds the nominal equalities that are given in an implication.
void collectGivenEqualities(const ir::Builtins &builtins, const Implication &implication,
                            std::vector<ir::Equality> &found);

} // namespace matcha::tc
