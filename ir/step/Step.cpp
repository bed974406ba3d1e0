// Terms here are closed and never changed in place. A value is a lambda, a literal other than a string, or a
// constructor or primitive with some of its arguments; it may have one cast around it, between different types.
#include "ir/step/Step.h"

#include "ir/Children.h"
#include "ir/step/Primitives.h"
#include "ir/step/Push.h"
#include "ir/step/Replace.h"
#include "ir/text/Print.h"
#include "support/InternalError.h"

#include <llvm/Support/ConvertUTF.h>

namespace matcha::ir {
namespace {

using namespace step;

/// Thrown when evaluation cannot go on, through no fault of the term.
struct Stop {
  std::string reason;
};

/// Takes the first code point off a string literal's text. A byte that is not UTF-8 stands for itself.
int64_t takeCodePoint(StringRef &text) {
  size_t length = llvm::getNumBytesForUTF8(text.bytes_begin()[0]);
  if (length > 4 || length > text.size()) length = 1;
  int64_t code = length == 1 ? text.bytes_begin()[0] : text.bytes_begin()[0] & (0x7F >> length);
  for (uint8_t byte : text.substr(1, length - 1).bytes()) code = code << 6 | (byte & 0x3F);
  text = text.drop_front(length);
  return code > 0x10FFFF ? 0xFFFD : code;
}

class Stepper {
public:
  explicit Stepper(kernel::Linter &linter) : linter(linter), context(linter.context), build(context), push(linter) {}

  /// One step towards a value whose fields are values too; null if the term is one.
  Term *stepDeeply(Term *term) {
    if (Term *next = step(term)) return next;
    auto *conversion = dyn_cast<Cast>(term);
    Call call(conversion ? conversion->operand : term);
    for (size_t field : call.constructor() ? visibleFields(*call.constructor()) : SmallVector<size_t>()) {
      if (!advance(call.arguments[field], &Stepper::stepDeeply)) continue;
      return conversion ? build.cast(call.rebuild(build), conversion->coercion) : call.rebuild(build);
    }
    return nullptr;
  }

  /// The rule of the last step.
  StringRef rule;

private:
  Term *by(StringRef name, Term *result) {
    rule = name;
    return result;
  }

  /// Steps a term in place, unless it is a value.
  bool advance(Term *&term, Term *(Stepper::*how)(Term *) = &Stepper::step) {
    Term *next = (this->*how)(term);
    if (next) term = next;
    return next != nullptr;
  }

  /// One step; null if the term is a value.
  Term *step(Term *term) {
    switch (term->form) {
    case Term::Form::Global: return unfold(*cast<GlobalTerm>(term)->global);
    case Term::Form::Literal: return string(cast<LiteralTerm>(term)->literal);
    case Term::Form::App: return apply<Lambda>(*cast<App>(term), "Beta", &Pusher::pastArgument, "Push");
    case Term::Form::TyApp: return apply<TyLambda>(*cast<TyApp>(term), "TBeta", &Pusher::pastType, "TPush");
    case Term::Form::CoApp: return apply<CoLambda>(*cast<CoApp>(term), "CBeta", &Pusher::pastProof, "CPush");
    case Term::Form::Cast: return castOf(*cast<Cast>(term));
    case Term::Form::Let: return let(*cast<Let>(term));
    case Term::Form::Case: return caseOf(*cast<Case>(term));
    case Term::Form::Join:
      return by("Join", replaced(cast<Join>(term)->body, cast<Join>(term)->label, cast<Join>(term)->value));
    case Term::Form::Con:
    case Term::Form::Lambda:
    case Term::Form::TyLambda:
    case Term::Form::CoLambda: return nullptr;
    default: stuck(term);
    }
  }

  [[noreturn]] void stuck(const Term *term) { internalError("a well-typed term is stuck: {}", show(context, term)); }

  template <class Bound, class Value> Term *replaced(Term *body, const Bound *variable, Value value) {
    Replacement replacement(context);
    replacement.bind(variable, value);
    return replacement.apply(body);
  }

  Term *unfold(const Global &global) {
    if (Term *body = context.body(global)) return by("Unfold", body);
    StringRef symbol = global.foreign ? global.foreign->symbol.text() : "";
    bool isPrimitive = global.foreign && global.foreign->convention == Foreign::Convention::Primitive;
    if (isPrimitive && arityOf(symbol) != 0) return nullptr;
    throw Stop{fmt::format("it needs `{}`, which is not a pure primitive", global.name.str())};
  }

  Term *string(const Literal &literal) {
    if (literal.form != Literal::Form::String) return nullptr;
    const Builtins &builtins = context.builtins;
    StringRef rest = literal.text;
    if (rest.empty()) return by("String", build.tyApp(build.con(builtins.nilCon), builtins.charType));
    Term *first = build.literal({.form = Literal::Form::Char, .integer = takeCodePoint(rest)});
    Term *cons = build.tyApp(build.con(builtins.consCon), builtins.charType);
    return by("String", build.app(cons, {first, build.stringLiteral(rest)}));
  }

  template <class Abstraction, class Application, class Push>
  Term *apply(Application &term, StringRef betaRule, Push pushPast, StringRef pushRule) {
    if (Term *function = step(term.function)) {
      auto *copy = context.arena.make<Application>(term);
      copy->function = function;
      return copy;
    }
    if (const auto *lambda = dyn_cast<Abstraction>(term.function))
      return by(betaRule, replaced(lambda->body, lambda->parameter, term.argument));
    if (const auto *conversion = dyn_cast<Cast>(term.function))
      return by(pushRule, (push.*pushPast)(*conversion, term.argument));
    Call call(&term);
    if (isa<ConTerm>(call.head)) return strictFields(call);
    if (!isa<GlobalTerm>(call.head)) stuck(&term);
    return primitive(call, *cast<GlobalTerm>(call.head)->global);
  }

  Term *strictFields(Call &call) {
    if (!call.constructor()) return nullptr;
    for (auto [isStrict, field] : llvm::zip(call.constructor()->strict, call.arguments))
      if (isStrict && advance(field)) return call.rebuild(build);
    return nullptr;
  }

  /// Zero for a primitive that the stepper lacks.
  static size_t arityOf(StringRef name) {
    if (const Primitive *known = findPrimitive(name)) return known->arity;
    return name == "seq" ? 2 : name == "constructorTag" || name == "raise" || name == "unsafeCoerce" ? 1 : 0;
  }

  Term *primitive(Call &call, const Global &global) {
    StringRef name = global.foreign->symbol.text();
    if (call.arguments.size() < arityOf(name)) return nullptr;
    if (name == "raise") throw Stop{"it raises an exception"};
    if (name == "unsafeCoerce" && !linter.kinds.sameType(call.types.front(), call.types.back()))
      throw Stop{"it uses `unsafeCoerce` between different types"};
    if (name == "unsafeCoerce") return by("Primitive", call.arguments.front());
    for (Term *&argument : MutableArrayRef(call.arguments).take_front(name == "seq" ? 1 : call.arguments.size()))
      if (advance(argument)) return call.rebuild(build);
    if (name == "seq") return by("Primitive", call.arguments.back());
    return by("Primitive", name == "constructorTag" ? tagOf(call.arguments.front()) : calculate(call, global));
  }

  Term *tagOf(const Term *value) {
    const DataCon *constructor = Call(isa<Cast>(value) ? cast<Cast>(value)->operand : value).constructor();
    if (!constructor) throw Stop{"it asks for the constructor of a value that has none"};
    return build.intLiteral(constructor->tag);
  }

  Term *calculate(const Call &call, const Global &global) {
    Builtins &builtins = context.builtins;
    SmallVector<Literal, 2> operands;
    TypeRef type = global.type;
    for (const Term *argument : call.arguments) {
      if (!isa<LiteralTerm>(argument)) stuck(call.rebuild(build));
      operands.push_back(cast<LiteralTerm>(argument)->literal);
      type = builtins.asFunction(type)->result;
    }
    std::optional<Scalar> result = findPrimitive(global.foreign->symbol.text())->apply(operands);
    if (!result) throw Stop{fmt::format("`{}` has no result for its operands", global.name.str())};
    using enum Literal::Form;
    if (const auto *truth = std::get_if<bool>(&*result))
      return build.con(*truth ? builtins.trueCon : builtins.falseCon);
    if (const auto *digits = std::get_if<std::string>(&*result))
      return build.literal({.form = Integer, .text = *digits});
    if (const auto *real = std::get_if<double>(&*result))
      return build.literal({.form = type == builtins.floatType ? Float : Double, .real = *real});
    return build.literal({.form = type == builtins.charType ? Char : Int, .integer = std::get<int64_t>(*result)});
  }

  Term *castOf(const Cast &term) {
    if (Term *operand = step(term.operand)) return build.cast(operand, term.coercion);
    if (const auto *inner = dyn_cast<Cast>(term.operand)) return by("Trans", push.intoCast(*inner, term.coercion));
    Equality ends = linter.coercions.ends(term.coercion);
    return linter.kinds.sameType(ends.lhs, ends.rhs) ? by("Refl", term.operand) : nullptr;
  }

  Term *let(const Let &term) {
    Replacement replacement(context);
    if (term.recursion == Recursion::NonRecursive) {
      for (const Binding &binding : term.bindings) replacement.bind(binding.variable, replacement.apply(binding.value));
      return by("Let", replacement.apply(term.body));
    }
    Term *body = term.body;
    for (const Binding &binding : term.bindings) {
      replacement.bind(binding.variable, build.let(Recursion::Recursive, term.bindings, build.var(binding.variable)));
      if (isa<VarTerm>(term.body) && cast<VarTerm>(term.body)->variable == binding.variable) body = binding.value;
    }
    return by("LetRec", replacement.apply(body));
  }

  Term *caseOf(const Case &term) {
    auto on = [&](Term *scrutinee) {
      return build.caseOf(scrutinee, term.resultType, term.alternatives, term.otherwise);
    };
    if (Term *scrutinee = step(term.scrutinee)) return on(scrutinee);
    if (term.alternatives.empty() && term.otherwise) return by("Default", term.otherwise);
    const auto *conversion = dyn_cast<Cast>(term.scrutinee);
    Call call(conversion ? conversion->operand : term.scrutinee);
    const auto *literal = dyn_cast<LiteralTerm>(term.scrutinee);
    if (!literal && !call.constructor()) stuck(&term);
    if (conversion) return by("KPush", on(push.intoConstructor(call, conversion->coercion)));

    for (const Alternative &alternative : term.alternatives)
      if (literal ? alternative.literal.integer == literal->literal.integer
                  : alternative.constructor == call.constructor())
        return by("Case", select(alternative, call));
    if (!term.otherwise) stuck(&term);
    return by("Default", term.otherwise);
  }

  Term *select(const Alternative &alternative, const Call &call) {
    Replacement replacement(context);
    ArrayRef<TypeRef> existentials = ArrayRef(call.types).take_back(alternative.existentials.size());
    for (auto [variable, type] : llvm::zip(alternative.existentials, existentials)) replacement.bind(variable, type);
    for (auto [variable, proof] : llvm::zip(alternative.proofs, call.proofs)) replacement.bind(variable, proof);
    for (auto [variable, field] : llvm::zip(alternative.fields, call.arguments)) replacement.bind(variable, field);
    return replacement.apply(alternative.body);
  }

  kernel::Linter &linter;
  Context &context;
  Builder build;
  Pusher push;
};

/// Takes the term's size, as a tree, from `allowance`. False once that runs out.
bool fits(Term *term, size_t &allowance) {
  if (allowance == 0) return false;
  --allowance;
  bool all = true;
  forEachChild(term, [&](Term *child) { all = all && fits(child, allowance); });
  return all;
}

void run(kernel::Linter &linter, const Global &global, const StepOptions &options, Evaluation &result) {
  Stepper stepper(linter);
  Term *term = linter.context.body(global);
  if (!term) throw Stop{"it is foreign"};
  result.term = term;
  while ((term = stepper.stepDeeply(term))) {
    if (size_t allowance = options.sizeLimit; result.steps == options.stepLimit || !fits(term, allowance)) {
      result.outcome = Evaluation::Outcome::OverLimit;
      result.reason = allowance == 0 ? fmt::format("the term has grown past {} nodes", options.sizeLimit)
                                     : fmt::format("it takes more than {} steps", options.stepLimit);
      return;
    }
    TypeRef type = kernel::typeOf(linter, term);
    if (!linter.kinds.sameType(global.type, type))
      internalError("a step by {} changed the type to `{}`", stepper.rule, show(linter.context, type));
    result.term = term;
    ++result.steps;
    if (options.observe) options.observe(stepper.rule, term);
  }
}

} // namespace

Evaluation evaluate(Context &context, ArrayRef<const Module *> modules, const Global &global,
                    const StepOptions &options) {
  kernel::Linter linter(context, modules);
  linter.declaration = global.name;
  Evaluation result;
  try {
    run(linter, global, options, result);
  } catch (Stop &stop) {
    result.outcome = Evaluation::Outcome::Stopped;
    result.reason = std::move(stop.reason);
  } catch (const Refusal &refusal) {
    internalError("after step {}, {}", result.steps + 1, refusal.str());
  }
  return result;
}

} // namespace matcha::ir
