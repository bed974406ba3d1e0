#include "typecheck/kinds/Lambda.h"

#include "typecheck/kinds/Messages.h"
#include "typecheck/kinds/Quantify.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/solver/Shape.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc {

using namespace ir;

namespace {

constexpr size_t MostCaptures = 10000;

/// Splits a lambda's body into its shape and its captures.
class Outline {
public:
  Outline(Inference &inference, const TyVar *variable, Span span)
      : inference(inference), variable(variable), span(span) {}

  const TyCon *familyOf(TypeRef body) {
    KindedType shape;
    settled(inference, span, [&] {
      lastParameter = inference.freshSkolem(variable->name, inference.freshType());
      shape = trace(body);
    });
    parameters.push_back(lastParameter);
    return generalise(shape);
  }

  SmallVector<TypeRef, 4> captures;

private:
  KindedType trace(TypeRef type) {
    if (type == variable) return {lastParameter, lastParameter->kind};
    TypeRef kind = inference.freshType();
    if (!mentionsVariable(type)) {
      if (captures.size() == MostCaptures) refuse(inference, span, Unsupported, "a type lambda of this size");
      captures.push_back(type);
      return {parameters.emplace_back(inference.freshSkolem(Name("c"), kind)), kind};
    }
    const auto &application = *cast<AppType>(type);
    if (classify(inference.context, application) == Application::Dependent)
      refuse(inference, span, Unsupported, "a type lambda whose variable is a kind, or has a polymorphic kind");
    KindedType function = trace(application.function);
    KindedType argument = trace(application.argument);
    TypeRef matchability = inference.freshMeta(inference.builtins.matchability);
    expectKind(inference, function.kind, inference.builtins.function(matchability, argument.kind, kind), span);
    return {inference.context.app(function.type, argument.type), kind};
  }

  const TyCon *generalise(KindedType shape) {
    Context &context = inference.context;
    TypeRef kind = shape.kind;
    for (const TyVar *parameter : llvm::reverse(parameters))
      kind = inference.builtins.function(inference.builtins.unmatchable, parameter->kind, kind);
    llvm::SetVector<const Meta *> unknowns;
    collectMetas(kind, unknowns);
    std::vector<const TyVar *> variables;
    for (const Meta *meta : unknowns) meta->solution = variables.emplace_back(context.tyVar(Name("k"), meta->kind));
    kind = forAll(context, variables, zonk(context, kind), Visibility::Inferred);
    for (const TyVar *parameter : parameters) parameter->kind = zonk(context, parameter->kind);
    llvm::append_range(variables, parameters);
    return context.lambdaFamily(kind, variables, shape.type);
  }

  bool mentionsVariable(TypeRef type) {
    const auto *application = dyn_cast<AppType>(type);
    if (!application || !type->has(Type::HasVar)) return type == variable;
    if (auto known = mentions.find(type); known != mentions.end()) return known->second;
    bool found = mentionsVariable(application->function) || mentionsVariable(application->argument);
    return mentions[type] = found;
  }

  Inference &inference;
  const TyVar *variable;
  Span span;
  /// What stand for the captures and for the variable in the shape.
  std::vector<const TyVar *> parameters;
  const TyVar *lastParameter = nullptr;
  DenseMap<TypeRef, bool> mentions;
};

} // namespace

TypeRef liftLambda(Inference &inference, const TyVar *variable, KindedType body, Span span) {
  Builtins &builtins = inference.builtins;
  body.type = zonk(inference.context, body.type);
  if (isPolytype(inference, body.type))
    refuse(inference, span, messages::IllegalPolytype, show(inference, body.type), "the body of a type lambda");
  Outline outline(inference, variable, span);
  const TyCon *family = outline.familyOf(body.type);

  KindedType lifted = instantiateInvisible(inference, {family, family->kind});
  TypeRef kind = builtins.function(builtins.unmatchable, variable->kind, body.kind);
  for (TypeRef capture : llvm::reverse(outline.captures)) {
    // A capture without a kind is part of an application whose error is waiting to be reported.
    TypeRef captureKind = kindOf(inference, capture);
    kind = builtins.function(builtins.unmatchable, captureKind ? captureKind : inference.freshType(), kind);
  }
  expectKind(inference, lifted.kind, kind, span);
  return inference.context.apps(lifted.type, outline.captures);
}

} // namespace matcha::tc
