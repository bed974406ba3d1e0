// Note [Constants at jumps]
// In `f (if c then A else B)` the call stands in a join point, and depends on its parameter. Copied to the jumps, it is
// `f A` and `f B`, which can both be shared. That is done where some jump gives a constant, and the call can then
// leave every repeater.
#include "backend/opt/share/FullLaziness.h"

#include "backend/erased/Walk.h"
#include "backend/opt/Occurrences.h"
#include "backend/opt/share/Movable.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::backend::share {
namespace {

/// To how many jumps the start of a join point may be copied.
constexpr unsigned MaxCopiesAtJumps = 4;

/// How often each global is called by the code seen so far: never, once, or `Often` and more.
using CallCounts = DenseMap<const Global *, unsigned>;
constexpr unsigned Often = 2;

/// An action is taken to run once.
bool isOneShot(const Function &code) { return code.isAction() && code.parameters.size() == 1; }

/// The body of a Bind, Let or Join.
Expr *&sequelOf(Expr *node) {
  if (auto *bind = dyn_cast<Bind>(node)) return bind->body;
  return isa<Let>(node) ? cast<Let>(node)->body : cast<Join>(node)->body;
}

/// Whether code leads straight to a failure, so that nothing in it runs often.
bool onlyFails(Expr *node) {
  while (isa<Let, Bind>(node)) node = sequelOf(node);
  return isa<Unreachable>(node) || diverges(node);
}

/// Puts each join point after the steps that its body starts with, so that steps which belong together are adjacent.
void postponeJoins(Builder &builder, Expr *&start) {
  Sequence steps(builder);
  SmallVector<Join *, 4> joins;
  Expr *node = start;
  while (isa<Bind, Let, Join>(node)) {
    for (Binding binding : bindingsOf(node)) {
      if (auto *code = dyn_cast<Function>(binding.object)) postponeJoins(builder, code->body);
      if (auto *thunk = dyn_cast<Thunk>(binding.object)) postponeJoins(builder, thunk->body);
    }
    if (auto *join = dyn_cast<Join>(node))
      joins.push_back(join);
    else
      steps.append(node, sequelOf(node));
    node = sequelOf(node);
  }
  forEachChild(node, [&](Expr *&child) { postponeJoins(builder, child); });
  for (Join *join : joins) steps.append(join);
  start = steps.finish(node);
}

/// Moves the work of one global. See Note [Depths].
class Floater {
public:
  Floater(GlobalTable &table, const Fusion &fusion, CallCounts &calls, Global &owner)
      : builder(table.builder), around(table, fusion), calls(calls), owner(owner) {}

  void run() {
    if (!bodyOf(owner.object)) return forEachAtomWithin(owner.object, [&](Atom atom) { noteCalls(atom, Often); });
    countUses(bodyOf(owner.object));
    auto *code = dyn_cast<Function>(owner.object);
    postponeJoins(builder, code ? code->body : cast<Thunk>(owner.object)->body);
    if (code && !isOneShot(*code) && (owner.exported || calls.lookup(&owner) >= Often)) sites.push_back(nullptr);
    object(owner.object);
    for (Object *each : changed) {
      substitute(each, statics);
      analyseOccurrences(builder, each);
    }
  }

private:
  /// The jumps to a join point that has one parameter.
  struct Jumps {
    unsigned count = 0;
    bool giveConstant = false;
  };

  /// The steps that were taken from the start of a join point. They end with a jump to it.
  struct Prologue {
    const Variable *parameter;
    Expr *code;
  };

  unsigned depth() const { return sites.size(); }
  void declare(const Variable *variable) { around.depths[variable] = depth(); }
  void noteCalls(Atom atom, unsigned count) {
    if (atom.global()) calls[atom.global()] += count;
  }

  void countUses(Expr *code) {
    forEachNode(code, [&](Expr *node) {
      forEachAtom(node, [&](Atom atom) {
        if (atom.variable()) ++around.uses[atom.variable()];
        if (atom.global() == &owner) noteCalls(atom, Often);
      });
      if (const auto *jump = dyn_cast<Jump>(node); jump && jump->arguments.size() == 1) {
        ++jumps[jump->label].count;
        jumps[jump->label].giveConstant |= !jump->arguments[0].variable();
      }
    });
  }

  Expr *copy(const Expr *code, Renaming renaming) {
    Expr *result = clone(builder, code, renaming);
    countUses(result);
    return result;
  }

  /// Binds a thunk just outside the repeater that would take it deeper than `target`.
  void place(Variable *variable, Thunk *thunk, unsigned target) {
    SmallVector<Expr **, 8> crossed(llvm::drop_begin(sites, target));
    sites.truncate(target);
    object(thunk);
    declare(variable);
    if (Expr **&site = crossed.front()) {
      Let *let = builder.let(variable, thunk, *site);
      *std::exchange(site, &let->body) = let;
    } else {
      statics[variable] = around.table.invent(owner.name, "shared", thunk);
      changed.insert(thunk);
    }
    sites.append(crossed);
    changed.insert(owner.object);
  }

  bool floatThunk(Expr *&node) {
    auto *let = dyn_cast<Let>(node);
    auto *thunk = let && let->recursion == Recursion::NonRecursive ? dyn_cast<Thunk>(let->bindings[0].object) : nullptr;
    std::optional<unsigned> target = thunk ? findDestination(around, *thunk, depth()) : std::nullopt;
    if (!target) return false;
    node = let->body;
    place(let->bindings[0].variable, thunk, *target);
    return true;
  }

  /// The box in which a thunk gives this result; null if it needs none.
  const Constructor *boxFor(const Variable *result) const {
    if (!result || result->slot.rep == Rep::Pointer) return nullptr;
    return result->slot.rep == Rep::Int ? builder.intBox : builder.doubleBox;
  }

  /// Replaces the steps at `node` by the evaluation of a thunk.
  void floatStretch(Expr *&node) {
    std::optional<Stretch> stretch = findStretch(around, node, depth());
    if (!stretch) return;
    Variable *result = stretch->result;
    const Constructor *box = boxFor(result);
    Sequence ending(builder);
    Atom value = box ? ending.construct(box, Atom(result)) : result ? Atom(result) : Atom(builder.unit);
    Expr *rest = std::exchange(*stretch->rest, ending.finish(builder.give(value)));
    Variable *shared = builder.variable(Slot::lazy(), result ? result->name : Name());
    place(shared, builder.thunk(copy(node, Renaming())), stretch->depth);

    Variable *forced = result && !box ? result : builder.variable(Slot::value());
    node = builder.bind(forced, builder.eval(shared), box ? builder.unpack(forced, box, result, rest) : rest);
  }

  /// See Note [Constants at jumps].
  void takePrologue(Binding binding) {
    Variable *label = binding.variable;
    Function &code = codeOf(binding);
    Jumps entries = jumps.lookup(label);
    if (isInPrologue || !entries.giveConstant || entries.count > MaxCopiesAtJumps) return;
    std::optional<Stretch> stretch = findStretch(around, code.body, std::min(depth(), 1U), code.parameters[0]);
    if (!stretch || !stretch->result) return;
    prologues[label] = {code.parameters[0], code.body};
    code.parameters[0] = stretch->result;
    code.body = std::exchange(*stretch->rest, builder.jump(label, Atom(stretch->result)));
    changed.insert(owner.object);
  }

  void jump(Expr *&node) {
    const auto *original = cast<Jump>(node);
    auto found = prologues.find(original->label);
    if (isInPrologue || found == prologues.end()) return;
    node = copy(found->second.code, {{found->second.parameter, original->arguments[0]}});
    llvm::SaveAndRestore inPrologue(isInPrologue, true);
    expr(node);
  }

  void object(Object *object) {
    if (auto *thunk = dyn_cast<Thunk>(object)) branch(thunk->body);
    if (auto *code = dyn_cast<Function>(object)) {
      for (const Variable *parameter : code->parameters) declare(parameter);
      branch(code->body);
    }
  }

  /// Visits the objects of the Let or Join at `site`.
  void group(Expr **site) {
    MutableArrayRef<Binding> bindings = bindingsOf(*site);
    const auto *join = dyn_cast<Join>(*site);
    if (join && join->recursion == Recursion::NonRecursive) takePrologue(bindings[0]);
    // What leaves the group is outside its scope, so from within, its variables count as one deeper.
    for (Binding binding : bindings) around.depths[binding.variable] = depth() + 1;
    for (Binding binding : bindings) {
      const auto *code = dyn_cast<Function>(binding.object);
      bool repeats = join ? join->recursion == Recursion::Recursive : code && !isOneShot(*code);
      if (repeats) sites.push_back(site);
      object(binding.object);
      if (repeats) site = sites.pop_back_val();
    }
    for (Binding binding : bindings) declare(binding.variable);
  }

  void match(Case &node) {
    for (Alternative &alternative : node.alternatives) {
      // Code that relies on what a match proves stays under it.
      bool refines = alternative.constructor && alternative.constructor->refinesTypes;
      llvm::SaveAndRestore floor(around.floor, refines ? depth() : around.floor);
      for (const Variable *field : alternative.fields) declare(field);
      node.otherwise || node.alternatives.size() > 1 ? branch(alternative.body) : expr(alternative.body);
    }
    if (node.otherwise) branch(node.otherwise);
  }

  void branch(Expr *&start) {
    if (!onlyFails(start)) expr(start);
  }

  void expr(Expr *&slot) {
    if (depth() > around.floor) {
      if (floatThunk(slot)) return expr(slot);
      floatStretch(slot);
    }
    Expr *node = slot;
    const auto *call = dyn_cast<Call>(node);
    forEachAtom(node,
                [&](Atom &atom) { noteCalls(atom, call && &atom == &call->callee && sites.empty() ? 1 : Often); });
    if (isa<Jump>(node)) return jump(slot);
    if (auto *choice = dyn_cast<Case>(node)) return match(*choice);
    if (auto *bind = dyn_cast<Bind>(node)) {
      expr(bind->value);
      for (const Variable *result : bind->results) declare(result);
      return expr(bind->body);
    }
    if (!isa<Let, Join>(node)) return;
    group(&slot);
    expr(sequelOf(node));
  }

  Builder &builder;
  Surroundings around;
  CallCounts &calls;
  Global &owner;
  /// Where each repeater around the walk is bound, outermost first. Null stands for the top level.
  SmallVector<Expr **, 8> sites;
  /// The variables whose thunks have become globals.
  Renaming statics;
  llvm::SmallSetVector<Object *, 4> changed;
  DenseMap<const Variable *, Jumps> jumps;
  DenseMap<const Variable *, Prologue> prologues;
  /// The walk is in a copy of a prologue, where nothing is copied to jumps again.
  bool isInPrologue = false;
};

} // namespace
} // namespace matcha::backend::share

namespace matcha::backend {

void shareInvariantWork(GlobalTable &table, const Fusion &fusion, ArrayRef<std::vector<Global *>> groups) {
  share::CallCounts calls;
  for (const std::vector<Global *> &group : llvm::reverse(groups))
    for (Global *global : group) {
      if (group.size() > 1) calls[global] += share::Often;
      share::Floater(table, fusion, calls, *global).run();
    }
}

} // namespace matcha::backend
