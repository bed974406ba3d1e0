#include "typecheck/decls/FamilyInstances.h"

#include "typecheck/decls/Clashes.h"
#include "typecheck/decls/Data.h"
#include "typecheck/decls/Equations.h"
#include "typecheck/decls/FirstPass.h"
#include "typecheck/decls/Globals.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Matchability.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"

namespace matcha::tc {

using ir::TyCon;

namespace {

/// The family that a pattern extends, if it may be extended here by this sort of instance.
const TyCon *familyOf(Inference &inference, const ast::FamilyPattern &pattern, TyCon::Flavour sort,
                      const InstanceInfo *instance) {
  Span span = pattern.lhs->span;
  const auto *tycon = cast<TyCon>(lookUpType(inference, pattern.family.global, span));
  auto refuseInstance = [&](StringRef reason) {
    refuse(inference, span, messages::CannotExtend, tycon->name.name, reason);
  };
  const FamilyInfo *family = inference.environment.findFamily(tycon);
  if (!family) refuseInstance("it is not an open family");
  if (tycon->flavour == TyCon::Flavour::ClosedFamily) refuseInstance("it is a closed family");
  if (tycon->flavour != sort)
    refuseInstance(sort == TyCon::Flavour::DataFamily ? "it is a type family" : "it is a data family");
  if (family->owner != (instance ? instance->cls : nullptr)) refuseInstance("it belongs in an instance of its class");
  return tycon;
}

/// The head of a data instance. Its kind is that of the signature, or else `Type`. A `forall` at the front of the
/// signature binds variables of the instance, as in `data instance Sing :: forall a. Maybe a -> Type`.
KindedType checkDataHead(Inference &inference, const ast::DataInstanceDecl &decl, const InstanceInfo *instance) {
  Span span = decl.pattern.lhs->span;
  KindedType head = inferType(inference, decl.pattern.lhs);
  TypeRef kind = decl.resultKind ? checkKind(inference, decl.resultKind) : inference.builtins.type;
  kind = ir::instantiateWhile(inference.context, kind, [&](const ir::ForAllType &binder, TypeRef binderKind) {
    return binder.visibility == ir::Visibility::Required ? nullptr : inference.freshSkolem(binder.name, binderKind);
  });
  head = instantiateInvisible(inference, head);
  if (instance) agreeWithInstance(inference, head.type, *instance, span);
  expectKind(inference, head.kind, kind, span);
  if (!decl.body.gadtSyntax) constrainKinds(inference, decl.body);
  makeApplicationsMatchable(inference, head.type);
  return {head.type, kind};
}

/// The variables of a data instance's head. Those of an enclosing instance are among them.
Telescope parametersOf(ir::Context &context, TypeRef head, const Telescope &bound) {
  Telescope parameters;
  for (const ir::TyVar *variable : variablesOf(head)) {
    variable->kind = ir::zonk(context, variable->kind);
    auto position = llvm::find(bound.variables, variable);
    parameters.add(variable, position == bound.variables.end()
                                 ? ir::Visibility::Specified
                                 : bound.visibilities[position - bound.variables.begin()]);
  }
  return parameters;
}

/// The outer variables that the constructors of a data instance mention.
void collectOuterVariables(const DataType &data, Parts &found) {
  for (const Constructor &constructor : data.constructors) {
    Parts parts(constructor.fields.begin(), constructor.fields.end());
    llvm::append_range(parts, constructor.context);
    for (const ir::TyVar *variable : variablesOf(parts))
      if (!llvm::is_contained(constructor.variables.variables, variable)) found.push_back(variable);
  }
}

DataType checkDataInstance(Inference &inference, const ast::DataInstanceDecl &decl, const InstanceInfo *instance) {
  const ast::FamilyPattern &pattern = decl.pattern;
  const TyCon *family = familyOf(inference, pattern, TyCon::Flavour::DataFamily, instance);
  KindedType head;
  Binders binders{pattern.implicit, pattern.binders};
  Telescope bound = quantify(inference, decl.span, binders, Generalising::Pattern, [&](Parts &parts) {
    head = checkDataHead(inference, decl, instance);
    parts.append({head.type, head.kind});
  });
  head = {ir::zonk(inference.context, head.type), ir::zonk(inference.context, head.kind)};
  validateLeftSide(inference, head.type, pattern, head.kind);

  DataType data = declareData(inference, freshName(inference, family->name.name.str() + "$Instance"), head,
                              parametersOf(inference.context, head.type, bound), decl.body, pattern.lhs->span);
  Parts outer;
  collectOuterVariables(data, outer);
  validateLeftSide(inference, head.type, pattern, outer);
  admit(inference, *data.core);
  validateData(inference, data);
  return data;
}

} // namespace

void declareTypeInstance(Inference &inference, const ast::TypeInstanceDecl &decl, const InstanceInfo *instance) {
  const TyCon *family = familyOf(inference, decl.equation.pattern, TyCon::Flavour::OpenFamily, instance);
  const ir::Axiom *equation = checkEquation(inference, family, decl.equation, instance);
  admit(inference, *equation);
  inference.context.declare(inference.module, equation);
}

void declareDataInstance(Inference &inference, const ast::DataInstanceDecl &decl, const InstanceInfo *instance,
                         Obligations &obligations) {
  DataType data = checkDataInstance(inference, decl, instance);
  publishData(inference, data);
  obligations.derivingClauses.emplace_back(data.core, decl.body.deriving);
}

} // namespace matcha::tc
