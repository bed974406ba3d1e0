// What the simplifier does with a call: it specialises, fuses or inlines it, or else writes it.
#include "backend/opt/Occurrences.h"
#include "backend/opt/simplify/Simplifier.h"

namespace matcha::backend::simplify {

using Form = Continuation::Form;

/// The largest function that is copied for a global function that it is given.
constexpr unsigned MaxHigherOrderSize = 300;
/// How deeply inlined code may itself inline, in one round.
constexpr unsigned MaxInliningDepth = 40;
/// A function that is inlined into itself this often is recursive, and not merely given itself as an argument.
constexpr unsigned MaxNestings = 3;

static bool endsInWorld(ArrayRef<Value> arguments) {
  return !arguments.back().suspension && arguments.back().atom.is(Atom::Form::World);
}

Application Simplifier::arityOf(Atom atom) const {
  const Global *global = atom.global();
  if (!global) return facts.about(atom).parameters;
  if (global->arity() > UINT8_MAX) return {};
  return {static_cast<uint8_t>(global->arity()), global->isAction};
}

void Simplifier::call(Value callee, Values arguments, const Continuation &k) {
  if (arguments.empty()) return evaluate(callee, k);
  if (k.is(Form::Apply) && !endsInWorld(arguments)) {
    llvm::append_range(arguments, k.arguments);
    return call(callee, std::move(arguments), *k.next);
  }
  if (callee.suspended<Thunk>()) return evaluate(callee, {Form::Apply, &k, arguments});
  if (const auto *code = callee.suspended<Function>(); code && code->parameters.size() <= arguments.size())
    return enter(*code, *callee.suspension->environment, arguments, k);

  Atom function = materialise(callee);
  if (function.global()) return callGlobal(*function.global(), arguments, k);
  auto *code = dyn_cast_or_null<Function>(facts.about(function).object);
  if (code && decideToInline(*code, Candidate::Ordinary, arguments, k)) {
    if (analysed.insert(code).second) analyseOccurrences(builder, code);
    return inlineCall(*code, nullptr, arguments, k);
  }
  emitCall(function, arguments, k);
}

void Simplifier::enter(const Function &code, Environment &environment, ArrayRef<Value> arguments,
                       const Continuation &k) {
  mayImprove = true;
  Receiver receiver{code.parameters, code.body, &environment};
  if (arguments.size() == code.parameters.size()) return receive(receiver, arguments, k);
  receive(receiver, arguments, {Form::Apply, &k, arguments.drop_front(code.parameters.size())});
}

void Simplifier::inlineCall(const Function &code, const Environment *caller, ArrayRef<Value> arguments,
                            const Continuation &k) {
  auto *environment = scratch.make<Environment>();
  environment->inlined = &code;
  environment->caller = caller;
  environment->depth = site->depth + 1;
  enter(code, *environment, arguments, k);
}

CallSite Simplifier::describe(ArrayRef<Value> arguments, const Continuation &k) {
  using Argument = CallSite::Argument;
  auto classify = [&](Value value) {
    if (isProducer(value)) return Argument::Producer;
    const Construct *data = value.suspension ? value.suspended<Construct>() : dataOf(value.atom);
    if (data && data->constructor->isDictionary) return Argument::Dictionary;
    if (data && builder.isBox(data->constructor)) return data->fields[0].variable() ? Argument::Box : Argument::Literal;
    if (data || value.atom.constructor()) return Argument::Data;
    return value.suspended<Function>() || arityOf(value.atom).count ? Argument::Function : Argument::Unknown;
  };
  CallSite context;
  for (Value argument : arguments) context.arguments.push_back(classify(argument));
  if (k.is(Form::Receive) || k.is(Form::Exit)) {
    ArrayRef<Variable *> results = (k.is(Form::Exit) ? k.label->receiver : k.receiver).parameters;
    bool isInspected = !results.empty() && results[0]->occurrence.inspections > 0;
    context.result = isInspected ? CallSite::Result::Matched : CallSite::Result::Named;
  }
  return context;
}

/// Takes the fuel, if the answer is yes.
bool Simplifier::decideToInline(const Function &code, Candidate candidate, ArrayRef<Value> arguments,
                                const Continuation &k) {
  if (arguments.size() < code.parameters.size() || site->depth >= MaxInliningDepth) return false;
  const Guidance &guidance = definitions.guidance(code);
  if (guidance.size >= fuel) return false;
  if (!isTiny(guidance)) {
    CallSite context = describe(arguments, k);
    if (arguments.size() > code.parameters.size()) context.result = CallSite::Result::Applied;
    if (!shouldInline(guidance, candidate, context, phase)) return false;
  }
  fuel -= guidance.size + 1;
  return true;
}

/// Calls an instance of the global, if the call has constants or extra arguments that are worth one.
bool Simplifier::trySpecialise(Global &global, Values &arguments, Extra policy, const Continuation &k) {
  const Function *source = definitions.source(global);
  if (!source) return false;
  const Guidance &guidance = definitions.guidance(*source);
  bool isImported = global.knowledge->isImported;
  if (isTiny(guidance) && isImported && !global.knowledge->isRecursive && !global.knowledge->isDictionary) return false;

  bool isCopyable =
      guidance.size <= MaxHigherOrderSize && !isTiny(guidance) && global.knowledge->inlining == ir::Inlining::Default;
  CallPattern pattern;
  bool hasConstant = false;
  for (auto [parameter, use, argument] : llvm::zip(source->parameters, guidance.parameters, arguments)) {
    bool isConstant = false;
    if (parameter->sort == Variable::Sort::Dictionary) {
      argument = materialise(argument);
      isConstant = !argument.atom.variable();
    } else if (use.isCalledEagerly && isCopyable) {
      isConstant = argument.atom.global() && argument.atom.global()->arity() > 0;
    }
    pattern.constants.push_back(isConstant ? std::optional(argument.atom) : std::nullopt);
    hasConstant |= isConstant;
  }
  size_t extra = policy == Extra::Taken ? arguments.size() - pattern.constants.size() : 0;
  bool takesThemAlready = !hasConstant && definitions.isPrepared(global) && global.arity() >= arguments.size();
  if (extra > 0 && extra <= UINT8_MAX && !takesThemAlready && (hasConstant || !isImported || guidance.returnsFunction))
    pattern.extra = {static_cast<uint8_t>(extra), endsInWorld(arguments)};
  if (!hasConstant && pattern.extra.count == 0) return false;

  Global *instance = definitions.instances.instantiate(global, *source, pattern);
  if (!instance) return false;
  Values remaining;
  for (auto [index, argument] : llvm::enumerate(arguments))
    if (index >= pattern.constants.size() || !pattern.constants[index]) remaining.push_back(argument);
  mayImprove = true;
  call(Atom(instance), std::move(remaining), k);
  return true;
}

/// Whether a call gives a known function to a parameter that the global calls.
bool Simplifier::passesFunction(Global &global, ArrayRef<Value> arguments) {
  const Function *source = definitions.source(global);
  if (!source) return false;
  return llvm::any_of(llvm::zip(definitions.guidance(*source).parameters, arguments), [&](auto pair) {
    auto [use, argument] = pair;
    return use.isCalled && (argument.template suspended<Function>() || facts.about(argument.atom).parameters.count);
  });
}

bool Simplifier::tryInlineGlobal(Global &global, ArrayRef<Value> arguments, const Continuation &k) {
  definitions.prepare(global);
  Knowledge &knowledge = *global.knowledge;
  const auto *code = dyn_cast_or_null<Function>(definitions.unfolding(global));
  if (!code || knowledge.inlining == ir::Inlining::Never) return false;
  // Recursion may hide in a dictionary or an instance, and show only now.
  unsigned nestings = 0;
  for (const Environment *outer = site; outer; outer = outer->caller) nestings += outer->inlined == code;
  knowledge.isRecursive |= nestings >= MaxNestings && !knowledge.isImported && !isTiny(definitions.guidance(*code));

  bool isRequested = knowledge.inlining == ir::Inlining::Always || (k.is(Form::Fold) && yieldsProducer(global));
  Candidate candidate = isRequested            ? Candidate::Requested
                        : knowledge.isUsedOnce ? Candidate::UsedOnce
                                               : Candidate::Ordinary;
  if (knowledge.isRecursive) {
    code = phase == Phase::Fusing ? definitions.copyableForm(global) : nullptr;
    candidate = Candidate::Recursive;
  }
  if (!code || (knowledge.diverges && candidate == Candidate::Ordinary) ||
      !decideToInline(*code, candidate, arguments, k))
    return false;
  inlineCall(*code, site, arguments, k);
  return true;
}

void Simplifier::callGlobal(Global &global, Values &arguments, const Continuation &k) {
  const ListFunction *listFunction = definitions.fusion.find(&global);
  if (phase == Phase::Late || (listFunction && phase == Phase::Early)) return emitCall(&global, arguments, k);
  if (listFunction && phase == Phase::Fusing && tryFuse(global, *listFunction, arguments, k)) return;

  // A copy that sees a function argument is better than one that only sees more arguments, so it gets the first chance.
  const Environment *caller = site;
  bool prefersInlining = passesFunction(global, arguments);
  if (phase != Phase::Minimal && trySpecialise(global, arguments, prefersInlining ? Extra::Ignored : Extra::Taken, k))
    return;
  site = caller;
  if (tryInlineGlobal(global, arguments, k)) return;
  if (phase == Phase::Fusing && prefersInlining && trySpecialise(global, arguments, Extra::Taken, k)) return;
  emitCall(&global, arguments, k);
}

void Simplifier::emitCall(Atom callee, ArrayRef<Value> values, const Continuation &k) {
  SmallVector<Atom, 8> arguments = materialise(values);
  Application parameters = arityOf(callee);
  if (arguments.size() < parameters.count && !endsInWorld(values)) {
    // A partial application becomes a function, in which the call is direct.
    parameters.count -= arguments.size();
    Function *rest = builder.function(builder.parameters(parameters), nullptr);
    llvm::append_range(arguments, atomsOf(rest->parameters));
    inside(rest->body, [&] { call(callee, Values(arguments.begin(), arguments.end()), Stop); });
    mayImprove = true;
    return deliver(Value(place(rest, {})), k);
  }
  if (parameters.count > 0 && arguments.size() > parameters.count && phase == Phase::Late) {
    Values surplus(arguments.begin() + parameters.count, arguments.end());
    return perform(builder.call(callee, ArrayRef(arguments).take_front(parameters.count)), {Form::Apply, &k, surplus});
  }
  perform(builder.call(callee, arguments), k);
}

} // namespace matcha::backend::simplify
