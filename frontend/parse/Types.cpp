// Types and kinds.
#include "frontend/BuiltinNames.h"
#include "frontend/Lexical.h"
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

bool isStar(const Parser &parser, const Token &token) {
  return token.kind == Tok::VarSym && parser.has(Extension::StarIsType) &&
         (token.is("*") || (token.is("★") && parser.has(Extension::UnicodeSyntax)));
}

bool atStar(const Parser &parser) { return parser.at(Tok::VarSym) && isStar(parser, parser.peek()); }

/// Whether the next token is a tick that belongs to an operator, as in `x ': xs`.
bool atTickedOperator(const Parser &parser) {
  return parser.at(Tok::Tick) && (parser.peek(1).kind == Tok::ConSym || parser.peek(1).kind == Tok::Backquote);
}

bool startsAtomicType(const Parser &parser) {
  switch (parser.kind()) {
  case Tok::VarId: return !parser.peek().is("forall");
  case Tok::VarSym: return atStar(parser);
  case Tok::Tick: return !atTickedOperator(parser);
  case Tok::ConId:
  case Tok::Literal:
  case Tok::Underscore:
  case Tok::OpenParen:
  case Tok::OpenBracket:
  case Tok::PrefixBang:
  case Tok::PrefixTilde:
  case Tok::UnpackPragma: return true;
  default: return false;
  }
}

VarType *variableType(Parser &parser, const SourceName &name) {
  if (name.qualifier) parser.fail(name.span, Malformed, "a type variable cannot be qualified");
  return parser.make<VarType>(name.span, nullptr, name.name);
}

TypeBinder parseBinder(Parser &parser) {
  const Token &opening = parser.peek();
  TypeBinder binder{.inferred = parser.at(Tok::OpenBrace)};
  bool parenthesised = parser.accept(Tok::OpenParen);
  if (binder.inferred) parser.openBrace();
  SourceName name = asBinder(parser, parser.expect(Tok::VarId, "a type variable").sourceName());
  binder.variable = parser.arena.make<TypeVariable>(TypeVariable{name.name, name.span});
  if (parenthesised || (binder.inferred && parser.at(Tok::DoubleColon))) {
    parser.need(Extension::KindSignatures, parser.expect(Tok::DoubleColon, "`::`").span, "a kind annotation");
    binder.kind = parseType(parser);
  }
  if (parenthesised || binder.inferred) parser.expectClosing(opening);
  binder.span = parser.since(opening.span);
  return binder;
}

List<TypeBinder> parseBinders(Parser &parser) {
  SmallVector<TypeBinder, 4> binders;
  while (parser.at(Tok::VarId) || parser.at(Tok::OpenParen) || parser.at(Tok::OpenBrace))
    binders.push_back(parseBinder(parser));
  return parser.arena.copy(binders);
}

void expectDot(Parser &parser) {
  if (!parser.atSymbol(".")) parser.unexpected("a type variable or `.`");
  parser.take();
}

Type *parseForall(Parser &parser) {
  Span start = parser.take().span;
  parser.need(Extension::ExplicitForAll, start, "`forall`");
  List<TypeBinder> binders = parseBinders(parser);
  bool visible = parser.accept(Tok::RightArrow);
  if (visible)
    refuseInferred(parser, binders, "a visible `forall`");
  else
    expectDot(parser);
  Type *body = parseType(parser);
  return parser.finish<ForallType>(start, binders, body, visible);
}

Type *parseLambdaType(Parser &parser) {
  Span start = parser.take().span;
  parser.need(Extension::TypeLambdas, start, "a lambda in a type");
  List<TypeBinder> binders = parseBinders(parser);
  if (binders.empty()) parser.unexpected("a type variable");
  refuseInferred(parser, binders, "a lambda");
  parser.expect(Tok::RightArrow, "`->`");
  Type *body = parseType(parser);
  return parser.finish<LambdaType>(start, binders, body);
}

/// The types up to the bracket that closes `opening`.
List<Type *> parseElements(Parser &parser, const Token &opening) {
  List<Type *> elements;
  if (!parser.at(Tok::CloseParen) && !parser.at(Tok::CloseBracket))
    elements = parser.separated(Tok::Comma, [&] { return parseKindedType(parser); });
  parser.expectClosing(opening);
  if (opening.kind == Tok::OpenParen) checkTupleSize(parser, elements.size(), parser.since(opening.span));
  return elements;
}

/// After `(`: a constructor such as `(,)`, `(->)` or `(+)`.
ConType *acceptParenthesisedName(Parser &parser, Span start) {
  if (std::optional<std::string> tuple = acceptTupleName(parser))
    return parser.finish<ConType>(start, builtinReference(*tuple, parser.since(start)));
  bool isArrow = parser.at(Tok::RightArrow);
  if (!(isArrow || operatorLength(parser) == 1) || atStar(parser) || parser.peek(1).kind != Tok::CloseParen)
    return nullptr;
  SourceName name = parser.take().sourceName();
  parser.expect(Tok::CloseParen, "`)`");
  name.span = parser.since(start);
  return parser.make<ConType>(name.span, isArrow ? builtinReference("->", name.span) : referenceTo(name));
}

Type *parseParenthesisedType(Parser &parser) {
  const Token &opening = parser.take();
  if (ConType *constructor = acceptParenthesisedName(parser, opening.span)) return constructor;
  List<Type *> components = parseElements(parser, opening);
  if (components.size() == 1) return parser.finish<ParenType>(opening.span, components[0]);
  return parser.finish<TupleType>(opening.span, components);
}

Type *parseBracketedType(Parser &parser) {
  const Token &opening = parser.take();
  List<Type *> elements = parseElements(parser, opening);
  Span span = parser.since(opening.span);
  if (elements.empty()) return parser.make<ConType>(span, builtinReference("[]", span));
  if (elements.size() == 1) return parser.make<ListType>(span, elements[0]);
  return parser.make<PromotedListType>(span, elements);
}

Type *parseTicked(Parser &parser) {
  Span start = parser.take().span;
  if (parser.at(Tok::ConId)) {
    SourceName name = parser.take().sourceName();
    return parser.finish<ConType>(start, referenceTo(name), true);
  }
  if (!parser.at(Tok::OpenBracket) && !parser.at(Tok::OpenParen)) parser.unexpected("a data constructor to promote");
  const Token &opening = parser.take();
  if (opening.kind == Tok::OpenBracket) return parser.finish<PromotedListType>(start, parseElements(parser, opening));
  if (ConType *constructor = acceptParenthesisedName(parser, start)) {
    constructor->promoted = true;
    return constructor;
  }
  List<Type *> components = parseElements(parser, opening);
  if (components.size() == 1) parser.fail(parser.since(start), Malformed, "a promoted tuple cannot have one component");
  return parser.finish<PromotedTupleType>(start, components);
}

Type *parseLiteralType(Parser &parser) {
  const Token &token = parser.take();
  if (token.literal->kind == Literal::Kind::Char) parser.fail(token.span, Unsupported, "characters in types");
  if (token.literal->kind == Literal::Kind::Fractional || token.literal->negative)
    parser.fail(token.span, Malformed, "a number in a type must be a natural number");
  return parser.make<LiteralType>(token.span, *token.literal);
}

Type *parseStrictType(Parser &parser) {
  Span start = parser.here();
  Unpacking unpacking = Unpacking::Unmarked;
  if (parser.at(Tok::UnpackPragma)) {
    unpacking = parser.take().is("UNPACK") ? Unpacking::Unpack : Unpacking::NoUnpack;
    parser.expect(Tok::ClosePragma, "`#-}`");
  }
  Strictness strictness = parser.accept(Tok::PrefixBang)    ? Strictness::Strict
                          : parser.accept(Tok::PrefixTilde) ? Strictness::Lazy
                                                            : Strictness::Unmarked;
  Type *inner = parseAtomicType(parser);
  return parser.finish<StrictType>(start, inner, strictness, unpacking);
}

Type *parseTypeApplication(Parser &parser) {
  Span start = parser.here();
  Type *type = parseAtomicType(parser);
  while (true) {
    if (parser.at(Tok::PrefixAt)) {
      parser.need(Extension::TypeApplications, parser.take().span, "a kind application");
      type = parser.finish<KindAppType>(start, type, parseAtomicType(parser));
    } else if (startsAtomicType(parser)) {
      type = parser.finish<AppType>(start, type, parseAtomicType(parser));
    } else {
      return type;
    }
  }
}

Type *parseTypeOperator(Parser &parser) {
  Span start = parser.here();
  bool ticked = parser.accept(Tok::Tick);
  SourceName name = parseOperator(parser);
  if (!ticked && !isConstructorName(name.name.text()) && !isOperator(name.name.text()))
    return variableType(parser, name);
  return parser.finish<ConType>(start, referenceTo(name), ticked);
}

} // namespace

Type *parseFunctionType(Parser &parser, Type *parameter) {
  const Token &mark = parser.peek();
  Type *matchability = nullptr;
  if (parser.accept(Tok::PrefixAt)) {
    matchability = parseAtomicType(parser);
  } else if (parser.at(Tok::OpenBrace)) {
    parser.openBrace();
    matchability = parseType(parser);
    parser.expectClosing(mark);
  }
  if (matchability)
    parser.need(Extension::UnsaturatedTypeFamilies, parser.since(mark.span), "a matchability on an arrow");
  Type *result = parseType(parser);
  return parser.finish<FunctionType>(parameter->span, parameter, result,
                                     matchability ? Arrow::Explicit : Arrow::Matchable, matchability);
}

Type *parseAtomicType(Parser &parser) {
  Parser::Nested nested(parser);
  if (!startsAtomicType(parser)) parser.unexpected("a type");
  const Token &token = parser.peek();
  switch (token.kind) {
  case Tok::VarId: return variableType(parser, parser.take().sourceName());
  case Tok::ConId: return parser.make<ConType>(token.span, referenceTo(parser.take().sourceName()));
  case Tok::VarSym: return parser.make<ConType>(token.span, Reference{builtinName("Type"), parser.take().sourceName()});
  case Tok::Underscore: return parser.make<WildcardType>(parser.take().span);
  case Tok::Literal: return parseLiteralType(parser);
  case Tok::Tick: return parseTicked(parser);
  case Tok::OpenParen: return parseParenthesisedType(parser);
  case Tok::OpenBracket: return parseBracketedType(parser);
  default: return parseStrictType(parser);
  }
}

Type *parseOperatorType(Parser &parser) {
  SmallVector<InfixItem<Type>, 4> items{{.operand = parseTypeApplication(parser)}};
  while (operatorLength(parser) != 0 || atTickedOperator(parser)) {
    bool mayBeArrow = spellsUnmatchableArrow(parser.peek().sourceName());
    Type *op = parseTypeOperator(parser);
    bool takesRest = parser.at(Tok::Backslash) || (mayBeArrow && parser.atWord("forall"));
    items.push_back({.op = op, .operand = takesRest ? parseType(parser) : parseTypeApplication(parser)});
  }
  if (items.size() == 1) return items[0].operand;
  return parser.finish<InfixType>(items[0].operand->span, parser.arena.copy(items));
}

Type *parseType(Parser &parser) {
  Parser::Nested nested(parser);
  if (parser.atWord("forall")) return parseForall(parser);
  if (parser.at(Tok::Backslash)) return parseLambdaType(parser);
  Type *type = parseOperatorType(parser);
  if (parser.accept(Tok::RightArrow)) return parseFunctionType(parser, type);
  if (!parser.accept(Tok::DoubleArrow)) return type;
  Type *body = parseType(parser);
  return parser.finish<QualifiedType>(type->span, toContext(parser, type), body);
}

Type *parseKindedType(Parser &parser) {
  Type *type = parseType(parser);
  if (!parser.at(Tok::DoubleColon)) return type;
  parser.need(Extension::KindSignatures, parser.take().span, "a kind annotation");
  return parser.finish<AnnotatedType>(type->span, type, parseType(parser));
}

std::optional<List<TypeBinder>> parseOptionalForall(Parser &parser) {
  if (!parser.acceptWord("forall")) return std::nullopt;
  List<TypeBinder> binders = parseBinders(parser);
  expectDot(parser);
  return binders;
}

List<Type *> toContext(Parser &parser, Type *type) {
  if (auto *tuple = dyn_cast<TupleType>(withoutParentheses(type))) return tuple->components;
  return parser.arena.copy(ArrayRef(type));
}

void refuseInferred(Parser &parser, ArrayRef<TypeBinder> binders, StringRef place) {
  for (const TypeBinder &binder : binders)
    if (binder.inferred) parser.diagnostics.report(binder.span, InferredBinder, place);
}

} // namespace matcha::frontend
