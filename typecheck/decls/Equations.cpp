#include "typecheck/decls/Equations.h"

#include "typecheck/decls/Globals.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/decls/Termination.h"
#include "typecheck/kinds/Matchability.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using ir::TyCon;
using ir::TyVar;

ir::Axiom *makeAxiom(Inference &inference, const TyCon *family, ArrayRef<TypeRef> patterns, TypeRef rhs, Span span) {
  Arena &arena = inference.context.arena;
  return arena.make<ir::Axiom>(ir::Axiom{.name = freshName(inference, family->name.name.str()),
                                         .family = family,
                                         .variables = arena.copy(variablesOf(patterns)),
                                         .patterns = arena.copy(patterns),
                                         .rhs = rhs,
                                         .span = span});
}

void checkArity(Inference &inference, const ast::FamilyPattern &pattern, unsigned arity) {
  size_t written = llvm::count_if(ast::spineOf(pattern.lhs).arguments,
                                  [](const ast::TypeArgument &argument) { return !argument.invisible; });
  if (written != arity)
    refuse(inference, pattern.lhs->span, messages::EquationArity, pattern.family.global.name, arity, written);
}

void agreeWithInstance(Inference &inference, TypeRef lhs, const InstanceInfo &instance, Span span) {
  ir::Spine spine = ir::spineOf(lhs);
  const FamilyInfo &family = *inference.environment.findFamily(spine.con());
  for (auto [position, argument] : llvm::zip(family.classPositions, spine.arguments)) {
    if (!position) continue;
    TypeRef expected = instance.arguments[*position];
    Unifier unifier(inference.context);
    unifier.isRigid = [](TypeRef type) { return isa<TyVar>(type); };
    if (unifier.unify(argument, expected) == Unifiability::SurelyApart) {
      TypeShower shower(inference.context);
      refuse(inference, span, messages::AssociatedHeadDiffers, shower(argument), shower(expected));
    }
    expectKind(inference, argument, expected, span);
  }
}

void validateLeftSide(Inference &inference, TypeRef lhs, const ast::FamilyPattern &pattern, ArrayRef<TypeRef> others) {
  Span span = pattern.lhs->span;
  VariableSet determined;
  for (TypeRef argument : ir::spineOf(lhs).arguments) {
    validatePattern(inference, argument, "the arguments of a family's instance", span);
    collectDetermined(inference, argument, Injectivity::Ignored, determined);
  }
  Parts mentioned(others);
  mentioned.push_back(lhs);
  for (const ast::TypeBinder &binder : pattern.binders)
    mentioned.push_back(inference.typeVariables.lookup(binder.variable));
  // From the last, so that a variable is blamed before its kind is.
  for (VariableSet variables = variablesOf(mentioned); const TyVar *variable : llvm::reverse(variables))
    if (!determined.contains(variable)) refuse(inference, span, messages::UnboundInEquation, variable->name);
}

ir::Axiom *checkEquation(Inference &inference, const TyCon *family, const ast::Equation &equation,
                         const InstanceInfo *instance) {
  const ast::FamilyPattern &pattern = equation.pattern;
  checkArity(inference, pattern, visibleArity(inference.builtins, *family));
  KindedType lhs;
  TypeRef rhs = nullptr;
  quantify(inference, equation.span, {pattern.implicit, pattern.binders}, Generalising::Pattern, [&](Parts &parts) {
    lhs = inferType(inference, pattern.lhs);
    if (size_t count = ir::spineOf(lhs.type).arguments.size(); count != family->arity)
      refuse(inference, pattern.lhs->span, messages::EquationArity, family->name.name, family->arity, count);
    if (instance) agreeWithInstance(inference, lhs.type, *instance, pattern.lhs->span);
    rhs = checkType(inference, equation.rhs, lhs.kind);
    makeApplicationsMatchable(inference, lhs.type);
    parts.push_back(lhs.type);
  });
  lhs.type = ir::zonk(inference.context, lhs.type);
  rhs = finish(inference, rhs);

  validateLeftSide(inference, lhs.type, pattern, rhs);
  validateType(inference, rhs, Site::Instance, equation.rhs->span);
  ir::Axiom *axiom = makeAxiom(inference, family, ir::spineOf(lhs.type).arguments, rhs, equation.span);
  checkTermination(inference, *axiom);
  return axiom;
}

std::string showEquation(Inference &inference, const ir::Axiom &equation) {
  TypeShower shower(inference.context);
  std::string lhs = shower(inference.context.apps(equation.family, equation.patterns));
  return lhs + " = " + shower(equation.rhs);
}

} // namespace matcha::tc
