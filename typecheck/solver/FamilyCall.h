// Chooses the equation for one saturated application of a family, reducing its arguments only as far as that takes.
#pragma once

#include "typecheck/solver/Match.h"
#include "typecheck/solver/Rewriter.h"

namespace matcha::tc {

class FamilyCall {
public:
  FamilyCall(SolverMemory &memory, Rewriter &rewriter, TypeRef application);

  Rewriter::Step reduce();
  /// How the call stands to one equation, once its arguments have been reduced as far as could help.
  Matching test(const ir::Axiom &equation);

private:
  using Equations = SmallVector<const ir::Axiom *, 8>;

  Equations candidates();
  /// The first equation that matches, and that agrees with each earlier one that is not apart. Null if there is none;
  /// `equations` then keeps those that are not apart.
  const ir::Axiom *choose(Equations &equations, function_ref<Matching(const ir::Axiom &)> test);
  Matching matchNow(const ir::Axiom &equation);
  /// Reduces a type wherever the pattern has a constant, and stops at the first constant that differs.
  Reduction demand(Rewriter &by, TypeRef pattern, TypeRef type);
  Reduction demandParts(Rewriter &by, TypeRef pattern, TypeRef type);
  void reduceArgument(size_t position, function_ref<Reduction(Rewriter &, TypeRef)> how);
  CoercionRef proveArguments();
  Reduction withReducedArguments();
  Rewriter::Step compute();
  Rewriter::Step fire(const ir::Axiom &equation);

  SolverMemory &memory;
  ir::Context &context;
  Rewriter &rewriter;
  TypeRef application;
  const ir::TyCon *family;
  /// For each argument: the application that supplies it, what it has become, and the proof of that.
  SmallVector<const ir::AppType *, 6> prefixes;
  SmallVector<TypeRef, 6> arguments;
  SmallVector<CoercionRef, 6> proofs;
  SmallVector<TypeRef, 12> bindings;
  bool clashed = false;
};

} // namespace matcha::tc
