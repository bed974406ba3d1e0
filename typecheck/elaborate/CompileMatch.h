// Match compilation: from rows of nested patterns to one-level cases.
//
// The result is a backtracking automaton. Columns are taken from left to right. The rows are cut into blocks that
// treat the first column alike; a block's rows are tested together, and if all fail, the next block is tried. No row
// is ever copied, so the code is linear in the source.
//
// Note [Rows that share a constructor]
// Each clause was checked apart, with skolems, proofs and dictionaries of its own. When clauses share one alternative,
// the first lends its variables and the others' are renamed to them. The zonker remembers its results, so the renaming
// must come first. It does: matches are compiled from the outside in, and a pattern's types are zonked only when it
// reaches the first column.
#pragma once

#include "typecheck/elaborate/Zonker.h"

namespace matcha::tc {

/// Puts finished core for `match` in `slot`.
void compileMatch(Zonker &zonker, Match &match, ir::Term *&slot);

} // namespace matcha::tc
