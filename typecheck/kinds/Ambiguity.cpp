#include "typecheck/kinds/Ambiguity.h"

#include "typecheck/kinds/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/solver/Shape.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// Opens a type in `scope`, whose skolems and givens its variables and contexts become.
TypeRef assume(Inference &inference, Implication &scope, TypeRef type) {
  OpenedType opened = openType(inference, type);
  scope.skolems = opened.variables;
  for (TypeRef constraint : opened.context)
    scope.givenDictionaries.push_back(inference.build.variable(Name("given"), constraint));
  return opened.body;
}

/// Instantiates a type's variables, and wants its contexts.
TypeRef use(Inference &inference, TypeRef type, const Origin &origin) {
  while (true) {
    type = instantiateWhile(inference.context, type, [&](const ForAllType &binder, TypeRef kind) {
      return inference.freshMeta(kind, binder.name);
    });
    std::optional<QualifiedType> qualified = inference.builtins.asDictFunction(type);
    if (!qualified) return type;
    wantDictionary(inference, qualified->context, origin);
    type = qualified->body;
  }
}

/// The usual case, which needs no solver: the body shows what each variable is.
bool isPlainlyUnambiguous(Inference &inference, TypeRef type) {
  if (!isa<ForAllType>(type) && !inference.builtins.asDictFunction(type)) return true;
  OpenedType opened = openType(inference, type);
  VariableSet determined;
  collectDetermined(inference, opened.body, Injectivity::Ignored, determined);
  return llvm::all_of(opened.variables, [&](const TyVar *variable) { return determined.contains(variable); });
}

/// The constraint of the class with which a call's family is associated; null if the call does not determine one.
TypeRef classConstraintOf(Inference &inference, TypeRef call) {
  Spine spine = spineOf(call);
  const FamilyInfo *family = inference.environment.findFamily(spine.con());
  const ClassInfo *cls = family && family->owner ? inference.environment.findClass(family->owner) : nullptr;
  if (!cls) return nullptr;
  SmallVector<TypeRef, 4> arguments(cls->variables.size());
  for (auto [position, argument] : llvm::zip(family->classPositions, spine.arguments))
    if (position) arguments[*position] = argument;
  return llvm::is_contained(arguments, nullptr) ? nullptr : inference.context.apps(cls->tycon, arguments);
}

void warnOfCall(Inference &inference, TypeRef call, Span span) {
  TypeRef constraint = classConstraintOf(inference, call);
  if (!constraint) return;
  Origin origin{Origin::Reason::Signature, span};
  Implication *goal = inference.collect(origin, [&](Implication &) { wantDictionary(inference, constraint, origin); });
  simplify(inference, *goal);
  if (goal->wanted.empty()) return;
  TypeShower shower(inference.context);
  inference.diagnostics.report(span, messages::UnconstrainedAssociatedType, shower(call), shower(constraint));
}

} // namespace

void checkAmbiguity(Inference &inference, TypeRef type, Name name, Span span) {
  if (inference.extensions.has(Extension::AllowAmbiguousTypes) || isPlainlyUnambiguous(inference, type)) return;
  Origin origin{Origin::Reason::Ambiguity, span, name};
  Implication *check = inference.collect(origin, [&](Implication &scope) {
    TypeRef expected = assume(inference, scope, type);
    unify(inference, use(inference, type, origin), expected, origin);
  });
  if (type->has(Type::HasMeta))
    inference.wanted().implications.push_back(check);
  else if (!solveCompletely(inference, *check))
    throw Abandon();
}

void warnOfUnconstrainedFamilies(Inference &inference, TypeRef type, Span span) {
  if (!type->has(Type::HasFamily) || !inference.diagnostics.wants(messages::UnconstrainedAssociatedType)) return;
  if (isa<ForAllType>(type) || inference.builtins.asDictFunction(type)) {
    inference.collect({Origin::Reason::Signature, span}, [&](Implication &scope) {
      warnOfUnconstrainedFamilies(inference, assume(inference, scope, type), span);
      for (const Variable *given : scope.givenDictionaries) warnOfUnconstrainedFamilies(inference, given->type, span);
    });
  } else if (std::optional<FunctionType> function = inference.builtins.asFunction(type)) {
    warnOfUnconstrainedFamilies(inference, function->parameter, span);
    warnOfUnconstrainedFamilies(inference, function->result, span);
  } else {
    forEachCall(type, [&](TypeRef call) { warnOfCall(inference, call, span); });
  }
}

} // namespace matcha::tc
