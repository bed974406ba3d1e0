#include "typecheck/solver/Solve.h"

#include "support/Timing.h"
#include "typecheck/report/Report.h"
#include "typecheck/solver/Default.h"
#include "typecheck/solver/Equate.h"
#include "typecheck/solver/WorkList.h"

namespace matcha::tc {

using namespace ir;

namespace {

CoercionRef equateEagerly(Inference &inference, Wanted goal) {
  SolverMemory &memory = enterSolver(inference);
  std::vector<Wanted *> &residue = inference.wanted().simple;
  try {
    return Equator(memory, nullptr, goal, residue).prove();
  } catch (const Overflow &overflow) {
    goal.overflow = overflow.culprit;
    goal.proof = inference.context.coHole();
    return residue.emplace_back(inference.context.arena.make<Wanted>(goal))->proof;
  }
}

/// Solves, and while something is left, takes the next stage of defaulting.
void solveWithDefaults(Scope &scope, WantedSet &wanted) {
  SolverMemory &memory = scope.memory;
  // Inside another implication, the metavariables of the outer levels may still be solved later.
  uint32_t level = scope.level == 0 ? 0 : scope.level + 1;
  for (solveWanteds(scope, wanted); !wanted.empty(); solveWanteds(scope, wanted)) {
    std::vector<Wanted *> stuck = floatingWanteds(memory, wanted, UINT32_MAX, UnderEqualities::Include);
    if (defaultBlockingMatchabilities(memory, stuck, 0)) continue;
    llvm::SetVector<const Meta *> metas;
    for (const Wanted *each : stuck) collectMetas(*each, metas);
    if (defaultMatchabilities(memory, metas.getArrayRef(), 0)) continue;
    if (!defaultByClasses(scope, floatingWanteds(memory, wanted, scope.level, UnderEqualities::Include), level)) break;
  }
}

bool finish(Scope &scope, WantedSet &wanted) {
  PassTimer timer("solve");
  solveWithDefaults(scope, wanted);
  if (wanted.empty()) return true;
  reportUnsolved(scope, wanted);
  wanted = {};
  return false;
}

} // namespace

CoercionRef unify(Inference &inference, TypeRef actual, TypeRef expected, const Origin &origin) {
  if (actual == expected) return inference.context.refl(actual);
  Wanted goal{.form = Wanted::Form::Equality, .lhs = actual, .rhs = expected, .origin = origin};
  return orRefl(inference.context, equateEagerly(inference, goal), actual);
}

void unifyKinds(Inference &inference, TypeRef actual, TypeRef expected, const Origin &origin) {
  if (actual == expected) return;
  equateEagerly(inference, {.form = Wanted::Form::KindEquality, .lhs = actual, .rhs = expected, .origin = origin});
}

CoercionRef wantCoercible(Inference &inference, TypeRef from, TypeRef to, const Origin &origin) {
  Wanted goal{.form = Wanted::Form::Equality, .role = Role::Representational, .lhs = from, .rhs = to, .origin = origin};
  return orRefl(inference.context, equateEagerly(inference, goal), from);
}

Term *wantDictionary(Inference &inference, TypeRef predicate, const Origin &origin) {
  auto *hole = inference.context.arena.make<DictionaryHole>();
  Wanted wanted{.form = Wanted::Form::Dictionary, .predicate = predicate, .dictionary = hole, .origin = origin};
  inference.wanted().simple.push_back(inference.context.arena.make<Wanted>(wanted));
  return hole;
}

TypeRef exposeKind(Inference &inference, TypeRef kind) {
  kind = resolve(kind);
  const auto *head = dyn_cast<TyCon>(headOf(kind));
  return head && head->isFamily() ? normalise(inference, kind) : kind;
}

TypeRef normalise(Inference &inference, TypeRef type) { return enterSolver(inference).normalKind(type); }

TypeRef kindOf(Inference &inference, TypeRef type) { return enterSolver(inference).kindOf(type); }

void simplify(Inference &inference, Implication &implication) {
  if (implication.wanted.empty()) return;
  PassTimer timer("solve");
  inEnclosingScope(enterSolver(inference), [&](Scope &outer) { solveImplication(outer, implication); });
}

bool solveCompletely(Inference &inference, Implication &implication) {
  SolverMemory &memory = enterSolver(inference);
  if (implication.wanted.empty() && !mayGiveEqualities(memory, implication)) return true;
  WantedSet wanted{.implications = {&implication}};
  bool solved = false;
  inEnclosingScope(memory, [&](Scope &outer) { solved = finish(outer, wanted); });
  implication.wanted = {};
  return solved;
}

bool solveTopLevel(Inference &inference) {
  Scope scope(enterSolver(inference));
  return finish(scope, inference.topLevel);
}

} // namespace matcha::tc
