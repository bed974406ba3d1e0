// The solver, as constraint generation sees it.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

// Stating constraints. None of these reports an error.

/// Evidence for `actual ~ expected`. What is plain is unified at once, kinds included, and the rest is deferred.
CoercionRef unify(Inference &inference, TypeRef actual, TypeRef expected, const Origin &origin);
/// The same for kinds, which need no evidence.
void unifyKinds(Inference &inference, TypeRef actual, TypeRef expected, const Origin &origin);
/// Representational evidence that `from` can be cast to `to`.
CoercionRef wantCoercible(Inference &inference, TypeRef from, TypeRef to, const Origin &origin);
ir::Term *wantDictionary(Inference &inference, TypeRef predicate, const Origin &origin);

// Looking at types.

/// Reduces families at the head of a kind, by top-level equations alone.
TypeRef exposeKind(Inference &inference, TypeRef kind);
/// The normal form of a type by top-level equations alone, without evidence.
TypeRef normalise(Inference &inference, TypeRef type);
TypeRef kindOf(Inference &inference, TypeRef type);
/// Moves the unsolved metavariables of a type out to `level`, so that they can mention no deeper skolem.
void promote(TypeRef type, uint32_t level);

// Solving.

/// Solves what it can of an implication from `collect`, under the givens around it, and leaves the rest in it.
void simplify(Inference &inference, Implication &implication);

/// Finishes an outermost implication from `collect`: solves it, applies defaulting (classes, kinds, and matchabilities
/// in stages), and reports what is left. False if it reported an error.
bool solveCompletely(Inference &inference, Implication &implication);

/// Finishes `inference.topLevel` likewise, at the end of the module, with its `default` declaration. Dictionaries that
/// are bound outside every implication become globals of the module, and are zonked with the others.
bool solveTopLevel(Inference &inference);

/// The first stages of defaulting for the matchabilities of a signature. Where an equality of its context relates two
/// applications, their functions become matchable, and the parts may then tell that another function is not:
/// in `f g ~ h Id`, `g` must be unmatchable like `Id`. The matchabilities that this leaves open are the caller's.
void settleMatchabilities(Inference &inference, ArrayRef<TypeRef> constraints);

enum class Restriction : uint8_t {
  None,
  /// Constrained variables are not generalised.
  Monomorphism,
  /// None is.
  Total,
};

/// Let-generalisation. `implication` is from `collect` over a binding group, and `types` are the group's types. Turns
/// the metavariables to quantify into its skolems, in dependency order, and the constraints to quantify into its given
/// dictionaries. Matchabilities are defaulted, never quantified. The caller emits the implication.
void generalise(Inference &inference, Implication &implication, ArrayRef<TypeRef> types, Restriction restriction);

/// Solves as `simplify` does, then returns the constraints that are left and could stand in a context, without those
/// that the others imply through superclasses. Deriving infers its contexts with this.
std::vector<TypeRef> residualContext(Inference &inference, Implication &implication);

} // namespace matcha::tc
