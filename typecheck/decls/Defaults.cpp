#include "typecheck/decls/Defaults.h"

#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Elaborate.h"
#include "typecheck/kinds/Quantify.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/Validity.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc {

namespace {

bool hasInstance(Inference &inference, KnownType known, TypeRef type, Span span) {
  const ir::TyCon *cls = inference.environment.known(known);
  if (!ir::identical(inference.builtins.asFunction(cls->kind)->parameter, kindOf(inference, type))) return false;
  Origin origin{Origin::Reason::Declaration, span};
  Implication *goal = inference.collect(
      origin, [&](Implication &) { wantDictionary(inference, inference.context.app(cls, type), origin); });
  simplify(inference, *goal);
  return goal->wanted.empty();
}

TypeRef checkDefault(Inference &inference, ast::Type *written) {
  SmallVector<KnownType> classes{KnownType::Num};
  if (inference.extensions.has(Extension::OverloadedStrings)) classes.push_back(KnownType::IsString);
  if (inference.extensions.has(Extension::ExtendedDefaultRules))
    classes.append({KnownType::Show, KnownType::Eq, KnownType::Ord, KnownType::Foldable, KnownType::Traversable});

  TypeRef type = nullptr;
  settled(inference, written->span, [&] { type = checkType(inference, written, inference.freshType()); });
  type = finish(inference, type);
  validateType(inference, type, Site::TypeArgument, written->span);
  if (llvm::none_of(classes, [&](KnownType cls) { return hasInstance(inference, cls, type, written->span); }))
    refuse(inference, written->span, messages::BadDefault, show(inference, type));
  return type;
}

} // namespace

std::vector<TypeRef> checkDefaults(Inference &inference, const ast::DefaultDecl &decl) {
  std::vector<TypeRef> types;
  attemptEach(decl.types, [&](ast::Type *written) { types.push_back(checkDefault(inference, written)); });
  return types;
}

} // namespace matcha::tc
