// Inputs at the prompt, each of which becomes a small module.
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// The binder of an expression. No source can spell it, so it captures nothing.
constexpr StringRef ExpressionName = "$it";

Expr *parseWholeExpr(Parser &parser) {
  Expr *expr = parseExpr(parser);
  if (parser.at(Tok::LeftArrow))
    parser.fail(parser.here(), Unsupported, "binding the result of an action at the prompt; use a `do` block");
  parser.expect(Tok::End, "the end of the expression");
  return expr;
}

} // namespace

void parsePromptDeclarations(Parser &parser) {
  parser.accept(Tok::Let);
  if (parser.at(Tok::Module))
    parser.diagnostics.report(parser.here(), Misplaced, "a module's header", "an input");
  else
    parseModule(parser);
}

void parsePromptExpression(Parser &parser, GlobalName wrapper) {
  Expr *expr = nullptr;
  try {
    expr = parseWholeExpr(parser);
  } catch (const SyntaxError &) {
    return;
  }
  Span span = expr->span;
  if (wrapper) {
    Expr *function = parser.make<VarExpr>(span, nullptr, Reference{wrapper, {{}, wrapper.name, span}});
    expr = parser.make<AppExpr>(span, function, expr);
  }
  Name name(ExpressionName);
  DeclList decls(parser);
  decls.addClause({{}, name, span}, {span, {}, {parser.arena.copy(ArrayRef(GuardedExpr{span, {}, expr})), {}}});
  parser.module.written = decls.finish();
  parser.module.main = {parser.module.name, name};
}

} // namespace matcha::frontend
