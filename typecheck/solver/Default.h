// Defaulting: the choices that are made for metavariables when solving can go no further.
//
// Note [Staged defaulting]
// A matchability that nothing determines is Matchable, but they cannot all be chosen at once. `f g ~ h Id` waits for
// the matchabilities of `f` and `h`; with those chosen it splits, and shows that `g` is unmatchable. So the first to be
// chosen are those that block an equality and could not be learnt from any, and solving resumes after each stage.
#pragma once

#include "typecheck/solver/Scope.h"

namespace matcha::tc {

/// Each chooses only for metavariables at `level` or deeper, and returns whether it chose anything.

/// One stage of Note [Staged defaulting].
bool defaultBlockingMatchabilities(SolverMemory &memory, ArrayRef<Wanted *> stuck, uint32_t level);
bool defaultMatchabilities(SolverMemory &memory, ArrayRef<const ir::Meta *> metas, uint32_t level);
/// Haskell's rule, for metavariables that only standard classes constrain, one of them numeric.
bool defaultByClasses(Scope &scope, ArrayRef<Wanted *> stuck, uint32_t level);

} // namespace matcha::tc
