#include "backend/opt/Definitions.h"

#include "backend/erased/Walk.h"
#include "backend/opt/Invariants.h"
#include "backend/opt/Loops.h"
#include "backend/opt/Occurrences.h"
#include "backend/opt/Sink.h"
#include "backend/opt/simplify/Simplify.h"
#include "support/Activity.h"

#include <llvm/Support/SaveAndRestore.h>

namespace matcha::backend {

/// How much may be inlined into a global in one phase, in the units of Guidance::size.
static size_t fuelFor(const Object &object) { return 4000 + 60 * fullSize(object); }

static unsigned maxRounds(Phase phase) { return phase == Phase::Minimal ? 2 : phase == Phase::Late ? 4 : 6; }

static bool mentions(Object &object, const Global &global) {
  bool found = false;
  forEachAtomWithin(&object, [&](Atom atom) { found |= atom.global() == &global; });
  return found;
}

static bool neverReturns(Expr *body, const Global &self) {
  bool never = true;
  forEachTail(body, [&](const Expr *tail) {
    const auto *call = dyn_cast<Call>(tail);
    bool isOwnCall = call && call->callee.global() == &self && call->arguments.size() >= self.arity();
    never &= isOwnCall || diverges(tail) || isa<Jump, Unreachable>(tail);
  });
  return never;
}

bool Definitions::isPrepared(const Global &global) const {
  return global.knowledge->isImported || states.lookup(&global).isPrepared;
}

void Definitions::simplify(Global &global, Phase phase) {
  WorkingOn activity(global.name);
  Instances::Requester requester(instances, global);
  size_t fuel = fuelFor(*global.object);
  analyseOccurrences(builder, global.object);
  for (unsigned round = 0; round < maxRounds(phase); ++round) {
    Simplified result = simplifyGlobal(*this, global, phase, fuel);
    builder.define(global, result.object);
    observer(global, "simplification");
    if (phase != Phase::Minimal) result.mayImprove |= removeInvariantParameters(*global.object);
    bool isLast = round + 1 == maxRounds(phase);
    if (phase != Phase::Minimal && !isLast)
      result.mayImprove |= sinkAllocations(*global.object, round == 1 && phase != Phase::Late ? Sinking::IntoBinds
                                                                                              : Sinking::IntoBranches);
    analyseOccurrences(builder, global.object);
    if (!result.mayImprove) break;
  }
}

/// A thunk that only allocates becomes static: each of its objects becomes a global. False for any other object.
bool Definitions::splitStatic(Global &global) {
  if (!isa<Thunk>(global.object)) return false;
  SmallVector<Binding, 8> bindings;
  Expr *end = bodyOf(global.object);
  for (; auto *let = dyn_cast<Let>(end); end = let->body) llvm::append_range(bindings, let->bindings);
  if (!isa<Return, Eval>(end)) return false;
  Atom value = isa<Eval>(end) ? cast<Eval>(end)->operand : cast<Return>(end)->values[0];
  if (value.global() == &global) return false;

  Renaming renaming;
  for (auto [variable, object] : bindings) {
    Global *part = value.variable() == variable ? &global : table.invent(global.name, "part", nullptr);
    builder.define(*part, object);
    if (part != &global) instances.inherit(*part, global);
    const auto *data = dyn_cast<Construct>(object);
    part->knowledge->isDictionary |= data && data->constructor->isDictionary;
    renaming[variable] = part;
  }
  for (Binding binding : bindings) substitute(binding.object, renaming);
  if (!value.variable()) {
    builder.define(global, builder.thunk(builder.eval(value)));
    global.knowledge->alias = value;
  }
  return true;
}

void Definitions::conclude(Global &global) {
  Knowledge &knowledge = *global.knowledge;
  if (!isa<Thunk>(global.object)) knowledge.unfolding = global.object;
  if (isa<Function>(global.object)) knowledge.isRecursive |= mentions(*global.object, global);
  if (Expr *body = bodyOf(global.object)) knowledge.diverges = neverReturns(body, global);
}

void Definitions::prepare(Global &global) {
  if (isPrepared(global)) return;
  if (states[&global].isRunning) {
    global.knowledge->isRecursive |= current != &global;
    return;
  }
  source(global);
  states[&global].isRunning = true;
  llvm::SaveAndRestore<const Global *> outer(current, &global);
  // A dictionary is split first, so that its methods can be found while they are optimised.
  bool isSettled = global.knowledge->isDictionary && splitStatic(global) && isa<Construct>(global.object);
  if (!isSettled && !isa<Construct>(global.object)) {
    global.knowledge->alias.reset();
    simplify(global, firstPhase);
    bool isOpaque = global.knowledge->inlining == ir::Inlining::Never;
    if (!isOpaque && splitStatic(global) && isa<Function>(global.object)) simplify(global, firstPhase);
  }
  conclude(global);
  states[&global].isPrepared = true;
}

void Definitions::complete(Global &global) {
  prepare(global);
  if (global.knowledge->isImported || std::exchange(states[&global].isComplete, true)) return;
  if (firstPhase == Phase::Early || isa<Construct>(global.object)) {
    simplify(global, firstPhase == Phase::Early ? Phase::Fusing : firstPhase);
  } else {
    // Later passes work in place, and the unfolding must stay as it is.
    Renaming none;
    builder.define(global, clone(builder, global.object, none));
  }
}

Object *Definitions::unfolding(Global &global) {
  if (!global.knowledge->isImported || global.knowledge->unfolding) return global.knowledge->unfolding;
  Object *loaded = table.unfolding(global);
  if (loaded) analyseOccurrences(builder, loaded);
  return loaded;
}

const Function *Definitions::source(Global &global) {
  if (!global.knowledge->isImported) {
    State &state = states[&global];
    if (!state.source && !state.isRunning && isa<Function>(global.object)) {
      analyseOccurrences(builder, global.object);
      state.source = cast<Function>(global.object);
    }
    if (state.source) return state.source;
  }
  return dyn_cast_or_null<Function>(unfolding(global));
}

const Function *Definitions::copyableForm(Global &global) {
  const auto *code = dyn_cast_or_null<Function>(unfolding(global));
  if (!code) return nullptr;
  auto [entry, isNew] = copyableForms.try_emplace(&global);
  if (Function *hoisted = isNew ? hoistStaticParameters(builder, *code, &global) : nullptr) {
    analyseOccurrences(builder, hoisted);
    entry->second = hoisted;
  }
  return entry->second;
}

const Guidance &Definitions::guidance(const Object &object) {
  const Guidance *&known = guidances[&object];
  if (!known) known = builder.arena.make<Guidance>(measure(object));
  return *known;
}

} // namespace matcha::backend
