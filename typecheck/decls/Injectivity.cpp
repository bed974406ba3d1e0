#include "typecheck/decls/Injectivity.h"

#include "typecheck/decls/Equations.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/solver/Match.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using namespace ir;

void checkInjectiveEquation(Inference &inference, const FamilyInfo &family, const Axiom &equation) {
  auto refuseEquation = [&](const std::string &reason) {
    refuse(inference, equation.span, messages::NotInjective, showEquation(inference, equation), reason);
  };
  if (saturatedFamily(equation.rhs)) refuseEquation("its right side is a type family");
  if (isa<TyVar>(equation.rhs) && !llvm::all_of(equation.patterns, llvm::IsaPred<TyVar>))
    refuseEquation("its right side is a bare variable, but its arguments are not");

  // Looking through other injective families could make the solver's improvement loop.
  bool trusted = inference.extensions.has(Extension::UndecidableInstances);
  VariableSet determined;
  collectDetermined(inference, equation.rhs, trusted ? Injectivity::Trusted : Injectivity::Ignored, determined);
  for (auto [injective, pattern] : llvm::zip(family.injective, equation.patterns))
    if (injective)
      for (const TyVar *variable : variablesOf(pattern))
        if (!determined.contains(variable))
          refuseEquation(fmt::format("its right side does not determine `{}`", variable->name));
}

static bool anyMatches(Context &context, ArrayRef<const Axiom *> equations, ArrayRef<TypeRef> arguments) {
  SmallVector<TypeRef, 6> bindings;
  return llvm::any_of(equations, [&](const Axiom *equation) {
    return match(context, equation->variables, equation->patterns, arguments, bindings) == Matching::Matched;
  });
}

bool breakInjectivity(Inference &inference, const FamilyInfo &family, const Axiom &earlier, const Axiom &later,
                      ArrayRef<const Axiom *> equations) {
  Context &context = inference.context;
  SmallVector<TypeRef, 6> renamed(earlier.patterns);
  renamed.push_back(earlier.rhs);
  renamed = renameApart(context, earlier.variables, renamed);

  Unifier unifier(context);
  unifier.injectivePositions = [&](const TyCon *other) {
    const FamilyInfo *info = inference.environment.findFamily(other);
    return info ? info->injective : std::vector<bool>();
  };
  if (unifier.unify(renamed.back(), later.rhs) == Unifiability::SurelyApart) return false;

  SmallVector<TypeRef, 6> left, right;
  bool agree = true;
  for (auto [injective, first, second] : llvm::zip(family.injective, renamed, later.patterns)) {
    left.push_back(unifier.apply(first));
    right.push_back(unifier.apply(second));
    agree &= !injective || identical(left.back(), right.back());
  }
  return !agree && !anyMatches(context, equations.take_front(earlier.index), left) &&
         !anyMatches(context, equations.take_front(later.index), right);
}

void refuseNonInjectivePair(Inference &inference, const Axiom &earlier, const Axiom &later, Span span) {
  refuse(inference, span, messages::NotInjective, showEquation(inference, later),
         &earlier == &later ? "it can give one result for different arguments"
                            : fmt::format("`{}` can give the same result", showEquation(inference, earlier)));
}

} // namespace matcha::tc
