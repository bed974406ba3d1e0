// The family equations and class instances that a module can use, indexed as they are first needed.
#pragma once

#include "typecheck/env/Environment.h"
#include "typecheck/solver/HeadIndex.h"

namespace matcha::tc {

/// The equations of one family; a closed family's are in order.
struct EquationSet {
  std::vector<const ir::Axiom *> equations;
  HeadIndex index;
};

/// What the instances say of one class constraint.
struct InstanceChoice {
  /// Null unless one instance is the right one, whatever the variables of the constraint become.
  const InstanceInfo *chosen = nullptr;
  /// For each of its variables, the type that matching found, or null.
  SmallVector<TypeRef, 6> bindings;
  /// If instances match and none is chosen: those that compete.
  SmallVector<const InstanceInfo *, 2> rivals;
};

class Instances {
public:
  Instances(Environment &environment, const ir::Module &module)
      : environment(environment), context(environment.context), module(module) {}

  const EquationSet &equations(const ir::TyCon *family);
  /// As `compatible`, remembering the answer.
  bool agree(const ir::Axiom *first, const ir::Axiom *second);
  SmallVector<const ir::DataDecl *> dataInstances(const ir::TyCon *family);

  /// A superset of the instances that unify with the zonked arguments.
  SmallVector<const InstanceInfo *, 4> unifiable(const ir::TyCon *cls, ArrayRef<TypeRef> arguments);
  /// Applies the rules of overlap. `isRigid` tells the skolems that will never be instantiated further.
  InstanceChoice choose(const ir::TyCon *cls, ArrayRef<TypeRef> arguments, KindNormaliser normalise,
                        function_ref<bool(TypeRef)> isRigid);

private:
  struct FamilyEntry : EquationSet {
    size_t ownCount = 0;
    /// How many axioms the module had when this was last brought up to date.
    size_t seenAt = SIZE_MAX;
  };
  struct InstanceSet {
    void add(const InstanceInfo *instance);

    std::vector<const InstanceInfo *> instances;
    HeadIndex index;
  };

  SmallVector<Name, 64> importedModules(ArrayRef<const ir::TyCon *> mentioned);
  const InstanceSet &ownInstances(const ir::TyCon *cls);
  const InstanceSet &importedInstances(const ir::TyCon *cls, const ir::TyCon *head);
  SmallVector<const InstanceInfo *, 4> candidates(const ir::TyCon *cls, const ir::TyCon *head,
                                                  ArrayRef<TypeRef> arguments);

  Environment &environment;
  ir::Context &context;
  const ir::Module &module;
  DenseMap<const ir::TyCon *, std::unique_ptr<FamilyEntry>> families;
  DenseMap<std::pair<const ir::Axiom *, const ir::Axiom *>, bool> agreements;
  DenseMap<const ir::TyCon *, std::unique_ptr<InstanceSet>> own;
  /// By class, and by the constant at the head of the last argument, or null for all.
  DenseMap<std::pair<const ir::TyCon *, const ir::TyCon *>, std::unique_ptr<InstanceSet>> imported;
};

} // namespace matcha::tc
