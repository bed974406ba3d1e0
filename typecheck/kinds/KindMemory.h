// What kind checking remembers from one type to the next.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

struct KindMemory {
  /// The variables that stand for the types whose kinds are being inferred. See Note [Two passes over a group].
  DenseMap<GlobalName, const ir::TyVar *> standIns;
  /// The types whose declarations are being checked. None of them may be written in a kind.
  DenseSet<GlobalName> group;
  /// The types and promoted constructors whose declarations had errors.
  DenseSet<GlobalName> abandoned;
  /// Right sides of synonyms that have no `forall` or context. Walks stop at them, so a chain of synonyms is linear.
  DenseSet<TypeRef> monotypes;
  /// The equalities in the contexts checked since the last generalisation, which guide the defaulting of
  /// matchabilities.
  std::vector<TypeRef> equalities;
};

inline KindMemory &kindMemory(Inference &inference) {
  if (!inference.kindMemory) inference.kindMemory = std::make_shared<KindMemory>();
  return *inference.kindMemory;
}

/// The name of a data constructor as a type.
inline GlobalName promotedName(GlobalName constructor) {
  return {constructor.module, Name("'" + constructor.name.str())};
}

} // namespace matcha::tc
