// The solver's main loops: over the simple wanteds of one scope, and over the tree of implications.
#pragma once

#include "typecheck/solver/Scope.h"

namespace matcha::tc {

/// Solves what it can, and leaves the rest in the set. Implications that are finished are removed.
void solveWanteds(Scope &scope, WantedSet &wanted);

void solveImplication(Scope &outer, Implication &implication);

/// The simple wanteds that are left in a set or, unless they mention a skolem deeper than `level`, in its implications.
enum class UnderEqualities : uint8_t { Skip, Include };
std::vector<Wanted *> floatingWanteds(SolverMemory &memory, const WantedSet &wanted, uint32_t level,
                                      UnderEqualities under);

/// The predicate of a dictionary, or the two sides of an equality.
SmallVector<TypeRef, 2> typesOf(const Wanted &wanted);
void collectMetas(const Wanted &wanted, llvm::SetVector<const ir::Meta *> &found);

} // namespace matcha::tc
