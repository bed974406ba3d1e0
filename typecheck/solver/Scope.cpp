#include "typecheck/solver/Scope.h"

#include "ir/Substitute.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// Under UndecidableSuperClasses the superclasses may have no end. A class is followed this often along one path.
constexpr unsigned MostRepetitions = 3;

bool mayHideEquality(SolverMemory &memory, TypeRef predicate) {
  predicate = memory.metas.zonkSpine(predicate);
  auto hides = [&](TypeRef part) { return mayHideEquality(memory, part); };
  if (isConstraintTuple(predicate)) return llvm::any_of(spineOf(predicate).arguments, hides);
  const ClassInfo *cls = memory.classOf(predicate);
  if (!cls) return true;
  auto [known, isNew] = memory.hidesEquality.try_emplace(cls->tycon, true);
  if (!isNew) return known->second;
  bool result = llvm::any_of(cls->superclasses, hides);
  return memory.hidesEquality[cls->tycon] = result;
}

void collectImplied(const Scope &scope, TypeRef predicate, llvm::SetVector<TypeRef> &implied,
                    SmallVectorImpl<TypeRef> &path) {
  SolverMemory &memory = scope.memory;
  bool tuple = isConstraintTuple(predicate);
  if (!tuple && llvm::count(path, headOfZonked(predicate)) >= MostRepetitions) return;
  path.push_back(headOfZonked(predicate));
  SmallVector<TypeRef, 6> parts = spineOf(predicate).arguments;
  if (!tuple) parts = superclassesOf(memory, predicate);
  for (TypeRef part : parts) {
    part = scope.rewriter().normal(memory.metas.zonk(part)).type;
    if (implied.insert(part)) collectImplied(scope, part, implied, path);
  }
  path.pop_back();
}

void enterFrom(Scope &scope, ArrayRef<Implication *> implications, function_ref<void(Scope &)> use) {
  auto hasGivens = [](const Implication *next) {
    return !next->givenProofs.empty() || !next->givenDictionaries.empty() || !next->skolems.empty();
  };
  while (implications.size() > 1 && !hasGivens(implications.front())) implications = implications.drop_front();
  if (implications.empty()) return use(scope);
  Scope inner(scope, *implications.front());
  enterFrom(inner, implications.drop_front(), use);
}

} // namespace

Scope::Scope(SolverMemory &memory) : memory(memory) {}

Scope::Scope(Scope &outer, Implication &implication)
    : memory(outer.memory), outer(&outer), implication(&implication), level(implication.level), barrier(outer.barrier),
      equalities(outer.equalities), outerGivens(outer.givens.empty() ? outer.outerGivens : &outer) {
  Inference &inference = memory.inference;
  for (const CoVar *proof : implication.givenProofs) {
    collectMetas(proof->proposition, givenMetas);
    if (auto sides = inference.builtins.asEquality(proof->proposition))
      addEquation({sides->lhs, sides->rhs, proof, sides->role});
  }
  // Where two givens share a superclass, the smaller supplies it: see Implication::instanceHead.
  auto sorted = llvm::to_vector(implication.givenDictionaries);
  llvm::stable_sort(sorted, [](const Variable *a, const Variable *b) { return sizeOf(a->type) < sizeOf(b->type); });
  for (Variable *dictionary : sorted) {
    collectMetas(dictionary->type, givenMetas);
    addGiven({dictionary->type, inference.build.var(dictionary)});
  }
  for (unsigned round = 0; std::exchange(hasNewEquations, false) && round < 100; ++round) rewriteGivens();

  // A constraint that has not reduced to a class may yet become an equality.
  auto isUnknown = [&](const std::unique_ptr<Given> &given) {
    return !isGenerative(headOfZonked(given->predicate)) && mentionsOutside(given->predicate, level);
  };
  if ((ownEqualities && ownEqualities->constrainsOutside) || llvm::any_of(givens, isUnknown)) barrier = level;
  if (ownEqualities) contradiction = ownEqualities->contradiction;
}

void Scope::addEquation(const Equation &equation) {
  if (!ownEqualities) {
    ownEqualities = std::make_unique<Completion>(memory, equalities, level);
    equalities = ownEqualities.get();
  }
  ownEqualities->add(equation);
  hasNewEquations = true;
}

const Given *Scope::record(const Given &given) {
  auto [entry, isNew] = dictionaries.try_emplace(given.predicate->canonical, given.dictionary);
  // A constraint that is given outright is the better dictionary, even if a superclass had it first.
  if (!isNew && given.subclass) return nullptr;
  entry->second = given.dictionary;
  return givens.emplace_back(std::make_unique<Given>(given)).get();
}

void Scope::addGiven(Given given) {
  Inference &inference = memory.inference;
  given.predicate = memory.metas.zonk(given.predicate);
  try {
    Reduction reduced = rewriter().headNormal(given.predicate);
    if (!isConstraintTuple(reduced.type) && !inference.builtins.asBoxedEquality(reduced.type))
      reduced = rewriter().normal(given.predicate);
    given.predicate = reduced.type;
    if (reduced.proof) given.dictionary = inference.build.cast(given.dictionary, reduced.proof);
    if (isConstraintTuple(given.predicate)) memory.budget.spend(givens.size());
  } catch (const Overflow &) {
    memory.budget.restart();
    return;
  }

  if (auto sides = inference.builtins.asBoxedEquality(given.predicate)) {
    const DataCon *box = sides->role == Role::Nominal ? inference.builtins.equalCon : inference.builtins.coercibleCon;
    return addEquation({sides->lhs, sides->rhs, unbox(given, box).proof, sides->role});
  }
  if (isConstraintTuple(given.predicate) && dictionaries.contains(given.predicate->canonical)) return;
  const Given *recorded = record(given);
  if (!recorded) return;
  if (const ClassInfo *cls = memory.classOf(given.predicate)) {
    addSuperclasses(*recorded, *cls);
  } else if (isConstraintTuple(given.predicate) && isa<AppType>(given.predicate)) {
    const DataCon *tuple = inference.builtins.constraintTupleCon(argumentCount(given.predicate));
    std::vector<Variable *> fields = unbox(given, tuple).fields;
    for (Variable *field : fields) addGiven({field->type, inference.build.var(field), given.subclass});
  }
}

void Scope::addSuperclasses(const Given &given, const ClassInfo &cls) {
  if (cls.superclasses.empty()) return;
  unsigned repetitions = 0;
  for (const Given *below = given.subclass; below; below = below->subclass)
    repetitions += headOfZonked(below->predicate) == cls.tycon;
  if (repetitions >= MostRepetitions) return;

  Builder &build = memory.inference.build;
  Spine spine = spineOf(given.predicate);
  for (auto [superclass, selector] : llvm::zip(superclassesOf(memory, given.predicate), cls.superclassSelectors))
    addGiven({superclass, build.app(build.tyApp(build.global(selector), spine.arguments), given.dictionary), &given});
}

const Unboxing &Scope::unbox(const Given &given, const DataCon *constructor) {
  std::vector<Unboxing> &unboxings = implication->evidence.unboxings;
  for (const Unboxing &known : unboxings)
    if (identical(memory.metas.zonk(known.predicate), given.predicate)) return known;

  Inference &inference = memory.inference;
  Unboxing unboxing{given.dictionary, constructor, nullptr, {}, given.predicate};
  Spine spine = spineOf(given.predicate);
  if (auto sides = inference.builtins.asBoxedEquality(given.predicate))
    unboxing.proof = memory.context.coVar(Name("co"), inference.builtins.equality(spine.arguments[0], *sides));
  else
    for (TypeRef component : spine.arguments) unboxing.fields.push_back(inference.build.variable(Name("d"), component));
  return unboxings.emplace_back(std::move(unboxing));
}

/// Adds the new form of each given that the equalities rewrite. The old form stays, and no wanted will ask for it.
void Scope::rewriteGivens() {
  SmallVector<Given> changed;
  findGiven([&](const Given &given) {
    if (isConstraintTuple(given.predicate) || !equalities->rules.touches(given.predicate)) return false;
    changed.push_back(given);
    return false;
  });
  for (Given &given : changed) {
    try {
      TypeRef predicate = memory.metas.zonk(given.predicate);
      Reduction reduced = rewriter().normal(predicate);
      if (!reduced.proof || findDictionary(reduced.type)) continue;
      given.predicate = reduced.type;
      given.dictionary = memory.inference.build.cast(given.dictionary, reduced.proof);
      // The superclasses of a class are among the givens already.
      if (isGenerative(headOfZonked(predicate)))
        record(given);
      else
        addGiven(given);
    } catch (const Overflow &) {
      memory.budget.restart();
    }
  }
}

bool Scope::isStale() const {
  return llvm::any_of(givenMetas, [](const Meta *meta) { return meta->solution; });
}

bool Scope::isExistential(TypeRef type) const {
  const auto *skolem = dyn_cast<TyVar>(type);
  for (const Scope *scope = this; skolem && scope->implication; scope = scope->outer) {
    Origin::Reason reason = scope->implication->origin.reason;
    if (llvm::is_contained(scope->implication->skolems, skolem))
      return reason == Origin::Reason::Pattern || reason == Origin::Reason::Instance ||
             reason == Origin::Reason::Superclass || reason == Origin::Reason::Deriving;
  }
  return false;
}

const Given *Scope::findGiven(function_ref<bool(const Given &)> wanted) const {
  for (const Scope *scope = this; scope; scope = scope->outerGivens)
    for (const std::unique_ptr<Given> &given : scope->givens)
      if (wanted(*given)) return given.get();
  return nullptr;
}

Term *Scope::findDictionary(TypeRef predicate) const {
  for (const Scope *scope = this; scope; scope = scope->outer)
    if (Term *dictionary = scope->dictionaries.lookup(predicate->canonical)) return dictionary;
  return nullptr;
}

Term *Scope::share(TypeRef predicate, Term *value) {
  Inference &inference = memory.inference;
  Term *&reference = dictionaries[predicate->canonical];
  if (implication) {
    Variable *variable = inference.build.variable(Name("d"), predicate);
    implication->evidence.dictionaries.push_back({variable, value});
    return reference = inference.build.var(variable);
  }
  auto *global = memory.context.arena.make<Global>();
  global->name = {inference.module.name, Name(fmt::format("$d{}", inference.module.globals.size()))};
  global->type = predicate;
  global->body = value;
  memory.context.declare(inference.module, global);
  return reference = inference.build.global(global);
}

void inEnclosingScope(SolverMemory &memory, function_ref<void(Scope &)> use) {
  Scope topLevel(memory);
  enterFrom(topLevel, memory.inference.enclosing, use);
}

SmallVector<TypeRef, 2> superclassesOf(SolverMemory &memory, TypeRef predicate) {
  SmallVector<TypeRef, 2> superclasses;
  const ClassInfo *cls = memory.classOf(predicate);
  if (!cls || cls->superclasses.empty()) return superclasses;
  Substitution substitution(memory.context, cls->variables, spineOf(predicate).arguments);
  for (TypeRef superclass : cls->superclasses) superclasses.push_back(substitution.apply(superclass));
  return superclasses;
}

void collectImplied(const Scope &scope, TypeRef predicate, llvm::SetVector<TypeRef> &implied) {
  SmallVector<TypeRef> path;
  try {
    collectImplied(scope, predicate, implied, path);
  } catch (const Overflow &) {
    scope.memory.budget.restart();
  }
}

bool mayGiveEqualities(SolverMemory &memory, const Implication &implication) {
  auto hides = [&](const Variable *dictionary) { return mayHideEquality(memory, dictionary->type); };
  return !implication.givenProofs.empty() || llvm::any_of(implication.givenDictionaries, hides);
}

} // namespace matcha::tc
