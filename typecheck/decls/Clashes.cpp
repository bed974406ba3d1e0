#include "typecheck/decls/Clashes.h"

#include "typecheck/decls/Equations.h"
#include "typecheck/decls/Injectivity.h"
#include "typecheck/decls/InstanceMemory.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// One of two instances that clash.
struct Party {
  Name module;
  Span span;
  std::string text;
};

/// Reports at whichever of the two comes first in the current module; failing that, at `fallback`.
[[noreturn]] void refuseClash(Inference &inference, const Error<std::string, std::string> &error, Party first,
                              Party second, Span fallback) {
  Name current = inference.module.name;
  if (first.module != current || (second.module == current && second.span.begin < first.span.begin))
    std::swap(first, second);
  Span span = first.module == current ? first.span : fallback;
  std::string place = second.span ? "at " + inference.diagnostics.sources.locate(second.span).str()
                                  : fmt::format("in the module `{}`", second.module);
  inference.diagnostics.report(span, error, first.text, second.text).add(messages::OtherIsAt, place);
  throw Abandon();
}

ArrayRef<Name> importedModules(Inference &inference) {
  return inference.context.importClosure(inference.module.name).drop_back();
}

bool areApart(Context &context, ArrayRef<const TyVar *> variables, ArrayRef<TypeRef> left, ArrayRef<TypeRef> right) {
  return apart(context, renameApart(context, variables, left), right);
}

// ---- Families

void checkEquation(Inference &inference, const FamilyIndex &index, const Axiom &equation, Span span) {
  Context &context = inference.context;
  bool strong = inference.options.strongTermination && !inference.extensions.has(Extension::UndecidableInstances) &&
                equation.name.module == inference.module.name;
  for (const Axiom *other : index.byPatterns.candidates(equation.patterns))
    if (strong ? !areApart(context, other->variables, other->patterns, equation.patterns)
               : !compatible(context, *other, equation))
      refuseClash(inference, messages::ConflictingEquations,
                  {other->name.module, other->span, showEquation(inference, *other)},
                  {equation.name.module, equation.span, showEquation(inference, equation)}, span);

  const FamilyInfo &family = *inference.environment.findFamily(equation.family);
  if (!isInjective(family)) return;
  for (const Axiom *other : index.byResult.candidates(equation.rhs))
    if (breakInjectivity(inference, family, *other, equation))
      refuseNonInjectivePair(inference, *other, equation, span);
}

void insert(Inference &inference, FamilyIndex &index, const Axiom &equation) {
  index.byPatterns.insert(equation.patterns, &equation);
  if (isInjective(*inference.environment.findFamily(equation.family))) index.byResult.insert(equation.rhs, &equation);
}

void checkDataInstance(Inference &inference, const FamilyIndex &index, const DataDecl &instance, Span span) {
  for (const DataDecl *other : index.dataInstances.candidates(instance.head))
    if (!areApart(inference.context, other->variables, other->head, instance.head))
      refuseClash(inference, messages::ConflictingEquations,
                  {other->name.module, other->span, show(inference, other->head)},
                  {instance.name.module, instance.span, show(inference, instance.head)}, span);
}

/// With a span, the imported instances are checked against each other as they are added, and clashes reported there.
FamilyIndex &indexOf(Inference &inference, const TyCon *family, Span span = {}) {
  std::unique_ptr<FamilyIndex> &slot = instanceMemory(inference).families[family];
  if (slot) return *slot;
  FamilyIndex &index = *(slot = std::make_unique<FamilyIndex>());
  for (Name module : importedModules(inference)) {
    for (const Axiom *equation : inference.context.instances(family, module)) {
      if (span) attempt([&] { checkEquation(inference, index, *equation, span); });
      insert(inference, index, *equation);
    }
    for (const DataDecl *instance : inference.context.dataInstances(family, module)) {
      if (span) attempt([&] { checkDataInstance(inference, index, *instance, span); });
      index.dataInstances.insert(instance->head, instance);
    }
  }
  return index;
}

// ---- Classes

Party partyOf(Inference &inference, const InstanceInfo &instance) {
  Name module = instance.dictionary ? instance.dictionary->name.module : inference.module.name;
  return {module, instance.span, show(inference, inference.context.apps(instance.cls, instance.arguments))};
}

TypeRef headUpToRenaming(Context &context, const InstanceInfo &instance) {
  TypeRef head = context.apps(instance.cls, instance.arguments);
  return forAll(context, variablesOf(head).getArrayRef(), head)->canonical;
}

void checkNotDuplicate(Inference &inference, const InstanceInfo &instance) {
  Context &context = inference.context;
  InstanceMemory &memory = instanceMemory(inference);
  const auto *last = instance.arguments.empty() ? nullptr : dyn_cast<TyCon>(headOf(instance.arguments.back()));
  // No imported instance can mention a class or a type of this module.
  auto isOwn = [&](const TyCon *tycon) { return tycon && tycon->name.module == inference.module.name; };
  for (Name module : isOwn(instance.cls) || isOwn(last) ? ArrayRef<Name>() : importedModules(inference)) {
    const TyCon *selection = context.findModule(module) ? nullptr : last;
    if (!memory.imported.insert({instance.cls, module, selection}).second) continue;
    for (const InstanceInfo *other : inference.environment.instances(instance.cls, module, selection))
      memory.heads.try_emplace(headUpToRenaming(context, *other), other);
  }
  if (const InstanceInfo *other = memory.heads.lookup(headUpToRenaming(context, instance)))
    refuseClash(inference, messages::DuplicateInstance, partyOf(inference, *other), partyOf(inference, instance), {});
}

SmallVector<TypeRef, 4> select(ArrayRef<TypeRef> arguments, ArrayRef<unsigned> positions) {
  SmallVector<TypeRef, 4> selected;
  for (unsigned position : positions) selected.push_back(arguments[position]);
  return selected;
}

using DependencyIndexes = std::vector<PatternIndex<const InstanceInfo *>>;

void insert(DependencyIndexes &indexes, const ClassInfo &cls, const InstanceInfo &instance) {
  for (auto [index, dependency] : llvm::zip(indexes, cls.dependencies))
    index.insert(select(instance.arguments, dependency.from), &instance);
}

DependencyIndexes &dependencyIndexes(Inference &inference, const ClassInfo &cls) {
  auto [entry, isNew] = instanceMemory(inference).dependencies.try_emplace(cls.tycon, cls.dependencies.size());
  if (isNew)
    for (Name module : importedModules(inference))
      for (const InstanceInfo *instance : inference.environment.instances(cls.tycon, module))
        insert(entry->second, cls, *instance);
  return entry->second;
}

/// As in GHC, two instances disagree only if the right sides cannot be unified where the left sides are.
bool disagree(Context &context, const FunctionalDependency &dependency, const InstanceInfo &one,
              const InstanceInfo &other) {
  SmallVector<TypeRef, 6> renamed = renameApart(context, one.variables, one.arguments);
  Unifier unifier(context);
  auto unifyAt = [&](ArrayRef<unsigned> positions) {
    return unifier.unify(select(renamed, positions), select(other.arguments, positions)) == Unifiability::Unifiable;
  };
  return unifyAt(dependency.from) && !unifyAt(dependency.to);
}

} // namespace

void admit(Inference &inference, const Axiom &equation) {
  if (const FamilyInfo &family = *inference.environment.findFamily(equation.family); isInjective(family)) {
    checkInjectiveEquation(inference, family, equation);
    if (breakInjectivity(inference, family, equation, equation))
      refuseNonInjectivePair(inference, equation, equation, equation.span);
  }
  FamilyIndex &index = indexOf(inference, equation.family);
  checkEquation(inference, index, equation, equation.span);
  insert(inference, index, equation);
}

void admit(Inference &inference, const DataDecl &instance) {
  FamilyIndex &index = indexOf(inference, instance.tycon);
  checkDataInstance(inference, index, instance, instance.span);
  index.dataInstances.insert(instance.head, &instance);
}

void admit(Inference &inference, const InstanceInfo &instance) {
  checkNotDuplicate(inference, instance);
  const ClassInfo &cls = *inference.environment.findClass(instance.cls);
  if (!cls.dependencies.empty()) {
    DependencyIndexes &indexes = dependencyIndexes(inference, cls);
    for (auto [index, dependency] : llvm::zip(indexes, cls.dependencies))
      for (const InstanceInfo *other : index.candidates(select(instance.arguments, dependency.from)))
        if (disagree(inference.context, dependency, *other, instance))
          refuseClash(inference, messages::InconsistentDependency, partyOf(inference, *other),
                      partyOf(inference, instance), {});
    insert(indexes, cls, instance);
  }
  instanceMemory(inference).heads[headUpToRenaming(inference.context, instance)] = &instance;
}

std::vector<const DataDecl *> dataInstancesLike(Inference &inference, TypeRef type) {
  return indexOf(inference, cast<TyCon>(headOf(type))).dataInstances.candidates(type);
}

void checkImportedInstances(Inference &inference, Span span) {
  if (inference.module.imports.size() < 2) return;
  for (Name module : importedModules(inference))
    if (inference.context.findModule(module))
      for (const TyCon *family : inference.context.extendedFamilies(module)) indexOf(inference, family, span);
}

} // namespace matcha::tc
