#include "backend/opt/share/Movable.h"

#include "backend/erased/Walk.h"

namespace matcha::backend::share {
namespace {

/// How many nodes one search may see.
constexpr unsigned MaxMovedNodes = 400;

bool hasEffect(const Expr *node) {
  if (const auto *call = dyn_cast<Call>(node)) return call->isAction();
  if (const auto *call = dyn_cast<ForeignCall>(node)) return call->foreign->inIO;
  const auto *operation = dyn_cast<Operation>(node);
  return operation && !infoOf(operation->op).isPure() && operation->op != Op::Raise;
}

/// Code that ends by going on to one place.
struct Step {
  Variables results;
  /// The code that the step itself runs or allocates.
  SmallVector<Expr *, 2> parts;
  Expr **rest;
};

std::optional<Step> asStep(Expr *node) {
  if (auto *bind = dyn_cast<Bind>(node)) return Step{bind->results, {bind->value}, &bind->body};
  if (auto *let = dyn_cast<Let>(node)) {
    Step step{{}, {}, &let->body};
    for (Binding binding : let->bindings)
      if (Expr *body = bodyOf(binding.object)) step.parts.push_back(body);
    return step;
  }
  if (auto *join = dyn_cast<Join>(node); join && join->recursion == Recursion::NonRecursive) {
    Function &code = codeOf(join->bindings[0]);
    return Step{code.parameters, {join->body}, &code.body};
  }
  auto *match = dyn_cast<Case>(node);
  if (!match || match->otherwise || match->alternatives.size() != 1) return std::nullopt;
  Alternative &only = match->alternatives[0];
  if (!only.constructor || only.constructor->refinesTypes) return std::nullopt;
  return Step{{}, {}, &only.body};
}

/// Whether the body of a join point can only leave by a jump.
bool alwaysJumps(Expr *body) {
  bool holds = true;
  forEachTail(body, [&](const Expr *tail) { holds &= isa<Jump, Unreachable>(tail); });
  return holds;
}

/// Takes in code for as long as all of it can move below `limit`.
class Search {
public:
  Search(const Surroundings &around, unsigned limit) : depth(around.floor), around(around), limit(limit) {}

  bool takeAll(Expr *node) {
    bool holds = takeNode(node);
    forEachChild(node, [&](Expr *child) { holds = holds && takeAll(child); });
    return holds;
  }

  bool takeStep(Expr *node, const Step &step) {
    return takeNode(node) && llvm::all_of(step.parts, [&](Expr *part) { return takeAll(part); }) &&
           (!isa<Join>(node) || alwaysJumps(step.parts[0]));
  }

  unsigned depth;
  bool isCostly = false;
  /// The uses, not yet seen, of the variables that the code binds.
  unsigned openUses = 0;

private:
  bool takeNode(Expr *node) {
    const auto *jump = dyn_cast<Jump>(node);
    if (++nodes > MaxMovedNodes || hasEffect(node) || (jump && around.depths.contains(jump->label))) return false;
    forEachBinder(node, [&](const Variable *variable) { openUses += around.uses.lookup(variable); });
    forEachAtom(node, [&](Atom atom) {
      if (!atom.variable()) return;
      if (auto found = around.depths.find(atom.variable()); found != around.depths.end())
        depth = std::max(depth, found->second);
      else
        --openUses;
    });
    if (depth >= limit) return false;
    if (const auto *join = dyn_cast<Join>(node)) isCostly |= join->recursion == Recursion::Recursive;
    if (const auto *call = dyn_cast<Call>(node)) isCostly = isCostly || isCostlyCall(*call);
    return true;
  }

  /// A function that the code itself defines is judged by its body.
  bool isCostlyCall(const Call &call) const {
    if (const Variable *callee = call.callee.variable()) return around.depths.contains(callee);
    const Global *callee = call.callee.global();
    return callee && !diverges(&call) && !call.arguments[0].is(Atom::Form::Text) && !enumerates(*callee);
  }

  /// Such a list is cheaper to make again than to keep. A worker is named after its function.
  bool enumerates(const Global &global) const {
    if (!global.knowledge->isImported) return false;
    if (global.name.module.text() == "Matcha.Enum") return true;
    const Global *origin = around.table.find({global.name.module, Name(global.name.name.text().split("@").first)});
    const ListFunction *function = origin ? around.fusion.find(origin) : nullptr;
    return function && !function->consumes();
  }

  const Surroundings &around;
  unsigned limit;
  unsigned nodes = 0;
};

} // namespace

std::optional<unsigned> findDestination(const Surroundings &around, const Thunk &thunk, unsigned depth) {
  Search search(around, depth);
  return search.takeAll(thunk.body) && search.isCostly ? std::optional(search.depth) : std::nullopt;
}

std::optional<Stretch> findStretch(const Surroundings &around, Expr *start, unsigned depth, const Variable *input) {
  Search search(around, depth);
  search.openUses = around.uses.lookup(input);
  std::optional<Stretch> longest;
  Expr *node = start;
  for (; std::optional<Step> step = asStep(node); node = *step->rest) {
    if (!search.takeStep(node, *step)) return longest;
    if (!search.isCostly || !isa<Bind, Join>(node) || step->results.size() > 1) continue;
    Variable *result = step->results.empty() ? nullptr : step->results[0];
    if ((!result || !result->slot.isLazy()) && search.openUses == around.uses.lookup(result))
      longest = {search.depth, result, step->rest};
  }
  // A tail call cannot move, and to share only what it consumes would keep that alive for little gain.
  search.isCostly = false;
  return longest && search.takeAll(node) && search.isCostly ? std::nullopt : longest;
}

} // namespace matcha::backend::share
