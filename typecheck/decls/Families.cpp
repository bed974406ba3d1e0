#include "typecheck/decls/Families.h"

#include "typecheck/decls/Equations.h"
#include "typecheck/decls/Injectivity.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/decls/PatternIndex.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"

namespace matcha::tc {

using ir::Axiom;
using ir::TyVar;

namespace {

/// A parameter that is determined determines the variables of its kind too.
std::vector<bool> injectiveParameters(Inference &inference, const Header &header, const ast::Injectivity &annotation) {
  Parts named;
  for (const ast::VarType *variable : annotation.determined) {
    if (!variable->variable) throw Abandon();
    if (TypeRef meaning = inference.typeVariables.lookup(variable->variable)) named.push_back(meaning);
  }
  VariableSet determined = variablesOf(named);
  std::vector<bool> injective;
  injective.reserve(header.parameters.variables.size());
  for (const TyVar *parameter : header.parameters.variables) injective.push_back(determined.contains(parameter));
  return injective;
}

void associate(Inference &inference, FamilyInfo &family, const Header &header, const Header &owner) {
  family.owner = owner.tycon;
  const std::vector<const TyVar *> &classVariables = owner.parameters.variables;
  for (const TyVar *parameter : header.parameters.variables) {
    size_t position = llvm::find(classVariables, parameter) - classVariables.begin();
    family.classPositions.push_back(position < classVariables.size() ? std::optional<unsigned>(position)
                                                                     : std::nullopt);
  }
  if (!classVariables.empty() &&
      llvm::none_of(family.classPositions, [](auto position) { return position.has_value(); }))
    refuse(inference, header.decl->head.nameSpan, messages::UnrelatedAssociatedType, header.tycon->name.name,
           owner.tycon->name.name);
}

void checkDataFamilyKind(Inference &inference, const Header &header) {
  Telescope parameters;
  Span span = header.decl->head.nameSpan;
  TypeRef result = etaExpand(inference, header.applied(inference.context), parameters, span).kind;
  if (result != inference.builtins.type && !isa<TyVar>(result))
    refuse(inference, span, messages::BadResultKind, header.tycon->name.name, "Type", show(inference, result));
}

void checkInjectivity(Inference &inference, const FamilyInfo &family, ArrayRef<const Axiom *> equations) {
  PatternIndex<const Axiom *> byResult;
  attemptEach(equations, [&](const Axiom *equation) {
    checkInjectiveEquation(inference, family, *equation);
    byResult.insert(equation->rhs, equation);
    for (const Axiom *earlier : byResult.candidates(equation->rhs))
      if (breakInjectivity(inference, family, *earlier, *equation, equations))
        refuseNonInjectivePair(inference, *earlier, *equation, equation->span);
  });
}

} // namespace

FamilyInfo &declareFamily(Inference &inference, const Header &header, const Header *owner) {
  const auto &decl = *cast<ast::FamilyDecl>(header.decl);
  FamilyInfo family{header.tycon};
  if (decl.injectivity) family.injective = injectiveParameters(inference, header, *decl.injectivity);
  if (owner) associate(inference, family, header, *owner);
  if (decl.flavour == ast::FamilyFlavour::Data) checkDataFamilyKind(inference, header);
  return inference.environment.add(std::move(family));
}

void declareClosedEquations(Inference &inference, const Header &header) {
  std::vector<const Axiom *> equations;
  attemptEach(cast<ast::FamilyDecl>(header.decl)->equations, [&](const ast::Equation &equation) {
    Axiom *axiom = checkEquation(inference, header.tycon, equation, nullptr);
    axiom->index = equations.size();
    equations.push_back(axiom);
  });
  if (const FamilyInfo &family = *inference.environment.findFamily(header.tycon); isInjective(family))
    checkInjectivity(inference, family, equations);
  for (const Axiom *equation : equations) inference.context.declare(inference.module, equation);
}

void declareFamilyDefault(Inference &inference, FamilyInfo &family, const ast::Equation &equation) {
  auto refuseDefault = [&](StringRef fault) {
    refuse(inference, equation.span, messages::BadAssociatedDefault, family.tycon->name.name, fault);
  };
  if (!family.tycon->isFamily()) refuseDefault("is not allowed, as it is a data family");
  if (family.defaultRhs) refuseDefault("is given twice");
  const Axiom &axiom = *checkEquation(inference, family.tycon, equation, nullptr);
  VariableSet parameters;
  for (TypeRef pattern : axiom.patterns)
    if (!isa<TyVar>(pattern) || !parameters.insert(cast<TyVar>(pattern)))
      refuseDefault("must have distinct variables for all its arguments, kinds included");
  family.defaultParameters.assign(parameters.begin(), parameters.end());
  family.defaultRhs = axiom.rhs;
}

} // namespace matcha::tc
