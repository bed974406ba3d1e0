#include "typecheck/kinds/Signature.h"

#include "ir/Substitute.h"
#include "typecheck/kinds/Ambiguity.h"
#include "typecheck/kinds/Elaborate.h"
#include "typecheck/kinds/Quantify.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"

namespace matcha::tc {

void bindTypeVariables(Inference &inference, const SourceBinders &binders, ArrayRef<const ir::TyVar *> skolems) {
  for (auto [binder, skolem] : llvm::zip(binders, skolems))
    if (binder) inference.typeVariables[binder] = skolem;
}

Signature elaborateSignature(Inference &inference, const ast::Scheme &scheme) {
  auto [binders, written] = splitScheme(scheme);
  TypeRef body = nullptr;
  Telescope telescope = quantify(inference, scheme.body->span, binders, Generalising::Signature, [&](Parts &parts) {
    body = checkType(inference, written, inference.builtins.type);
    parts.push_back(body);
  });
  return {telescope.close(inference.context, body), std::move(telescope.binders), scheme.body->span};
}

void validateSignature(Inference &inference, TypeRef type, Name name, Span span) {
  validateType(inference, type, Site::Signature, span);

  checkAmbiguity(inference, type, name, span);
  warnOfUnconstrainedFamilies(inference, type, span);
}

Signature checkSignature(Inference &inference, const ast::Scheme &scheme, Name name) {
  if (name) inference.signatures[name] = scheme.body;
  Signature signature = elaborateSignature(inference, scheme);
  validateSignature(inference, signature.type, name, signature.span);
  return signature;
}

void checkInferredType(Inference &inference, TypeRef type, Name name, Span span) {
  for (TypeRef constraint : openType(inference, type).context)
    validateConstraint(inference, constraint, ContextOf::Type, span);
  checkAmbiguity(inference, type, name, span);
}

TypeRef checkPatternSignature(Inference &inference, const ast::Scheme &scheme) {
  for (const ast::TypeVariable *variable : scheme.implicit)
    inference.typeVariables[variable] = inference.freshMeta(inference.freshType(), variable->name);
  TypeRef type = ir::zonk(inference.context, checkType(inference, scheme.body, inference.builtins.type));
  validateType(inference, type, Site::PatternSignature, scheme.body->span);
  return type;
}

TypeRef checkTypeArgument(Inference &inference, ast::Type *argument, TypeRef kind) {
  TypeRef type = ir::zonk(inference.context, checkType(inference, argument, kind));
  validateType(inference, type, Site::TypeArgument, argument->span);
  return type;
}

} // namespace matcha::tc
