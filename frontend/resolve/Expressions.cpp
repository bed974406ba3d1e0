// Expressions, statements and right-hand sides.
#include "frontend/resolve/Operators.h"
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

Expr *resolveVariable(Resolver &resolver, VarExpr &variable) {
  if (variable.name.global) return &variable;
  const SourceName &name = variable.name.source;
  if (Local *local = name.qualifier ? nullptr : resolver.variables.find(name.name)) {
    noteUse(resolver, *local);
    variable.local = local->variable;
  } else if (const Entity *entity = findGlobal(resolver, Space::Value, name)) {
    variable.name.global = entity->name;
  } else if (!name.qualifier && isDispensable(name.name)) {
    return resolver.make<HoleExpr>(variable.span, name.name);
  } else {
    reportNotInScope(resolver, Space::Value, name, "variable");
  }
  return &variable;
}

/// `op` has been resolved, in the current scope.
Operator operatorOf(Resolver &resolver, const Expr *op) {
  if (const auto *hole = dyn_cast<HoleExpr>(op)) return {{{}, hole->name, hole->span}};
  const auto *variable = dyn_cast<VarExpr>(op);
  const Reference &name = variable ? variable->name : cast<ConExpr>(op)->name;
  if (variable && variable->local) return {name.source, resolver.variables.find(name.source.name)->fixity};
  return Operator::of(resolver.catalog, Space::Value, name);
}

/// With an unresolved operator among them, operands cannot be grouped. Each is still checked, as an argument of it.
Expr *applyToOperands(Resolver &resolver, Expr *unresolved, const InfixExpr &infix) {
  for (const InfixItem<Expr> &item : infix.items)
    unresolved = resolver.make<AppExpr>(infix.span, unresolved, item.operand);
  return unresolved;
}

OperatorTree<Expr> resolveInfix(Resolver &resolver, InfixExpr &infix) {
  for (InfixItem<Expr> &item : infix.items) {
    resolveExpr(resolver, item.op);
    resolveExpr(resolver, item.operand);
  }
  for (const InfixItem<Expr> &item : infix.items)
    if (Operator op = item.op ? operatorOf(resolver, item.op) : Operator(); op.fixity == Operator::Unresolved)
      return {applyToOperands(resolver, item.op, infix), op};
  auto apply = [&](Span start, Expr *left, Expr *op, Expr *right) -> Expr * {
    if (!left) return resolver.make<NegateExpr>(start.to(right->span), right);
    return resolver.make<AppExpr>(start.to(right->span), resolver.make<AppExpr>(start.to(op->span), op, left), right);
  };
  return associate<Expr>(infix.items, resolver.diagnostics, [&](Expr *op) { return operatorOf(resolver, op); }, apply);
}

/// `side` is that of the operand.
void resolveSection(Resolver &resolver, Expr *&op, Expr *&operand, Associativity side) {
  resolveExpr(resolver, op);
  auto *infix = dyn_cast<InfixExpr>(operand);
  if (!infix) return resolveExpr(resolver, operand);
  OperatorTree<Expr> tree = resolveInfix(resolver, *infix);
  operand = tree.root;
  Operator outer = operatorOf(resolver, op);
  bool isKnown = outer.fixity != Operator::Unresolved && tree.outermost->fixity != Operator::Unresolved;
  if (isKnown && !tree.outermost->fitsUnder(outer, side))
    resolver.diagnostics.report(op->span, LooseSection, outer.describe(), tree.outermost->describe());
}

/// Each statement's variables stay in the current scope.
void bindStatements(Resolver &resolver, List<Statement> statements) {
  for (Statement &statement : statements) {
    resolveExpr(resolver, statement.expr);
    if (statement.form == Statement::Form::Bind) bindPatterns(resolver, statement.pattern);
    if (statement.form == Statement::Form::Let) bindLocalBindings(resolver, statement.bindings);
  }
}

void resolveGuarded(Resolver &resolver, List<GuardedExpr> bodies) {
  for (GuardedExpr &guarded : bodies) {
    Scope scope(resolver);
    bindStatements(resolver, guarded.guards);
    resolveExpr(resolver, guarded.body);
  }
}

template <class Record> void resolveFieldValues(Resolver &resolver, Record &record) {
  resolveFields(resolver, record);
  for (FieldUse<Expr> &field : record.fields) resolveExpr(resolver, field.value);
}

/// The forms that bind variables for their parts.
void resolveBindingForm(Resolver &resolver, Expr *expr) {
  Scope scope(resolver);
  if (auto *lambda = dyn_cast<LambdaExpr>(expr)) {
    bindPatterns(resolver, lambda->patterns);
    resolveExpr(resolver, lambda->body);
  } else if (auto *let = dyn_cast<LetExpr>(expr)) {
    bindLocalBindings(resolver, let->bindings);
    resolveExpr(resolver, let->body);
  } else if (auto *block = dyn_cast<DoExpr>(expr)) {
    bindStatements(resolver, block->statements);
  } else if (auto *comprehension = dyn_cast<ComprehensionExpr>(expr)) {
    bindStatements(resolver, comprehension->qualifiers);
    resolveExpr(resolver, comprehension->body);
  } else {
    auto *annotated = cast<AnnotatedExpr>(expr);
    resolveScheme(resolver, annotated->type);
    bindScopedVariables(resolver, &annotated->type);
    resolveExpr(resolver, annotated->expr);
  }
}

void reportPatternSyntax(Resolver &resolver, const PatternSyntaxExpr &syntax) {
  constexpr StringRef Descriptions[] = {"`@` without a space before it", "`~` without a space after it",
                                        "`!` without a space after it", "a view with `->`"};
  resolver.diagnostics.report(syntax.span, PatternInExpression, Descriptions[size_t(syntax.kind)]);
}

} // namespace

void resolveRhs(Resolver &resolver, Rhs &rhs) {
  Scope scope(resolver);
  bindLocalBindings(resolver, rhs.where);
  resolveGuarded(resolver, rhs.bodies);
}

void resolveClauses(Resolver &resolver, List<Clause> clauses) {
  for (Clause &clause : clauses) {
    Scope scope(resolver);
    bindPatterns(resolver, clause.patterns);
    resolveRhs(resolver, clause.rhs);
  }
}

void resolveExpr(Resolver &resolver, Expr *&expr) {
  if (!expr) return;
  auto parts = [&](auto &...children) { (resolveExpr(resolver, children), ...); };
  auto each = [&](List<Expr *> children) { llvm::for_each(children, parts); };
  switch (expr->form) {
  case Expr::Form::Var: expr = resolveVariable(resolver, *cast<VarExpr>(expr)); return;
  case Expr::Form::Con: resolveReference(resolver, Space::Value, cast<ConExpr>(expr)->name, "data constructor"); return;
  case Expr::Form::Literal:
  case Expr::Form::Hole: return;
  case Expr::Form::App: return parts(cast<AppExpr>(expr)->function, cast<AppExpr>(expr)->argument);
  case Expr::Form::TypeApp:
    parts(cast<TypeAppExpr>(expr)->function);
    return resolveType(resolver, cast<TypeAppExpr>(expr)->argument, WithWildcards);
  case Expr::Form::Negate: return parts(cast<NegateExpr>(expr)->operand);
  case Expr::Form::LeftSection:
    return resolveSection(resolver, cast<LeftSectionExpr>(expr)->op, cast<LeftSectionExpr>(expr)->operand,
                          Associativity::Left);
  case Expr::Form::RightSection:
    return resolveSection(resolver, cast<RightSectionExpr>(expr)->op, cast<RightSectionExpr>(expr)->operand,
                          Associativity::Right);
  case Expr::Form::Lambda:
  case Expr::Form::Let:
  case Expr::Form::Do:
  case Expr::Form::Comprehension:
  case Expr::Form::Annotated: return resolveBindingForm(resolver, expr);
  case Expr::Form::LambdaCase: return resolveClauses(resolver, cast<LambdaCaseExpr>(expr)->alternatives);
  case Expr::Form::If:
    return parts(cast<IfExpr>(expr)->condition, cast<IfExpr>(expr)->whenTrue, cast<IfExpr>(expr)->whenFalse);
  case Expr::Form::MultiWayIf: return resolveGuarded(resolver, cast<MultiWayIfExpr>(expr)->alternatives);
  case Expr::Form::Case:
    parts(cast<CaseExpr>(expr)->scrutinee);
    return resolveClauses(resolver, cast<CaseExpr>(expr)->alternatives);
  case Expr::Form::Tuple: return each(cast<TupleExpr>(expr)->components);
  case Expr::Form::List: return each(cast<ListExpr>(expr)->elements);
  case Expr::Form::Sequence:
    return parts(cast<SequenceExpr>(expr)->from, cast<SequenceExpr>(expr)->then, cast<SequenceExpr>(expr)->to);
  case Expr::Form::Record: return resolveFieldValues(resolver, *cast<RecordExpr>(expr));
  case Expr::Form::Update:
    parts(cast<UpdateExpr>(expr)->record);
    return resolveFieldValues(resolver, *cast<UpdateExpr>(expr));
  case Expr::Form::Paren: expr = cast<ParenExpr>(expr)->inner; return parts(expr);
  case Expr::Form::Infix: expr = resolveInfix(resolver, *cast<InfixExpr>(expr)).root; return;
  case Expr::Form::PatternSyntax: return reportPatternSyntax(resolver, *cast<PatternSyntaxExpr>(expr));
  }
}

} // namespace matcha::frontend
