// How the simplifier binds variables and allocates objects.
#include "backend/erased/Walk.h"
#include "backend/opt/Arity.h"
#include "backend/opt/Loops.h"
#include "backend/opt/Occurrences.h"
#include "backend/opt/simplify/Simplifier.h"

namespace matcha::backend::simplify {

/// How many cheap operations are worth running to save a thunk.
constexpr unsigned MaxSpeculation = 6;
/// How much code may be added by copying a thunk into each branch that needs it.
constexpr unsigned MaxDistributedSize = 32;

/// Writes the body of an object, and gives the cursor as it is at the end.
Simplifier::Cursor Simplifier::inside(Expr *&body, function_ref<void()> write) {
  Facts::Scope scope(facts);
  Cursor outer = std::exchange(cursor, {&body});
  write();
  return std::exchange(cursor, outer);
}

Atom Simplifier::materialise(Value value) {
  return value.suspension ? allocate(*value.suspension) : resolve(value.atom);
}

SmallVector<Atom, 8> Simplifier::materialise(ArrayRef<Value> values) {
  SmallVector<Atom, 8> atoms;
  for (Value value : values) atoms.push_back(materialise(value));
  return atoms;
}

static Application parametersOf(const Function &code) {
  if (code.parameters.size() > UINT8_MAX) return {};
  return {static_cast<uint8_t>(code.parameters.size()), code.isAction()};
}

/// Allocates an output object.
Atom Simplifier::place(Object *object, Name name, Variable::Sort sort) {
  Variable *variable = builder.variable(slotOf(object), name, sort);
  Let *let = builder.let(variable, object, nullptr);
  emit(let, let->body, 0);
  if (!isa<Thunk>(object)) facts.define(variable).object = object;
  if (const auto *code = dyn_cast<Function>(object)) facts.define(variable).parameters = parametersOf(*code);
  return variable;
}

/// The atom that a thunk's code ends by giving, if the code before that is cheap enough to run at once.
static std::optional<Atom> speculableResult(const Expr *end, unsigned work) {
  if (work > MaxSpeculation) return std::nullopt;
  if (const auto *eval = dyn_cast<Eval>(end)) return eval->operand;
  const auto *result = dyn_cast<Return>(end);
  return result ? std::optional(result->values[0]) : std::nullopt;
}

Atom Simplifier::allocate(const Suspension &suspension) {
  Environment &environment = *suspension.environment;
  const Variable *binder = suspension.binder;
  if (const auto *data = dyn_cast<Construct>(suspension.object)) {
    SmallVector<Atom, 8> fields = materialise(lookup(data->fields, environment));
    Construct *output = builder.construct(data->constructor, fields);
    bool isConstant = llvm::none_of(fields, std::mem_fn(&Atom::variable));
    if (data->constructor->isDictionary && isConstant && phase == Phase::Early)
      return definitions.instances.dictionary(*output);
    return place(output, binder->name, binder->sort);
  }
  if (const auto *code = dyn_cast<Function>(suspension.object))
    return place(improveFunction(function(*code, environment, extraArguments(binder, *code)), {}), binder->name);

  Thunk *thunk = builder.thunk(nullptr);
  Cursor end = inside(thunk->body, [&] { expr(bodyOf(suspension.object), environment, Stop); });
  std::optional<Atom> result = speculableResult(*end.hole, end.work);
  if (!result) return place(thunk, binder->name, binder->sort);
  if (end.hole != &thunk->body) emit(thunk->body, *end.hole, end.work);
  mayImprove = true;
  return *result;
}

/// The arguments that every call of a local function has beyond its parameters.
Application Simplifier::extraArguments(const Variable *binder, const Function &code) const {
  Application applied = binder->occurrence.applied;
  if (phase == Phase::Late || code.isAction() || applied.count <= code.parameters.size()) return {};
  return {static_cast<uint8_t>(applied.count - code.parameters.size()), applied.isAction};
}

Function *Simplifier::function(const Function &input, Environment &environment, Application extra) {
  SmallVector<Variable *, 8> parameters(builder.twins(input.parameters));
  for (auto [original, copy] : llvm::zip(input.parameters, parameters)) environment.values[original] = Atom(copy);
  Variables added = builder.parameters(extra);
  llvm::append_range(parameters, added);
  SmallVector<Atom, 8> atoms = atomsOf(added);
  Values arguments(atoms.begin(), atoms.end());
  mayImprove |= !added.empty();

  Function *output = builder.function(parameters, nullptr);
  inside(output->body, [&] {
    expr(input.body, environment, added.empty() ? Stop : Continuation{Continuation::Form::Apply, &Stop, arguments});
  });
  return output;
}

/// Raises the arity of an output function, or else makes its tail calls to `self` a loop.
Function *Simplifier::improveFunction(Function *code, Atom self) {
  if (phase == Phase::Minimal) return code;
  if (phase == Phase::Early || (phase == Phase::Fusing && !self.global())) {
    Application extra = findCheapArguments(*code, self, [&](Atom atom) { return arityOf(atom); });
    if (extra.count) {
      mayImprove = true;
      return builder.etaExpand(code, extra);
    }
  }
  if (self != Atom()) mayImprove |= makeLoop(builder, *code, self);
  return code;
}

/// Whether an object may move to where a variable with this occurrence is used.
bool Simplifier::canTravel(const Suspension &suspension, const Occurrence &occurrence) {
  if (occurrence.count != 1) return false;
  if (isa<Function>(suspension.object)) return !occurrence.repeated || occurrence.applied.count > 0;
  if (occurrence.repeated) return false;
  // Until a selector is allocated, the whole of its record stays alive.
  const auto *thunk = dyn_cast<Thunk>(suspension.object);
  std::optional<Selector> selector = thunk ? asSelector(*thunk) : std::nullopt;
  return !selector || selector->constructor->isDictionary ||
         suspension.environment->values.lookup(selector->record.variable()).suspension;
}

/// Prepares a thunk of which at most one of several uses runs, so that no branch pays for another's.
Value Simplifier::distribute(const Suspension &suspension) {
  Expr **start = cursor.hole;
  Atom atom = allocate(suspension);
  auto *let = cursor.hole == start ? nullptr : dyn_cast<Let>(*start);
  if (!let || cursor.hole != &let->body || atom != let->bindings[0].variable) return atom;
  auto *thunk = dyn_cast<Thunk>(let->bindings[0].object);
  if (!thunk || asSelector(*thunk)) return atom;

  const Occurrence &occurrence = suspension.binder->occurrence;
  bool isLarge = measure(*thunk).size * (occurrence.count - 1) > MaxDistributedSize;
  if (isLarge && !occurrence.isOnlyInspected()) return atom;
  cursor.hole = start;
  if (isLarge) {
    Atom code = place(builder.function(builder.variable(Slot::lazy()), thunk->body), suspension.binder->name);
    thunk = builder.thunk(builder.call(code, Atom(builder.unit)));
  }
  analyseOccurrences(builder, thunk);
  return scratch.make<Suspension>(Suspension{suspension.binder, thunk, nullptr});
}

void Simplifier::assign(const Variable *variable, Value value, Environment &environment) {
  if (variable->occurrence.count == 0) return;
  if (value.suspension && !canTravel(*value.suspension, variable->occurrence)) value = materialise(value);
  environment.values[variable] = value;
}

void Simplifier::let(Binding binding, Environment &environment) {
  const Occurrence &occurrence = binding.variable->occurrence;
  Value value = scratch.make<Suspension>(Suspension{binding.variable, binding.object, &environment});
  if (isa<Thunk>(binding.object) && occurrence.count > 1 && occurrence.inspections > 0 && !occurrence.repeated &&
      phase != Phase::Minimal) {
    value = distribute(*value.suspension);
    environment.values[binding.variable] = value;
    return;
  }
  assign(binding.variable, value, environment);
}

/// Adds an output binding to a recursive group. If it is a thunk that only allocates, its objects join the group.
void Simplifier::hoistAllocations(Binding binding, SmallVectorImpl<Binding> &group) {
  SmallVector<Binding, 4> parts;
  Expr *end = isa<Thunk>(binding.object) ? bodyOf(binding.object) : nullptr;
  for (; auto *let = dyn_cast_or_null<Let>(end); end = let->body) llvm::append_range(parts, let->bindings);
  const auto *result = dyn_cast_or_null<Return>(end);
  auto *value = llvm::find_if(parts, [&](Binding part) { return result && result->values[0] == part.variable; });
  if (value == parts.end() || phase == Phase::Late) return group.push_back(binding);

  Renaming renaming;
  renaming[value->variable] = binding.variable;
  for (Binding part : parts) substitute(part.object, renaming);
  value->variable = binding.variable;
  binding.variable->slot = Slot::value();
  llvm::append_range(group, parts);
  mayImprove = true;
}

void Simplifier::recursiveLet(const Let &input, Environment &environment) {
  SmallVector<Variable *, 4> variables;
  for (auto [binder, object] : input.bindings) {
    Variable *variable = variables.emplace_back(builder.twin(binder));
    environment.values[binder] = Atom(variable);
    if (const auto *code = dyn_cast<Function>(object))
      facts.define(variable).parameters =
          extraArguments(binder, *code).count ? binder->occurrence.applied : parametersOf(*code);
  }
  SmallVector<Binding, 4> group;
  for (auto [binding, variable] : llvm::zip(input.bindings, variables)) {
    if (const auto *code = dyn_cast<Function>(binding.object)) {
      Function *output =
          improveFunction(function(*code, environment, extraArguments(binding.variable, *code)), variable);
      facts.define(variable).parameters = parametersOf(*output);
      group.push_back({variable, output});
      continue;
    }
    if (const auto *data = dyn_cast<Construct>(binding.object)) {
      group.push_back({variable, builder.construct(data->constructor, materialise(lookup(data->fields, environment)))});
      continue;
    }
    Thunk *thunk = builder.thunk(nullptr);
    inside(thunk->body, [&] { expr(bodyOf(binding.object), environment, Stop); });
    hoistAllocations({variable, thunk}, group);
  }
  Let *output = builder.let(Recursion::Recursive, group, nullptr);
  emit(output, output->body, 0);
}

} // namespace matcha::backend::simplify
