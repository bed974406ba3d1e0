// Cures for the mistakes that newcomers make most.
#include "typecheck/report/Complaint.h"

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

} // namespace

void Complaint::hintAtMismatch(Diagnostic &diagnostic, TypeRef actual, TypeRef expected) {
  const Builtins &builtins = memory.context.builtins;
  if (builtins.asFunction(actual) && !builtins.asFunction(expected))
    diagnostic.add(wanted.form == Wanted::Form::KindEquality ? MissingTypeArgument : MissingArgument);
  hintAtScopedVariable(diagnostic, actual, expected);
  // The rest convert a value, so they help only if the whole types differ in this way.
  if (wanted.origin.reason == Origin::Reason::Pattern || memory.metas.zonk(root->lhs) != actual) return;
  if (isActionOf(builtins, actual, expected)) diagnostic.add(RunAction);
  if (isActionOf(builtins, expected, actual)) diagnostic.add(MakeAction);
  if (StringRef function = conversion(builtins, actual, expected); !function.empty()) diagnostic.add(Convert, function);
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

void Complaint::hintAtInstance(Diagnostic &diagnostic, const AppType &constraint) {
  using enum KnownType;
  const GlobalName &cls = cast<TyCon>(constraint.head)->name;
  auto isClass = [&](KnownType known) { return cls == nameOf(known); };
  const auto *type = dyn_cast<TyCon>(headOfZonked(constraint.argument));
  if (wanted.origin.reason == Origin::Reason::Literal && (isClass(Num) || isClass(Fractional))) {
    diagnostic.add(NotANumber, isClass(Num) ? "number" : "fraction", show(constraint.argument));
  } else if (memory.context.builtins.asFunction(constraint.argument)) {
    diagnostic.add(MissingArgument);
  } else if (type && type->name.module == memory.inference.module.name &&
             llvm::any_of(std::array{Eq, Ord, Show, Read, Functor, Foldable, Traversable}, isClass)) {
    diagnostic.add(AddDeriving, cls.name, type->name.name);
  }
}

} // namespace matcha::tc
