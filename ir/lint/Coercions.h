// The formation rules for coercions. Each shared node is checked once, and its two ends are kept.
#pragma once

#include "ir/Builtins.h"
#include "ir/lint/Rules.h"

namespace matcha::ir {
class Substitution;
}

namespace matcha::ir::kernel {

class Linter;

class CoercionRules {
public:
  explicit CoercionRules(Linter &linter) : linter(linter) {}

  /// What a coercion proves, at the finest role that it can. Scope is not looked at.
  Equality ends(CoercionRef coercion);
  /// The two sides of a well-kinded proposition.
  Equality proposition(TypeRef type);

private:
  /// An equality between two applications that may be taken apart.
  struct Split {
    const AppType *lhs;
    const AppType *rhs;
    Role role;
  };

  Equality rule(CoercionRef coercion);
  Equality trans(const TransCo &co);
  Equality arrow(const ArrowCo &co);
  Equality proofArrow(const ProofArrowCo &co);
  Equality application(const AppCo &co);
  Equality abstraction(const ForAllCo &co);
  Equality instantiation(const InstCo &co);
  Equality axiom(const AxiomCo &co);
  Equality left(const LeftCo &co);
  Equality right(const RightCo &co);
  Equality computation(const ComputeCo &co);
  Equality unwrap(const UnwrapCo &co);

  Split split(CoercionRef whole, const SplitFaults &faults);
  const AppType *matchableApplication(TypeRef type, const SplitFaults &faults);
  bool isDataInstance(TypeRef type);
  void checkKinds(ArrayRef<const TyVar *> variables, Substitution &substitution, const Fault<T, T, T> &fault);

  Linter &linter;
  std::vector<Equality> proved;
  DenseSet<const Axiom *> declaredAxioms;
};

} // namespace matcha::ir::kernel
