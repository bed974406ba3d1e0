// Solves wanted dictionaries: from givens, from instances, or by the rules that are built in.
#pragma once

#include "typecheck/solver/Scope.h"

namespace matcha::tc {

/// Collects the constraints that a dictionary is built from.
class Subgoals {
public:
  Subgoals(ir::Context &context, const Wanted &parent, unsigned depth, std::vector<Wanted *> &found)
      : context(context), parent(parent), depth(depth), found(found) {}

  ir::Term *dictionary(TypeRef predicate);
  CoercionRef equality(const ir::Equality &sides);

private:
  Wanted &add(Wanted::Form form);

  ir::Context &context;
  const Wanted &parent;
  unsigned depth;
  std::vector<Wanted *> &found;
};

/// Fills the wanted's hole, and appends what the solution needs to `subgoals`. If it cannot, it returns what is stuck:
/// the wanted itself, or its normal form. It may throw Overflow.
Wanted *solveDictionary(Scope &scope, Wanted &wanted, std::vector<Wanted *> &subgoals);

/// States that a stuck wanted equals `reduced`, and returns a wanted for that instead.
Wanted *rewriteDictionary(Scope &scope, Wanted &wanted, const Reduction &reduced);

/// The choice among the instances for a class constraint in normal form.
InstanceChoice chooseInstance(const Scope &scope, TypeRef predicate);

/// A given that might yet solve the constraint, once metavariables are known. Until then no instance may be used.
const Given *findRivalGiven(const Scope &scope, TypeRef predicate);

/// The dictionary for KnownNat, KnownSymbol or Typeable, if the constraint is one of those and a rule applies; or null.
ir::Term *solveBuiltinClass(SolverMemory &memory, const ClassInfo &cls, TypeRef predicate, Subgoals &subgoals);

} // namespace matcha::tc
