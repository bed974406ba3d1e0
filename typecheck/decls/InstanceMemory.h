// The instances that the current module can see, indexed so that a new one meets only those that it might clash with.
#pragma once

#include "typecheck/Inference.h"
#include "typecheck/decls/PatternIndex.h"

namespace matcha::tc {

struct FamilyIndex {
  PatternIndex<const ir::Axiom *> byPatterns;
  /// Only for an injective family.
  PatternIndex<const ir::Axiom *> byResult;
  PatternIndex<const ir::DataDecl *> dataInstances;
};

struct InstanceMemory {
  DenseMap<Name, unsigned> nameCounts;
  DenseMap<const ir::TyCon *, std::unique_ptr<FamilyIndex>> families;
  /// Class instances, by their heads up to renaming.
  DenseMap<TypeRef, const InstanceInfo *> heads;
  /// The selections of imported instances that `heads` has: a class, a module and the head of the last argument.
  DenseSet<std::tuple<const ir::TyCon *, Name, const ir::TyCon *>> imported;
  /// For each functional dependency of a class, its instances by the dependency's left side.
  DenseMap<const ir::TyCon *, std::vector<PatternIndex<const InstanceInfo *>>> dependencies;
};

inline InstanceMemory &instanceMemory(Inference &inference) {
  if (!inference.instanceMemory) inference.instanceMemory = std::make_shared<InstanceMemory>();
  return *inference.instanceMemory;
}

} // namespace matcha::tc
