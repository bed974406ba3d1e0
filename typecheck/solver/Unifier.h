// Pure unification: whether types could ever be equal. It solves no metavariable, but treats each as a variable.
#pragma once

#include "typecheck/solver/Shape.h"

namespace matcha::tc {

/// Ordered from the most to the least equal.
enum class Unifiability : uint8_t {
  /// A finite substitution makes the types identical.
  Unifiable,
  /// It would take an infinite type, or the right result from a family or an unmatchable function.
  MaybeApart,
  SurelyApart,
};

/// Unifies pairs of types under one growing substitution. A variable that occurs on both sides is the same variable,
/// and identical family applications stand for the same unknown type.
class Unifier {
public:
  explicit Unifier(ir::Context &context, KindNormaliser normalise = {}) : context(context), normalise(normalise) {}

  /// Each returns the outcome for all the pairs so far.
  Unifiability unify(TypeRef left, TypeRef right);
  Unifiability unify(ArrayRef<TypeRef> left, ArrayRef<TypeRef> right);
  /// Whether finite types could make the pairs equal. Instances of a class overlap only then.
  bool mayBeFinitelyEqual() const { return outcome != Unifiability::SurelyApart && !infinite; }
  /// Applies the substitution found so far.
  TypeRef apply(TypeRef type);

  /// Which TyVars, Metas and family applications are constants. By default, none.
  std::function<bool(TypeRef)> isRigid;
  /// Set this for the "pre-unification" that injectivity needs. It gives a family's injective positions: two
  /// applications of one family are unified there, and otherwise an application of a family unifies with anything.
  std::function<std::vector<bool>(const ir::TyCon *)> injectivePositions;

private:
  void walk(TypeRef left, TypeRef right);
  void walkKinds(TypeRef left, TypeRef right);
  void preUnifyFamilies(TypeRef left, TypeRef right);
  void bind(TypeRef unknown, TypeRef type);
  bool isBindable(TypeRef type) const;
  TypeRef follow(TypeRef type) const;
  bool occurs(TypeRef unknown, TypeRef type, DenseSet<TypeRef> &seen) const;
  void weaken(Unifiability to) { outcome = std::max(outcome, to); }

  ir::Context &context;
  KindNormaliser normalise;
  Unifiability outcome = Unifiability::Unifiable;
  bool infinite = false;
  llvm::SmallDenseMap<TypeRef, TypeRef, 8> bindings;
  llvm::SmallDenseSet<std::pair<TypeRef, TypeRef>, 8> visited;
  DenseMap<TypeRef, TypeRef> applied;
};

/// Whether no substitution and no reduction can make the two lists equal.
bool apart(ir::Context &context, ArrayRef<TypeRef> left, ArrayRef<TypeRef> right, KindNormaliser normalise = {});

/// `types`, with new variables for `variables`: so that an equation can be unified with itself or with its own parts.
SmallVector<TypeRef, 6> renameApart(ir::Context &context, ArrayRef<const ir::TyVar *> variables,
                                    ArrayRef<TypeRef> types);

/// Whether two equations of one family are apart, or agree wherever both apply.
bool compatible(ir::Context &context, const ir::Axiom &first, const ir::Axiom &second);

} // namespace matcha::tc
