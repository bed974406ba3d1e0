#include "typecheck/derive/Contexts.h"

#include "ir/Substitute.h"
#include "typecheck/decls/Instances.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc::deriving {
namespace {

std::vector<TypeRef> allConstraints(Inference &inference, const OpenInstance &instance) {
  const ClassInfo &cls = *inference.environment.findClass(instance.body->info->cls);
  ir::Substitution atInstance(inference.context, cls.variables, instance.body->info->arguments);
  std::vector<TypeRef> constraints = instance.constraints;
  for (TypeRef superclass : cls.superclasses) constraints.push_back(atInstance.apply(superclass));
  return constraints;
}

std::vector<TypeRef> simplifiedContext(Inference &inference, const OpenInstance &instance) {
  const DerivingRequest &request = *instance.request;
  Origin origin{Origin::Reason::Deriving, request.span, request.cls->name.name};
  ir::Substitution toSkolems(inference.context), fromSkolems(inference.context);
  Implication *needs = inference.collect(origin, [&](Implication &implication) {
    for (const ir::TyVar *variable : request.variables) {
      const ir::TyVar *skolem = inference.freshSkolem(variable->name, toSkolems.apply(variable->kind));
      implication.skolems.push_back(skolem);
      toSkolems.bind(variable, skolem);
      fromSkolems.bind(skolem, variable);
    }
    for (TypeRef constraint : allConstraints(inference, instance))
      wantDictionary(inference, toSkolems.apply(constraint), origin);
  });

  std::vector<TypeRef> context;
  for (TypeRef residue : residualContext(inference, *needs)) {
    TypeRef constraint = fromSkolems.apply(residue);
    llvm::SetVector<const ir::TyVar *> free;
    ir::collectVariables(constraint, free);
    bool inScope = llvm::all_of(free, [&](const ir::TyVar *one) { return llvm::is_contained(request.variables, one); });
    if (inScope) context.push_back(constraint);
  }
  return context;
}

} // namespace

void inferContexts(Inference &inference, ArrayRef<OpenInstance> instances) {
  for (bool changed = true; changed;) {
    changed = false;
    for (const OpenInstance &instance : instances) {
      if (instance.request->variables.empty()) continue;
      std::vector<TypeRef> context = simplifiedContext(inference, instance);
      const std::vector<TypeRef> &old = instance.body->info->context;
      if (std::is_permutation(context.begin(), context.end(), old.begin(), old.end())) continue;
      replaceContext(inference, *instance.body, std::move(context));
      changed = true;
    }
  }
}

} // namespace matcha::tc::deriving
