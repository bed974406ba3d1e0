// `do` blocks and list comprehensions.
#include "ir/Substitute.h"
#include "typecheck/terms/Bindings.h"
#include "typecheck/terms/Expressions.h"
#include "typecheck/terms/Patterns.h"

namespace matcha::tc {
namespace {

using ir::Term;
using Form = ast::Statement::Form;
using Statements = ArrayRef<ast::Statement>;

/// The statements of a block from its first action on. They all share one monad, and so one dictionary.
class DoChecker {
public:
  DoChecker(Checker &checker, Span span) : checker(checker), inference(checker.inference), build(checker.build) {
    static const Name name("a `do` block");
    origin = {Origin::Reason::Syntax, span, name};
  }

  Term *check(Statements statements, Expected &expected) {
    static const Name monadName("m");
    ir::Builtins &builtins = checker.builtins;
    monad = inference.freshMeta(builtins.function(builtins.type, builtins.type), monadName);
    result = inference.freshType();
    CoercionRef coercion = expected.accept(inference, actionOf(result), origin.span);
    monad = ir::resolve(monad);
    result = ir::resolve(result);
    dictionary = cast<ir::App>(checker.method(KnownValue::Bind, monad, origin).term)->argument;
    Expected action(actionOf(result), expected.originAt({}));
    return build.cast(checkStatements(statements, action), coercion);
  }

private:
  TypeRef actionOf(TypeRef type) { return checker.context.app(monad, type); }

  Term *checkStatements(Statements statements, Expected &expected) {
    const ast::Statement &first = statements.front();
    if (statements.size() == 1) return checkExpr(checker, first.expr, expected);
    auto checkRest = [&] { return checkStatements(statements.drop_front(), expected); };
    if (first.form == Form::Let) return checkLocalBindings(checker, first.bindings, expected, checkRest);

    TypeRef value = inference.freshType();
    static const Name name("a `do` block, whose statements are all actions of one monad");
    Term *action = checkExpr(checker, first.expr, actionOf(value), {.reason = Origin::Reason::Syntax, .name = name});
    Term *rest = first.form == Form::Expr ? checkRest() : checkContinuation(first, value, checkRest);
    Term *method = checker.known(first.form == Form::Expr ? KnownValue::Then : KnownValue::Bind, first.span).term;
    return build.app(build.tyApp(build.app(build.tyApp(method, monad), dictionary), {value, result}), {action, rest});
  }

  Term *checkContinuation(const ast::Statement &statement, TypeRef value, function_ref<Term *()> checkRest) {
    const Pattern *pattern = nullptr;
    Term *rest = nullptr;
    {
      LocalScope scope(checker);
      pattern = checkPattern(checker, scope, statement.pattern, value);
      rest = checkRest();
    }
    ir::Variable *parameter = build.variable({}, value);
    Term *failure = isIrrefutable(pattern) ? nullptr : fail(statement.pattern->span);
    return build.lambda(parameter, matchOne(checker, {build.var(parameter), value}, pattern, {rest, actionOf(result)},
                                            {MatchSource::Syntax::Statement, statement.span}, failure));
  }

  Term *fail(Span span) {
    static const Name name("a pattern that can fail in a `do` block");
    Term *method = checker.method(KnownValue::Fail, monad, {Origin::Reason::Syntax, span, name}).term;
    std::string message =
        "Pattern match failure in do expression at " + checker.diagnostics.sources.locate(span).asUtf8();
    return build.app(build.tyApp(method, result), build.stringLiteral(message));
  }

  Checker &checker;
  Inference &inference;
  ir::Builder &build;
  Origin origin;
  TypeRef monad = nullptr;
  TypeRef result = nullptr;
  Term *dictionary = nullptr;
};

Term *checkBlock(Checker &checker, Statements statements, Span span, Expected &expected) {
  const ast::Statement &first = statements.front();
  if (statements.size() == 1) return checkExpr(checker, first.expr, expected);
  if (first.form != Form::Let) return DoChecker(checker, span).check(statements, expected);
  return checkLocalBindings(checker, first.bindings, expected,
                            [&] { return checkBlock(checker, statements.drop_front(), span, expected); });
}

/// A comprehension is `build (\cons nil -> ...)`, with a `foldr` for each generator. It makes no list but its result,
/// and fuses with the producers of its generators and with its consumer.
class ComprehensionChecker {
public:
  ComprehensionChecker(Checker &checker, const ast::ComprehensionExpr &source)
      : checker(checker), inference(checker.inference), build(checker.build), source(source),
        element(inference.freshType()), result(checker.context.tyVar(Name("list"), checker.builtins.type)) {}

  Term *check(Expected &expected) {
    ir::Builtins &builtins = checker.builtins;
    CoercionRef coercion = expected.accept(inference, builtins.listOf(element), source.span);
    cons = build.variable(Name("cons"), builtins.function(element, builtins.function(result, result)));
    ir::Variable *nil = build.variable(Name("nil"), result);
    Term *producer = build.tyLambda(result, build.lambda({cons, nil}, checkQualifiers(source.qualifiers, nil)));
    Term *function = build.tyApp(checker.known(KnownValue::Build, source.span).term, element);
    return build.cast(build.app(function, producer), coercion);
  }

private:
  /// The elements that the qualifiers yield, in front of `tail`.
  Term *checkQualifiers(Statements qualifiers, ir::Variable *tail) {
    if (qualifiers.empty())
      return build.app(build.var(cons), {checkExpr(checker, source.body, element, {}), build.var(tail)});
    const ast::Statement &first = qualifiers.front();
    if (first.form == Form::Bind) return checkGenerator(first, qualifiers.drop_front(), tail);
    auto checkRest = [&] { return checkQualifiers(qualifiers.drop_front(), tail); };
    if (first.form == Form::Let) {
      Expected expected(result);
      return checkLocalBindings(checker, first.bindings, expected, checkRest);
    }
    Term *condition = checkCondition(checker, first.expr);
    return branch(checker, condition, checkRest(), build.var(tail), result);
  }

  Term *checkGenerator(const ast::Statement &generator, Statements qualifiers, ir::Variable *tail) {
    static const Name name("a generator");
    static const Name restName("rest");
    TypeRef item = inference.freshType();
    Term *list = checkExpr(checker, generator.expr, checker.builtins.listOf(item),
                           {.reason = Origin::Reason::Syntax, .name = name});
    LocalScope scope(checker);
    const Pattern *pattern = checkPattern(checker, scope, generator.pattern, item);
    ir::Variable *head = build.variable({}, item);
    ir::Variable *rest = build.variable(restName, result);
    Term *step = matchOne(checker, {build.var(head), item}, pattern, {checkQualifiers(qualifiers, rest), result},
                          {MatchSource::Syntax::Statement, generator.span}, build.var(rest));
    Term *foldr = build.tyApp(checker.known(KnownValue::Foldr, generator.span).term, {item, result});
    return build.app(foldr, {build.lambda({head, rest}, step), build.var(tail), list});
  }

  Checker &checker;
  Inference &inference;
  ir::Builder &build;
  const ast::ComprehensionExpr &source;
  TypeRef element;
  /// No constraint mentions it, so it needs no implication.
  const ir::TyVar *result;
  ir::Variable *cons = nullptr;
};

} // namespace

Term *checkDo(Checker &checker, const ast::DoExpr &block, Expected &expected) {
  return checkBlock(checker, block.statements, block.span, expected);
}

Term *checkComprehension(Checker &checker, const ast::ComprehensionExpr &comprehension, Expected &expected) {
  return ComprehensionChecker(checker, comprehension).check(expected);
}

} // namespace matcha::tc
