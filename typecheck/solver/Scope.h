// The inert set of one implication: its givens in canonical form, on top of those around it, and the dictionaries that
// have been built under it. A scope lasts for one visit to the implication.
//
// Note [Untouchables]
// A metavariable must not be solved under a given equality that is not in scope where it was made: with `a ~ Int`
// given, `α ~ Int` has the two solutions `Int` and `a`. So an implication whose givens say something about outside
// types is a barrier, and metavariables of a lower level are untouchable inside it. Other implications only bind
// skolems, which the check of levels keeps from escaping.
#pragma once

#include "typecheck/solver/Completion.h"
#include "typecheck/solver/Memory.h"

namespace matcha::tc {

struct Given {
  /// In normal form.
  TypeRef predicate;
  ir::Term *dictionary;
  /// The given of which this is a superclass.
  const Given *subclass = nullptr;
};

class Scope {
public:
  /// The top level.
  explicit Scope(SolverMemory &memory);
  /// Binds, in the implication's evidence, what it takes to use the givens.
  Scope(Scope &outer, Implication &implication);
  Scope(const Scope &) = delete;

  Rewriter &rewriter() const { return equalities ? equalities->rewriter : memory.topLevel; }
  bool isTouchable(const ir::Meta *meta) const { return meta->level >= barrier; }
  /// Whether a metavariable of the givens has been solved since the scope was made.
  bool isStale() const;
  /// Whether a variable is bound by a pattern or an instance head, and so will never be instantiated.
  bool isExistential(TypeRef type) const;

  /// The first given, from the inside out, that satisfies `wanted`; or null.
  const Given *findGiven(function_ref<bool(const Given &)> wanted) const;
  /// A dictionary that is given, or was built here or further out; or null.
  ir::Term *findDictionary(TypeRef predicate) const;
  /// Names a dictionary, so that it is built once, and may refer to itself.
  ir::Term *share(TypeRef predicate, ir::Term *value);

  SolverMemory &memory;
  const Scope *const outer = nullptr;
  /// Null at the top level.
  Implication *const implication = nullptr;
  const uint32_t level = 0;
  /// The level of the innermost barrier: see Note [Untouchables].
  uint32_t barrier = 0;
  /// Null if no equality is given here or further out.
  Completion *equalities = nullptr;
  /// Two types that this implication's own givens equate, and that can never be equal.
  std::optional<Equation> contradiction;

private:
  void addEquation(const Equation &equation);
  void addGiven(Given given);
  void addSuperclasses(const Given &given, const ClassInfo &cls);
  const Given *record(const Given &given);
  const Unboxing &unbox(const Given &given, const ir::DataCon *constructor);
  void rewriteGivens();

  std::unique_ptr<Completion> ownEqualities;
  bool hasNewEquations = false;
  std::vector<std::unique_ptr<Given>> givens;
  DenseMap<TypeRef, ir::Term *> dictionaries;
  llvm::SetVector<const ir::Meta *> givenMetas;
  /// The next scope out that has an implication with givens.
  const Scope *outerGivens = nullptr;
};

/// Calls `use` with the scope of the innermost implication that is being generated.
void inEnclosingScope(SolverMemory &memory, function_ref<void(Scope &)> use);

/// The superclasses of a zonked class constraint.
SmallVector<TypeRef, 2> superclassesOf(SolverMemory &memory, TypeRef predicate);

/// Adds all that a constraint implies through superclasses and tuples, but not the constraint itself.
void collectImplied(const Scope &scope, TypeRef predicate, llvm::SetVector<TypeRef> &implied);

/// Whether an implication may turn out to be a barrier, judging only by the form of its givens.
bool mayGiveEqualities(SolverMemory &memory, const Implication &implication);

} // namespace matcha::tc
