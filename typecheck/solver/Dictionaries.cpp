#include "typecheck/solver/Dictionaries.h"

#include "ir/Substitute.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using namespace ir;

namespace {

Term *proveBoxedEquality(Inference &inference, TypeRef predicate, const Equality &sides, Subgoals &subgoals) {
  const DataCon *box = sides.role == Role::Nominal ? inference.builtins.equalCon : inference.builtins.coercibleCon;
  Builder &build = inference.build;
  return build.coApp(build.tyApp(build.con(box), spineOf(predicate).arguments), subgoals.equality(sides));
}

Term *proveTuple(Scope &scope, TypeRef predicate, Subgoals &subgoals) {
  if (Term *known = scope.findDictionary(predicate)) return known;
  Inference &inference = scope.memory.inference;
  Spine spine = spineOf(predicate);
  SmallVector<Term *> fields;
  for (TypeRef component : spine.arguments) fields.push_back(subgoals.dictionary(component));
  Term *constructor = inference.build.con(inference.builtins.constraintTupleCon(fields.size()));
  if (fields.empty()) return constructor;
  return scope.share(predicate, inference.build.app(inference.build.tyApp(constructor, spine.arguments), fields));
}

Term *applyInstance(Scope &scope, TypeRef predicate, InstanceChoice &choice, Subgoals &subgoals) {
  Inference &inference = scope.memory.inference;
  const InstanceInfo &instance = *choice.chosen;
  Substitution substitution(inference.context);
  for (auto [variable, binding] : llvm::zip(instance.variables, choice.bindings)) {
    // A variable that only the context mentions is left for the context to determine.
    if (!binding)
      binding =
          inference.context.meta(substitution.apply(variable->kind), scope.level, Meta::Flavour::Mono, variable->name);
    substitution.bind(variable, binding);
  }
  Term *dictionary = inference.build.tyApp(inference.build.global(instance.dictionary), choice.bindings);
  if (instance.context.empty()) return dictionary;
  SmallVector<Term *> arguments;
  for (TypeRef needed : instance.context) arguments.push_back(subgoals.dictionary(substitution.apply(needed)));
  return scope.share(predicate, inference.build.app(dictionary, arguments));
}

/// Whether taking `dictionary` for an instance's superclass could make that dictionary bottom.
bool mayBeCircular(const Scope &scope, const Wanted &wanted, const Term *dictionary) {
  if (wanted.origin.reason != Origin::Reason::Superclass || wanted.depth > 0) return false;
  const Scope *instance = &scope;
  while (instance->implication && !instance->implication->instanceHead) instance = instance->outer;
  if (!instance->implication) return false;
  const Given *source = scope.findGiven([&](const Given &given) { return given.dictionary == dictionary; });
  Context &context = scope.memory.context;
  size_t headSize = writtenSize(context, instance->implication->instanceHead);
  while (source && (source = source->subclass))
    if (writtenSize(context, source->predicate) >= headSize) return true;
  return false;
}

/// Null if the constraint, which is in normal form, is stuck.
Term *proveNormal(Scope &scope, const Wanted &wanted, TypeRef predicate, Subgoals &subgoals) {
  SolverMemory &memory = scope.memory;
  Term *known = scope.findDictionary(predicate);
  if (known && !mayBeCircular(scope, wanted, known)) return known;
  const ClassInfo *cls = memory.classOf(predicate);
  if (!cls) return nullptr;
  memory.budget.culprit = cls->tycon;
  if (findRivalGiven(scope, predicate)) return nullptr;
  if (Term *builtin = solveBuiltinClass(memory, *cls, predicate, subgoals)) return scope.share(predicate, builtin);
  InstanceChoice choice = chooseInstance(scope, predicate);
  return choice.chosen ? applyInstance(scope, predicate, choice, subgoals) : nullptr;
}

void fill(Inference &inference, Wanted &wanted, Term *dictionary, CoercionRef reduction) {
  wanted.dictionary->solution =
      reduction ? inference.build.cast(dictionary, sym(inference.context, reduction)) : dictionary;
}

} // namespace

Wanted &Subgoals::add(Wanted::Form form) {
  return *found.emplace_back(
      context.arena.make<Wanted>(Wanted{.form = form, .origin = parent.origin, .parent = &parent, .depth = depth}));
}

Term *Subgoals::dictionary(TypeRef predicate) {
  Wanted &wanted = add(Wanted::Form::Dictionary);
  wanted.predicate = predicate;
  return wanted.dictionary = context.arena.make<DictionaryHole>();
}

CoercionRef Subgoals::equality(const Equality &sides) {
  Wanted &wanted = add(Wanted::Form::Equality);
  wanted.lhs = sides.lhs;
  wanted.rhs = sides.rhs;
  wanted.role = sides.role;
  return wanted.proof = context.coHole();
}

Wanted *solveDictionary(Scope &scope, Wanted &wanted, std::vector<Wanted *> &found) {
  SolverMemory &memory = scope.memory;
  TypeRef predicate = wanted.predicate = memory.metas.zonk(wanted.predicate);
  unsigned cost = predicate->has(Type::HasMeta) ? memory.budget.openStepCost : 1;
  memory.budget.spend(wanted.depth);

  Reduction reduced = scope.rewriter().headNormal(predicate);
  std::optional<Equality> sides = memory.context.builtins.asBoxedEquality(reduced.type);
  bool tuple = isConstraintTuple(reduced.type);
  Subgoals subgoals(memory.context, wanted, wanted.depth + (sides ? 0 : tuple ? bool(reduced.proof) : cost), found);
  Term *dictionary = nullptr;
  if (sides) {
    dictionary = proveBoxedEquality(memory.inference, reduced.type, *sides, subgoals);
  } else if (tuple) {
    dictionary = proveTuple(scope, reduced.type, subgoals);
  } else {
    reduced = scope.rewriter().normal(predicate);
    dictionary = proveNormal(scope, wanted, reduced.type, subgoals);
  }
  if (!dictionary) return reduced.proof ? rewriteDictionary(scope, wanted, reduced) : &wanted;
  fill(memory.inference, wanted, dictionary, reduced.proof);
  return nullptr;
}

Wanted *rewriteDictionary(Scope &scope, Wanted &wanted, const Reduction &reduced) {
  std::vector<Wanted *> found;
  Term *dictionary = Subgoals(scope.memory.context, wanted, wanted.depth, found).dictionary(reduced.type);
  fill(scope.memory.inference, wanted, dictionary, reduced.proof);
  return found.front();
}

InstanceChoice chooseInstance(const Scope &scope, TypeRef predicate) {
  Spine spine = spineOf(predicate);
  return scope.memory.instances.choose(spine.con(), spine.arguments, scope.memory.kinds,
                                       [&](TypeRef type) { return scope.isExistential(type); });
}

const Given *findRivalGiven(const Scope &scope, TypeRef predicate) {
  SolverMemory &memory = scope.memory;
  if (memory.inference.extensions.has(frontend::Extension::IncoherentInstances)) return nullptr;
  return scope.findGiven([&](const Given &given) {
    if (headOfZonked(given.predicate) != headOfZonked(predicate)) return false;
    if (!predicate->has(Type::HasMeta) && !given.predicate->has(Type::HasMeta)) return false;
    Unifier unifier(memory.context, memory.kinds);
    unifier.isRigid = [](TypeRef type) { return !type->has(Type::HasMeta); };
    unifier.unify(given.predicate, predicate);
    return unifier.mayBeFinitelyEqual();
  });
}

} // namespace matcha::tc
