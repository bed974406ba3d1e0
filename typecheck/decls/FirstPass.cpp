#include "typecheck/decls/FirstPass.h"

#include "typecheck/decls/Equations.h"
#include "typecheck/kinds/Elaborate.h"
#include "typecheck/kinds/Quantify.h"

namespace matcha::tc {

namespace {

void constrainBySignature(Inference &inference, const ast::Scheme &scheme) {
  auto [binders, body] = splitScheme(scheme);
  underBinders(inference, scheme.body->span, binders,
               [&](Parts &parts) { parts.push_back(checkType(inference, body, inference.builtins.type)); });
}

void constrainByClass(Inference &inference, const ast::ClassDecl &cls) {
  checkContext(inference, cls.context);
  for (const ast::Method &method : cls.methods) {
    constrainBySignature(inference, *method.variable->signature);
    if (method.defaultSignature) constrainBySignature(inference, *method.defaultSignature);
  }
}

void constrainByEquations(Inference &inference, const ast::FamilyDecl &family) {
  for (const ast::Equation &equation : family.equations) {
    checkArity(inference, equation.pattern, family.head.binders.size());
    bindTentatively(inference, {equation.pattern.implicit, equation.pattern.binders});
    checkType(inference, equation.rhs, inferType(inference, equation.pattern.lhs).kind);
  }
}

} // namespace

void constrainKinds(Inference &inference, const ast::DataBody &body) {
  checkContext(inference, body.context);
  for (const ast::Constructor &constructor : body.constructors) {
    bindTentatively(inference, {constructor.implicit, constructor.binders});
    checkContext(inference, constructor.context);
    for (const ast::Field &field : constructor.fields) checkType(inference, field.type, inference.builtins.type);
    if (constructor.result) checkType(inference, constructor.result, inference.builtins.type);
  }
}

void constrainKinds(Inference &inference, const ast::TypeDecl &decl, TypeRef resultKind) {
  if (const auto *data = dyn_cast<ast::DataDecl>(&decl)) return constrainKinds(inference, data->body);
  if (const auto *cls = dyn_cast<ast::ClassDecl>(&decl)) return constrainByClass(inference, *cls);
  if (const auto *family = dyn_cast<ast::FamilyDecl>(&decl)) return constrainByEquations(inference, *family);
  checkType(inference, cast<ast::SynonymDecl>(decl).rhs, resultKind);
}

} // namespace matcha::tc
