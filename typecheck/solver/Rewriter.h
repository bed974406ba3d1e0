// Reduces types, with evidence, by the top-level equations and by completed givens.
//
// Note [Reduction by need]
// An equation's right side is instantiated with its arguments as they stand, and an argument is reduced only as far as
// a pattern looks at it. Types are hash-consed and every reduction is remembered, so a duplicated argument is reduced
// once, and its proof is shared. A step costs time and evidence in proportion to the equation, not to its arguments.
//
// The tables are keyed by zonked types. A result mentions no metavariable that its key lacks, so it stays right for as
// long as the key is zonked. The exception is a result that rested on an unsolved kind: that one is not remembered.
#pragma once

#include "typecheck/solver/Reduction.h"
#include "typecheck/solver/Shape.h"

#include <llvm/ADT/MapVector.h>

namespace matcha::tc {

struct SolverMemory;

/// Completed given equalities, as rules from left to right. A left side is a variable or an opaque type.
struct Rules {
  void add(TypeRef left, Reduction right);
  /// False only if no left side can occur in the type, or in what it reduces to.
  bool touches(TypeRef type) const { return (type->varMask & variableMask) || type->has(summary); }

  llvm::SmallMapVector<TypeRef, Reduction, 4> byLeft;
  /// See Note [Frozen applications] in Completion.h. Each has the number of Skolem steps that led to it.
  llvm::SmallDenseMap<TypeRef, unsigned, 2> frozen;
  llvm::SmallDenseSet<TypeRef, 4> heads;
  uint64_t variableMask = 0;
  unsigned summary = 0;
};

class Rewriter {
public:
  /// Without rules it uses the top-level equations alone.
  explicit Rewriter(SolverMemory &memory, const Rules *rules = nullptr);

  /// Both take zonked types, and may throw Overflow. `depth` is the length of the chain of steps that led here.
  Reduction headNormal(TypeRef type, uint64_t depth = 0);
  Reduction normal(TypeRef type, uint64_t depth = 0);
  /// Normalises the function and the argument of an application, and leaves its root alone.
  Reduction normalParts(const ir::AppType &application, uint64_t depth = 0);

  /// This one, unless the argument is a kind: givens do not rewrite those.
  Rewriter &forArgumentOf(const ir::AppType &application);
  bool mayChange(TypeRef type) const { return type->has(ir::Type::HasFamily) || (rules && rules->touches(type)); }
  /// To be called when the equations or the rules have changed.
  void forget();

  /// One step at the root or, if there is none, the type with the arguments that were reduced in looking for one.
  struct Step {
    Reduction result;
    bool progressed = false;
  };

private:
  Step step(TypeRef type, uint64_t depth);
  Step stepByRule(const Reduction &stuck);
  Reduction normalForAll(const ir::ForAllType &type, uint64_t depth);

  SolverMemory &memory;
  ir::Context &context;
  const Rules *rules;
  DenseMap<TypeRef, Reduction> headNormalForms;
  DenseMap<TypeRef, Reduction> normalForms;
};

} // namespace matcha::tc
