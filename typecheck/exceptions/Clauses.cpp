#include "typecheck/exceptions/Clauses.h"

namespace matcha::exceptions {
namespace {

/// The sources of an annotation share this many clauses. One that has more than its share loses its guards.
constexpr size_t ClauseBudget = 320;
constexpr size_t MostDoubtfulGuards = 96;

bool isSubset(ArrayRef<AtomId> smaller, ArrayRef<AtomId> larger) {
  return std::includes(larger.begin(), larger.end(), smaller.begin(), smaller.end());
}

void keepGuards(Clause &clause, function_ref<bool(AtomId)> keep) {
  Clause kept{clause.source, clause.fate};
  for (AtomId guard : clause.guards())
    if (keep(guard)) kept.slots[kept.guardCount++] = guard;
  clause = kept;
}

} // namespace

void Clauses::addUnder(Clause clause, const Clause &condition) {
  if (clause.source == LostAtom) return add(clause);
  clause.fate = (clause.fate & condition.fate & Clause::Raised) | ((clause.fate | condition.fate) & Clause::Stored);
  for (AtomId guard : condition.guards()) {
    auto *end = clause.slots.begin() + clause.guardCount, *place = std::lower_bound(clause.slots.begin(), end, guard);
    if (place != end && *place == guard) continue;
    if (clause.guardCount == Clause::MostGuards) {
      forgetGuard(clause, guard);
      continue;
    }
    std::copy_backward(place, end, end + 1);
    *place = guard;
    ++clause.guardCount;
  }
  add(clause);
}

void Clauses::forget(const Clause &clause) {
  surelyLost |= bool(clause.fate & Clause::Stored);
  for (AtomId guard : clause.guards())
    if (calculus.atom(guard).form == Atom::Form::Passes) doubtful.push_back(guard);
}

/// `keeper` now fires without `guard`. A wiring or a condition has no room for a loss, so it assumes the worst.
void Clauses::forgetGuard(Clause &keeper, AtomId guard) {
  if (calculus.atom(guard).form != Atom::Form::Passes || (keeper.fate & Clause::Stored)) return;
  if (keeper.source == UnitAtom || calculus.atom(keeper.source).form == Atom::Form::Wire)
    keeper.fate |= Clause::Stored;
  else
    doubtful.push_back(guard);
}

void Clauses::resolveHandlers(Clause &clause) const {
  const Atom &source = calculus.atom(clause.source);
  if (clause.guardCount == 0 || source.form != Atom::Form::Label || source.index == HeapLabel) return;
  bool caught = false;
  keepGuards(clause, [&](AtomId id) {
    const Atom &guard = calculus.atom(id);
    if (guard.form != Atom::Form::Uncaught) return true;
    caught |= calculus.catches(guard.index, source.index);
    return false;
  });
  if (!caught) return;
  // A function that it went through before the handler may have stored it.
  clause.fate = clause.guardCount > 0 ? uint16_t{Clause::Stored} : uint16_t(clause.fate & Clause::Stored);
}

void Clauses::separateLosses() {
  for (Clause &clause : clauses) {
    resolveHandlers(clause);
    if (clause.source == LostAtom) forget(clause);
  }
  llvm::erase_if(clauses, [](const Clause &clause) { return clause.source == LostAtom || clause.fate == 0; });
}

/// Leaves the first clause with the guards that all have in common.
void Clauses::mergeAll(Group group) {
  Clause merged = group.front();
  for (const Clause &clause : group) {
    merged.fate |= clause.fate;
    keepGuards(merged, [&](AtomId guard) { return llvm::is_contained(clause.guards(), guard); });
  }
  for (const Clause &clause : group)
    for (AtomId guard : clause.guards())
      if (!llvm::is_contained(merged.guards(), guard)) forgetGuard(merged, guard);
  group.front() = merged;
}

/// Moves the clauses of one source that say something of their own to the front, and counts them.
size_t Clauses::minimise(Group group, size_t limit) {
  size_t kept = 0;
  for (Clause clause : group) {
    for (Clause &earlier : group.take_front(kept)) {
      if (!isSubset(earlier.guards(), clause.guards())) continue;
      if (earlier.guardCount == clause.guardCount) earlier.fate |= clause.fate;
      if (earlier.fate & clause.fate & Clause::Raised)
        for (AtomId guard : clause.guards())
          if (!llvm::is_contained(earlier.guards(), guard)) forgetGuard(earlier, guard);
      clause.fate &= ~earlier.fate;
      if (clause.fate == 0) break;
    }
    if (clause.fate == 0) continue;
    group[kept++] = clause;
    if (kept > limit) {
      mergeAll(group);
      return 1;
    }
  }
  return kept;
}

void Clauses::appendLosses() {
  llvm::sort(doubtful);
  doubtful.erase(llvm::unique(doubtful), doubtful.end());
  if (surelyLost || doubtful.size() > MostDoubtfulGuards) {
    clauses.push_back({LostAtom, Clause::Stored});
  } else {
    for (AtomId guard : doubtful) clauses.push_back({LostAtom, Clause::Raised, 1, {guard}});
  }
  doubtful.clear();
  surelyLost = false;
}

ArrayRef<Clause> Clauses::normalise() {
  separateLosses();
  llvm::sort(clauses, [](const Clause &a, const Clause &b) {
    return std::tie(a.source, a.guardCount, a.slots) < std::tie(b.source, b.guardCount, b.slots);
  });

  SmallVector<Group, 8> groups;
  size_t guarded = 0;
  for (Group rest = clauses; !rest.empty(); rest = rest.drop_front(groups.back().size())) {
    size_t size = 1;
    while (size < rest.size() && rest[size].source == rest.front().source) ++size;
    groups.push_back(rest.take_front(size));
    guarded += rest.front().guardCount > 0;
  }
  size_t share = std::max<size_t>(2, ClauseBudget / std::max<size_t>(guarded, 4)), count = 0;
  for (Group group : groups)
    for (const Clause &clause : group.take_front(minimise(group, share))) clauses[count++] = clause;
  clauses.truncate(count);
  appendLosses();
  return clauses;
}

} // namespace matcha::exceptions
