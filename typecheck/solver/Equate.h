// Proves a wanted equality: takes it apart, reduces families, and solves metavariables. Each part that it cannot finish
// becomes a new wanted, whose hole stands in the proof.
//
// The same code serves constraint generation, which has no scope yet. There it leaves families and untouchables for
// later; only kinds are reduced, as no given can bear on them.
#pragma once

#include "typecheck/solver/Scope.h"

namespace matcha::tc {

class Equator {
public:
  /// The unfinished parts of `goal` go to `residue`. Without a scope, `goal` need not outlive this object.
  Equator(SolverMemory &memory, const Scope *scope, Wanted &goal, std::vector<Wanted *> &residue)
      : memory(memory), context(memory.context), scope(scope), goal(&goal), residue(residue) {}

  /// A proof of the goal, which is its own hole if nothing could be done. See Note [Null is refl].
  CoercionRef prove();

private:
  /// Where in the goal a pair of types stands.
  struct Place {
    Wanted::Form form;
    unsigned depth;
    /// Whether the two are known to have the same kind.
    bool homogeneous;

    Place deeper() const { return {form, depth + 1, homogeneous}; }
    Place ofKinds() const { return {Wanted::Form::KindEquality, depth, true}; }
  };
  enum class Families : uint8_t { Refuse, Accept };
  using Pair = std::tuple<TypeRef, TypeRef, Wanted::Form, ir::Role>;

  static Pair pairOf(TypeRef lhs, TypeRef rhs, Place place, ir::Role role) { return {lhs, rhs, place.form, role}; }
  static bool haveSameConstructor(TypeRef lhs, TypeRef rhs) {
    return headOfZonked(lhs) == headOfZonked(rhs) && isGenerative(headOfZonked(lhs)) &&
           argumentCount(lhs) == argumentCount(rhs);
  }

  // Equate.cpp
  CoercionRef nominal(TypeRef lhs, TypeRef rhs, Place place);
  CoercionRef nominalUnseen(TypeRef lhs, TypeRef rhs, Place place);
  CoercionRef reduceThenEquate(TypeRef lhs, TypeRef rhs, Place place);
  CoercionRef proveWhole(TypeRef lhs, TypeRef rhs, Place place);
  std::optional<CoercionRef> decompose(TypeRef lhs, TypeRef rhs, Place place);
  CoercionRef equateArguments(TypeRef lhs, TypeRef rhs, Place place);
  CoercionRef underForAll(const ir::ForAllType &lhs, const ir::ForAllType &rhs, Place place, ir::Role role);
  CoercionRef defer(TypeRef lhs, TypeRef rhs, Place place, ir::Role role);
  Rewriter &rewriterAt(Place place) const;

  // Unify.cpp
  bool solveEither(TypeRef lhs, TypeRef rhs, Place place, Families families);
  bool isTouchable(const ir::Meta *meta, Place place) const;
  bool solveWithoutFamilies(TypeRef meta, TypeRef type, Place place);
  TypeRef replaceObstacles(const ir::Meta *meta, TypeRef type, DenseMap<TypeRef, TypeRef> &replaced);

  // Coercible.cpp
  CoercionRef representational(TypeRef lhs, TypeRef rhs, Place place);
  CoercionRef exposedRepresentations(TypeRef lhs, TypeRef rhs, Place place);
  CoercionRef equateByRoles(TypeRef lhs, TypeRef rhs, Place place);

  SolverMemory &memory;
  ir::Context &context;
  const Scope *scope;
  Wanted *goal;
  std::vector<Wanted *> &residue;
  bool goalIsLasting = scope != nullptr;
  unsigned steps = 0;
  /// Pairs that have been equated. It is filled only once the goal has proved large, so that a shared part is done
  /// once.
  DenseMap<Pair, CoercionRef> done;
  /// The newtypes that are being unwrapped on both sides, outermost first.
  SmallVector<TypeRef, 4> unwrapping;
};

/// Whether an unsolved equality can never hold, whatever becomes of its variables.
bool isInsoluble(SolverMemory &memory, const Wanted &wanted);

} // namespace matcha::tc
