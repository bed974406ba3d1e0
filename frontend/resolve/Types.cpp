// Types and kinds.
//
// Note [Arrows that are operators]
// `->>`, `↠` and `~>` are the unmatchable arrow only where no operator of that name is in scope, so that turning on
// UnsaturatedTypeFamilies never changes what a program means. The parser cannot know that, and reads them as operators,
// which bind more tightly than `->` and `=>`. Here `a ->> b -> c`, which was read as `(a ->> b) -> c`, is turned into
// `a ->> (b -> c)` before anything in it is resolved.
#include "frontend/BuiltinNames.h"
#include "frontend/Lexical.h"
#include "frontend/resolve/Operators.h"
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

TypePlace asKind(TypePlace place) { return {.isKind = true, .allowsWildcards = place.allowsWildcards}; }

bool isUnmatchableArrow(Resolver &resolver, const Type *op) {
  const auto *constructor = dyn_cast_or_null<ConType>(op);
  return constructor && !constructor->promoted && spellsUnmatchableArrow(constructor->name.source) &&
         resolver.globals.lookup(Space::Type, constructor->name.source).empty();
}

Type *fromItems(Resolver &resolver, List<InfixItem<Type>> items) {
  items[0].op = nullptr;
  if (items.size() == 1) return items[0].operand;
  return resolver.make<InfixType>(items[0].operand->span.to(items.back().operand->span), items);
}

/// See Note [Arrows that are operators]. `first` is the part of `whole` that its text starts with, or `whole` itself.
void liftArrow(Resolver &resolver, Type *&whole, Type *&first) {
  auto *infix = dyn_cast<InfixType>(first);
  if (!infix) return;
  auto *arrow = llvm::find_if(infix->items, [&](const auto &item) { return isUnmatchableArrow(resolver, item.op); });
  if (arrow == infix->items.end()) return;
  resolver.need(Extension::UnsaturatedTypeFamilies, arrow->op->span, "the unmatchable arrow");
  Span span = whole->span;
  size_t index = arrow - infix->items.begin();
  Type *parameter = fromItems(resolver, infix->items.take_front(index));
  first = fromItems(resolver, infix->items.drop_front(index));
  whole->span.begin = first->span.begin;
  whole = resolver.make<FunctionType>(span, parameter, whole, Arrow::Unmatchable);
}

void liftArrows(Resolver &resolver, Type *&type) {
  if (auto *function = dyn_cast<FunctionType>(type)) return liftArrow(resolver, type, function->parameter);
  auto *qualified = dyn_cast<QualifiedType>(type);
  liftArrow(resolver, type, qualified && qualified->context.size() == 1 ? qualified->context[0] : type);
}

void needDataKinds(Resolver &resolver, ConType &constructor) {
  bool isMatchability =
      constructor.name.global == builtinName("Matchable") || constructor.name.global == builtinName("Unmatchable");
  if (resolver.has(Extension::DataKinds) || (isMatchability && resolver.has(Extension::UnsaturatedTypeFamilies)))
    return;
  std::string feature = "the data constructor `" + constructor.name.source.str() + "` in a type";
  Diagnostic &error = resolver.reportMissing(Extension::DataKinds, constructor.span, feature);
  // Its type may well have been meant, so what follows from promoting it is not reported.
  const Entity *entity = resolver.catalog.entity(Space::Value, std::exchange(constructor.name.global, {}));
  if (entity && entity->parent) error.add(IsAConstructor, entity->name.name, entity->parent.name);
}

/// A name is a type if it can be, and otherwise a promoted data constructor.
void resolveUnticked(Resolver &resolver, ConType &constructor) {
  const SourceName &name = constructor.name.source;
  const Entity *entity = findGlobal(resolver, Space::Type, name);
  if (!entity && isConstructorName(name.name.text()) && !resolver.excused.contains(name.name))
    entity = findGlobal(resolver, Space::Value, name);
  if (entity) {
    constructor.name.global = entity->name;
    constructor.promoted = entity->space() == Space::Value;
  } else if (!name.qualifier && name.name.text() == "~") {
    constructor.name.global = builtinName("~");
  } else if (spellsUnmatchableArrow(name)) {
    resolver.need(Extension::UnsaturatedTypeFamilies, name.span, "the unmatchable arrow");
    constructor.name.global = builtinName("->>");
  } else {
    reportNotInScope(resolver, Space::Type, name, "type");
  }
}

void resolveConstructor(Resolver &resolver, ConType &constructor) {
  if (constructor.name.global)
    constructor.promoted |= constructor.name.global.name.text() == ":";
  else if (!constructor.promoted)
    resolveUnticked(resolver, constructor);
  else if (isConstructorName(constructor.name.source.name.text()))
    resolveReference(resolver, Space::Value, constructor.name, "data constructor");
  else
    resolver.diagnostics.report(constructor.span, Malformed, "only a data constructor can be promoted");
  if (constructor.promoted && constructor.name.global) needDataKinds(resolver, constructor);
}

Type *resolveInfix(Resolver &resolver, InfixType &infix, TypePlace place) {
  for (InfixItem<Type> &item : infix.items) {
    resolveType(resolver, item.op, place);
    resolveType(resolver, item.operand, place);
  }
  auto describe = [&](Type *op) {
    auto *constructor = dyn_cast<ConType>(op);
    if (!constructor || constructor->name.source.name.text() != "~")
      resolver.need(Extension::TypeOperators, op->span, "an operator in a type");
    if (!constructor) return Operator{{{}, cast<VarType>(op)->written, op->span}};
    Space space = constructor->promoted ? Space::Value : Space::Type;
    return Operator::of(resolver.catalog, space, constructor->name);
  };
  auto apply = [&](Span start, Type *left, Type *op, Type *right) -> Type * {
    return resolver.make<AppType>(start.to(right->span), resolver.make<AppType>(start.to(op->span), op, left), right);
  };
  return associate<Type>(infix.items, resolver.diagnostics, describe, apply).root;
}

void resolveUnderBinders(Resolver &resolver, List<TypeBinder> binders, Type *&body, TypePlace place) {
  Scope scope(resolver);
  bindBinders(resolver, binders, place);
  resolveType(resolver, body, place);
}

/// The extensions that a form of type needs, whatever is inside it.
void checkForm(Resolver &resolver, const Type *type, TypePlace place) {
  if (isa<PromotedListType, PromotedTupleType, LiteralType>(type))
    resolver.need(Extension::DataKinds, type->span, "a value in a type");
  if (isa<StrictType>(type)) resolver.diagnostics.report(type->span, MisplacedStrictness);
  if (!place.isKind) return;
  if (isa<ListType, TupleType>(type)) resolver.need(Extension::DataKinds, type->span, "a list or tuple in a kind");
  if (isa<VarType>(type)) resolver.need(Extension::PolyKinds, type->span, "a kind variable");
  if (isa<QualifiedType>(type)) resolver.need(Extension::PolyKinds, type->span, "a context in a kind");
}

} // namespace

void resolveTypeVariable(Resolver &resolver, VarType &variable) {
  Local *local = resolver.typeVariables.find(variable.written);
  if (!local) return reportTypeVariableNotInScope(resolver, variable.written, variable.span);
  noteUse(resolver, *local);
  variable.variable = local->typeVariable;
}

void bindBinders(Resolver &resolver, List<TypeBinder> binders, TypePlace place) {
  size_t siblings = resolver.typeVariables.size();
  for (TypeBinder &binder : binders) {
    resolveType(resolver, binder.kind, asKind(place));
    bindTypeVariable(resolver, binder.variable, siblings);
  }
}

void resolveTypes(Resolver &resolver, List<Type *> types, TypePlace place) {
  for (Type *&type : types) resolveType(resolver, type, place);
}

void resolveType(Resolver &resolver, Type *&type, TypePlace place) {
  if (!type) return;
  liftArrows(resolver, type);
  checkForm(resolver, type, place);
  auto part = [&](Type *&child) { resolveType(resolver, child, place); };
  auto kind = [&](Type *&child) { resolveType(resolver, child, asKind(place)); };
  switch (type->form) {
  case Type::Form::Var: return resolveTypeVariable(resolver, *cast<VarType>(type));
  case Type::Form::Con: return resolveConstructor(resolver, *cast<ConType>(type));
  case Type::Form::Literal: return;
  case Type::Form::Wildcard:
    if (place.allowsWildcards) return;
    resolver.reportGap(type->span, MisplacedWildcard);
    type = resolver.make<ConType>(type->span);
    return;
  case Type::Form::App: part(cast<AppType>(type)->function); return part(cast<AppType>(type)->argument);
  case Type::Form::KindApp: part(cast<KindAppType>(type)->function); return kind(cast<KindAppType>(type)->kind);
  case Type::Form::Annotated: part(cast<AnnotatedType>(type)->type); return kind(cast<AnnotatedType>(type)->kind);
  case Type::Form::Function: {
    auto *function = cast<FunctionType>(type);
    part(function->parameter);
    part(function->matchability);
    return part(function->result);
  }
  case Type::Form::Forall:
    return resolveUnderBinders(resolver, cast<ForallType>(type)->binders, cast<ForallType>(type)->body, place);
  case Type::Form::Lambda:
    return resolveUnderBinders(resolver, cast<LambdaType>(type)->binders, cast<LambdaType>(type)->body, place);
  case Type::Form::Qualified:
    resolveTypes(resolver, cast<QualifiedType>(type)->context, place);
    return part(cast<QualifiedType>(type)->body);
  case Type::Form::List: return part(cast<ListType>(type)->element);
  case Type::Form::Tuple: return resolveTypes(resolver, cast<TupleType>(type)->components, place);
  case Type::Form::PromotedList: return resolveTypes(resolver, cast<PromotedListType>(type)->elements, place);
  case Type::Form::PromotedTuple: return resolveTypes(resolver, cast<PromotedTupleType>(type)->components, place);
  case Type::Form::Paren: type = cast<ParenType>(type)->inner; return part(type);
  case Type::Form::Strict: type = cast<StrictType>(type)->inner; return part(type);
  case Type::Form::Infix: type = resolveInfix(resolver, *cast<InfixType>(type), place); return;
  }
}

} // namespace matcha::frontend
