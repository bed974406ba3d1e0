// The simplifier's main walk: atoms, evaluation, operations and matching.
#include "backend/opt/Occurrences.h"
#include "backend/opt/simplify/Fold.h"
#include "backend/opt/simplify/Simplifier.h"

namespace matcha::backend {

Simplified simplifyGlobal(Definitions &definitions, Global &global, Phase phase, size_t &fuel) {
  return simplify::Simplifier(definitions, phase, fuel).run(global);
}

namespace simplify {

using Form = Continuation::Form;

/// A Case with more alternatives than this is not searched for what it rules out.
constexpr size_t MaxExclusions = 8;

Simplified Simplifier::run(Global &global) {
  Environment environment;
  Object *output = nullptr;
  if (const auto *data = dyn_cast<Construct>(global.object)) {
    output = builder.construct(data->constructor, materialise(lookup(data->fields, environment)));
  } else if (const auto *code = dyn_cast<Function>(global.object)) {
    output = improveFunction(function(*code, environment, {}), &global);
  } else {
    Thunk *thunk = builder.thunk(nullptr);
    inside(thunk->body, [&] { expr(bodyOf(global.object), environment, Stop); });
    output = thunk;
  }
  return {output, mayImprove};
}

void Simplifier::emit(Expr *node, Expr *&next, unsigned work) {
  *cursor.hole = node;
  cursor = {&next, std::min(cursor.work + work, Costly)};
}

/// The best name for an output atom.
Atom Simplifier::resolve(Atom atom) {
  atom = facts.canonical(atom);
  while (atom.global() && !atom.global()->isEvaluated()) {
    // A thunk that a later pass has made must not go back through the first phase.
    if (phase != Phase::Late) definitions.prepare(*atom.global());
    std::optional<Atom> alias = atom.global()->knowledge->alias;
    if (!alias) break;
    atom = *alias;
  }
  return atom;
}

Value Simplifier::lookup(Atom atom, Environment &environment) {
  auto found = atom.variable() ? environment.values.find(atom.variable()) : environment.values.end();
  if (found == environment.values.end()) return resolve(atom);
  const Suspension *suspension = found->second.suspension;
  if (!suspension) return resolve(found->second.atom);
  if (suspension->environment) return suspension;
  auto *fresh = scratch.make<Environment>();
  fresh->depth = environment.depth;
  return scratch.make<Suspension>(Suspension{suspension->binder, suspension->object, fresh});
}

Values Simplifier::lookup(ArrayRef<Atom> atoms, Environment &environment) {
  Values values;
  for (Atom atom : atoms) values.push_back(lookup(atom, environment));
  return values;
}

const Construct *Simplifier::dataOf(Atom atom) {
  Global *global = atom.global();
  if (!global) return dyn_cast_or_null<Construct>(facts.about(atom).object);
  if (global->form != Object::Form::Construct) return nullptr;
  definitions.prepare(*global);
  return dyn_cast_or_null<Construct>(definitions.unfolding(*global));
}

void Simplifier::expr(const Expr *input, Environment &environment, const Continuation &k) {
  for (; const auto *allocation = dyn_cast<Let>(input); input = allocation->body) {
    Binding first = allocation->bindings[0];
    bool isRecursive = allocation->recursion == Recursion::Recursive;
    if (first.variable->occurrence.onlyTailCalled)
      return isRecursive ? loop(allocation->bindings, allocation->body, environment, k)
                         : join(first, allocation->body, environment, k);
    isRecursive ? recursiveLet(*allocation, environment) : let(first, environment);
  }
  site = &environment;
  switch (input->form) {
  case Expr::Form::Return: return deliver(lookup(cast<Return>(input)->values, environment), k);
  case Expr::Form::Eval: return evaluate(lookup(cast<Eval>(input)->operand, environment), k);
  case Expr::Form::Call: {
    const auto *application = cast<Call>(input);
    Values arguments = lookup(application->arguments, environment);
    if (Label *label = environment.labels.lookup(application->callee.variable())) return jump(*label, arguments);
    return call(lookup(application->callee, environment), std::move(arguments), k);
  }
  case Expr::Form::Operation: return operation(*cast<Operation>(input), environment, k);
  case Expr::Form::ForeignCall: {
    const auto *foreign = cast<ForeignCall>(input);
    return perform(builder.foreignCall(foreign->foreign, materialise(lookup(foreign->operands, environment))), k);
  }
  case Expr::Form::Jump:
    return jump(*environment.labels.at(cast<Jump>(input)->label), lookup(cast<Jump>(input)->arguments, environment));
  case Expr::Form::Bind: return bind(*cast<Bind>(input), environment, k);
  case Expr::Form::Join: {
    const auto *target = cast<Join>(input);
    if (target->recursion == Recursion::Recursive) return loop(target->bindings, target->body, environment, k);
    return join(target->bindings[0], target->body, environment, k);
  }
  case Expr::Form::Case: return match(*cast<Case>(input), environment, k);
  default: *cursor.hole = builder.unreachable();
  }
}

void Simplifier::deliver(ArrayRef<Value> values, const Continuation &k) {
  switch (k.form) {
  case Form::Stop: {
    Expr *result = builder.give(materialise(values));
    *cursor.hole = result;
    return;
  }
  case Form::Apply: return call(values[0], Values(k.arguments), *k.next);
  case Form::Fold: {
    Values arguments(k.arguments.drop_front());
    arguments.push_back(materialise(values[0]));
    return call(k.arguments[0], std::move(arguments), *k.next);
  }
  case Form::Receive: return receive(k.receiver, values, *k.next);
  case Form::Exit: return jump(*k.label, values);
  }
}

void Simplifier::receive(const Receiver &receiver, ArrayRef<Value> values, const Continuation &k) {
  for (auto [parameter, value] : llvm::zip(receiver.parameters, values))
    assign(parameter, value, *receiver.environment);
  expr(receiver.body, *receiver.environment, k);
}

/// Whether whatever reaches `k` is just returned.
static bool returnsAtOnce(const Continuation &k) {
  if (k.is(Form::Stop)) return true;
  if (!k.is(Form::Receive) && !k.is(Form::Exit)) return false;
  const Receiver &receiver = k.is(Form::Exit) ? k.label->receiver : k.receiver;
  const auto *result = dyn_cast<Return>(receiver.body);
  return result && llvm::equal(result->values, atomsOf(receiver.parameters)) &&
         returnsAtOnce(k.is(Form::Exit) ? *k.label->next : *k.next);
}

/// Writes an Eval, Call, Operation or ForeignCall, and passes on its results.
void Simplifier::perform(Expr *step, const Continuation &k) {
  const auto *operation = dyn_cast<Operation>(step);
  bool isPure = operation && infoOf(operation->op).isPure();
  if (diverges(step)) {
    // The code generator makes this a tail call, out of the way of the code that runs.
    *cursor.hole = operation ? step : builder.bind(builder.variable(Slot::lazy()), step, builder.unreachable());
    return;
  }
  if (!isPure && returnsAtOnce(k)) {
    *cursor.hole = step;
    return;
  }
  Variables results;
  if (k.is(Form::Receive) || k.is(Form::Exit))
    results = builder.twins((k.is(Form::Exit) ? k.label->receiver : k.receiver).parameters);
  else
    results = builder.variables(isPure ? Slot::ofLetter(infoOf(operation->op).results[0]) : Slot::value());

  if (const auto *eval = dyn_cast<Eval>(step)) {
    results[0]->slot = Slot::value();
    if (const Variable *operand = eval->operand.variable()) {
      results[0]->name = operand->name;
      results[0]->sort = std::max(results[0]->sort, operand->sort);
      facts.assume(operand).equal = results[0];
    }
  } else if (operation) {
    for (auto [result, letter] : llvm::zip(results, infoOf(operation->op).results))
      result->slot = Slot::ofLetter(letter);
    if (isPure) facts.remember(*operation, results[0]);
  }
  Bind *bind = builder.bind(results, step, nullptr);
  emit(bind, bind->body, operation && isSpeculable(*operation) ? 1 : Costly);
  deliver(Values(llvm::map_range(results, [](Variable *result) { return Atom(result); })), k);
}

void Simplifier::bind(const Bind &input, Environment &environment, const Continuation &k) {
  const auto *application = dyn_cast<Call>(input.body);
  bool appliesResult = application && phase != Phase::Late && input.results.size() == 1 &&
                       application->callee == input.results[0] && input.results[0]->slot.evaluated &&
                       input.results[0]->occurrence.count == 1;
  if (appliesResult) {
    Values arguments = lookup(application->arguments, environment);
    return expr(input.value, environment, {Form::Apply, &k, arguments});
  }
  expr(input.value, environment, {Form::Receive, &k, {}, {input.results, input.body, &environment}});
}

void Simplifier::evaluate(Value value, const Continuation &k) {
  if (const auto *thunk = value.suspended<Thunk>()) {
    mayImprove = true;
    return expr(thunk->body, *value.suspension->environment, k);
  }
  if (!value.suspension) value = resolve(value.atom);
  if (value.suspension || value.atom.isEvaluated() || k.is(Form::Apply)) return deliver(value, k);
  perform(builder.eval(value.atom), k);
}

void Simplifier::operation(const Operation &input, Environment &environment, const Continuation &k) {
  auto *output = cast<Operation>(builder.operation(input.op, materialise(lookup(input.operands, environment))));
  const OpInfo &info = infoOf(input.op);
  if (info.isPure()) {
    narrow(*output, facts);
    std::optional<Atom> known = fold(*output, facts);
    if (Variable *earlier = known ? nullptr : facts.recall(*output)) known = earlier;
    if (known) return deliver(Value(resolve(*known)), k);
  }
  perform(output, k);
}

static bool isSamePattern(const Alternative &a, const Alternative &b) {
  return a.constructor == b.constructor && a.literal == b.literal;
}

/// Takes the branch that a known scrutinee selects. False if the scrutinee is not known.
bool Simplifier::matchKnown(const Case &input, Value scrutinee, Environment &environment, const Continuation &k) {
  Alternative pattern;
  Values fields;
  if (const auto *data = scrutinee.suspended<Construct>()) {
    pattern.constructor = data->constructor;
    fields = lookup(data->fields, *scrutinee.suspension->environment);
  } else if (const Construct *known = dataOf(scrutinee.atom)) {
    pattern.constructor = known->constructor;
    for (Atom field : known->fields) fields.emplace_back(field);
  } else if (scrutinee.atom.is(Atom::Form::Int)) {
    pattern.literal = scrutinee.atom.integer();
  } else if (scrutinee.atom.constructor()) {
    pattern.constructor = scrutinee.atom.constructor();
  } else if (scrutinee.atom.variable() || (scrutinee.atom.global() && scrutinee.atom.global()->constructor)) {
    return false;
  } else {
    // Only a branch that a GADT or `unsafeCoerce` rules out can match what is not data.
    *cursor.hole = builder.unreachable();
    return true;
  }
  mayImprove = true;
  const auto *chosen =
      llvm::find_if(input.alternatives, [&](const Alternative &each) { return isSamePattern(each, pattern); });
  if (chosen != input.alternatives.end())
    receive({chosen->fields, chosen->body, &environment}, fields, k);
  else if (input.otherwise)
    expr(input.otherwise, environment, k);
  else
    *cursor.hole = builder.unreachable();
  return true;
}

/// Writes a Case like `input`. It calls `branch` with the position of each alternative, the last being `otherwise`.
void Simplifier::emitCase(const Case &input, Atom scrutinee, function_ref<void(size_t, ArrayRef<Value>)> branch) {
  Case *output = builder.match(scrutinee, input.alternatives);
  bool hasOneBranch = input.alternatives.size() == 1 && !input.otherwise;
  *cursor.hole = output;
  for (auto [index, alternative] : llvm::enumerate(output->alternatives)) {
    Facts::Scope scope(facts);
    alternative.fields = builder.twins(alternative.fields);
    SmallVector<Atom, 8> fields = atomsOf(alternative.fields);
    if (const Variable *variable = scrutinee.variable()) {
      if (!fields.empty())
        facts.assume(variable).object = builder.construct(alternative.constructor, fields);
      else
        facts.assume(variable).equal =
            alternative.constructor ? alternative.constructor : Atom::ofInt(alternative.literal);
    }
    cursor = {&alternative.body, hasOneBranch ? cursor.work : Costly};
    branch(index, Values(fields.begin(), fields.end()));
  }
  if (!input.otherwise) return;
  Facts::Scope scope(facts);
  if (scrutinee.variable() && input.alternatives.size() <= MaxExclusions)
    facts.assume(scrutinee.variable()).unmatched = output;
  cursor = {&output->otherwise, Costly};
  branch(input.alternatives.size(), {});
}

void Simplifier::match(const Case &input, Environment &environment, const Continuation &k) {
  Value scrutinee = lookup(input.scrutinee, environment);
  if (matchKnown(input, scrutinee, environment, k)) return;

  const Case *earlier = facts.about(scrutinee.atom).unmatched;
  auto isExcluded = [&](const Alternative &alternative) {
    return llvm::any_of(earlier->alternatives,
                        [&](const Alternative &each) { return isSamePattern(each, alternative); });
  };
  Case possible = input;
  SmallVector<Alternative, 4> remaining;
  if (earlier) {
    llvm::copy_if(input.alternatives, std::back_inserter(remaining), std::not_fn(isExcluded));
    if (remaining.empty()) return expr(input.otherwise ? input.otherwise : builder.unreachable(), environment, k);
    possible.alternatives = remaining;
  }
  auto writeCase = [&](const Continuation &next) {
    emitCase(possible, scrutinee.atom, [&](size_t index, ArrayRef<Value> fields) {
      if (index == possible.alternatives.size()) return expr(possible.otherwise, environment, next);
      receive({possible.alternatives[index].fields, possible.alternatives[index].body, &environment}, fields, next);
    });
  };
  possible.alternatives.size() == 1 && !possible.otherwise ? writeCase(k) : share(k, writeCase);
}

} // namespace simplify
} // namespace matcha::backend
