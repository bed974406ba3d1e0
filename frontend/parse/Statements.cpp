// Statements, guards, right-hand sides and the alternatives of a `case`.
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

Expr *parseBody(Parser &parser, Tok separator) {
  parser.expect(separator, separator == Tok::Equals ? "`=`" : "`->`");
  return parseExpr(parser);
}

} // namespace

Statement parseStatement(Parser &parser) {
  Parser::Nested nested(parser);
  Span start = parser.here();
  Statement statement;
  if (parser.accept(Tok::Let)) {
    Bindings bindings = parseLocalBindings(parser);
    if (parser.accept(Tok::In))
      statement.expr = parser.finish<LetExpr>(start, bindings, parseExpr(parser));
    else
      statement = {.form = Statement::Form::Let, .bindings = bindings};
  } else {
    statement.expr = parseExpr(parser);
    if (parser.accept(Tok::LeftArrow)) {
      statement.form = Statement::Form::Bind;
      statement.pattern = toPattern(parser, statement.expr);
      statement.expr = parseExpr(parser);
    }
  }
  statement.span = parser.since(start);
  return statement;
}

Expr *parseDo(Parser &parser) {
  Span start = parser.take().span;
  SmallVector<Statement, 8> statements;
  parser.block(
      [&] {
        if (!startsExpr(parser)) return false;
        statements.push_back(parseStatement(parser));
        if (parser.at(Tok::Equals))
          parser.fail(parser.here(), Malformed, "a definition in a `do` block needs `let` before it");
        return true;
      },
      parser.has(Extension::NondecreasingIndentation) ? Parser::Block::Nondecreasing : Parser::Block::Ordinary);
  if (statements.empty()) parser.fail(start, DoWithoutResult);
  // If the block was cut short by a token that nothing can take, that token is the fault.
  bool cutShort = !parser.peek().startsLine && (parser.at(Tok::LeftArrow) || parser.at(Tok::Error));
  if (statements.back().form != Statement::Form::Expr && !cutShort)
    parser.fail(statements.back().span, DoWithoutResult);
  return parser.finish<DoExpr>(start, parser.arena.copy(statements));
}

List<GuardedExpr> parseGuardedExprs(Parser &parser, Tok separator) {
  SmallVector<GuardedExpr, 4> bodies;
  do {
    Span start = parser.expect(Tok::Bar, "`|`").span;
    List<Statement> guards = parser.separated(Tok::Comma, [&] { return parseStatement(parser); });
    Expr *body = parseBody(parser, separator);
    bodies.push_back({parser.since(start), guards, body});
  } while (parser.at(Tok::Bar));
  return parser.arena.copy(bodies);
}

Rhs parseRhs(Parser &parser, Tok separator) {
  Parser::Nested nested(parser);
  Rhs rhs;
  if (parser.at(Tok::Bar)) {
    rhs.bodies = parseGuardedExprs(parser, separator);
  } else {
    Expr *body = parseBody(parser, separator);
    rhs.bodies = parser.arena.copy(ArrayRef(GuardedExpr{body->span, {}, body}));
  }
  if (parser.accept(Tok::Where)) rhs.where = parseLocalBindings(parser);
  return rhs;
}

List<Clause> parseAlternatives(Parser &parser) {
  Span keyword = parser.previous().span;
  SmallVector<Clause, 4> alternatives;
  parser.block([&] {
    if (!startsExpr(parser)) return false;
    Span start = parser.here();
    Pattern *pattern = toPattern(parser, parseExpr(parser));
    Rhs rhs = parseRhs(parser, Tok::RightArrow);
    alternatives.push_back({parser.since(start), parser.arena.copy(ArrayRef(pattern)), rhs});
    return true;
  });
  if (alternatives.empty()) parser.need(Extension::EmptyCase, keyword, "a `case` without alternatives");
  return parser.arena.copy(alternatives);
}

} // namespace matcha::frontend
