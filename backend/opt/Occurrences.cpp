// The walk goes backwards: it sees all the uses of a variable before the object that the variable names.
//
// Note [Pending arguments]
// An expression is visited with the arguments that its value will be applied to, exactly once. So in
//
//   go xs = let rest = thunk (go (tail xs)) in \sum -> rest (sum + 1)
//
// if every call of `go` has two arguments, the lambda runs once, `rest` is used once with one argument, and the inner
// call has two arguments as well. For a recursive function the analysis assumes what the uses outside it show, and
// starts again with less if the uses inside disagree.
//
// Note [Exits of loops]
// A loop is linear if it is entered once, and each turn starts at most one more. Then a branch that excludes all the
// recursive uses runs at most once, so what it uses is not repeated. This is what lets nested loops fuse.
//
// Note [Join points run at their jumps]
// To tell whether two uses exclude each other, a use inside a join point is moved to each branch that jumps there.
// That is done only for the few variables where it matters: thunks, functions and labels.
#include "backend/opt/Occurrences.h"

#include "backend/erased/Walk.h"
#include "backend/opt/Branches.h"
#include "backend/opt/Groups.h"
#include "ir/Decl.h"

namespace matcha::backend {
namespace {

/// After this many wrong assumptions the analysis makes no more.
constexpr unsigned MaxAttempts = 3;
/// How many variables one join point hands on to its jumps.
constexpr size_t MaxFollowers = 12;

/// What two uses have in common.
Application meet(Application a, Application b) {
  if (a == b) return a;
  if (a.count > b.count || (a.count == b.count && b.isAction)) std::swap(a, b);
  return {static_cast<uint8_t>(a.count - a.isAction), false};
}

Application extend(ArrayRef<Atom> arguments, Application pending) {
  size_t count = arguments.size() + pending.count;
  if (count > UINT8_MAX) return {UINT8_MAX, false};
  bool endsInWorld = !arguments.empty() && arguments.back().is(Atom::Form::World);
  return {static_cast<uint8_t>(count), pending.count ? pending.isAction : endsInWorld};
}

/// The arguments that are left for the result of `code`.
Application surplus(Application applied, const Function &code) {
  if (applied.count <= code.parameters.size()) return {};
  return {static_cast<uint8_t>(applied.count - code.parameters.size()), applied.isAction};
}

bool isRemovable(const Expr *value) {
  if (const auto *operation = dyn_cast<Operation>(value)) return infoOf(operation->op).isRemovable();
  if (const auto *call = dyn_cast<ForeignCall>(value)) return !call->foreign->inIO;
  return isa<Return>(value);
}

bool isDead(const Variable *variable) { return variable->occurrence.count == 0; }

/// Drops the branches that are never taken. If no alternative is left, gives what replaces the Case.
Expr *pruneUnreachable(Case &match) {
  Expr *first = match.alternatives[0].body;
  auto *end = llvm::remove_if(match.alternatives, [](const Alternative &each) { return isa<Unreachable>(each.body); });
  match.alternatives = match.alternatives.take_front(end - match.alternatives.begin());
  if (match.alternatives.empty()) return match.otherwise ? match.otherwise : first;
  if (match.otherwise && isa<Unreachable>(match.otherwise)) match.otherwise = nullptr;
  return nullptr;
}

/// Where the walk is.
struct Place {
  /// How many of the functions around it may run repeatedly, and how many are loops that may be linear.
  uint32_t repeaters = 0, loops = 0;
  /// Two places have the same destination if their results go to the same place.
  uint32_t destination = 0;
  Branches::Id branch = Branches::Root;
  Application pending;
};

/// A recursive group while it is walked.
struct Group : GroupUses {
  /// Where the current uses are noted.
  Successors *user = &usedByBody;
  SmallVector<uint32_t, 4> unvisited;
};

struct Note {
  Variable *variable;
  Place binder;
  const Function *code = nullptr;
  std::optional<Branches::Id> lastUse;
  Group *group = nullptr;
  uint32_t member = 0;
  /// See Note [Join points run at their jumps].
  bool followsJumps = false;
  /// For a label, the variables that each jump to it uses.
  ArrayRef<Variable *> usedByTarget;
};

struct LoggedUse {
  Variable *variable;
  Branches::Id branch;
};

enum class Use : uint8_t { Plain, Inspection, TailCall };

class OccurrenceAnalysis {
public:
  OccurrenceAnalysis(Builder &builder, DenseMap<const Variable *, Application> &limits, unsigned attempt)
      : builder(builder), limits(limits), attempt(attempt) {}

  void object(Object *object, Place place) {
    if (auto *data = dyn_cast<Construct>(object)) return useAll(data->fields, place);
    if (auto *thunk = dyn_cast<Thunk>(object)) return expr(thunk->body, place);
    auto *code = cast<Function>(object);
    for (Variable *parameter : code->parameters) declare(parameter, place);
    expr(code->body, place);
  }

  bool mustRestart = false;

private:
  Note &declare(Variable *variable, Place place, const Object *object = nullptr) {
    variable->occurrence = {};
    variable->occurrence.index = notes.size();
    const auto *code = dyn_cast_or_null<Function>(object);
    variable->occurrence.onlyTailCalled = code != nullptr;
    Note &note = notes.emplace_back(Note{variable, place, code});
    note.followsJumps = object && !isa<Construct>(object);
    return note;
  }

  /// Null for a variable that is bound outside the object.
  Note *noteOn(const Variable *variable) {
    if (!variable || variable->occurrence.index >= notes.size()) return nullptr;
    Note &note = notes[variable->occurrence.index];
    return note.variable == variable ? &note : nullptr;
  }

  void use(Atom atom, Place place, Use kind = Use::Plain, Application applied = {}) {
    Note *note = noteOn(atom.variable());
    if (!note) return;
    Occurrence &occurrence = note->variable->occurrence;
    if (note->group) {
      note->group->user->push_back(note->member);
      if (occurrence.count == 0) note->group->unvisited.push_back(note->member);
    }
    occurrence.applied = occurrence.count++ ? meet(occurrence.applied, applied) : applied;
    occurrence.inspections += kind != Use::Plain;
    occurrence.onlyTailCalled &= kind == Use::TailCall && place.destination == note->binder.destination;
    run(*note, place);
  }

  /// Notes that a use of the variable may run at `place`.
  void run(Note &note, Place place) {
    bool &repeated = note.variable->occurrence.repeated;
    repeated = repeated || place.repeaters > note.binder.repeaters ||
               (note.lastUse && !branches.areExclusive(*note.lastUse, place.branch));
    if (repeated) return;
    if (note.followsJumps) trail.emplace_back(note.variable, note.lastUse);
    note.lastUse = place.branch;
    if (place.loops > note.binder.loops) log.push_back({note.variable, place.branch});
  }

  void useAll(ArrayRef<Atom> atoms, Place place) {
    for (Atom atom : atoms) use(atom, place);
  }

  void call(Atom callee, ArrayRef<Atom> arguments, Place place) {
    const Note *note = noteOn(callee.variable());
    bool isExact = note && note->code && note->code->parameters.size() == arguments.size();
    use(callee, place, isExact ? Use::TailCall : Use::Inspection, extend(arguments, place.pending));
    useAll(arguments, place);
  }

  /// The place for code whose result does not go where that of `place` does.
  Place apart(Place place, Application pending = {}) {
    place.destination = ++destinations;
    place.pending = pending;
    return place;
  }

  void bind(Expr *&node, Place place) {
    auto *bind = cast<Bind>(node);
    for (Variable *result : bind->results) declare(result, place);
    expr(bind->body, place);
    const auto *result = dyn_cast<Return>(bind->body);
    if (result && llvm::equal(result->values, atomsOf(bind->results)))
      expr(node = bind->value, apart(place));
    else if (llvm::all_of(bind->results, isDead) && isRemovable(bind->value))
      node = bind->body;
    else
      expr(bind->value, apart(place));
  }

  void let(Expr *&node, Place place) {
    auto *let = cast<Let>(node);
    auto [variable, value] = let->bindings[0];
    declare(variable, place, value);
    expr(let->body, place);
    const Occurrence &occurrence = variable->occurrence;
    if (isDead(variable)) {
      node = let->body;
    } else if (occurrence.onlyTailCalled) {
      object(value, place);
    } else if (const auto *code = dyn_cast<Function>(value)) {
      place.repeaters += occurrence.repeated || occurrence.applied.count < code->parameters.size();
      object(value, apart(place, surplus(occurrence.applied, *code)));
    } else if (isa<Thunk>(value)) {
      object(value, apart(place, occurrence.repeated ? Application() : occurrence.applied));
    } else {
      object(value, place);
    }
  }

  /// Visits the code of a join point, and takes back the uses that its jumps will make instead.
  ArrayRef<Variable *> target(Object *code, Place place) {
    size_t firstInner = notes.size(), trailStart = trail.size(), logStart = log.size();
    object(code, place);
    SmallVector<Variable *, MaxFollowers> used;
    for (auto [variable, previous] : llvm::drop_begin(trail, trailStart)) {
      if (variable->occurrence.index >= firstInner || used.size() == MaxFollowers || llvm::is_contained(used, variable))
        continue;
      used.push_back(variable);
      noteOn(variable)->lastUse = previous;
    }
    trail.truncate(trailStart);
    auto isTakenBack = [&](LoggedUse each) { return llvm::is_contained(used, each.variable); };
    log.erase(std::remove_if(log.begin() + logStart, log.end(), isTakenBack), log.end());
    return builder.arena.copy(used);
  }

  /// The target is visited first, so that the jumps can drop the arguments that it ignores.
  void join(Expr *&node, Place place) {
    auto *join = cast<Join>(node);
    Binding binding = join->bindings[0];
    ArrayRef<Variable *> used = target(binding.object, place);
    declare(binding.variable, place, binding.object).usedByTarget = used;
    expr(join->body, place);
    Variables &parameters = codeOf(binding).parameters;
    parameters = parameters.take_front(llvm::remove_if(parameters, isDead) - parameters.begin());
    if (isDead(binding.variable)) node = join->body;
  }

  void jump(Jump &jump, Place place) {
    const Note &note = *noteOn(jump.label);
    if (!note.group) {
      size_t kept = 0;
      for (auto [parameter, argument] : llvm::zip(note.code->parameters, jump.arguments))
        if (!isDead(parameter)) jump.arguments[kept++] = argument;
      jump.arguments = jump.arguments.take_front(kept);
    }
    for (const Variable *variable : note.usedByTarget) run(*noteOn(variable), place);
    call(jump.label, jump.arguments, place);
  }

  void match(Expr *&node, Place place) {
    auto *match = cast<Case>(node);
    if (Expr *only = pruneUnreachable(*match)) return expr(node = only, place);
    bool hasOneBranch = match->alternatives.size() == 1 && !match->otherwise;
    auto inBranch = [&] {
      Place inner = place;
      if (!hasOneBranch) inner.branch = branches.add(place.branch, match);
      return inner;
    };
    for (Alternative &alternative : match->alternatives) {
      Place inner = inBranch();
      for (Variable *field : alternative.fields) declare(field, inner);
      expr(alternative.body, inner);
    }
    if (match->otherwise) expr(match->otherwise, inBranch());
    const Alternative &first = match->alternatives[0];
    if (hasOneBranch && llvm::all_of(first.fields, isDead) && !(first.constructor && first.constructor->refinesTypes))
      node = first.body;
    else
      use(match->scrutinee, place, Use::Inspection);
  }

  /// Visits the code of a group's only member. See Note [Exits of loops].
  void loop(Binding binding, Place place) {
    Occurrence &occurrence = binding.variable->occurrence;
    size_t start = log.size();
    noteOn(binding.variable)->lastUse.reset();
    ++place.loops;
    object(binding.object, place);
    --place.loops;
    SmallVector<LoggedUse, 16> uses(log.begin() + start, log.end());
    log.truncate(start);
    SmallVector<Branches::Id, 4> turns;
    for (LoggedUse each : uses)
      if (each.variable == binding.variable) turns.push_back(each.branch);
    bool isLinear = !occurrence.repeated && occurrence.applied.count >= codeOf(binding).parameters.size();
    for (LoggedUse each : uses) {
      auto excludes = [&](Branches::Id turn) { return branches.areExclusive(turn, each.branch); };
      if (!isLinear || !llvm::all_of(turns, excludes))
        each.variable->occurrence.repeated = true;
      else if (place.loops > noteOn(each.variable)->binder.loops)
        log.push_back(each);
    }
  }

  /// The arguments that all calls are assumed to have. See Note [Pending arguments].
  Application assume(const Variable *variable) const {
    if (attempt >= MaxAttempts) return {};
    auto limit = limits.find(variable);
    return limit == limits.end() ? variable->occurrence.applied : meet(variable->occurrence.applied, limit->second);
  }

  void members(Expr *node, Group &group, Place place) {
    MutableArrayRef<Binding> bindings = bindingsOf(node);
    if (isa<Let>(node)) place = apart(place, {});
    for (Binding binding : bindings) noteOn(binding.variable)->binder.destination = place.destination;
    SmallVector<std::pair<Variable *, Application>, 2> assumptions;
    while (!group.unvisited.empty()) {
      uint32_t member = group.unvisited.pop_back_val();
      Binding binding = bindings[member];
      group.user = &group.uses[member];
      Place inner = place;
      const auto *code = dyn_cast<Function>(binding.object);
      if (!code) inner = apart(inner);
      if (code && isa<Let>(node)) {
        inner.pending = surplus(assume(binding.variable), *code);
        if (inner.pending.count) assumptions.emplace_back(binding.variable, assume(binding.variable));
      }
      if (code && bindings.size() == 1 && !binding.variable->occurrence.repeated) {
        loop(binding, inner);
      } else {
        inner.repeaters += code != nullptr;
        object(binding.object, inner);
      }
    }
    for (auto [variable, assumed] : assumptions) {
      if (meet(variable->occurrence.applied, assumed) == assumed) continue;
      limits[variable] = meet(variable->occurrence.applied, assumed);
      mustRestart = true;
    }
  }

  template <class Node> void recursiveGroup(Expr *&node, Place place) {
    auto *original = cast<Node>(node);
    ArrayRef<Binding> bindings = original->bindings;
    Group group;
    group.uses.resize(bindings.size());
    for (auto [member, binding] : llvm::enumerate(bindings)) {
      Note &note = declare(binding.variable, place, binding.object);
      note.group = &group;
      note.member = member;
    }
    expr(original->body, place);
    members(node, group, place);
    mustRestart |= splitGroup(builder, node, group);
  }

  void expr(Expr *&node, Place place) {
    switch (node->form) {
    case Expr::Form::Return:
      for (Atom value : cast<Return>(node)->values)
        use(value, place, place.pending.count ? Use::Inspection : Use::Plain, place.pending);
      return;
    case Expr::Form::Eval: return use(cast<Eval>(node)->operand, place, Use::Inspection, place.pending);
    case Expr::Form::Call: return call(cast<Call>(node)->callee, cast<Call>(node)->arguments, place);
    case Expr::Form::Operation: return useAll(cast<Operation>(node)->operands, place);
    case Expr::Form::ForeignCall: return useAll(cast<ForeignCall>(node)->operands, place);
    case Expr::Form::Jump: return jump(*cast<Jump>(node), place);
    case Expr::Form::Unreachable: return;
    case Expr::Form::Bind: return bind(node, place);
    case Expr::Form::Let:
      return cast<Let>(node)->recursion == Recursion::Recursive ? recursiveGroup<Let>(node, place) : let(node, place);
    case Expr::Form::Join:
      return cast<Join>(node)->recursion == Recursion::Recursive ? recursiveGroup<Join>(node, place)
                                                                 : join(node, place);
    case Expr::Form::Case: return match(node, place);
    }
  }

  Builder &builder;
  /// What earlier attempts found that recursive functions are applied to.
  DenseMap<const Variable *, Application> &limits;
  unsigned attempt;
  std::vector<Note> notes;
  Branches branches;
  /// The uses inside the current loops that are not yet known to be repeated.
  SmallVector<LoggedUse, 16> log;
  /// Each use that may follow jumps, with the variable's use before it.
  SmallVector<std::pair<Variable *, std::optional<Branches::Id>>, 16> trail;
  uint32_t destinations = 0;
};

} // namespace

void analyseOccurrences(Builder &builder, Object *object) {
  DenseMap<const Variable *, Application> limits;
  for (unsigned attempt = 0;; ++attempt) {
    OccurrenceAnalysis analysis(builder, limits, attempt);
    analysis.object(object, {});
    if (!analysis.mustRestart) return;
  }
}

} // namespace matcha::backend
