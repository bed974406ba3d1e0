#include "typecheck/solver/Instances.h"

#include "typecheck/solver/Match.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using namespace ir;

namespace {

bool generalises(Context &context, const InstanceInfo &general, const InstanceInfo &special) {
  SmallVector<TypeRef, 6> bindings;
  return match(context, general.variables, general.arguments, special.arguments, bindings) == Matching::Matched;
}

/// Whether `winner` is strictly more specific than `loser`, and one of them consents to the overlap.
bool overrides(Context &context, const InstanceInfo &winner, const InstanceInfo &loser) {
  bool allowed =
      winner.overlap.overlapping || winner.overlap.incoherent || loser.overlap.overlappable || loser.overlap.incoherent;
  return allowed && generalises(context, loser, winner) && !generalises(context, winner, loser);
}

/// Those of the matching instances that no other overrides. Incoherent ones count only if there is nothing else.
SmallVector<const InstanceInfo *, 2> mostSpecific(Context &context, ArrayRef<const InstanceInfo *> matching) {
  SmallVector<const InstanceInfo *, 2> best;
  for (const InstanceInfo *instance : matching) {
    auto wins = [&](const InstanceInfo *other) { return other != instance && overrides(context, *other, *instance); };
    if (llvm::none_of(matching, wins)) best.push_back(instance);
  }
  const InstanceInfo *first = best.front();
  llvm::erase_if(best, [](const InstanceInfo *instance) { return instance->overlap.incoherent; });
  if (best.empty()) best.push_back(first);
  return best;
}

} // namespace

/// The import closure, and the homes of things that the compiler may have introduced without an import.
SmallVector<Name, 64> Instances::importedModules(ArrayRef<const TyCon *> mentioned) {
  SmallVector<Name, 64> modules(context.importClosure(module.name));
  for (const TyCon *tycon : mentioned)
    if (tycon && !llvm::is_contained(modules, tycon->name.module)) modules.push_back(tycon->name.module);
  llvm::erase_if(modules, [&](Name name) { return name == module.name || name.text() == BuiltinModule; });
  return modules;
}

const EquationSet &Instances::equations(const TyCon *family) {
  std::unique_ptr<FamilyEntry> &slot = families[family];
  bool isNew = !slot;
  if (isNew) slot = std::make_unique<FamilyEntry>();
  FamilyEntry &entry = *slot;
  if (std::exchange(entry.seenAt, module.axioms.size()) == module.axioms.size()) return entry;

  auto add = [&](ArrayRef<const Axiom *> axioms) {
    for (const Axiom *axiom : axioms) {
      entry.equations.push_back(axiom);
      entry.index.add(axiom->patterns);
    }
  };
  bool open = family->flavour == TyCon::Flavour::OpenFamily;
  if (isNew && open)
    for (Name name : importedModules(family)) add(context.instances(family, name));
  ArrayRef<const Axiom *> growing = open ? context.instances(family, module.name) : context.equations(family);
  add(growing.drop_front(std::exchange(entry.ownCount, growing.size())));
  return entry;
}

bool Instances::agree(const Axiom *first, const Axiom *second) {
  auto [entry, isNew] = agreements.try_emplace({first, second});
  if (isNew) entry->second = compatible(context, *first, *second);
  return entry->second;
}

SmallVector<const DataDecl *> Instances::dataInstances(const TyCon *family) {
  SmallVector<const DataDecl *> found(context.dataInstances(family, module.name));
  for (Name name : importedModules(family)) llvm::append_range(found, context.dataInstances(family, name));
  return found;
}

void Instances::InstanceSet::add(const InstanceInfo *instance) {
  instances.push_back(instance);
  index.add(instance->arguments);
}

const Instances::InstanceSet &Instances::ownInstances(const TyCon *cls) {
  std::unique_ptr<InstanceSet> &set = own[cls];
  if (!set) set = std::make_unique<InstanceSet>();
  for (const InstanceInfo *instance : environment.instances(cls, module.name).drop_front(set->instances.size()))
    set->add(instance);
  return *set;
}

const Instances::InstanceSet &Instances::importedInstances(const TyCon *cls, const TyCon *head) {
  std::unique_ptr<InstanceSet> &set = imported[{cls, head}];
  if (set) return *set;
  set = std::make_unique<InstanceSet>();
  if (cls->name.module == module.name) return *set;
  for (Name name : importedModules({cls, head})) {
    for (const InstanceInfo *instance : environment.instances(cls, name, head)) {
      TypeRef last = head ? headOf(instance->arguments.back()) : nullptr;
      if (last == head || !isGenerative(last)) set->add(instance);
    }
  }
  return *set;
}

SmallVector<const InstanceInfo *, 4> Instances::candidates(const TyCon *cls, const TyCon *head,
                                                           ArrayRef<TypeRef> arguments) {
  SmallVector<const InstanceInfo *, 4> found;
  for (const InstanceSet *set : {&importedInstances(cls, head), &ownInstances(cls)})
    for (uint32_t number : set->index.candidates(arguments)) found.push_back(set->instances[number]);
  return found;
}

SmallVector<const InstanceInfo *, 4> Instances::unifiable(const TyCon *cls, ArrayRef<TypeRef> arguments) {
  const auto *head = arguments.empty() ? nullptr : dyn_cast<TyCon>(headOfZonked(arguments.back()));
  return candidates(cls, head && !head->isFamily() ? head : nullptr, arguments);
}

InstanceChoice Instances::choose(const TyCon *cls, ArrayRef<TypeRef> arguments, KindNormaliser normalise,
                                 function_ref<bool(TypeRef)> isRigid) {
  InstanceChoice choice;
  auto test = [&](const InstanceInfo *instance) {
    return match(context, instance->variables, instance->arguments, arguments, choice.bindings, normalise);
  };
  // Only a variable can match a last argument that has no constant at its head. Asking for a constant that no instance
  // has finds those, and leaves the rest of a library unread.
  bool flexible = !arguments.empty() && !isGenerative(headOfZonked(arguments.back()));
  SmallVector<const InstanceInfo *, 4> matching, blocked;
  for (const InstanceInfo *instance :
       flexible ? candidates(cls, context.builtins.proposition, arguments) : unifiable(cls, arguments))
    if (Matching outcome = test(instance); outcome != Matching::Apart)
      (outcome == Matching::Matched ? matching : blocked).push_back(instance);
  if (matching.empty()) return choice;

  choice.rivals = mostSpecific(context, matching);
  const InstanceInfo *best = choice.rivals.front();
  if (best->overlap.incoherent)
    blocked.clear();
  else if (flexible)
    blocked = unifiable(cls, arguments);
  for (const InstanceInfo *other : blocked) {
    if (other->overlap.incoherent || llvm::is_contained(matching, other)) continue;
    Unifier unifier(context, normalise);
    unifier.isRigid = isRigid;
    unifier.unify(renameApart(context, other->variables, other->arguments), arguments);
    if (unifier.mayBeFinitelyEqual()) choice.rivals.push_back(other);
  }
  if (choice.rivals.size() > 1) return choice;
  choice.rivals.clear();
  choice.chosen = best;
  test(best);
  return choice;
}

} // namespace matcha::tc
