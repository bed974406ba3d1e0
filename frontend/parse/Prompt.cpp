// Inputs at the prompt, each of which becomes a small module.
//
// Note [Statements at the prompt]
// On line 7, `pattern <- action` becomes two modules. The first is the program that runs, and the second brings the
// variables into scope, without capturing any in the action:
//
//   $it = keep 7 (do { $value@pattern <- action; done $value })
//   pattern = recall 7 $it
//
// An expression is the same, with `it` for the pattern and a wrapper that shows its value. The first `$it` is never
// generalised, or `r <- newIORef []` would make a reference to lists of every type. Matcha.Prompt has the functions.
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// No source can spell these, so they capture nothing.
constexpr StringRef ExpressionName = "$it", ValueName = "$value";

/// Nothing after an error.
std::optional<Statement> parseWholeStatement(Parser &parser) {
  try {
    Statement statement = parseStatement(parser);
    if (statement.form == Statement::Form::Let) parser.unexpected("`in`");
    parser.expect(Tok::End, "the end of the expression");
    parser.reportDoubtfulNeeds();
    return statement;
  } catch (const SyntaxError &) {
    return std::nullopt;
  }
}

/// The user did not write it, so it has no spelling for messages, unless it does what `print` does.
Expr *useGlobal(Parser &parser, GlobalName name, Span span) {
  Name spelling = name.name.text() == "showValue" ? Name("print") : Name();
  return parser.make<VarExpr>(span, nullptr, Reference{name, {{}, spelling, span}});
}

Expr *callPromptFunction(Parser &parser, StringRef function, ArrayRef<Expr *> arguments) {
  Span span = arguments.back()->span;
  Expr *call = useGlobal(parser, {PromptModule, function}, span);
  for (Expr *argument : arguments) call = parser.make<AppExpr>(span, call, argument);
  return call;
}

Expr *lineLiteral(Parser &parser, Span span) {
  Name digits(std::to_string(parser.diagnostics.sources.locate(parser.module.nameSpan).line));
  return parser.make<LiteralExpr>(span, Literal{.text = digits.text()});
}

Rhs plainRhs(Parser &parser, Expr *body) {
  return {parser.arena.copy(ArrayRef(GuardedExpr{body->span, {}, body})), {}};
}

void defineOnly(Parser &parser, Binding *binding) {
  parser.module.written = parser.arena.copy(ArrayRef<Decl *>(parser.make<ValueDecl>(binding->span, binding)));
}

Variable *defineMain(Parser &parser, Expr *body) {
  Variable *variable = newVariable(parser, {{}, Name(ExpressionName), body->span});
  Clause clause{body->span, {}, plainRhs(parser, body)};
  defineOnly(parser, parser.make<FunctionBinding>(body->span, variable, parser.arena.copy(ArrayRef(clause))));
  parser.module.main = {parser.module.name, variable->name};
  return variable;
}

Expr *matchingBlock(Parser &parser, Statement statement) {
  Span span = statement.pattern->span;
  SourceName value{{}, Name(ValueName), span};
  statement.pattern = parser.make<AsPattern>(span, newVariable(parser, value), statement.pattern);
  Statement last{.span = span, .expr = callPromptFunction(parser, "done", nameExpr(parser, value))};
  return parser.make<DoExpr>(statement.span, parser.arena.copy(std::array{statement, last}));
}

} // namespace

void parsePromptDeclarations(Parser &parser) {
  parser.accept(Tok::Let);
  if (parser.at(Tok::Module))
    parser.diagnostics.report(parser.here(), Misplaced, "a module's header", "an input");
  else
    parseModule(parser);
}

void parsePromptExpression(Parser &parser) {
  std::optional<Statement> statement = parseWholeStatement(parser);
  if (statement && statement->pattern)
    parser.diagnostics.report(statement->span, Expected, "an expression", "a statement with `<-`");
  else if (statement)
    defineMain(parser, statement->expr);
}

void parsePromptStatement(Parser &parser, StringRef wrapper) {
  std::optional<Statement> statement = parseWholeStatement(parser);
  if (!statement) return;
  Expr *action =
      statement->pattern ? matchingBlock(parser, *statement) : callPromptFunction(parser, wrapper, statement->expr);
  Expr *body = callPromptFunction(parser, "keep", {lineLiteral(parser, action->span), action});
  defineMain(parser, body)->isMonomorphic = true;
}

void parsePromptRecall(Parser &parser, GlobalName action) {
  std::optional<Statement> statement = parseWholeStatement(parser);
  if (!statement) return;
  Span span = statement->span;
  Pattern *pattern = statement->pattern;
  if (!pattern) pattern = parser.make<VarPattern>(span, newVariable(parser, {{}, Name("it"), span}));
  // The first match has forced it, and a top-level binding cannot be strict.
  while (isa<BangPattern, ParenPattern>(pattern))
    pattern = isa<BangPattern>(pattern) ? cast<BangPattern>(pattern)->pattern : cast<ParenPattern>(pattern)->inner;
  Expr *value = callPromptFunction(parser, "recall", {lineLiteral(parser, span), useGlobal(parser, action, span)});
  defineOnly(parser, parser.make<PatternBinding>(span, pattern, plainRhs(parser, value)));
}

bool startsPromptBinding(Parser &parser) {
  std::optional<Statement> statement = parseWholeStatement(parser);
  return statement && statement->pattern;
}

} // namespace matcha::frontend
