#include "typecheck/solver/WorkList.h"

#include "ir/Substitute.h"
#include "typecheck/report/Report.h"
#include "typecheck/solver/Dictionaries.h"
#include "typecheck/solver/Equate.h"
#include "typecheck/solver/Improve.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// Equalities go first, so that an instance is chosen with all that is known. Both lists are stacks: a loop then meets
/// the limit on depth before it has grown wide. A stuck wanted sleeps until one of its metavariables is solved.
class WorkList {
public:
  explicit WorkList(Scope &scope)
      : scope(scope), memory(scope.memory), trail(memory.metas.trail), trailSeen(trail.size()) {}

  void solve(std::vector<Wanted *> &wanteds) {
    schedule(wanteds);
    do {
      drain();
    } while (wake() || improveSleepers());
    wanteds = sleepers();
  }

private:
  void schedule(ArrayRef<Wanted *> wanteds) {
    for (Wanted *wanted : llvm::reverse(wanteds))
      (wanted->form == Wanted::Form::Dictionary ? dictionaries : equalities).push_back(wanted);
  }

  void drain() {
    while (!equalities.empty() || !dictionaries.empty()) {
      Wanted *wanted = equalities.empty() ? dictionaries.pop_back_val() : equalities.pop_back_val();
      if (wanted->depth == 0) memory.budget.restart();
      parts.clear();
      try {
        if (wanted->overflow)
          asleep.push_back(wanted);
        else if (wanted->form == Wanted::Form::Dictionary)
          processDictionary(*wanted);
        else
          processEquality(*wanted);
      } catch (const Overflow &overflow) {
        giveUp(*wanted, overflow);
      }
    }
  }

  void processDictionary(Wanted &wanted) {
    if (Wanted *stuck = solveDictionary(scope, wanted, parts)) sleep(stuck);
    schedule(parts);
  }

  void processEquality(Wanted &wanted) {
    size_t solvedBefore = trail.size();
    CoercionRef proof = Equator(memory, &scope, wanted, parts).prove();
    if (wanted.proof && proof != wanted.proof) wanted.proof->solution = orRefl(memory.context, proof, wanted.lhs);
    // A part that was put aside early may have been unblocked by a later one.
    if (trail.size() > solvedBefore) return schedule(parts);
    for (Wanted *part : parts) sleep(part);
  }

  /// An error is now certain, so the other branches of the loop are dropped.
  void giveUp(Wanted &wanted, const Overflow &overflow) {
    wanted.overflow = overflow.culprit ? overflow.culprit : memory.context.builtins.equal;
    asleep.push_back(&wanted);
    memory.budget.restart();
    for (auto *list : {&equalities, &dictionaries})
      llvm::erase_if(*list, [](const Wanted *other) { return other->depth > 0 && !other->overflow; });
  }

  void sleep(Wanted *wanted) {
    llvm::SetVector<const Meta *> metas;
    collectMetas(*wanted, metas);
    for (const Meta *meta : metas) watchers[meta].push_back(asleep.size());
    asleep.push_back(wanted);
  }

  bool wake() {
    SmallVector<Wanted *> woken;
    for (; trailSeen < trail.size(); ++trailSeen) {
      auto watching = watchers.find(trail[trailSeen]);
      if (watching == watchers.end()) continue;
      for (size_t position : watching->second)
        if (Wanted *wanted = std::exchange(asleep[position], nullptr)) woken.push_back(wanted);
    }
    schedule(woken);
    return !woken.empty();
  }

  std::vector<Wanted *> sleepers() const {
    std::vector<Wanted *> left;
    llvm::copy_if(asleep, std::back_inserter(left), [](const Wanted *wanted) { return wanted; });
    return left;
  }

  bool improveSleepers() {
    // Improvement that makes up new metavariables can feed itself for ever. If an instance is in the loop, that passes
    // its own limit first, and is named.
    improvementDepth += memory.budget.openStepCost;
    if (asleep.empty() || improvementDepth / 2 > std::max(memory.budget.depthLimit, Budget::DefaultDepth)) return false;
    std::vector<Wanted *> found = improve(scope, asleep);
    schedule(found);
    return wake() || !found.empty();
  }

  Scope &scope;
  SolverMemory &memory;
  const std::vector<const Meta *> &trail;
  size_t trailSeen;
  uint64_t improvementDepth = 0;
  SmallVector<Wanted *, 16> equalities, dictionaries;
  std::vector<Wanted *> parts;
  /// The place of one that was woken is null.
  std::vector<Wanted *> asleep;
  DenseMap<const Meta *, SmallVector<size_t, 2>> watchers;
};

void addFloating(SolverMemory &memory, const WantedSet &wanted, uint32_t level, UnderEqualities under,
                 std::vector<Wanted *> &found) {
  auto isTrapped = [&](TypeRef type) {
    llvm::SetVector<const TyVar *> skolems;
    collectVariables(type, skolems);
    return llvm::any_of(skolems, [&](const TyVar *skolem) { return skolem->level > level; });
  };
  for (Wanted *simple : wanted.simple)
    if (llvm::none_of(typesOf(*simple), isTrapped)) found.push_back(simple);
  for (const Implication *implication : wanted.implications)
    if (under == UnderEqualities::Include || !mayGiveEqualities(memory, *implication))
      addFloating(memory, implication->wanted, level, under, found);
}

} // namespace

void solveWanteds(Scope &scope, WantedSet &wanted) {
  const std::vector<const Meta *> &trail = scope.memory.metas.trail;
  for (bool again = true; again;) {
    if (!wanted.simple.empty()) WorkList(scope).solve(wanted.simple);
    size_t solvedBefore = trail.size();
    bool alone = wanted.simple.empty() && wanted.implications.size() == 1;
    for (Implication *implication : wanted.implications) solveImplication(scope, *implication);
    llvm::erase_if(wanted.implications, [](const Implication *implication) { return implication->wanted.empty(); });
    auto isShared = [&](const Meta *meta) { return meta->level <= scope.level; };
    again = !alone && !wanted.empty() && llvm::any_of(ArrayRef(trail).drop_front(solvedBefore), isShared);
  }
}

void solveImplication(Scope &outer, Implication &implication) {
  if (implication.wanted.empty() && !mayGiveEqualities(outer.memory, implication)) return;
  for (bool again = true; again;) {
    outer.memory.budget.restart();
    Scope scope(outer, implication);
    if (scope.contradiction && !std::exchange(implication.inaccessible, true)) warnOfContradiction(scope);
    solveWanteds(scope, implication.wanted);
    again = !implication.wanted.empty() && scope.isStale();
  }
}

std::vector<Wanted *> floatingWanteds(SolverMemory &memory, const WantedSet &wanted, uint32_t level,
                                      UnderEqualities under) {
  std::vector<Wanted *> found;
  addFloating(memory, wanted, level, under, found);
  return found;
}

SmallVector<TypeRef, 2> typesOf(const Wanted &wanted) {
  if (wanted.form == Wanted::Form::Dictionary) return {wanted.predicate};
  return {wanted.lhs, wanted.rhs};
}

void collectMetas(const Wanted &wanted, llvm::SetVector<const Meta *> &found) {
  for (TypeRef type : typesOf(wanted)) ir::collectMetas(type, found);
}

} // namespace matcha::tc
