// Expressions in parentheses, square brackets and record braces.
#include "frontend/BuiltinNames.h"
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// An expression between brackets or commas, where it may turn out to be a view pattern.
Expr *parseElement(Parser &parser) {
  Parser::Nested nested(parser);
  Expr *expr = parseExpr(parser);
  if (!parser.accept(Tok::RightArrow)) return expr;
  return parser.finish<PatternSyntaxExpr>(expr->span, PatternSyntaxExpr::Kind::View, expr, parseElement(parser));
}

Expr *builtinConstructor(Parser &parser, StringRef name, Span start) {
  return parser.finish<ConExpr>(start, builtinReference(name, parser.since(start)));
}

/// `(op)` or `(op e)`.
Expr *parseAfterOperator(Parser &parser, const Token &opening) {
  bool isSymbol = operatorLength(parser) == 1;
  SourceName name = parseOperator(parser);
  if (isSymbol && parser.accept(Tok::CloseParen)) {
    name.span = parser.since(opening.span);
    return nameExpr(parser, name);
  }
  Expr *operand = parseOperatorExpr(parser);
  parser.expectClosing(opening);
  return parser.finish<RightSectionExpr>(opening.span, nameExpr(parser, name), operand);
}

/// From the first comma on. `first` is null if the tuple starts with that comma.
Expr *parseTuple(Parser &parser, const Token &opening, Expr *first) {
  SmallVector<Expr *, 4> components{first};
  while (parser.accept(Tok::Comma))
    components.push_back(parser.at(Tok::Comma) || parser.at(Tok::CloseParen) ? nullptr : parseElement(parser));
  parser.expectClosing(opening);
  Span span = parser.since(opening.span);
  checkTupleSize(parser, components.size(), span);
  if (llvm::is_contained(components, nullptr)) parser.need(Extension::TupleSections, span, "a tuple section");
  return parser.make<TupleExpr>(span, parser.arena.copy(components));
}

FieldUse<Expr> parseFieldUse(Parser &parser) {
  SourceName label = parseVariableName(parser);
  if (parser.accept(Tok::Equals)) return {referenceTo(label), parseElement(parser)};
  if (!parser.at(Tok::Comma) && !parser.at(Tok::CloseBrace)) parser.unexpected("`=`");
  parser.need(Extension::NamedFieldPuns, label.span, "a field without `=`");
  return {referenceTo(label), nameExpr(parser, {{}, label.name, label.span})};
}

} // namespace

Expr *parseParenthesised(Parser &parser) {
  const Token &opening = parser.take();
  if (parser.accept(Tok::CloseParen)) return builtinConstructor(parser, "()", opening.span);
  if (std::optional<std::string> tuple = acceptTupleName(parser))
    return builtinConstructor(parser, *tuple, opening.span);
  if (parser.at(Tok::Comma)) return parseTuple(parser, opening, nullptr);
  bool isNegation = parser.atSymbol("-") && parser.peek(1).kind != Tok::CloseParen;
  if (operatorLength(parser) != 0 && !isNegation) return parseAfterOperator(parser, opening);

  Expr *first = parseElement(parser);
  if (parser.at(Tok::Comma)) return parseTuple(parser, opening, first);
  bool blockIsClosed = parser.previous().kind == Tok::CloseBrace || parser.peek().startsLine;
  Expr *op = operatorLength(parser) != 0 ? nameExpr(parser, parseOperator(parser)) : nullptr;
  parser.expectClosing(opening);
  if (!op) return parser.finish<ParenExpr>(opening.span, first);
  // An expression that reaches as far right as it can would have taken the operator for itself.
  const Expr *last = isa<InfixExpr>(first) ? cast<InfixExpr>(first)->items.back().operand : first;
  if (isa<LambdaExpr, LetExpr, IfExpr, AnnotatedExpr>(last) ||
      (isa<DoExpr, CaseExpr, LambdaCaseExpr, MultiWayIfExpr>(last) && !blockIsClosed))
    parser.fail(op->span, Malformed, "this operator lacks its right operand");
  return parser.finish<LeftSectionExpr>(opening.span, first, op);
}

Expr *parseBracketed(Parser &parser) {
  const Token &opening = parser.take();
  if (parser.accept(Tok::CloseBracket)) return builtinConstructor(parser, "[]", opening.span);
  List<Expr *> elements = parser.separated(Tok::Comma, [&] { return parseElement(parser); });
  if (elements.size() <= 2 && parser.accept(Tok::DotDot)) {
    Expr *to = parser.at(Tok::CloseBracket) ? nullptr : parseExpr(parser);
    parser.expectClosing(opening);
    return parser.finish<SequenceExpr>(opening.span, elements[0], elements.size() == 2 ? elements[1] : nullptr, to);
  }
  if (elements.size() == 1 && parser.accept(Tok::Bar)) {
    List<Statement> qualifiers = parser.separated(Tok::Comma, [&] { return parseStatement(parser); });
    if (parser.at(Tok::Bar)) parser.fail(parser.here(), Unsupported, "parallel list comprehensions");
    parser.expectClosing(opening);
    return parser.finish<ComprehensionExpr>(opening.span, elements[0], qualifiers);
  }
  parser.expectClosing(opening);
  return parser.finish<ListExpr>(opening.span, elements);
}

Expr *parseRecordBraces(Parser &parser, Expr *subject) {
  parser.need(Extension::TraditionalRecordSyntax, parser.here(), "record syntax");
  SmallVector<FieldUse<Expr>, 4> fields;
  Span dots;
  parser.braced([&] {
    if (dots) parser.fail(dots, Malformed, "`..` must come after all fields");
    if (parser.at(Tok::DotDot))
      dots = parser.take().span;
    else
      fields.push_back(parseFieldUse(parser));
  });
  if (dots) parser.need(Extension::RecordWildCards, dots, "`..` in a record");
  if (auto *constructor = dyn_cast<ConExpr>(subject))
    return parser.finish<RecordExpr>(subject->span, constructor->name, parser.arena.copy(fields), dots);
  if (dots) parser.fail(dots, Malformed, "a record update cannot use `..`");
  if (fields.empty()) parser.fail(parser.since(subject->span), Malformed, "a record update needs at least one field");
  return parser.finish<UpdateExpr>(subject->span, subject, parser.arena.copy(fields));
}

} // namespace matcha::frontend
