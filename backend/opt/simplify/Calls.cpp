// What the simplifier does with a call: it specialises, fuses or inlines it, or else writes it.
#include "backend/opt/Occurrences.h"
#include "backend/opt/simplify/Simplifier.h"

namespace matcha::backend::simplify {

using Form = Continuation::Form;

/// The largest function that is copied for a global function that it is given.
constexpr unsigned MaxHigherOrderSize = 300;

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
    return enter(*code, *scratch.make<Environment>(), arguments, k);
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

/// Whether a value is a list that comes straight from a function that can fuse.
bool Simplifier::isProducer(Value value) {
  const auto *thunk = value.suspended<Thunk>();
  if (!thunk) return false;
  for (const Expr *end = thunk->body;;) {
    const auto *match = dyn_cast<Case>(end);
    if (const auto *let = dyn_cast<Let>(end)) {
      end = let->body;
    } else if (const auto *bind = dyn_cast<Bind>(end)) {
      end = bind->body;
    } else if (match && match->alternatives.size() == 1 && !match->otherwise) {
      end = match->alternatives[0].body;
    } else {
      const auto *last = dyn_cast<Call>(end);
      const ListFunction *function = last ? definitions.fusion.find(last->callee.global()) : nullptr;
      return function && last->arguments.size() == last->callee.global()->arity() &&
             definitions.fusion.twin(function->producer);
    }
  }
}

CallSite Simplifier::describe(ArrayRef<Value> arguments, const Continuation &k) {
  using Argument = CallSite::Argument;
  auto classify = [&](Value value) {
    const Construct *data = value.suspension ? value.suspended<Construct>() : dataOf(value.atom);
    if (data && data->constructor->isDictionary) return Argument::Dictionary;
    if (data && builder.isBox(data->constructor)) return data->fields[0].variable() ? Argument::Box : Argument::Literal;
    if (data || value.atom.constructor()) return Argument::Data;
    if (value.suspended<Function>() || arityOf(value.atom).count) return Argument::Function;
    return isProducer(value) ? Argument::Producer : Argument::Unknown;
  };
  CallSite site;
  for (Value argument : arguments) site.arguments.push_back(classify(argument));
  if (k.is(Form::Receive) || k.is(Form::Exit)) {
    ArrayRef<Variable *> results = (k.is(Form::Exit) ? k.label->receiver : k.receiver).parameters;
    bool isInspected = !results.empty() && results[0]->occurrence.inspections > 0;
    site.result = isInspected ? CallSite::Result::Matched : CallSite::Result::Named;
  }
  return site;
}

/// Takes the fuel, if the answer is yes.
bool Simplifier::decideToInline(const Function &code, Candidate candidate, ArrayRef<Value> arguments,
                                const Continuation &k) {
  if (arguments.size() < code.parameters.size()) return false;
  const Guidance &guidance = definitions.guidance(code);
  if (guidance.size >= fuel) return false;
  if (!isTiny(guidance)) {
    CallSite site = describe(arguments, k);
    if (arguments.size() > code.parameters.size()) site.result = CallSite::Result::Applied;
    if (!shouldInline(guidance, candidate, site, phase)) return false;
  }
  fuel -= guidance.size + 1;
  return true;
}

/// Calls an instance of the global, if the call has constants or extra arguments that are worth one.
bool Simplifier::trySpecialise(Global &global, Values &arguments, const Continuation &k) {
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
  size_t extra = arguments.size() - pattern.constants.size();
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

/// See Note [Fusion by twins].
bool Simplifier::tryFuse(Global &global, const ListFunction &function, Values &arguments, const Continuation &k) {
  if (arguments.size() < global.arity()) return false;
  if (Global *twin = k.is(Form::Fold) ? definitions.fusion.twin(function.producer) : nullptr) {
    llvm::append_range(arguments, k.arguments.drop_front());
    call(Atom(twin), arguments, *k.next);
    return true;
  }
  if (!function.consumes() || !isProducer(arguments[function.list])) return false;
  if (!function.isFoldr()) {
    call(Atom(definitions.fusion.twin(function.consumer)), arguments, k);
    return true;
  }
  Continuation apply{Form::Apply, &k, ArrayRef(arguments).drop_front(global.arity())};
  Value folding[] = {Atom(&global), arguments[0], arguments[1]};
  evaluate(arguments[function.list], {Form::Fold, apply.arguments.empty() ? &k : &apply, folding});
  return true;
}

void Simplifier::callGlobal(Global &global, Values &arguments, const Continuation &k) {
  if (phase == Phase::Late) return emitCall(&global, arguments, k);
  const Knowledge &knowledge = *global.knowledge;
  const ListFunction *listFunction = definitions.fusion.find(&global);
  if (listFunction && phase == Phase::Early) return emitCall(&global, arguments, k);
  if (listFunction && phase == Phase::Fusing && tryFuse(global, *listFunction, arguments, k)) return;
  if (phase != Phase::Minimal && trySpecialise(global, arguments, k)) return;

  definitions.prepare(global);
  const auto *code = dyn_cast_or_null<Function>(definitions.unfolding(global));
  Candidate candidate = knowledge.inlining == ir::Inlining::Always ? Candidate::Requested
                        : knowledge.isUsedOnce                     ? Candidate::UsedOnce
                                                                   : Candidate::Ordinary;
  if (knowledge.isRecursive) {
    code = phase == Phase::Fusing ? definitions.copyableForm(global) : nullptr;
    candidate = Candidate::Recursive;
  }
  bool isWanted =
      knowledge.inlining != ir::Inlining::Never && (!knowledge.diverges || candidate != Candidate::Ordinary);
  if (code && isWanted && decideToInline(*code, candidate, arguments, k))
    return enter(*code, *scratch.make<Environment>(), arguments, k);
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
  if (parameters.count > 0 && arguments.size() >= parameters.count && callee.global() &&
      callee.global()->knowledge->diverges) {
    *cursor.hole = builder.call(callee, ArrayRef(arguments).take_front(parameters.count));
    return;
  }
  if (parameters.count > 0 && arguments.size() > parameters.count && phase == Phase::Late) {
    Values surplus(arguments.begin() + parameters.count, arguments.end());
    return perform(builder.call(callee, ArrayRef(arguments).take_front(parameters.count)), {Form::Apply, &k, surplus});
  }
  perform(builder.call(callee, arguments), k);
}

} // namespace matcha::backend::simplify
