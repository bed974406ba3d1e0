// Let-generalisation, and the inference of a derived instance's context: deciding what to quantify over.
#include "ir/Substitute.h"
#include "typecheck/solver/Default.h"
#include "typecheck/solver/Equate.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/solver/WorkList.h"

namespace matcha::tc {

using namespace ir;

namespace {

using MetaSet = llvm::SetVector<const Meta *>;

MetaSet metasOf(const Wanted &wanted) {
  MetaSet metas;
  collectMetas(wanted, metas);
  return metas;
}

/// Adds the metavariables of each constraint that shares one with the set, until there are no more.
void grow(MetaSet &metas, ArrayRef<Wanted *> constraints) {
  DenseMap<const Meta *, SmallVector<const Wanted *, 2>> users;
  for (const Wanted *constraint : constraints)
    for (const Meta *meta : metasOf(*constraint)) users[meta].push_back(constraint);
  for (size_t next = 0; next < metas.size() && !users.empty(); ++next)
    for (const Wanted *constraint : users.lookup(metas[next])) collectMetas(*constraint, metas);
}

/// The constraint as source code would state it, or null if it is none to abstract over.
TypeRef asPredicate(SolverMemory &memory, const Wanted &wanted) {
  if (wanted.derived || isInsoluble(memory, wanted) || wanted.form == Wanted::Form::KindEquality) return nullptr;
  if (wanted.form == Wanted::Form::Dictionary) return memory.metas.zonk(wanted.predicate);
  TypeRef lhs = memory.metas.zonk(wanted.lhs);
  TypeRef rhs = memory.metas.zonk(wanted.rhs);
  TypeRef kind = memory.kindOf(lhs);
  if (!kind || ((lhs->summary | rhs->summary) & Type::HasForAll)) return nullptr;
  if (wanted.role == Role::Nominal && !memory.isOpaque(lhs)) {
    // Besides a stuck call, a variable may be equated with a type that has it under a family.
    auto isCyclic = [](TypeRef variable, TypeRef type) {
      return isa<TyVar>(variable) && findPart(type, Type::HasVar, [&](TypeRef part) { return part == variable; });
    };
    if (!memory.isOpaque(rhs) && !isCyclic(lhs, rhs) && !isCyclic(rhs, lhs)) return nullptr;
    std::swap(lhs, rhs);
  }
  const Builtins &builtins = memory.context.builtins;
  return memory.context.apps(wanted.role == Role::Nominal ? builtins.equal : builtins.coercible,
                             {memory.normalKind(kind), lhs, rhs});
}

/// Drops each constraint that one of those that remain implies through its superclasses.
std::vector<TypeRef> withoutImplied(const Scope &scope, ArrayRef<TypeRef> predicates) {
  DenseSet<TypeRef> dropped;
  for (TypeRef predicate : predicates) {
    if (predicates.size() == 1 || dropped.contains(predicate)) continue;
    llvm::SetVector<TypeRef> implied;
    collectImplied(scope, predicate, implied);
    implied.remove(predicate);
    dropped.insert(implied.begin(), implied.end());
  }
  std::vector<TypeRef> kept;
  llvm::copy_if(predicates, std::back_inserter(kept), [&](TypeRef predicate) { return !dropped.contains(predicate); });
  return kept;
}

class Generaliser {
public:
  Generaliser(SolverMemory &memory, Implication &implication, ArrayRef<TypeRef> types)
      : memory(memory), inference(memory.inference), implication(implication), level(implication.level), types(types) {}

  void run(Restriction restriction) {
    if (!implication.wanted.empty()) inEnclosingScope(memory, [&](Scope &outer) { simplifyAndDefault(outer); });
    fixMonomorphic(restriction);
    defaultKinds();
    MetaSet metas = reachable();
    if (restriction != Restriction::None) candidates.clear();
    llvm::erase_if(candidates, [&](const Wanted *wanted) {
      return llvm::none_of(metasOf(*wanted), [&](const Meta *meta) { return metas.contains(meta); });
    });
    quantifyVariables(metas);
    quantifyConstraints();
  }

private:
  void simplifyAndDefault(Scope &outer) {
    auto left = [&](UnderEqualities under) { return floatingWanteds(memory, implication.wanted, level, under); };
    do {
      solveImplication(outer, implication);
      candidates = left(UnderEqualities::Skip);
    } while (!implication.wanted.empty() &&
             (defaultBlockingMatchabilities(memory, left(UnderEqualities::Include), level) ||
              defaultMatchabilities(memory, reachable().getArrayRef(), level)));
  }

  /// The metavariables of this level that the types mention, directly or through constraints, each after its kind's.
  MetaSet reachable() const {
    MetaSet metas;
    for (TypeRef type : types) ir::collectMetas(type, metas);
    auto isOuter = [&](const Meta *meta) { return meta->level < level; };
    metas.remove_if(isOuter);
    grow(metas, candidates);
    metas.remove_if(isOuter);
    return metas;
  }

  /// Promotes what the monomorphism restriction holds back, and what an equality ties to the outside.
  void fixMonomorphic(Restriction restriction) {
    MetaSet fixed;
    std::vector<Wanted *> equalities;
    auto isOuter = [&](TypeRef part) {
      return isa<Meta>(part) ? cast<Meta>(part)->level < level : isa<TyVar>(part) && cast<TyVar>(part)->level < level;
    };
    auto reachesOut = [&](TypeRef type) {
      return findPart(memory.metas.zonk(type), Type::HasVar | Type::HasMeta, isOuter);
    };
    for (Wanted *wanted : candidates) {
      bool equality = wanted->form != Wanted::Form::Dictionary;
      if (equality) equalities.push_back(wanted);
      if (restriction != Restriction::None || wanted->form == Wanted::Form::KindEquality ||
          (equality && llvm::any_of(typesOf(*wanted), reachesOut)))
        collectMetas(*wanted, fixed);
    }
    if (restriction == Restriction::Total)
      for (TypeRef type : types) ir::collectMetas(type, fixed);
    grow(fixed, equalities);
    for (const Meta *meta : fixed) meta->level = std::min(meta->level, level - 1);
  }

  void defaultKinds() {
    MetaSet metas = reachable();
    defaultMatchabilities(memory, metas.getArrayRef(), level);
    if (inference.extensions.has(frontend::Extension::PolyKinds)) return;
    MetaSet kinds;
    for (const Meta *meta : metas) ir::collectMetas(meta->kind, kinds);
    for (const Meta *kind : kinds)
      if (kind->level >= level && resolve(kind->kind) == inference.builtins.type)
        memory.metas.solve(kind, inference.builtins.type);
  }

  void quantifyVariables(const MetaSet &metas) {
    for (const Meta *meta : metas) {
      constexpr unsigned Letters = 26;
      Name name = meta->name ? meta->name : Name(std::string(1, char('a' + implication.skolems.size() % Letters)));
      implication.skolems.push_back(inference.context.tyVar(name, ir::zonk(inference.context, meta->kind), level));
      meta->solution = implication.skolems.back();
    }
    memory.metas.forget();
  }

  void quantifyConstraints() {
    llvm::SetVector<TypeRef> predicates;
    for (const Wanted *wanted : candidates)
      if (TypeRef predicate = asPredicate(memory, *wanted)) predicates.insert(predicate);
    if (predicates.empty()) return;
    for (TypeRef predicate : withoutImplied(Scope(memory), predicates.getArrayRef()))
      implication.givenDictionaries.push_back(inference.build.variable(Name("d"), predicate));
  }

  SolverMemory &memory;
  Inference &inference;
  Implication &implication;
  uint32_t level;
  ArrayRef<TypeRef> types;
  std::vector<Wanted *> candidates;
};

/// Haskell's rule for a derived context: a class may constrain only distinct type variables, and applications of them.
bool isPlainConstraint(SolverMemory &memory, TypeRef predicate) {
  if (predicate->has(Type::HasMeta) || memory.context.builtins.asBoxedEquality(predicate)) return false;
  if (!memory.classOf(predicate)) return true;
  llvm::SmallDenseSet<TypeRef, 4> seen;
  auto isDistinct = [&](auto &self, TypeRef type) -> bool {
    if (const auto *application = dyn_cast<ir::AppType>(type))
      return self(self, application->function) && self(self, application->argument);
    return isa<TyVar>(type) && seen.insert(type).second;
  };
  return llvm::all_of(writtenArguments(memory.context, spineOf(predicate)),
                      [&](TypeRef argument) { return isDistinct(isDistinct, argument); });
}

} // namespace

void generalise(Inference &inference, Implication &implication, ArrayRef<TypeRef> types, Restriction restriction) {
  Generaliser(enterSolver(inference), implication, types).run(restriction);
}

std::vector<TypeRef> residualContext(Inference &inference, Implication &implication) {
  simplify(inference, implication);
  SolverMemory &memory = enterSolver(inference);
  llvm::SetVector<TypeRef> predicates;
  for (const Wanted *wanted : floatingWanteds(memory, implication.wanted, implication.level, UnderEqualities::Include))
    if (TypeRef predicate = asPredicate(memory, *wanted); predicate && isPlainConstraint(memory, predicate))
      predicates.insert(predicate);
  return withoutImplied(Scope(memory), predicates.getArrayRef());
}

} // namespace matcha::tc
