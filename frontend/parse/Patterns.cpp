// Turns what was read as an expression into a pattern, or into the left side of a clause.
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

using Items = ArrayRef<InfixItem<Expr>>;

List<Pattern *> toPatterns(Parser &parser, ArrayRef<Expr *> exprs, Span span) {
  SmallVector<Pattern *, 4> patterns;
  for (Expr *expr : exprs) {
    if (!expr) parser.fail(span, NotAPattern);
    patterns.push_back(toPattern(parser, expr));
  }
  return parser.arena.copy(patterns);
}

/// Splits `f a b` into `f` and its arguments.
Expr *splitApplication(Expr *expr, SmallVectorImpl<Expr *> &arguments) {
  size_t first = arguments.size();
  for (; auto *app = dyn_cast<AppExpr>(expr); expr = app->function) arguments.push_back(app->argument);
  std::reverse(arguments.begin() + first, arguments.end());
  return expr;
}

Pattern *toConPattern(Parser &parser, Expr *expr) {
  SmallVector<Expr *, 4> arguments;
  Expr *head = splitApplication(expr, arguments);
  if (isa<TypeAppExpr>(head)) parser.fail(head->span, Unsupported, "type applications in patterns");
  auto *constructor = dyn_cast<ConExpr>(head);
  if (!constructor) parser.fail(expr->span, NotAPattern);
  return parser.make<ConPattern>(expr->span, constructor->name, toPatterns(parser, arguments, expr->span));
}

Pattern *toOperand(Parser &parser, const InfixItem<Expr> &item) {
  if (!item.minus) return toPattern(parser, item.operand);
  Span span = item.minus.to(item.operand->span);
  auto *number = dyn_cast<LiteralExpr>(item.operand);
  if (!number || number->literal.kind > Literal::Kind::Fractional || number->literal.negative)
    parser.fail(span, NotAPattern);
  auto *pattern = parser.make<LiteralPattern>(span, number->literal);
  pattern->literal.negative = true;
  return pattern;
}

Pattern *toNPlusK(Parser &parser, Items items, Span span) {
  if (items.size() != 2 || items[0].minus || items[1].minus) return nullptr;
  auto *variable = dyn_cast<VarExpr>(items[0].operand);
  auto *plus = dyn_cast<VarExpr>(items[1].op);
  auto *number = dyn_cast<LiteralExpr>(items[1].operand);
  if (!variable || !plus || plus->name.source.str() != "+" || !number || number->literal.kind != Literal::Kind::Integer)
    return nullptr;
  parser.need(Extension::NPlusKPatterns, span, "an n+k pattern");
  return parser.make<NPlusKPattern>(span, newVariable(parser, variable->name.source), number->literal);
}

/// The operator of the first item is ignored.
Pattern *toInfixPattern(Parser &parser, Items items) {
  if (items.size() == 1) return toOperand(parser, items[0]);
  Span span = items[0].minus.to(items[0].operand->span).to(items.back().operand->span);
  if (Pattern *pattern = toNPlusK(parser, items, span)) return pattern;
  SmallVector<InfixItem<Pattern>, 4> converted;
  for (const InfixItem<Expr> &item : items)
    converted.push_back({converted.empty() ? nullptr : toConPattern(parser, item.op), {}, toOperand(parser, item)});
  return parser.make<InfixPattern>(span, parser.arena.copy(converted));
}

Pattern *toRecordPattern(Parser &parser, const RecordExpr &record) {
  SmallVector<FieldUse<Pattern>, 4> fields;
  for (const FieldUse<Expr> &field : record.fields) fields.push_back({field.label, toPattern(parser, field.value)});
  return parser.make<RecordPattern>(record.span, record.constructor, parser.arena.copy(fields), record.writtenDots);
}

Pattern *toMarkedPattern(Parser &parser, const PatternSyntaxExpr &syntax) {
  Pattern *inner = toPattern(parser, syntax.inner);
  switch (syntax.kind) {
  case PatternSyntaxExpr::Kind::As:
    return parser.make<AsPattern>(syntax.span, newVariable(parser, cast<VarExpr>(syntax.left)->name.source), inner);
  case PatternSyntaxExpr::Kind::Lazy: return parser.make<LazyPattern>(syntax.span, inner);
  case PatternSyntaxExpr::Kind::Bang:
    parser.need(Extension::BangPatterns, syntax.span, "a bang pattern");
    return parser.make<BangPattern>(syntax.span, inner);
  case PatternSyntaxExpr::Kind::View: break;
  }
  parser.need(Extension::ViewPatterns, syntax.span, "a view pattern");
  return parser.make<ViewPattern>(syntax.span, syntax.left, inner);
}

/// `f x : xs = ...` is no pattern binding, and was surely meant as a clause of `f`.
void refuseBareArgument(Parser &parser, Expr *first) {
  SmallVector<Expr *, 4> arguments;
  if (!isa<VarExpr>(splitApplication(first, arguments)) || arguments.empty()) return;
  parser.diagnostics.report(first->span, NotAPattern).add(ParenthesiseArgument);
  throw SyntaxError();
}

/// `left op right`, where `op` is the first operator that is not a constructor.
std::optional<ClauseHead> toInfixClauseHead(Parser &parser, Items items) {
  const auto *defined = llvm::find_if(items, [](const auto &item) { return item.op && isa<VarExpr>(item.op); });
  if (defined == items.end()) {
    refuseBareArgument(parser, items[0].operand);
    return std::nullopt;
  }
  size_t index = defined - items.begin();
  return ClauseHead{cast<VarExpr>(defined->op)->name.source,
                    {toInfixPattern(parser, items.take_front(index)), toInfixPattern(parser, items.drop_front(index))}};
}

} // namespace

Pattern *toPattern(Parser &parser, Expr *expr) {
  Span span = expr->span;
  switch (expr->form) {
  case Expr::Form::Var: return parser.make<VarPattern>(span, newVariable(parser, cast<VarExpr>(expr)->name.source));
  case Expr::Form::Hole: return parser.make<WildcardPattern>(span);
  case Expr::Form::Literal: return parser.make<LiteralPattern>(span, cast<LiteralExpr>(expr)->literal);
  case Expr::Form::Con:
  case Expr::Form::App:
  case Expr::Form::TypeApp: return toConPattern(parser, expr);
  case Expr::Form::Tuple:
    return parser.make<TuplePattern>(span, toPatterns(parser, cast<TupleExpr>(expr)->components, span));
  case Expr::Form::List:
    return parser.make<ListPattern>(span, toPatterns(parser, cast<ListExpr>(expr)->elements, span));
  case Expr::Form::Record: return toRecordPattern(parser, *cast<RecordExpr>(expr));
  case Expr::Form::Paren: return parser.make<ParenPattern>(span, toPattern(parser, cast<ParenExpr>(expr)->inner));
  case Expr::Form::Infix: return toInfixPattern(parser, cast<InfixExpr>(expr)->items);
  case Expr::Form::PatternSyntax: return toMarkedPattern(parser, *cast<PatternSyntaxExpr>(expr));
  case Expr::Form::Annotated: {
    auto *annotated = cast<AnnotatedExpr>(expr);
    parser.need(Extension::ScopedTypeVariables, span, "a type annotation in a pattern");
    return parser.make<AnnotatedPattern>(span, toPattern(parser, annotated->expr), annotated->type);
  }
  default: parser.fail(span, NotAPattern);
  }
}

std::optional<ClauseHead> toClauseHead(Parser &parser, Expr *expr) {
  SmallVector<Expr *, 4> arguments;
  Expr *function = splitApplication(expr, arguments);
  std::optional<ClauseHead> head;
  if (auto *variable = dyn_cast<VarExpr>(function))
    head = ClauseHead{variable->name.source, {}};
  else if (auto *infix = dyn_cast<InfixExpr>(function))
    head = toInfixClauseHead(parser, infix->items);
  else if (isa<ParenExpr>(function) && !arguments.empty())
    head = toClauseHead(parser, cast<ParenExpr>(function)->inner);
  if (!head) return std::nullopt;
  for (Expr *argument : arguments) head->patterns.push_back(toPattern(parser, argument));
  return head;
}

} // namespace matcha::frontend
