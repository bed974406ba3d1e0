#include "typecheck/kinds/Elaborate.h"

#include "typecheck/kinds/KindMemory.h"
#include "typecheck/kinds/Lambda.h"
#include "typecheck/kinds/Messages.h"
#include "typecheck/kinds/Quantify.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc {

using ir::ForAllType;
using ir::TyCon;
using ir::Visibility;

namespace {

/// Types and kinds are one language. They differ only in what may be written without DataKinds.
enum class Stratum : uint8_t { Types, Kinds };

/// As in GHC.
constexpr size_t LargestTuple = 62;

bool isWrittenPolytype(const ast::Type *type) {
  if (const auto *function = dyn_cast<ast::FunctionType>(type))
    return isWrittenPolytype(function->parameter) || isWrittenPolytype(function->result);
  return isa<ast::ForallType, ast::QualifiedType>(type);
}

class Elaborator {
public:
  Elaborator(Inference &inference, Stratum stratum)
      : inference(inference), context(inference.context), builtins(inference.builtins), stratum(stratum) {}

  TypeRef check(ast::Type *type, TypeRef kind);
  KindedType infer(ast::Type *type);
  std::vector<TypeRef> checkContext(ArrayRef<ast::Type *> constraints);

private:
  KindedType inferHead(ast::Type *head);
  KindedType inferConstant(const ast::ConType &constant);
  void checkUsableInKind(GlobalName name, TypeRef type, Span span);
  [[noreturn]] void refusePromotion(const ConstructorInfo &constructor, Span span);
  KindedType applyVisible(KindedType function, ast::Type *argument);
  KindedType applyInvisible(KindedType function, ast::Type *argument);
  KindedType applyDependent(KindedType function, ast::Type *argument, Stratum argumentStratum);
  ir::FunctionType expectFunction(KindedType function, Span span);
  KindedType saturate(KindedType application, const TyCon *family, Span span);
  TypeRef expand(const SynonymInfo &synonym, ArrayRef<TypeRef> arguments);
  void gatePolytypeArguments(ArrayRef<ast::TypeArgument> arguments);

  TypeRef checkFunction(const ast::FunctionType &function);
  TypeRef checkForall(const ast::ForallType &quantified, TypeRef kind);
  TypeRef checkQuantifiedBody(ast::Type *body, TypeRef kind, Span span);
  TypeRef checkTuple(const ast::TupleType &tuple, TypeRef kind);
  TypeRef checkPromotedList(const ast::PromotedListType &list, TypeRef kind);
  TypeRef checkPromotedTuple(const ast::PromotedTupleType &tuple, TypeRef kind);
  TypeRef checkLambda(ArrayRef<ast::TypeBinder> binders, const ast::LambdaType &lambda, TypeRef kind);

  TypeRef expose(TypeRef kind) {
    kind = ir::resolve(kind);
    return kind->has(ir::Type::HasFamily | ir::Type::HasMeta) ? ir::resolve(exposeKind(inference, kind)) : kind;
  }
  bool allowsUnsaturated() const { return inference.extensions.has(Extension::UnsaturatedTypeFamilies); }
  void gateDataKind(Span span, StringRef feature) {
    if (stratum == Stratum::Kinds) demand(inference, Extension::DataKinds, span, feature);
  }
  const TyCon *builtin(StringRef name) { return context.findTyCon({ir::BuiltinModule, name}); }

  Inference &inference;
  ir::Context &context;
  ir::Builtins &builtins;
  Stratum stratum;
};

TypeRef Elaborator::check(ast::Type *type, TypeRef kind) {
  auto ofKind = [&](TypeRef elaborated, TypeRef actual) {
    expectKind(inference, actual, kind, type->span);
    return elaborated;
  };
  switch (type->form) {
  case ast::Type::Form::Function: return ofKind(checkFunction(*cast<ast::FunctionType>(type)), builtins.type);
  case ast::Type::Form::Forall: return checkForall(*cast<ast::ForallType>(type), kind);
  case ast::Type::Form::Qualified: {
    const auto *qualified = cast<ast::QualifiedType>(type);
    if (qualified->context.empty()) return check(qualified->body, kind);
    std::vector<TypeRef> constraints = checkContext(qualified->context);
    return qualify(builtins, constraints, checkQuantifiedBody(qualified->body, kind, type->span));
  }
  case ast::Type::Form::List:
    gateDataKind(type->span, "a list kind");
    return ofKind(builtins.listOf(check(cast<ast::ListType>(type)->element, builtins.type)), builtins.type);
  case ast::Type::Form::Tuple: return checkTuple(*cast<ast::TupleType>(type), kind);
  case ast::Type::Form::PromotedList: return checkPromotedList(*cast<ast::PromotedListType>(type), kind);
  case ast::Type::Form::PromotedTuple: return checkPromotedTuple(*cast<ast::PromotedTupleType>(type), kind);
  case ast::Type::Form::Literal: {
    const ast::Literal &literal = cast<ast::LiteralType>(type)->literal;
    if (literal.kind == ast::Literal::Kind::String) return ofKind(context.symbol(literal.text), builtins.symbolKind);
    return ofKind(context.nat(literal.text), builtins.natKind);
  }
  case ast::Type::Form::Wildcard: return inference.freshMeta(kind, Name("_"));
  case ast::Type::Form::Lambda:
    return checkLambda(cast<ast::LambdaType>(type)->binders, *cast<ast::LambdaType>(type), kind);
  default: {
    KindedType inferred = instantiateInvisible(inference, infer(type), invisiblePrefix(kind));
    return ofKind(inferred.type, inferred.kind);
  }
  }
}

KindedType Elaborator::infer(ast::Type *type) {
  ast::TypeSpine spine = ast::spineOf(type);
  KindedType result = inferHead(spine.head);
  for (const ast::TypeArgument &argument : spine.arguments)
    result = argument.invisible ? applyInvisible(result, argument.type) : applyVisible(result, argument.type);
  const auto *head = dyn_cast<TyCon>(ir::headOf(result.type));
  if (!head || !head->isFamily() || !isa<ast::ConType>(spine.head)) return result;
  if (inference.environment.findSynonym(head->name)) gatePolytypeArguments(spine.arguments);
  return saturate(result, head, type->span);
}

KindedType Elaborator::inferHead(ast::Type *head) {
  if (const auto *occurrence = dyn_cast<ast::VarType>(head)) {
    TypeRef variable = inference.typeVariables.lookup(occurrence->variable);
    if (!variable) {
      // Its binder was abandoned, or binds nothing that a type can mention.
      if (inference.diagnostics.errorCount() > 0) throw Abandon();
      refuse(inference, head->span, messages::UsedInOwnGroup, occurrence->variable->name);
    }
    return {ir::resolve(variable), kindOf(inference, variable)};
  }
  if (const auto *constant = dyn_cast<ast::ConType>(head)) return inferConstant(*constant);
  if (const auto *annotated = dyn_cast<ast::AnnotatedType>(head)) {
    TypeRef kind = checkKind(inference, annotated->kind);
    return {check(annotated->type, kind), kind};
  }
  TypeRef kind = inference.freshType();
  return {check(head, kind), kind};
}

KindedType Elaborator::inferConstant(const ast::ConType &constant) {
  GlobalName name = constant.name.global;
  if (!name) throw Abandon();
  if (name.module.text() == ir::BuiltinModule && name.name.text().starts_with("->")) {
    TypeRef arrow = context.app(builtins.arrow, name.name.text() == "->" ? builtins.matchable : builtins.unmatchable);
    return {arrow, functionOf(builtins, {builtins.type, builtins.type}, builtins.type)};
  }
  if (constant.promoted && !context.findTyCon(promotedName(name)))
    if (const ConstructorInfo *info = inference.environment.findConstructor(name))
      refusePromotion(*info, constant.span);
  TypeRef type = lookUpType(inference, constant.promoted ? promotedName(name) : name, constant.span);
  if (stratum == Stratum::Kinds && !constant.promoted) checkUsableInKind(name, type, constant.span);
  return {type, kindOf(inference, type)};
}

void Elaborator::checkUsableInKind(GlobalName name, TypeRef type, Span span) {
  if (kindMemory(inference).group.contains(name)) refuse(inference, span, messages::UsedInOwnGroup, name.name);
  if (inference.extensions.has(Extension::DataKinds)) return;
  const SynonymInfo *synonym = inference.environment.findSynonym(name);
  TypeRef meaning = synonym ? synonym->rhs : type;
  if (meaning != builtins.type && meaning != builtins.constraint && meaning != builtins.matchability)
    gateDataKind(span, fmt::format("using `{}` as a kind", name.name));
}

void Elaborator::refusePromotion(const ConstructorInfo &constructor, Span span) {
  if (constructor.data->tycon->flavour == TyCon::Flavour::DataFamily)
    refuse(inference, span, messages::Unpromotable, constructor.name.name, "it belongs to a data instance");
  if (llvm::all_of(openType(inference, constructor.signature).context,
                   [&](TypeRef constraint) { return builtins.asBoxedEquality(constraint).has_value(); }))
    refuse(inference, span, Unsupported, "promoting a constructor that has an equality constraint");
  refuse(inference, span, messages::Unpromotable, constructor.name.name, "it has a context");
}

KindedType Elaborator::applyVisible(KindedType function, ast::Type *argument) {
  function.kind = expose(function.kind);
  while (invisiblePrefix(function.kind) > 0) {
    function = instantiateInvisible(inference, function);
    function.kind = expose(function.kind);
  }
  if (isa<ForAllType>(function.kind)) return applyDependent(function, argument, stratum);
  ir::FunctionType arrow = expectFunction(function, argument->span);
  return {context.app(function.type, check(argument, arrow.parameter)), arrow.result};
}

KindedType Elaborator::applyInvisible(KindedType function, ast::Type *argument) {
  KindedType rest = function;
  rest.kind = ir::instantiateWhile(context, expose(function.kind), [&](const ForAllType &binder, TypeRef kind) {
    TypeRef meta = binder.visibility == Visibility::Inferred ? inference.freshMeta(kind, binder.name) : nullptr;
    if (meta) rest.type = context.app(rest.type, meta);
    return meta;
  });
  rest.kind = expose(rest.kind);
  if (invisiblePrefix(rest.kind) == 0)
    refuse(inference, argument->span, messages::NoKindArgument, show(inference, function.type),
           show(inference, function.kind));
  return applyDependent(rest, argument, Stratum::Kinds);
}

KindedType Elaborator::applyDependent(KindedType function, ast::Type *argument, Stratum argumentStratum) {
  const auto &binder = *cast<ForAllType>(function.kind);
  if (ir::resolve(binder.kind) == builtins.matchability) argumentStratum = Stratum::Types;
  TypeRef checked = Elaborator(inference, argumentStratum).check(argument, binder.kind);
  return {context.app(function.type, checked), ir::instantiate(context, binder, checked)};
}

ir::FunctionType Elaborator::expectFunction(KindedType function, Span span) {
  if (std::optional<ir::FunctionType> arrow = builtins.asFunction(function.kind)) return *arrow;
  if (const auto *head = dyn_cast<TyCon>(ir::headOf(function.kind)); head && !head->isFamily()) {
    Diagnostic &error = inference.diagnostics.report(span, messages::TooManyTypeArguments,
                                                     show(inference, function.type), show(inference, function.kind));
    if (span && inference.diagnostics.sources.text(span) == "*") error.add(messages::StarIsType);
    throw Abandon();
  }
  TypeRef matchability = builtins.matchable;
  if (allowsUnsaturated()) matchability = inference.freshMeta(builtins.matchability);
  ir::FunctionType arrow{matchability, inference.freshType(), inference.freshType()};
  expectKind(inference, function.kind, builtins.function(matchability, arrow.parameter, arrow.result), span);
  return arrow;
}

/// Supplies the invisible arguments that end a family's parameters, and expands a synonym.
KindedType Elaborator::saturate(KindedType application, const TyCon *family, Span span) {
  size_t given = ir::spineOf(application.type).arguments.size();
  if (unsigned invisible = invisiblePrefix(application.kind);
      given < family->arity && given + invisible >= family->arity)
    application = instantiateInvisible(inference, application, given + invisible - family->arity);

  ir::Spine spine = ir::spineOf(application.type);
  const SynonymInfo *synonym = inference.environment.findSynonym(family->name);
  if (spine.arguments.size() >= family->arity)
    return {synonym ? expand(*synonym, spine.arguments) : application.type, application.kind};

  if (!allowsUnsaturated()) {
    unsigned needed = visibleArity(builtins, *family);
    Diagnostic &error = inference.diagnostics.report(span, messages::Unsaturated, synonym ? "synonym" : "type family",
                                                     family->name.name, needed, needed == 1 ? "" : "s",
                                                     visibleArguments(builtins, spine).size());
    if (synonym) error.add(messages::UseNewtype);
    error.add(messages::AllowPartialApplication);
    throw Abandon();
  }
  if (synonym && isPolytype(inference, synonym->rhs))
    refuse(inference, span, messages::PartialPolytypeSynonym, family->name.name);
  return application;
}

/// Expansion may move or drop the argument of a synonym, so the later check of validity would not see it as one.
void Elaborator::gatePolytypeArguments(ArrayRef<ast::TypeArgument> arguments) {
  for (const ast::TypeArgument &argument : arguments)
    if (isWrittenPolytype(argument.type))
      demand(inference, Extension::LiberalTypeSynonyms, argument.type->span, "a polymorphic argument of a synonym");
}

TypeRef Elaborator::expand(const SynonymInfo &synonym, ArrayRef<TypeRef> arguments) {
  size_t arity = synonym.parameters.size();
  if (arity == 0) return context.apps(synonym.rhs, arguments);
  TypeRef expanded = ir::Substitution(context, synonym.parameters, arguments.take_front(arity)).apply(synonym.rhs);
  return context.apps(expanded, arguments.drop_front(arity));
}

TypeRef Elaborator::checkFunction(const ast::FunctionType &function) {
  TypeRef parameter = check(function.parameter, builtins.type);
  TypeRef matchability = function.arrow == ast::Arrow::Unmatchable ? builtins.unmatchable : builtins.matchable;
  if (function.arrow == ast::Arrow::Explicit)
    matchability = checkType(inference, function.matchability, builtins.matchability);
  return builtins.function(matchability, parameter, check(function.result, builtins.type));
}

TypeRef Elaborator::checkForall(const ast::ForallType &quantified, TypeRef kind) {
  TypeRef body = nullptr;
  Telescope telescope = underBinders(inference, quantified.span, {{}, quantified.binders}, [&](Parts &parts) {
    body = checkQuantifiedBody(quantified.body, kind, quantified.span);
    parts.push_back(body);
  });
  if (quantified.visible) std::ranges::fill(telescope.visibilities, Visibility::Required);
  return telescope.close(context, body);
}

TypeRef Elaborator::checkQuantifiedBody(ast::Type *body, TypeRef kind, Span span) {
  TypeRef checked = check(body, kind);
  if (expose(kind) == builtins.constraint) refuse(inference, span, messages::QuantifiedConstraint);
  expectKind(inference, builtins.type, kind, span);
  return checked;
}

std::vector<TypeRef> Elaborator::checkContext(ArrayRef<ast::Type *> constraints) {
  std::vector<TypeRef> checked;
  for (ast::Type *constraint : constraints) {
    checked.push_back(check(constraint, builtins.constraint));
    if (isa<ast::VarType>(ast::spineOf(constraint).head))
      demand(inference, Extension::ConstraintKinds, constraint->span, "a constraint that starts with a variable");
    if (const auto *tuple = dyn_cast<ast::TupleType>(constraint); tuple && !tuple->components.empty())
      demand(inference, Extension::ConstraintKinds, constraint->span, "a nested tuple of constraints");
    if (allowsUnsaturated() && builtins.asBoxedEquality(checked.back()))
      kindMemory(inference).equalities.push_back(checked.back());
  }
  return checked;
}

/// The expected kind decides between types and constraints; failing that, the first component whose kind is known.
TypeRef Elaborator::checkTuple(const ast::TupleType &tuple, TypeRef kind) {
  gateDataKind(tuple.span, "a tuple kind");
  if (tuple.components.size() > LargestTuple)
    refuse(inference, tuple.span, messages::TupleTooLarge, tuple.components.size(), LargestTuple);
  auto decides = [&](TypeRef candidate) { return candidate == builtins.type || candidate == builtins.constraint; };
  TypeRef sort = expose(kind);
  if (!decides(sort)) sort = inference.freshType();
  SmallVector<TypeRef, 4> components;
  for (ast::Type *component : tuple.components) components.push_back(check(component, sort));
  bool isConstraint = expose(sort) == builtins.constraint;
  if (!isConstraint) expectKind(inference, sort, builtins.type, tuple.span);
  expectKind(inference, isConstraint ? builtins.constraint : builtins.type, kind, tuple.span);
  return isConstraint ? builtins.constraintTuple(components) : builtins.tuple(components);
}

TypeRef Elaborator::checkPromotedList(const ast::PromotedListType &list, TypeRef kind) {
  TypeRef elementKind = inference.freshType();
  expectKind(inference, builtins.listOf(elementKind), kind, list.span);
  std::vector<TypeRef> elements;
  elements.reserve(list.elements.size());
  for (ast::Type *element : list.elements) elements.push_back(check(element, elementKind));

  elementKind = ir::zonk(context, elementKind);
  TypeRef cons = context.app(builtin("':"), elementKind);
  TypeRef result = context.app(builtin("'[]"), elementKind);
  for (TypeRef element : llvm::reverse(elements)) result = context.apps(cons, {element, result});
  return result;
}

TypeRef Elaborator::checkPromotedTuple(const ast::PromotedTupleType &tuple, TypeRef kind) {
  size_t size = tuple.components.size();
  SmallVector<TypeRef, 8> arguments;
  for (size_t index = 0; index < size; ++index) arguments.push_back(inference.freshType());
  expectKind(inference, builtins.tuple(arguments), kind, tuple.span);
  for (size_t index = 0; index < size; ++index) arguments.push_back(check(tuple.components[index], arguments[index]));
  return context.apps(builtins.promotedTuple(size), arguments);
}

/// A lambda of several binders is a lambda of the first, whose body is a lambda of the others.
TypeRef Elaborator::checkLambda(ArrayRef<ast::TypeBinder> binders, const ast::LambdaType &lambda, TypeRef kind) {
  if (binders.empty()) return check(lambda.body, kind);
  TypeRef parameterKind = inference.freshType();
  KindedType body{nullptr, inference.freshType()};
  expectKind(inference, builtins.function(builtins.unmatchable, parameterKind, body.kind), kind, lambda.span);
  Telescope telescope = underBinders(inference, lambda.span, {{}, binders.take_front()}, [&](Parts &parts) {
    TypeRef parameter = inference.typeVariables.lookup(binders.front().variable);
    expectKind(inference, kindOf(inference, parameter), parameterKind, binders.front().span);
    body.type = checkLambda(binders.drop_front(), lambda, body.kind);
    parts.push_back(body.type);
  });
  return liftLambda(inference, telescope.variables.front(), body, lambda.span);
}

} // namespace

TypeRef checkType(Inference &inference, ast::Type *type, TypeRef kind) {
  return Elaborator(inference, Stratum::Types).check(type, kind);
}

TypeRef checkKindUnvalidated(Inference &inference, ast::Type *kind) {
  return Elaborator(inference, Stratum::Kinds).check(kind, inference.builtins.type);
}

TypeRef checkKind(Inference &inference, ast::Type *kind) {
  TypeRef checked = ir::zonk(inference.context, checkKindUnvalidated(inference, kind));
  validateType(inference, checked, Site::Kind, kind->span);
  return checked;
}

std::vector<TypeRef> checkContext(Inference &inference, ArrayRef<ast::Type *> context) {
  return Elaborator(inference, Stratum::Types).checkContext(context);
}

KindedType inferType(Inference &inference, ast::Type *type) {
  return Elaborator(inference, Stratum::Types).infer(type);
}

KindedType instantiateInvisible(Inference &inference, KindedType function, unsigned kept) {
  unsigned remaining = invisiblePrefix(function.kind);
  if (remaining <= kept) return function;
  function.kind = ir::instantiateWhile(inference.context, function.kind, [&](const ForAllType &binder, TypeRef kind) {
    TypeRef meta = remaining-- > kept ? inference.freshMeta(kind, binder.name) : nullptr;
    if (meta) function.type = inference.context.app(function.type, meta);
    return meta;
  });
  return function;
}

void expectKind(Inference &inference, TypeRef actual, TypeRef expected, Span span) {
  if (ir::resolve(actual) != ir::resolve(expected))
    unifyKinds(inference, actual, expected, {Origin::Reason::Kind, span});
}

TypeRef lookUpType(Inference &inference, GlobalName name, Span span) {
  const KindMemory &memory = kindMemory(inference);
  if (!name || memory.abandoned.contains(name)) throw Abandon();
  if (TypeRef standIn = memory.standIns.lookup(name)) return standIn;
  if (const TyCon *tycon = inference.context.findTyCon(name)) return tycon;
  refuse(inference, span, messages::UsedInOwnGroup, name.name);
}

} // namespace matcha::tc
