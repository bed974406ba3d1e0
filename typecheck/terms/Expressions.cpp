#include "typecheck/terms/Expressions.h"

#include "ir/Substitute.h"
#include "support/InternalError.h"
#include "typecheck/terms/Bindings.h"
#include "typecheck/terms/Clauses.h"

namespace matcha::tc {
namespace {

using ir::Term;
using Syntax = MatchSource::Syntax;

/// The arguments of the expected type, if that is plainly an application of `tycon`; otherwise metavariables.
SmallVector<TypeRef, 6> expectedArguments(Checker &checker, Expected &expected, const ir::TyCon *tycon, size_t count) {
  if (expected.isGiven()) {
    ir::Spine spine = ir::spineOf(expected.type(checker.inference));
    if (spine.head == tycon) return spine.arguments;
  }
  SmallVector<TypeRef, 6> arguments;
  while (arguments.size() < count) arguments.push_back(checker.inference.freshType());
  return arguments;
}

/// A missing component becomes a parameter.
Term *checkTuple(Checker &checker, const ast::TupleExpr &tuple, Expected &expected) {
  ir::Builder &build = checker.build;
  const ir::DataCon *constructor = checker.builtins.tupleCon(tuple.components.size());
  auto types = expectedArguments(checker, expected, constructor->parent->tycon, tuple.components.size());
  TypeRef type = checker.builtins.tuple(types);
  for (size_t index = types.size(); index-- > 0;)
    if (!tuple.components[index]) type = checker.builtins.function(types[index], type);
  CoercionRef coercion = expected.accept(checker.inference, type, tuple.span);

  SmallVector<ir::Variable *, 2> parameters;
  Term *term = build.tyApp(build.con(constructor), types);
  for (auto [component, componentType] : llvm::zip(tuple.components, types))
    term = build.app(term, component ? checkExpr(checker, component, componentType, expected.originAt({}))
                                     : build.var(parameters.emplace_back(build.variable({}, componentType))));
  return build.cast(build.lambda(parameters, term), coercion);
}

Term *checkList(Checker &checker, const ast::ListExpr &list, Expected &expected) {
  ir::Builder &build = checker.build;
  TypeRef element = expectedArguments(checker, expected, checker.builtins.list, 1).front();
  CoercionRef coercion = expected.accept(checker.inference, checker.builtins.listOf(element), list.span);
  SmallVector<Term *, 8> elements;
  static const Name neighbours("the elements before it, as all in a list have one type");
  bool imposed = !isa<ir::Meta>(ir::resolve(element));
  Origin reason = imposed ? expected.originAt({}) : Origin{.reason = Origin::Reason::Syntax, .name = neighbours};
  for (const ast::Expr *expr : list.elements) elements.push_back(checkExpr(checker, expr, element, reason));
  Term *term = build.tyApp(build.con(checker.builtins.nilCon), element);
  for (Term *head : llvm::reverse(elements))
    term = build.app(build.tyApp(build.con(checker.builtins.consCon), element), {head, term});
  return build.cast(term, coercion);
}

Term *checkSequence(Checker &checker, const ast::SequenceExpr &range, Expected &expected) {
  SmallVector<const ast::Expr *, 3> bounds{range.from};
  if (range.then) bounds.push_back(range.then);
  if (range.to) bounds.push_back(range.to);
  KnownValue function = range.then ? (range.to ? KnownValue::EnumFromThenTo : KnownValue::EnumFromThen)
                                   : (range.to ? KnownValue::EnumFromTo : KnownValue::EnumFrom);
  return checkKnownCall(checker, function, "a range", bounds, range.span, expected);
}

Term *checkIf(Checker &checker, const ast::IfExpr &node, Expected &expected) {
  Term *condition = checkCondition(checker, node.condition);
  Term *whenTrue = checkExpr(checker, node.whenTrue, expected);
  Term *whenFalse = checkExpr(checker, node.whenFalse, expected);
  return branch(checker, condition, whenTrue, whenFalse, expected.type(checker.inference));
}

Term *checkLambda(Checker &checker, const ast::LambdaExpr &lambda, Expected &expected) {
  ast::GuardedExpr body{.span = lambda.body->span, .body = lambda.body};
  ast::Clause clause{.span = lambda.span, .patterns = lambda.patterns, .rhs = {.bodies = body}};
  return checkFunction(checker, lambda.patterns.size(), clause, {Syntax::Lambda, lambda.span}, expected);
}

Term *checkCase(Checker &checker, const ast::CaseExpr &node, Expected &expected) {
  Typed subject = inferExpr(checker, node.scrutinee);
  return checkAlternatives(checker, subject, node.alternatives, {Syntax::Case, node.span}, expected);
}

Term *checkHole(Checker &checker, const ast::HoleExpr &hole, Expected &expected) {
  checker.addHole(hole, expected.type(checker.inference));
  return checker.arena.make<Occurrence>(hole.span);
}

Term *checkForm(Checker &checker, const ast::Expr *expr, Expected &expected) {
  using Form = ast::Expr::Form;
  switch (expr->form) {
  case Form::Var:
  case Form::Con:
  case Form::App:
  case Form::TypeApp:
  case Form::Annotated: return checkApplication(checker, expr, expected);
  case Form::Literal: return checkLiteral(checker, cast<ast::LiteralExpr>(expr)->literal, expr->span, expected);
  case Form::Hole: return checkHole(checker, *cast<ast::HoleExpr>(expr), expected);
  case Form::Negate: return checkNegation(checker, *cast<ast::NegateExpr>(expr), expected);
  case Form::LeftSection: return checkLeftSection(checker, *cast<ast::LeftSectionExpr>(expr), expected);
  case Form::RightSection: return checkRightSection(checker, *cast<ast::RightSectionExpr>(expr), expected);
  case Form::Lambda: return checkLambda(checker, *cast<ast::LambdaExpr>(expr), expected);
  case Form::LambdaCase:
    return checkFunction(checker, 1, cast<ast::LambdaCaseExpr>(expr)->alternatives, {Syntax::Case, expr->span},
                         expected);
  case Form::Let: {
    const auto *let = cast<ast::LetExpr>(expr);
    return checkLocalBindings(checker, let->bindings, expected,
                              [&] { return checkExpr(checker, let->body, expected); });
  }
  case Form::If: return checkIf(checker, *cast<ast::IfExpr>(expr), expected);
  case Form::MultiWayIf:
    return checkRhs(checker, {.bodies = cast<ast::MultiWayIfExpr>(expr)->alternatives},
                    {Syntax::MultiWayIf, expr->span}, expected);
  case Form::Case: return checkCase(checker, *cast<ast::CaseExpr>(expr), expected);
  case Form::Do: return checkDo(checker, *cast<ast::DoExpr>(expr), expected);
  case Form::Tuple: return checkTuple(checker, *cast<ast::TupleExpr>(expr), expected);
  case Form::List: return checkList(checker, *cast<ast::ListExpr>(expr), expected);
  case Form::Sequence: return checkSequence(checker, *cast<ast::SequenceExpr>(expr), expected);
  case Form::Comprehension: return checkComprehension(checker, *cast<ast::ComprehensionExpr>(expr), expected);
  case Form::Record: return checkRecord(checker, *cast<ast::RecordExpr>(expr), expected);
  case Form::Update: return checkUpdate(checker, *cast<ast::UpdateExpr>(expr), expected);
  default: internalError("an expression was not resolved");
  }
}

} // namespace

Term *checkExpr(Checker &checker, const ast::Expr *expr, Expected &expected) {
  Term *term = nullptr;
  bool checked = checker.attempt([&] { term = checkForm(checker, expr, expected); });
  return checked ? term : checker.arena.make<Occurrence>(expr->span);
}

Term *checkExpr(Checker &checker, const ast::Expr *expr, TypeRef type, const Origin &reason) {
  Origin scope{Origin::Reason::HigherRank, expr->span, reason.name, reason.index};
  return checkPolymorphic(checker.inference, type, scope, [&](TypeRef body) {
    Expected expected(body, reason);
    return checkExpr(checker, expr, expected);
  });
}

Typed inferExpr(Checker &checker, const ast::Expr *expr) {
  Expected result(checker.inference);
  Term *term = checkExpr(checker, expr, result);
  return {term, result.type(checker.inference)};
}

Term *checkCondition(Checker &checker, const ast::Expr *condition) {
  static const Name name("a condition");
  return checkExpr(checker, condition, checker.builtins.boolType, {.reason = Origin::Reason::Syntax, .name = name});
}

Term *branch(Checker &checker, Term *condition, Term *whenTrue, Term *whenFalse, TypeRef type) {
  return checker.build.caseOf(condition, type,
                              {{.constructor = checker.builtins.trueCon, .body = whenTrue},
                               {.constructor = checker.builtins.falseCon, .body = whenFalse}});
}

Typed makeTuple(Checker &checker, ArrayRef<Typed> components) {
  if (components.size() == 1) return components.front();
  SmallVector<TypeRef, 4> types;
  SmallVector<Term *, 4> terms;
  for (const Typed &component : components) {
    types.push_back(component.type);
    terms.push_back(component.term);
  }
  ir::Builder &build = checker.build;
  return {build.app(build.tyApp(build.con(checker.builtins.tupleCon(types.size())), types), terms),
          checker.builtins.tuple(types)};
}

} // namespace matcha::tc
