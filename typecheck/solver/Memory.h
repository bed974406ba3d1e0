// What the solver keeps for a whole module: indexes, remembered reductions, and the state of its metavariables.
#pragma once

#include "typecheck/Inference.h"
#include "typecheck/solver/Budget.h"
#include "typecheck/solver/Instances.h"
#include "typecheck/solver/Metas.h"
#include "typecheck/solver/Rewriter.h"

namespace matcha::tc {

/// One use of an equation.
struct FamilyStep {
  const ir::TyCon *family;
  /// Null for a built-in family.
  const ir::Axiom *equation;
  TypeRef call;
  TypeRef result;
};

struct SolverMemory {
  explicit SolverMemory(Inference &inference);
  SolverMemory(const SolverMemory &) = delete;

  /// The normal form of a kind by the top-level equations. A kind whose reduction does not end is left as it is.
  TypeRef normalKind(TypeRef kind);
  /// Null if the type is ill-kinded, which happens only while an error waits to be reported.
  TypeRef kindOf(TypeRef type);
  Application classify(const ir::AppType &application) { return tc::classify(context, application, kinds); }
  /// Whether the kind of an application depends on its argument. No given may rewrite such an argument.
  bool fixesKind(const ir::AppType &application);
  bool isOpaque(TypeRef type) { return tc::isOpaque(context, type, kinds); }
  /// The class at the head of a zonked constraint, if it has one.
  const ClassInfo *classOf(TypeRef predicate);

  Inference &inference;
  ir::Context &context;
  Budget budget;
  Metas metas;
  Instances instances;
  Rewriter topLevel;
  /// `normalKind`, for the pure functions to call.
  const std::function<TypeRef(TypeRef)> kinds;
  /// Goes up whenever a kind that was consulted had a metavariable. If it has not moved, an outcome is final.
  uint64_t unsolvedKindsSeen = 0;
  /// How many axioms the module had when `topLevel` was last used.
  size_t axiomCount = 0;
  /// Whether a given of this class may bring an equality with it.
  DenseMap<const ir::TyCon *, bool> hidesEquality;
  /// Whether a stuck wanted of this class may tell something about its metavariables.
  DenseMap<const ir::TyCon *, bool> improves;
  /// For a metavariable that stands for a family's call in a cyclic equality: how many such led to it.
  DenseMap<const ir::Meta *, unsigned> cyclesBroken;
  std::function<void(const FamilyStep &)> onStep;
};

/// The memory, ready for a new problem. Every way into the solver starts with this.
SolverMemory &enterSolver(Inference &inference);

} // namespace matcha::tc
