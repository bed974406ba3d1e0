#include "typecheck/terms/Clauses.h"

#include "frontend/Messages.h"
#include "ir/Prove.h"
#include "typecheck/report/Explain.h"
#include "typecheck/report/ShowType.h"
#include "typecheck/terms/Bindings.h"
#include "typecheck/terms/Expressions.h"
#include "typecheck/terms/Messages.h"
#include "typecheck/terms/Patterns.h"

namespace matcha::tc {
namespace {

using ir::Term;

bool isAlwaysTrue(Checker &checker, const ast::Expr *condition) {
  static const GlobalName otherwise = nameOf(KnownValue::Otherwise);
  if (const auto *variable = dyn_cast<ast::VarExpr>(condition))
    return !variable->local && variable->name.global == otherwise;
  const auto *constructor = dyn_cast<ast::ConExpr>(condition);
  return constructor && constructor->name.global == checker.builtins.trueCon->name;
}

FallThrough *exitOf(Checker &checker, MatchRow &row) {
  if (!row.exit) row.exit = checker.arena.make<FallThrough>();
  return row.exit;
}

Match *makeMatch(Checker &checker, const MatchSource &source, ArrayRef<ir::Variable *> columns, ArrayRef<MatchRow> rows,
                 Expected &result) {
  auto *match = checker.arena.make<Match>();
  match->source = source;
  match->columns = checker.arena.copy(columns);
  match->rows = checker.arena.copy(rows);
  match->resultType = result.type(checker.inference);
  return match;
}

/// `body` if all the guards hold. Otherwise it leaves `row`.
Term *checkGuards(Checker &checker, ArrayRef<ast::Statement> guards, const ast::Expr *body, MatchRow &row,
                  Expected &expected) {
  if (guards.empty()) return checkExpr(checker, body, expected);
  const ast::Statement &guard = guards.front();
  auto checkRest = [&] { return checkGuards(checker, guards.drop_front(), body, row, expected); };
  if (guard.form == ast::Statement::Form::Let) return checkLocalBindings(checker, guard.bindings, expected, checkRest);
  if (guard.form == ast::Statement::Form::Expr) {
    if (isAlwaysTrue(checker, guard.expr)) return checkRest();
    row.mayFail = true;
    Term *condition = checkCondition(checker, guard.expr);
    Term *rest = checkRest();
    return branch(checker, condition, rest, exitOf(checker, row), expected.type(checker.inference));
  }
  Typed subject = inferExpr(checker, guard.expr);
  LocalScope scope(checker);
  const Pattern *pattern = checkPattern(checker, scope, guard.pattern, subject.type);
  row.mayFail |= !isIrrefutable(pattern);
  Term *rest = checkRest();
  return matchOne(checker, subject, pattern, {rest, expected.type(checker.inference)},
                  {MatchSource::Syntax::Statement, guard.span}, exitOf(checker, row));
}

/// Several guarded bodies are a match without columns.
Term *checkBodies(Checker &checker, ArrayRef<ast::GuardedExpr> bodies, MatchRow &row, Expected &expected) {
  if (bodies.size() == 1) return checkGuards(checker, bodies.front().guards, bodies.front().body, row, expected);
  SmallVector<MatchRow, 4> choices;
  for (const ast::GuardedExpr &body : bodies) {
    MatchRow &choice = choices.emplace_back(MatchRow{body.span});
    choice.body = checkGuards(checker, body.guards, body.body, choice, expected);
  }
  row.mayFail = llvm::all_of(choices, [](const MatchRow &choice) { return choice.mayFail; });
  Match *match = makeMatch(checker, {MatchSource::Syntax::Guards, row.span}, {}, choices, expected);
  match->failure = exitOf(checker, row);
  return match;
}

void checkRowBody(Checker &checker, const ast::Rhs &rhs, MatchRow &row, Expected &expected) {
  row.body =
      checkLocalBindings(checker, rhs.where, expected, [&] { return checkBodies(checker, rhs.bodies, row, expected); });
}

MatchRow checkClause(Checker &checker, const ast::Clause &clause, MutableArrayRef<Expected> columns, Expected &result) {
  LocalScope scope(checker);
  SmallVector<const Pattern *, 4> patterns;
  for (auto [pattern, column] : llvm::zip(clause.patterns, columns))
    patterns.push_back(checkPattern(checker, scope, pattern, column));
  MatchRow row{clause.span, checker.arena.copy(patterns)};
  checkRowBody(checker, clause.rhs, row, result);
  return row;
}

SmallVector<MatchRow, 4> checkClauses(Checker &checker, ArrayRef<ast::Clause> clauses,
                                      MutableArrayRef<Expected> columns, Expected &result) {
  SmallVector<MatchRow, 4> rows;
  for (const ast::Clause &clause : clauses)
    checker.attempt([&] { rows.push_back(checkClause(checker, clause, columns, result)); });
  return rows;
}

/// The clause has more patterns than the expected type has parameters, which is `taken`.
[[noreturn]] void refuseParameter(Checker &checker, const ast::Clause &clause, size_t taken, const MatchSource &source,
                                  Expected &expected) {
  Diagnostic &error = checker.diagnostics.report(
      clause.span, messages::TooManyParameters, messages::describeFunction(source.name),
      messages::counted(clause.patterns.size(), "parameter"),
      showType(checker.context, expected.type(checker.inference)), messages::counted(taken, "argument"));
  Wanted fit{.form = Wanted::Form::Equality, .origin = expected.originAt(clause.span)};
  if (std::string reason = explainOrigin(checker.diagnostics.sources, fit); !reason.empty())
    error.add(messages::TypeComesFrom, reason);
  for (const ast::Pattern *pattern : clause.patterns.drop_back()) {
    const auto *bare = dyn_cast<ast::ConPattern>(pattern);
    if (bare && bare->arguments.empty() && checker.constructor(bare->constructor.global).arity > 0)
      error.add(frontend::ParenthesiseFields, bare->constructor.source.str());
  }
  throw Abandon();
}

Term *inferFunction(Checker &checker, size_t arity, ArrayRef<ast::Clause> clauses, const MatchSource &source,
                    Expected &expected) {
  Inference &inference = checker.inference;
  SmallVector<Expected, 4> columns(arity, Expected(inference));
  Expected result(inference);
  SmallVector<MatchRow, 4> rows = checkClauses(checker, clauses, columns, result);
  SmallVector<ir::Variable *, 4> parameters;
  for (Expected &column : columns) parameters.push_back(checker.build.variable({}, column.type(inference)));
  TypeRef type = result.type(inference);
  for (const ir::Variable *parameter : llvm::reverse(parameters))
    type = checker.builtins.function(parameter->type, type);
  Term *function = checker.build.lambda(parameters, makeMatch(checker, source, parameters, rows, result));
  return checker.build.cast(function, expected.accept(inference, type, source.span));
}

} // namespace

Term *checkFunction(Checker &checker, size_t arity, ArrayRef<ast::Clause> clauses, const MatchSource &source,
                    Expected &expected) {
  if (arity == 0) return checkRhs(checker, clauses.front().rhs, source, expected);
  if (!expected.isGiven()) return inferFunction(checker, arity, clauses, source, expected);

  Origin shapeOrigin = expected.originAt(source.span);
  shapeOrigin.reason = Origin::Reason::FunctionShape;
  shapeOrigin.name = source.name;
  shapeOrigin.index = arity;
  Prefix prefix(checker.inference);
  TypeRef type = expected.type(checker.inference);
  SmallVector<ir::Variable *, 4> parameters;
  SmallVector<Expected, 4> columns;
  while (parameters.size() < arity) {
    if (!clauses.empty() && isNeverFunction(checker, type))
      refuseParameter(checker, clauses.front(), parameters.size(), source, expected);
    FunctionShape shape = expectFunction(checker, type, shapeOrigin);
    parameters.push_back(checker.build.variable({}, shape.parameter));
    columns.emplace_back(shape.parameter);
    prefix.bindParameter(parameters.back(), shape.coercion ? ir::sym(checker.context, shape.coercion) : nullptr);
    type = prefix.skolemise(shape.result, {Origin::Reason::HigherRank, source.span, source.name});
  }
  Origin resultOrigin = expected.originAt({});
  Expected result(type, resultOrigin.reason == Origin::Reason::Argument ? Origin() : resultOrigin);
  SmallVector<MatchRow, 4> rows = checkClauses(checker, clauses, columns, result);
  return prefix.wrap(makeMatch(checker, source, parameters, rows, result));
}

Term *checkAlternatives(Checker &checker, Typed subject, ArrayRef<ast::Clause> alternatives, const MatchSource &source,
                        Expected &expected) {
  Expected column(subject.type);
  SmallVector<MatchRow, 4> rows = checkClauses(checker, alternatives, column, expected);
  Match *match = makeMatch(checker, source, checker.build.variable({}, subject.type), rows, expected);
  match->subject = subject.term;
  return match;
}

Term *checkRhs(Checker &checker, const ast::Rhs &rhs, const MatchSource &source, Expected &expected) {
  MatchRow row{source.span};
  checkRowBody(checker, rhs, row, expected);
  return row.exit ? makeMatch(checker, source, {}, row, expected) : row.body;
}

} // namespace matcha::tc
