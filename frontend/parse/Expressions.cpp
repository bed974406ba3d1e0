// Expressions, with the extra syntax of patterns, apart from what stands in brackets and blocks.
#include "frontend/Lexical.h"
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// A lambda, or an expression that starts with a keyword.
bool startsBlockExpr(const Parser &parser) {
  Tok kind = parser.kind();
  return kind == Tok::Backslash || kind == Tok::Let || kind == Tok::If || kind == Tok::Case || kind == Tok::Do;
}

bool startsAtomicExpr(const Parser &parser) {
  switch (parser.kind()) {
  case Tok::VarId:
  case Tok::ConId:
  case Tok::Literal:
  case Tok::Underscore:
  case Tok::OpenParen:
  case Tok::OpenBracket:
  case Tok::PrefixBang:
  case Tok::PrefixTilde: return true;
  default: return startsBlockExpr(parser);
  }
}

Expr *parseLambda(Parser &parser) {
  Span start = parser.take().span;
  if (parser.at(Tok::Case)) {
    parser.need(Extension::LambdaCase, start.to(parser.take().span), "`\\case`");
    return parser.finish<LambdaCaseExpr>(start, parseAlternatives(parser));
  }
  SmallVector<Pattern *, 4> patterns;
  do {
    if (!startsAtomicExpr(parser)) parser.unexpected(patterns.empty() ? "a pattern" : "a pattern or `->`");
    patterns.push_back(toPattern(parser, parseAtomicExpr(parser)));
  } while (!parser.accept(Tok::RightArrow));
  return parser.finish<LambdaExpr>(start, parser.arena.copy(patterns), parseExpr(parser));
}

Expr *parseLet(Parser &parser) {
  Span start = parser.take().span;
  Bindings bindings = parseLocalBindings(parser);
  parser.expect(Tok::In, "`in`");
  return parser.finish<LetExpr>(start, bindings, parseExpr(parser));
}

Expr *parseMultiWayIf(Parser &parser, Span start) {
  parser.need(Extension::MultiWayIf, start, "an `if` with guards");
  const Token &opening = parser.peek();
  bool isExplicit = parser.at(Tok::OpenBrace);
  if (isExplicit)
    parser.openBrace();
  else if (!parser.openImplicitBlock(Parser::Block::Guards))
    parser.unexpected("a guard");
  List<GuardedExpr> alternatives = parseGuardedExprs(parser, Tok::RightArrow);
  if (isExplicit)
    parser.expectClosing(opening);
  else
    parser.closeBlock();
  return parser.finish<MultiWayIfExpr>(start, alternatives);
}

/// `then e` or `else e`, before which a `do` block may have put a semicolon.
Expr *parseBranch(Parser &parser, Tok keyword, StringRef spelling) {
  if ((parser.at(Tok::LayoutSemicolon) && parser.peek().kind == keyword) ||
      (parser.at(Tok::Semicolon) && parser.peek(1).kind == keyword))
    parser.need(Extension::DoAndIfThenElse, parser.take().span, "starting a statement with " + spelling.str());
  parser.expect(keyword, spelling);
  return parseExpr(parser);
}

Expr *parseIf(Parser &parser) {
  Span start = parser.take().span;
  if (parser.at(Tok::Bar) || parser.at(Tok::OpenBrace)) return parseMultiWayIf(parser, start);
  Expr *condition = parseExpr(parser);
  Expr *whenTrue = parseBranch(parser, Tok::Then, "`then`");
  if (parser.peek().kind != Tok::Else && (parser.at(Tok::LayoutSemicolon) || parser.at(Tok::LayoutClose))) {
    parser.diagnostics.report(parser.since(start), Malformed, "this `if` has no `else`").add(UseWhen);
    throw SyntaxError();
  }
  Expr *whenFalse = parseBranch(parser, Tok::Else, "`else`");
  return parser.finish<IfExpr>(start, condition, whenTrue, whenFalse);
}

Expr *parseCase(Parser &parser) {
  Span start = parser.take().span;
  Expr *scrutinee = parseExpr(parser);
  parser.expect(Tok::Of, "`of`");
  return parser.finish<CaseExpr>(start, scrutinee, parseAlternatives(parser));
}

Expr *parseMarkedPattern(Parser &parser, PatternSyntaxExpr::Kind kind, Expr *left) {
  Span mark = parser.take().span;
  return parser.finish<PatternSyntaxExpr>(left ? left->span : mark, kind, left, parseAtomicExpr(parser));
}

/// What record braces may follow.
Expr *parsePrimary(Parser &parser) {
  const Token &token = parser.peek();
  switch (parser.kind()) {
  case Tok::VarId: return parser.make<VarExpr>(token.span, nullptr, Reference{{}, parser.take().sourceName()});
  case Tok::ConId: return parser.make<ConExpr>(token.span, Reference{{}, parser.take().sourceName()});
  case Tok::Literal: return parser.make<LiteralExpr>(token.span, *parser.take().literal);
  case Tok::Underscore: return parser.make<HoleExpr>(parser.take().span, Name("_"));
  case Tok::OpenParen: return parseParenthesised(parser);
  case Tok::OpenBracket: return parseBracketed(parser);
  default: parser.unexpected("an expression");
  }
}

Expr *parseApplication(Parser &parser) {
  Span start = parser.here();
  bool blockIsApplied = startsBlockExpr(parser);
  Expr *expr = parseAtomicExpr(parser);
  while (startsAtomicExpr(parser) || parser.at(Tok::PrefixAt)) {
    if (blockIsApplied && parser.peek().startsLine && !parser.has(Extension::BlockArguments))
      parser.fail(parser.here(), Malformed, "this line is indented less than the first of the block above it");
    if (std::exchange(blockIsApplied, false))
      parser.need(Extension::BlockArguments, parser.here(), "applying a block without parentheses");
    if (parser.at(Tok::PrefixAt)) {
      parser.need(Extension::TypeApplications, parser.take().span, "a type application");
      expr = parser.finish<TypeAppExpr>(start, expr, parseAtomicType(parser));
      continue;
    }
    if (startsBlockExpr(parser) && !parser.has(Extension::BlockArguments))
      parser.blockArguments.push_back(&parser.peek());
    expr = parser.finish<AppExpr>(start, expr, parseAtomicExpr(parser));
  }
  return expr;
}

} // namespace

bool startsExpr(const Parser &parser) { return startsAtomicExpr(parser) || parser.atSymbol("-"); }

Expr *nameExpr(Parser &parser, const SourceName &name) {
  if (isConstructorName(name.name.text())) return parser.make<ConExpr>(name.span, referenceTo(name));
  return parser.make<VarExpr>(name.span, nullptr, referenceTo(name));
}

Expr *parseAtomicExpr(Parser &parser) {
  Parser::Nested nested(parser);
  switch (parser.kind()) {
  case Tok::Backslash: return parseLambda(parser);
  case Tok::Let: return parseLet(parser);
  case Tok::If: return parseIf(parser);
  case Tok::Case: return parseCase(parser);
  case Tok::Do: return parseDo(parser);
  case Tok::PrefixBang: return parseMarkedPattern(parser, PatternSyntaxExpr::Kind::Bang, nullptr);
  case Tok::PrefixTilde: return parseMarkedPattern(parser, PatternSyntaxExpr::Kind::Lazy, nullptr);
  default: break;
  }
  Expr *expr = parsePrimary(parser);
  if (parser.at(Tok::TightAt) && isa<VarExpr>(expr)) {
    if (parser.here().end != parser.peek(1).span.begin)
      parser.fail(parser.here(), Malformed, "the `@` of an as-pattern cannot have a space after it");
    return parseMarkedPattern(parser, PatternSyntaxExpr::Kind::As, expr);
  }
  while (parser.at(Tok::OpenBrace)) expr = parseRecordBraces(parser, expr);
  return expr;
}

Expr *parseOperatorExpr(Parser &parser) {
  Span start = parser.here();
  SmallVector<InfixItem<Expr>, 4> items;
  for (Expr *op = nullptr;; op = nameExpr(parser, parseOperator(parser))) {
    Span minus = parser.atSymbol("-") ? parser.take().span : Span();
    items.push_back({op, minus, parseApplication(parser)});
    // An operator just before `)` makes a section, which is the business of the parentheses.
    size_t length = operatorLength(parser);
    if (length == 0 || parser.peek(length).kind == Tok::CloseParen) break;
  }
  if (items.size() == 1 && !items[0].minus) return items[0].operand;
  return parser.finish<InfixExpr>(start, parser.arena.copy(items));
}

Expr *parseExpr(Parser &parser) {
  Expr *expr = parseOperatorExpr(parser);
  if (!parser.accept(Tok::DoubleColon)) return expr;
  return parser.finish<AnnotatedExpr>(expr->span, expr, Scheme{{}, parseType(parser)});
}

} // namespace matcha::frontend
