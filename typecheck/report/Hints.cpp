// Cures for the mistakes that newcomers make most.
#include "frontend/Lexical.h"
#include "ir/Substitute.h"
#include "typecheck/report/Complaint.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::tc {

using namespace ir;
using namespace unsolved;

namespace {

bool isActionOf(const Builtins &builtins, TypeRef action, TypeRef result) {
  const auto *application = dyn_cast<AppType>(action);
  return application && application->function == builtins.io && identical(application->argument, result);
}

/// The function that converts between two numeric types, or nothing.
StringRef conversion(const Builtins &builtins, TypeRef from, TypeRef to) {
  auto isWhole = [&](TypeRef type) { return type == builtins.intType || type == builtins.integerType; };
  auto isFloating = [&](TypeRef type) { return type == builtins.doubleType || type == builtins.floatType; };
  if (!isWhole(to) && !isFloating(to)) return "";
  if (isWhole(from)) return "fromIntegral";
  if (!isFloating(from)) return "";
  return isWhole(to) ? "round" : "realToFrac";
}

/// `Int` for a type variable named `int`, and likewise for the Prelude's other basic types. Otherwise nothing.
std::string capitalisedType(TypeRef type) {
  const auto *variable = dyn_cast<TyVar>(type);
  std::string name = variable ? variable->name.str() : "";
  if (!llvm::is_contained({"bool", "char", "double", "float", "int", "integer", "string"}, name)) return "";
  name[0] = llvm::toUpper(name[0]);
  return name;
}

/// The top-level binding around a scope, if the monomorphism restriction has left `unknown` in its type.
Name restrictedBinding(const Scope &scope, const Meta *unknown) {
  const Scope *outermost = &scope;
  while (outermost->outer && outermost->outer->implication) outermost = outermost->outer;
  Inference &inference = scope.memory.inference;
  Name name = outermost->implication ? outermost->implication->origin.name : Name();
  const Global *global =
      name && !inference.extensions.isForPrompt ? inference.context.findGlobal({inference.module.name, name}) : nullptr;
  llvm::SetVector<const Meta *> inType;
  if (global && global->type) collectMetas(global->type, inType);
  return inType.contains(unknown) ? name : Name();
}

/// The type arguments of an application, in order.
SmallVector<TypeRef, 6> typeArgumentsOf(const Term *application) {
  SmallVector<TypeRef, 6> arguments;
  while (isa<TyApp, App, Cast>(application)) {
    if (const auto *instance = dyn_cast<TyApp>(application)) {
      arguments.insert(arguments.begin(), instance->argument);
      application = instance->function;
    } else {
      application = isa<App>(application) ? cast<App>(application)->function : cast<Cast>(application)->operand;
    }
  }
  return arguments;
}

/// Such as `f @_ @T`, where `T` takes the place of `unknown`. Empty if this use has no such place.
std::string applicationChoosing(const Builtins &builtins, const PolymorphicUse &use, const Meta *unknown) {
  StringRef name = use.name.text();
  std::string text = frontend::isOperator(name) ? fmt::format("({})", name) : name.str();
  TypeRef type = use.type;
  for (TypeRef argument : typeArgumentsOf(use.application)) {
    while (auto qualified = builtins.asDictFunction(type)) type = qualified->body;
    const auto *binder = dyn_cast<ForAllType>(type);
    if (!binder) break;
    type = binder->body;
    if (binder->visibility == Visibility::Inferred) continue;
    if (resolve(argument) == unknown) return text + " @T";
    text += " @_";
  }
  return "";
}

} // namespace

void Complaint::hintAtMismatch(Diagnostic &diagnostic, TypeRef actual, TypeRef expected) {
  if (wanted.form == Wanted::Form::KindEquality) return hintAtKind(diagnostic, actual, expected);
  const Builtins &builtins = memory.context.builtins;
  const Origin &origin = wanted.origin;
  bool isMinuend = origin.reason == Origin::Reason::Argument && origin.index == 1 && origin.name.text() == "-";
  if (builtins.asFunction(actual) && !builtins.asFunction(expected))
    diagnostic.add(isMinuend ? ParenthesiseNegative : MissingArgument);
  hintAtScopedVariable(diagnostic, actual, expected);
  for (TypeRef side : {actual, expected})
    if (std::string meant = capitalisedType(side); !meant.empty()) diagnostic.add(Capitalise, meant);
  // The rest convert a value, so they help only if the whole types differ in this way.
  if (origin.reason == Origin::Reason::Pattern || root->form != Wanted::Form::Equality) return;
  hintAtAction(diagnostic, memory.metas.zonk(root->lhs), memory.metas.zonk(root->rhs));
  if (memory.metas.zonk(root->lhs) != actual) return;
  if (StringRef function = conversion(builtins, actual, expected); !function.empty()) diagnostic.add(Convert, function);
}

void Complaint::hintAtAction(Diagnostic &diagnostic, TypeRef actual, TypeRef expected) {
  const Builtins &builtins = memory.context.builtins;
  const auto *found = dyn_cast<AppType>(actual), *needed = dyn_cast<AppType>(expected);
  bool isStatement = wanted.origin.reason == Origin::Reason::Syntax && wanted.origin.name.text().starts_with("a `do`");
  if (isActionOf(builtins, actual, expected))
    diagnostic.add(RunAction);
  else if (isActionOf(builtins, expected, actual))
    diagnostic.add(MakeAction);
  else if (!needed || needed->head == builtins.list)
    return;
  else if (found && found->head == builtins.list && headOfZonked(found->argument) == needed->head)
    diagnostic.add(RunEach);
  else if (isStatement && found && found->head == builtins.io && isa<AppType, TyVar>(needed->function))
    diagnostic.add(LiftAction);
  else if (isStatement && (!found || found->head == builtins.list))
    diagnostic.add(BindWithLet);
}

void Complaint::hintAtKind(Diagnostic &diagnostic, TypeRef actual, TypeRef expected) {
  const Builtins &builtins = memory.context.builtins;
  StringRef written = span ? diagnostics.sources.text(span) : "";
  TypeRef result = actual;
  while (auto arrow = builtins.asFunction(result)) result = arrow->result;
  if (headOfZonked(expected) == builtins.list && written.starts_with("[") && !written.contains('\n'))
    diagnostic.add(TickList, written.str());
  else if (result == builtins.constraint && expected == builtins.type)
    diagnostic.add(ConstraintIsNoType);
  else if (actual == builtins.type && expected == builtins.constraint)
    diagnostic.add(TypeIsNoConstraint);
  else if (result != actual && !builtins.asFunction(expected))
    diagnostic.add(MissingTypeArgument);
}

void Complaint::hintAtArrow(Diagnostic &diagnostic, TypeRef expected) {
  const Builtins &builtins = memory.context.builtins;
  if (whole->form == Wanted::Form::Equality && wanted.form == Wanted::Form::Equality)
    diagnostic.add(ArrowOfTerm);
  else
    diagnostic.add(OtherArrow).add(AcceptBothArrows, expected == builtins.unmatchable ? "->>" : "->");
}

/// Two signatures, one inside the other, each bind a variable of the same name.
void Complaint::hintAtScopedVariable(Diagnostic &diagnostic, TypeRef actual, TypeRef expected) {
  const auto *first = dyn_cast<TyVar>(actual);
  const auto *second = dyn_cast<TyVar>(expected);
  if (!first || !second || first->name != second->name || first->level == second->level) return;
  const Implication *outer = binderOf(first->level < second->level ? first : second);
  const Implication *inner = binderOf(first->level < second->level ? second : first);
  auto isSignature = [](const Implication *binder) {
    return binder && binder->origin.reason == Origin::Reason::Signature;
  };
  if (isSignature(outer) && isSignature(inner))
    diagnostic.add(ScopeVariable, first->name, describeBinder(outer->origin));
}

/// The last use that has the type is most often the one that produces it, as `read` in `show (read text)`.
void Complaint::hintAtUnknownType(Diagnostic &diagnostic) {
  const Meta *unknown = firstMeta();
  if (Name binding = restrictedBinding(scope, unknown)) {
    diagnostic.add(LiftRestriction, binding);
    return;
  }
  if (unknown && memory.inference.extensions.has(frontend::Extension::TypeApplications)) {
    for (const PolymorphicUse &use : llvm::reverse(memory.inference.polymorphicUses)) {
      std::string application = applicationChoosing(memory.context.builtins, use, unknown);
      if (application.empty()) continue;
      diagnostic.add(AddTypeApplication, show(unknown), application);
      return;
    }
  }
  diagnostic.add(AddAnnotation);
}

void Complaint::hintAtInstance(Diagnostic &diagnostic, const AppType &constraint) {
  using enum KnownType;
  const GlobalName &cls = cast<TyCon>(constraint.head)->name;
  auto isClass = [&](KnownType known) { return cls == nameOf(known); };
  const auto *type = dyn_cast<TyCon>(headOfZonked(constraint.argument));
  if (wanted.origin.reason == Origin::Reason::Literal && (isClass(Num) || isClass(Fractional))) {
    diagnostic.add(NotANumber, isClass(Num) ? "number" : "fraction", show(constraint.argument));
  } else if (memory.context.builtins.asFunction(constraint.argument)) {
    if (!isDerived()) diagnostic.add(MissingArgument);
  } else if (isClass(Fractional) && conversion(memory.context.builtins, constraint.argument,
                                               memory.context.builtins.doubleType) == "fromIntegral") {
    diagnostic.add(DivideWhole);
  } else if (type && type->name.module == memory.inference.module.name &&
             llvm::any_of(std::array{Eq, Ord, Show, Read, Functor, Foldable, Traversable}, isClass)) {
    diagnostic.add(AddDeriving, cls.name, type->name.name);
  }
}

} // namespace matcha::tc
