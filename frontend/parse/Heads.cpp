// The left sides of type, class and family declarations.
#include "frontend/Lexical.h"
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// The constructor at the head of `type`, whose arguments are added to `arguments`.
ConType *splitHead(Parser &parser, Type *type, SmallVectorImpl<Type *> &arguments) {
  TypeSpine spine = spineOf(withoutParentheses(type));
  ConType *constructor = dyn_cast<ConType>(spine.head);
  if (isa<ParenType>(spine.head)) {
    constructor = splitHead(parser, spine.head, arguments);
  } else if (auto *infix = dyn_cast<InfixType>(spine.head); infix && infix->items.size() == 2) {
    constructor = dyn_cast<ConType>(infix->items[1].op);
    arguments.append({infix->items[0].operand, infix->items[1].operand});
  }
  if (!constructor || constructor->promoted)
    parser.fail(type->span, MalformedHead,
                "expected the name being declared, which starts with a capital, and its parameters");
  for (TypeArgument argument : spine.arguments) {
    if (argument.invisible) parser.fail(argument.type->span, MalformedHead, "a parameter cannot be written with `@`");
    arguments.push_back(argument.type);
  }
  return constructor;
}

} // namespace

ContextAndType parseContextAndType(Parser &parser) {
  Type *first = parseOperatorType(parser);
  if (!parser.accept(Tok::DoubleArrow)) return {{}, first};
  return {toContext(parser, first), parseOperatorType(parser), true};
}

TypeBinder toTypeBinder(Parser &parser, Type *type) {
  TypeBinder binder{.span = type->span};
  Type *inner = withoutParentheses(type);
  if (auto *annotated = dyn_cast<AnnotatedType>(inner)) {
    binder.kind = annotated->kind;
    inner = annotated->type;
  }
  auto *variable = dyn_cast<VarType>(inner);
  if (!variable) parser.fail(type->span, MalformedHead, "a parameter of a declaration must be a type variable");
  binder.variable = parser.arena.make<TypeVariable>(TypeVariable{variable->written, variable->span});
  return binder;
}

TypeHead toTypeHead(Parser &parser, Type *type) {
  SmallVector<Type *, 4> arguments;
  SourceName name = asBinder(parser, splitHead(parser, type, arguments)->name.source);
  if (isOperator(name.name.text())) parser.need(Extension::TypeOperators, name.span, "declaring a type operator");
  SmallVector<TypeBinder, 4> binders;
  for (Type *argument : arguments) binders.push_back(toTypeBinder(parser, argument));
  return {.name = {{}, name.name}, .nameSpan = name.span, .binders = parser.arena.copy(binders)};
}

FamilyPattern parseFamilyBinders(Parser &parser) {
  Span start = parser.here();
  std::optional<List<TypeBinder>> binders = parseOptionalForall(parser);
  if (!binders) return {};
  parser.need(Extension::ExplicitForAll, start, "`forall`");
  refuseInferred(parser, *binders, "an instance of a family");
  return {.binders = *binders, .hasForall = true};
}

List<VarType *> parseTypeVariables(Parser &parser) {
  SmallVector<VarType *, 4> variables;
  while (parser.at(Tok::VarId)) variables.push_back(cast<VarType>(parseAtomicType(parser)));
  return parser.arena.copy(variables);
}

} // namespace matcha::frontend
