// Gathers clauses and brings them to normal form. See Note [The normal form of an annotation].
#pragma once

#include "typecheck/exceptions/Calculus.h"

namespace matcha::exceptions {

class Clauses {
public:
  explicit Clauses(Calculus &calculus) : calculus(calculus) {}

  void add(const Clause &clause) { clauses.push_back(clause); }
  void add(AnnotationRef annotation) { llvm::append_range(clauses, annotation->clauses); }
  /// Adds `clause` under the guards of `condition`, and with its fate too.
  void addUnder(Clause clause, const Clause &condition);
  /// Notes that a clause on an argument is being left out. See Note [Stored exceptions].
  void forget(const Clause &clause);

  ArrayRef<Clause> normalise();
  AnnotationRef finish() { return calculus.intern(normalise()); }

private:
  using Group = MutableArrayRef<Clause>;

  void forgetGuard(Clause &keeper, AtomId guard);
  void resolveHandlers(Clause &clause) const;
  void separateLosses();
  size_t minimise(Group group, size_t limit);
  void mergeAll(Group group);
  void appendLosses();

  Calculus &calculus;
  SmallVector<Clause, 8> clauses;
  /// The forgotten guards, and whether something forgotten is known to be stored.
  SmallVector<AtomId, 8> doubtful;
  bool surelyLost = false;
};

/// A clause with no source of its own.
inline Clause conditionOn(AtomId guard) { return {UnitAtom, Clause::Raised, 1, {guard}}; }

} // namespace matcha::exceptions
