// Matching, and the unification that decides apartness and compatibility. Both work on well-kinded types.
#pragma once

#include "ir/Substitute.h"

namespace matcha::ir::kernel {

class Linter;

/// The types for `variables` at which `patterns` equal `targets`, up to reduction; nothing if that is not evident.
/// A target is reduced only where a pattern looks into it.
std::optional<SmallVector<TypeRef, 8>> match(Linter &linter, ArrayRef<const TyVar *> variables,
                                             ArrayRef<TypeRef> patterns, ArrayRef<TypeRef> targets);

/// Note [Apartness]
/// Two types are apart if no substitution and no reduction, however long, makes them equal. So the unifier errs towards
/// success. Whatever might reduce counts as a variable, the same one wherever it recurs: a family, saturated or not,
/// and any application that is not matchable. There is no occurs check, since `a ~ [a]` holds of `Loop = [Loop]`.
/// Equality is homogeneous, so binding a variable unifies the kinds too, and that alone can set an unsaturated family
/// apart.
class Unifier {
public:
  explicit Unifier(Linter &linter) : linter(linter) {}

  /// False only if the rows are apart. Variables that both rows mention are the same variables.
  bool unify(ArrayRef<TypeRef> as, ArrayRef<TypeRef> bs);
  /// The type under the unifier found so far, or null if that is infinite.
  TypeRef apply(TypeRef type);

private:
  struct Expand;

  bool unify(TypeRef a, TypeRef b);
  bool isFlexible(TypeRef type);
  TypeRef follow(TypeRef type) const;

  Linter &linter;
  llvm::SmallDenseMap<TypeRef, TypeRef, 8> bindings;
  llvm::SmallDenseSet<std::pair<TypeRef, TypeRef>, 16> assumed;
};

} // namespace matcha::ir::kernel
