#include "typecheck/exceptions/Library.h"

#include "ir/Substitute.h"

#include <llvm/ADT/StringSwitch.h>

namespace matcha::exceptions {
namespace {

constexpr StringRef FailureModule = "Matcha.Failure";
constexpr StringRef ExceptionModule = "Matcha.Exception";

bool isOneOf(const ir::Global *global, StringRef module, std::initializer_list<StringRef> names) {
  return global && global->name.module.text() == module && llvm::is_contained(names, global->name.name.text());
}

GlobalName arithException() { return {FailureModule, "ArithException"}; }
Site siteOfType(GlobalName type) { return {type.name, type}; }
Site siteOfUnknownType() { return {Name("SomeException"), {}, false}; }
Site errorSite(StringRef message) {
  return {Name(message.empty() ? "ErrorCall" : message), {ExceptionModule, "ErrorCall"}};
}

const ir::Literal *asLiteral(const ir::Term *term) {
  const auto *literal = dyn_cast<ir::LiteralTerm>(term);
  return literal ? &literal->literal : nullptr;
}

/// Whether a `Num` dictionary is the library's, and rests on no other. Any other `fromInteger` may turn 7 into 0.
bool isLibraryNumber(const Dictionary *numbers) {
  const ir::Global *instance = numbers ? numbers->instance : nullptr;
  return instance && !instance->span && !isa<ir::ForAllType>(instance->type);
}

/// What a `Failure` raises. Nothing for a constructor of another type.
std::optional<Site> failureSite(const ir::DataCon &constructor, ArrayRef<const ir::Term *> fields) {
  if (constructor.parent->name != GlobalName(FailureModule, "Failure")) return std::nullopt;
  StringRef name = constructor.name.name.text();
  const ir::Term *detail = fields.empty() ? nullptr : fields.front();
  if (name == "ErrorCalled") return errorSite(detail && asLiteral(detail) ? asLiteral(detail)->text : "");
  if (name == "UserFailure") return siteOfType({"Matcha.IO.Error", "IOException"});
  if (name == "Arithmetic") {
    const auto *fault = dyn_cast_or_null<ir::ConTerm>(detail);
    return fault ? Site{fault->constructor->name.name, arithException()} : siteOfType(arithException());
  }
  StringRef type = llvm::StringSwitch<StringRef>(name)
                       .Case("NoPattern", "PatternMatchFail")
                       .Case("NoSelector", "RecSelError")
                       .Case("NoUpdate", "RecUpdError")
                       .Case("NoField", "RecConError")
                       .Case("NoMethod", "NoMethodError")
                       .Default("");
  return type.empty() ? siteOfUnknownType() : siteOfType({ExceptionModule, type});
}

/// What raising `label` with these contents risks. A handler may look at them, and so does the report of an uncaught
/// one.
AnnotationRef raisedWith(Analysis &analysis, AnnotationRef label, AnnotationRef contents) {
  return analysis.calculus.unite({label, contents, analysis.calculus.stored(contents)});
}

/// The types of the library's functions that have no core, or whose core says too little.
class Rules {
public:
  Rules(Analysis &analysis, const Frame &frame)
      : analysis(analysis), values(analysis.values), calculus(analysis.calculus), frame(frame) {}

  Value foreign() {
    return function([&](ArrayRef<Value> arguments) {
      std::optional<Value> special;
      if (frame.global->foreign->convention == ir::Foreign::Convention::Primitive) {
        StringRef name = frame.global->foreign->symbol.text();
        special = control(name, arguments);
        if (!special) special = storage(name, arguments);
      }
      if (special) return *special;
      return isAction ? values.action(forcing(arguments), values.least()) : values.crash(forcing(arguments));
    });
  }

  Value throwing() {
    AnnotationRef label = analysis.raise(thrownSite());
    if (!usesDefault("toException")) label = calculus.unite(label, risksOf(method("toException")));
    // The library's own exceptions show themselves without failing.
    if (instanceHead()->span)
      for (Node *superclass : ArrayRef(dictionary().fields).take_front(exceptionClass().superclasses.size()))
        label = raisedWith(analysis, label, risksOf(superclass));
    return function([&](ArrayRef<Value> arguments) {
      AnnotationRef raised = raisedWith(analysis, label, values.everythingIn(arguments[0]));
      return isAction ? values.action(raised, values.least()) : values.crash(raised);
    });
  }

  Value catching() {
    bool catchesAll = instanceHead()->name == GlobalName(ExceptionModule, "SomeException");
    bool isPlain = usesDefault("fromException");
    AnnotationRef testing = catchesAll || isPlain ? calculus.empty() : risksOf(method("fromException"));
    return function([&](ArrayRef<Value> arguments) {
      ActionParts guarded = run(arguments[0]);
      if (catchesAll) guarded.running = calculus.uncaught(guarded.running, Sites::AnyException);
      if (isPlain && isMonomorphic())
        guarded.running = calculus.uncaught(guarded.running, analysis.sites.catcherFor(instanceHead()->name));
      guarded.running = calculus.unite(guarded.running, testing);
      return orHandler(guarded, arguments[1]);
    });
  }

  /// Null if the dictionary is not an instance's.
  const ir::TyCon *instanceHead() const {
    TypeRef type = dictionary().instance->type;
    for (;;) {
      if (const auto *quantified = dyn_cast<ir::ForAllType>(type))
        type = quantified->body;
      else if (auto qualified = analysis.context.builtins.asDictFunction(type))
        type = qualified->body;
      else
        break;
    }
    ir::Spine spine = ir::spineOf(type);
    return spine.head == dictionary().constructor->parent->tycon
               ? dyn_cast<ir::TyCon>(ir::headOf(spine.arguments.back()))
               : nullptr;
  }

private:
  /// A lambda over the parameters that the global's own type has.
  Value function(function_ref<Value(ArrayRef<Value>)> body) {
    ir::Builtins &builtins = analysis.context.builtins;
    TypeRef declared = frame.global->type;
    while (const auto *quantified = dyn_cast<ir::ForAllType>(declared)) declared = quantified->body;
    TypeRef actual = ir::instantiate(analysis.context, frame.global->type, frame.typeArguments);
    if (auto qualified = builtins.asDictFunction(declared)) {
      declared = qualified->body;
      actual = builtins.asDictFunction(actual)->body;
    }
    SmallVector<const Shape *> parameters;
    for (; auto arrow = builtins.asFunction(declared); declared = arrow->result) {
      ir::FunctionType instance = *builtins.asFunction(actual);
      parameters.push_back(analysis.shapes.of(analysis.shapes.outline(instance.parameter)));
      actual = instance.result;
    }
    const ir::Foreign *foreign = frame.global->foreign;
    isAction = ir::headOf(declared) == builtins.io || (foreign && foreign->inIO);
    return values.lambda(parameters, body);
  }

  AnnotationRef forcing(ArrayRef<Value> arguments) const {
    return calculus.unite(llvm::to_vector(llvm::map_range(arguments, std::mem_fn(&Value::outermost))));
  }

  /// The parts of an action that is forced in order to be run.
  ActionParts run(const Value &action) const {
    ActionParts parts = values.partsOf(action);
    return {calculus.empty(), calculus.unite(parts.forcing, parts.running), parts.result};
  }

  Value orHandler(const ActionParts &guarded, const Value &handler) const {
    ActionParts handled = run(values.apply(handler, values.anywhere(calculus.label(HeapLabel))));
    return values.action(calculus.unite(guarded.running, handled.running), values.join(guarded.result, handled.result));
  }

  std::optional<Value> control(StringRef name, ArrayRef<Value> arguments) const {
    if (name == "seq") return values.after(arguments[0].outermost(), arguments[1]);
    if (name == "unsafeCoerce") return arguments[0];
    if (name == "raise") return values.crash(values.everythingIn(arguments[0]));
    if (name == "throwIO") return values.action(values.everythingIn(arguments[0]), values.least());
    if (name == "returnIO") return values.action(calculus.empty(), arguments[0]);
    if (name == "catchIO") return orHandler(run(arguments[0]), arguments[1]);
    if (name == "bindIO") {
      ActionParts first = run(arguments[0]), second = run(values.apply(arguments[1], first.result));
      return values.action(calculus.unite(first.running, second.running), second.result);
    }
    if (name == "unsafePerformIO") {
      ActionParts parts = run(arguments[0]);
      return values.after(parts.running, parts.result);
    }
    if (name == "evaluate") return values.action(arguments[0].outermost(), values.evaluated(arguments[0]));
    return std::nullopt;
  }

  /// See Note [Stored exceptions].
  std::optional<Value> storage(StringRef name, ArrayRef<Value> arguments) const {
    if (!name.ends_with("MutVar") && !name.ends_with("BoxedArray")) return std::nullopt;
    Value contents = values.anywhere(calculus.label(HeapLabel));
    if (name.starts_with("new") || name.starts_with("write")) {
      AnnotationRef written = calculus.stored(values.everythingIn(arguments.back()));
      return values.action(calculus.unite(forcing(arguments.drop_back()), written),
                           name.starts_with("new") ? values.evaluated(contents) : values.least());
    }
    contents = values.join(contents, values.anywhere(values.everythingIn(values.evaluated(arguments[0]))));
    if (name.starts_with("clone")) contents = values.evaluated(contents);
    return isAction ? values.action(forcing(arguments), contents) : values.after(forcing(arguments), contents);
  }

  Dictionary &dictionary() const { return *frame.lastDictionary; }
  const tc::ClassInfo &exceptionClass() const {
    return *analysis.environment.findClass(dictionary().constructor->parent->tycon);
  }
  bool isMonomorphic() const { return instanceHead()->kind == analysis.context.builtins.type; }
  AnnotationRef risksOf(Node *field) const { return values.everythingIn(analysis.reify(analysis.graph.read(field))); }

  size_t methodIndex(StringRef name) const {
    ArrayRef<tc::MethodInfo> methods = exceptionClass().methods;
    return llvm::find_if(methods, [&](const tc::MethodInfo &one) { return one.selector->name.name.text() == name; }) -
           methods.begin();
  }
  Node *method(StringRef name) const {
    return dictionary().fields[exceptionClass().superclasses.size() + methodIndex(name)];
  }

  /// Whether the instance's method is the class's default, directly or through the instance's own global for it.
  bool usesDefault(StringRef name) const {
    const ir::Global *fallback = exceptionClass().methods[methodIndex(name)].defaultMethod;
    const ir::Global *own = Call(method(name)->term).global();
    if (!own || own == fallback || own->foreign) return own == fallback;
    const ir::Term *body = analysis.context.body(*own);
    for (;;) {
      if (const auto *abstraction = dyn_cast<ir::TyLambda>(body))
        body = abstraction->body;
      else if (const auto *let = dyn_cast<ir::Let>(body))
        body = let->body;
      else if (const auto *lambda = dyn_cast<ir::Lambda>(body))
        body = lambda->body;
      else
        return Call(body).global() == fallback;
    }
  }

  Site thrownSite() const {
    GlobalName type = instanceHead()->name;
    if (type == GlobalName(ExceptionModule, "SomeException")) return siteOfUnknownType();
    return {type.name, type, isMonomorphic() && usesDefault("toException")};
  }

  Analysis &analysis;
  Values &values;
  Calculus &calculus;
  const Frame &frame;
  /// Whether the function that is being built returns an action.
  bool isAction = false;
};

} // namespace

bool isSpecial(const ir::Global *global) {
  return global->foreign || isOneOf(global, FailureModule, {"unreachable"}) ||
         isOneOf(global, ExceptionModule, {"throw", "throwIO", "catch"});
}

std::optional<Value> specialMeaning(Analysis &analysis, const Frame &frame) {
  if (!isSpecial(frame.global)) return std::nullopt;
  Rules rules(analysis, frame);
  if (frame.global->foreign) return rules.foreign();
  if (frame.global->name.name.text() == "unreachable") return analysis.values.least();
  if (!frame.lastDictionary || !rules.instanceHead()) return std::nullopt;
  return frame.global->name.name.text() == "catch" ? rules.catching() : rules.throwing();
}

std::optional<Site> literalError(Analysis &analysis, const Call &call, Frame &frame) {
  if (!isOneOf(call.global(), FailureModule, {"error", "errorWithoutStackTrace"}) || call.terms().empty())
    return std::nullopt;
  const ir::Literal *message = asLiteral(analysis.definitionOf(call.terms().front(), &frame).first);
  if (!message) return std::nullopt;
  Site site = errorSite(message->text);
  site.span = call.head->span;
  return site;
}

std::optional<Value> failureValue(Analysis &analysis, const Call &construction, ArrayRef<Value> fields) {
  std::optional<Site> site = failureSite(*cast<ir::ConTerm>(construction.head)->constructor, construction.terms());
  if (!site) return std::nullopt;
  AnnotationRef raised = analysis.raise(*site);
  for (const Value &field : fields) raised = raisedWith(analysis, raised, analysis.values.everythingIn(field));
  return analysis.values.crash(raised);
}

bool dividesSafely(Analysis &analysis, const Call &call, Frame &frame) {
  if (!isOneOf(call.global(), "Matcha.Real", {"div", "mod", "quot", "rem", "divMod", "quotRem", "%"})) return false;
  SmallVector<const ir::Term *, 4> operands = call.terms();
  if (operands.size() < 3) return false;
  auto [divisor, itsFrame] = analysis.definitionOf(operands[2], &frame);
  Call conversion(divisor);
  bool isOverloaded = conversion.global() && conversion.global()->name == tc::nameOf(tc::KnownValue::FromInteger) &&
                      conversion.terms().size() == 2;
  const ir::Literal *literal = asLiteral(isOverloaded ? conversion.terms().back() : divisor);
  if (!literal || (isOverloaded && !isLibraryNumber(analysis.dictionaryOf(conversion.terms().front(), *itsFrame))))
    return false;
  int64_t value = literal->integer;
  if (literal->form == ir::Literal::Form::Integer && literal->text.getAsInteger(10, value))
    return !isOverloaded && !literal->text.starts_with("-");
  // At a narrow type, a multiple of 256 may be 0, and one less may be -1.
  return value > 0 && (!isOverloaded || (value % 256 != 0 && value % 256 != 255));
}

void removeArithmeticFaults(Analysis &analysis, Value &function) {
  analysis.calculus.relabel(function.at, [&, type = arithException()](Label label) -> std::optional<Label> {
    const Site &site = analysis.sites[label];
    return site.type == type && !site.span ? std::nullopt : std::optional(label);
  });
}

} // namespace matcha::exceptions
