#include "typecheck/solver/Memory.h"

#include "ir/Substitute.h"
#include "typecheck/solver/Profile.h"

namespace matcha::tc {

using namespace ir;

SolverMemory::SolverMemory(Inference &inference)
    : inference(inference), context(inference.context), budget(inference.options.reductionDepth), metas(context),
      instances(inference.environment, inference.module), topLevel(*this),
      kinds([this](TypeRef kind) { return normalKind(kind); }) {
  if (FamilyProfile *profile = inference.options.familyProfile)
    onStep = [profile](const FamilyStep &step) { profile->charge(step.family); };
}

TypeRef SolverMemory::normalKind(TypeRef kind) {
  kind = metas.zonk(kind);
  if (kind->has(Type::HasMeta)) ++unsolvedKindsSeen;
  if (!kind->has(Type::HasFamily)) return kind;
  uint64_t nesting = budget.nesting;
  try {
    return topLevel.normal(kind).type;
  } catch (const Overflow &) {
    if (nesting > 0) throw;
    budget.restart();
    return kind;
  }
}

TypeRef SolverMemory::kindOf(TypeRef type) { return ir::kindOf(context, type, kinds); }

bool SolverMemory::fixesKind(const AppType &application) {
  if (application.head == context.builtins.arrow || classify(application) != Application::Dependent) return false;
  TypeRef kind = kindOf(application.function);
  const auto *binder = kind ? dyn_cast<ForAllType>(resolve(kind)) : nullptr;
  return !binder || binder->body->looseDepth > 0;
}

const ClassInfo *SolverMemory::classOf(TypeRef predicate) {
  const auto *tycon = dyn_cast<TyCon>(headOfZonked(predicate));
  if (!tycon || tycon->isFamily() || tycon->name.module == context.builtins.type->name.module) return nullptr;
  const ClassInfo *cls = inference.environment.findClass(tycon);
  return cls && cls->variables.size() == argumentCount(predicate) ? cls : nullptr;
}

SolverMemory &enterSolver(Inference &inference) {
  if (!inference.solverMemory) inference.solverMemory = std::make_shared<SolverMemory>(inference);
  SolverMemory &memory = *inference.solverMemory;
  memory.budget.restart();
  memory.metas.forget();
  memory.metas.trail.clear();
  if (std::exchange(memory.axiomCount, inference.module.axioms.size()) != inference.module.axioms.size())
    memory.topLevel.forget();
  if (FamilyProfile *profile = inference.options.familyProfile) profile->resume();
  return memory;
}

} // namespace matcha::tc
