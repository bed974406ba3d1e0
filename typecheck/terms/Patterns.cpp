#include "typecheck/terms/Patterns.h"

#include "ir/Prove.h"
#include "ir/Substitute.h"
#include "support/InternalError.h"
#include "typecheck/elaborate/Constants.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/terms/ConstructorMatch.h"
#include "typecheck/terms/Expressions.h"
#include "typecheck/terms/LazyMatch.h"
#include "typecheck/terms/Messages.h"

namespace matcha::tc {
namespace {

using ir::Term;

class PatternChecker {
public:
  PatternChecker(Checker &checker, LocalScope &scope)
      : checker(checker), inference(checker.inference), build(checker.build), scope(scope) {}

  const Pattern *check(const ast::Pattern *pattern, TypeRef type) {
    Expected expected(type);
    return check(pattern, expected);
  }

  const Pattern *check(const ast::Pattern *pattern, Expected &expected) {
    using Form = ast::Pattern::Form;
    switch (pattern->form) {
    case Form::Wildcard: return wildcard();
    case Form::Var: return make<BindPattern>(bind(cast<ast::VarPattern>(pattern)->variable, expected), wildcard());
    case Form::As: {
      ir::Variable *variable = bind(cast<ast::AsPattern>(pattern)->variable, expected);
      return make<BindPattern>(variable, check(cast<ast::AsPattern>(pattern)->pattern, expected));
    }
    case Form::Bang: return make<BangPattern>(check(cast<ast::BangPattern>(pattern)->pattern, expected));
    case Form::Lazy: return checkLazy(*cast<ast::LazyPattern>(pattern), expected);
    case Form::Annotated: return checkAnnotated(*cast<ast::AnnotatedPattern>(pattern), expected);
    case Form::View: return checkView(*cast<ast::ViewPattern>(pattern), expected);
    default: return checkInspection(pattern, expected.type(inference));
    }
  }

private:
  template <class Node, class... Fields> const Pattern *make(Fields &&...fields) {
    return makePattern<Node>(checker.arena, std::forward<Fields>(fields)...);
  }

  static Origin originAt(Span span) { return {Origin::Reason::Pattern, span}; }

  ir::Variable *bind(const ast::Variable *source, Expected &expected) {
    ir::Variable *variable = build.variable(source->name, expected.type(inference));
    checker.bind(source, variable);
    return variable;
  }

  const Pattern *underCast(CoercionRef coercion, TypeRef type, const Pattern *inner) {
    return ir::isRefl(coercion) ? inner : make<CastPattern>(coercion, type, inner, Name());
  }

  /// Evidence that the matched value, of `type`, has the type that a pattern demands.
  CoercionRef demand(TypeRef type, TypeRef demanded, Span span) {
    return ir::sym(checker.context, unify(inference, demanded, type, originAt(span)));
  }

  // ---- Patterns that pass the value on

  const Pattern *checkAnnotated(const ast::AnnotatedPattern &pattern, Expected &expected) {
    TypeRef annotation = checkPatternSignature(inference, pattern.type);
    if (expected.adopt(inference, annotation)) return check(pattern.pattern, annotation);
    TypeRef type = expected.type(inference);
    if (!isPolymorphic(inference, type) && !isPolymorphic(inference, annotation)) {
      CoercionRef coercion = demand(type, annotation, pattern.span);
      return underCast(coercion, annotation, check(pattern.pattern, annotation));
    }
    ir::Variable *input = build.variable({}, type);
    Term *view = subsume(inference, {build.var(input), type}, annotation, originAt(pattern.span));
    return make<ViewPattern>(input, view, annotation, check(pattern.pattern, annotation));
  }

  const Pattern *checkView(const ast::ViewPattern &pattern, Expected &expected) {
    Typed function = inferExpr(checker, pattern.view);
    FunctionShape shape =
        expectFunction(checker, function.type, {Origin::Reason::FunctionShape, pattern.view->span, {}, 1});
    expected.adopt(inference, shape.parameter);
    ir::Variable *input = build.variable({}, expected.type(inference));
    Term *argument = subsume(inference, {build.var(input), input->type}, shape.parameter, originAt(pattern.span));
    Term *view = build.app(shape.coercion ? build.cast(function.term, shape.coercion) : function.term, argument);
    return make<ViewPattern>(input, view, shape.result, check(pattern.pattern, shape.result));
  }

  /// The variables are bound twice: by the inner pattern, and then to selections from its result.
  const Pattern *checkLazy(const ast::LazyPattern &pattern, Expected &expected) {
    size_t outerCount = checker.visible.size();
    ++lazyDepth;
    const Pattern *inner = check(pattern.pattern, expected);
    --lazyDepth;
    std::vector<Visible> bound = ArrayRef(checker.visible).drop_front(outerCount).vec();
    checker.visible.resize(outerCount);
    if (bound.empty()) return wildcard();

    SmallVector<Typed, 4> values;
    for (const Visible &local : bound) values.push_back({build.var(local.variable), local.variable->type});
    ir::Variable *input = build.variable({}, expected.type(inference));
    LazyMatch match(checker, inner, input->type, values, pattern.span, LazyMatch::Demand::OnUse);
    Typed whole = match.whole(build.var(input));
    SmallVector<ir::Binding, 4> bindings;
    ir::Variable *shared = input;
    if (!isa<ir::VarTerm>(whole.term) && !match.isDirect())
      shared = bindings.emplace_back(ir::Binding{build.variable({}, whole.type), whole.term}).variable;
    for (auto [index, local] : llvm::enumerate(bound)) {
      ir::Variable *variable = build.variable(local.source->name, local.variable->type);
      bindings.push_back({variable, match.isDirect() ? whole.term : match.select(index, build.var(shared))});
      checker.bind(local.source, variable);
    }
    return make<LazyPattern>(input, checker.arena.copy(bindings));
  }

  // ---- Patterns that inspect the value

  const Pattern *checkInspection(const ast::Pattern *pattern, TypeRef type) {
    if (isPolymorphic(inference, type)) {
      ir::Variable *input = build.variable({}, type);
      Typed instance = instantiate(inference, {build.var(input), type}, originAt(pattern->span));
      return make<ViewPattern>(input, instance.term, instance.type, checkInspection(pattern, instance.type));
    }
    using Form = ast::Pattern::Form;
    switch (pattern->form) {
    case Form::Literal: return checkLiteralPattern(cast<ast::LiteralPattern>(pattern)->literal, type, pattern->span);
    case Form::NPlusK: return checkNPlusK(*cast<ast::NPlusKPattern>(pattern), type);
    case Form::Con: return checkPositional(*cast<ast::ConPattern>(pattern), type);
    case Form::Record: return checkRecordPattern(*cast<ast::RecordPattern>(pattern), type);
    case Form::List: return checkList(cast<ast::ListPattern>(pattern)->elements, type, pattern->span);
    case Form::Tuple: {
      ArrayRef<ast::Pattern *> components = cast<ast::TuplePattern>(pattern)->components;
      const ConstructorInfo &tuple = checker.constructor(checker.builtins.tupleCon(components.size())->name);
      return checkFields(tuple, components, type, pattern->span);
    }
    default: internalError("a pattern was not resolved");
    }
  }

  const Pattern *checkLiteralPattern(const ast::Literal &literal, TypeRef type, Span span) {
    if (TypeRef fixed = fixedTypeOf(checker, literal)) {
      CoercionRef coercion = demand(type, fixed, span);
      bool isNil = literal.kind == ast::Literal::Kind::String && literal.text.empty();
      return underCast(coercion, fixed,
                       isNil ? checkList({}, fixed, span) : make<LiteralPattern>(literal, nullptr, nullptr));
    }
    if (plainLiteral(inference, literal, type)) return make<LiteralPattern>(literal, nullptr, nullptr);
    ir::Variable *input = build.variable({}, type);
    return make<LiteralPattern>(literal, input, applyWithLiteral(KnownValue::Equals, input, literal, span));
  }

  /// `operation input literal`. A negative literal is the negation of a positive one, as in an expression.
  Term *applyWithLiteral(KnownValue operation, ir::Variable *input, ast::Literal literal, Span span) {
    bool negative = std::exchange(literal.negative, false);
    auto *magnitude = ast::make<ast::LiteralExpr>(checker.arena, span, literal);
    const ast::Expr *value = magnitude;
    if (negative) value = ast::make<ast::NegateExpr>(checker.arena, span, magnitude);
    Term *operand = checkExpr(checker, value, input->type, {});
    Term *function = checker.method(operation, input->type, {Origin::Reason::Literal, span}).term;
    return build.app(function, {build.var(input), operand});
  }

  /// `n + k` is `(\v -> (v >= k, v - k)) -> (True, n)`.
  const Pattern *checkNPlusK(const ast::NPlusKPattern &pattern, TypeRef type) {
    const ir::Builtins &builtins = checker.builtins;
    wantDictionary(inference, checker.context.app(inference.environment.known(KnownType::Integral), type),
                   originAt(pattern.span));
    ir::Variable *input = build.variable({}, type);
    Term *test = applyWithLiteral(KnownValue::GreaterOrEqual, input, pattern.literal, pattern.span);
    Term *difference = applyWithLiteral(KnownValue::Minus, input, pattern.literal, pattern.span);
    Typed pair = makeTuple(checker, {{test, builtins.boolType}, {difference, type}});
    Expected expected(type);
    const Pattern *fields[] = {plainPattern(checker, builtins.trueCon, {}, {}),
                               make<BindPattern>(bind(pattern.variable, expected), wildcard())};
    const Pattern *inner = plainPattern(checker, checker.builtins.tupleCon(2), fields, {builtins.boolType, type});
    return make<ViewPattern>(input, pair.term, pair.type, inner);
  }

  // ---- Constructors

  /// `checkAll` is given the types of the fields, and a place for the pattern of each.
  const Pattern *checkConstructor(const ConstructorInfo &info, TypeRef type, Span span,
                                  function_ref<void(ArrayRef<TypeRef>, MutableArrayRef<const Pattern *>)> checkAll) {
    ConstructorMatch match = openConstructor(checker, scope, info, type, span);
    if (match.implication && lazyDepth > 0) {
      checker.diagnostics.report(span, messages::LazyExistential, info.name.name).add(messages::MatchStrictly);
      throw Abandon();
    }
    auto fields = checker.arena.copy(SmallVector<const Pattern *, 8>(info.arity, wildcard()));
    checkAll(match.fields, fields);
    const Pattern *pattern =
        info.worker ? make<ConstructorPattern>(info.worker, match.implication, fields, checker.arena.copy(match.fields))
                    : make<CastPattern>(match.unwrap, match.fields.front(), fields.front(), info.name.name);
    return underCast(match.coercion, match.type, pattern);
  }

  const Pattern *checkFields(const ConstructorInfo &info, ArrayRef<ast::Pattern *> arguments, TypeRef type, Span span) {
    return checkConstructor(info, type, span, [&](ArrayRef<TypeRef> types, MutableArrayRef<const Pattern *> fields) {
      for (auto [index, argument] : llvm::enumerate(arguments)) fields[index] = check(argument, types[index]);
    });
  }

  const Pattern *checkPositional(const ast::ConPattern &pattern, TypeRef type) {
    const ConstructorInfo &info = checker.constructor(pattern.constructor.global);
    if (info.arity != pattern.arguments.size()) {
      checker.diagnostics.report(pattern.span, messages::ConstructorArity, info.name.name, info.arity,
                                 info.arity == 1 ? "" : "s", pattern.arguments.size());
      throw Abandon();
    }
    return checkFields(info, pattern.arguments, type, pattern.span);
  }

  /// Fields are matched in the order in which they are written. Where that matters and is not the constructor's, they
  /// are gathered in a tuple.
  const Pattern *checkRecordPattern(const ast::RecordPattern &pattern, TypeRef type) {
    const ConstructorInfo &info = checker.constructor(pattern.constructor.global);
    SmallVector<size_t, 8> positions(pattern.fields.size());
    for (auto [position, use] : llvm::enumerate(placeFields(checker, info, labelsOf(pattern.fields))))
      if (use) positions[*use] = position;
    bool inOrder = isOrderHarmless(pattern.fields, positions);
    auto checkAll = [&](ArrayRef<TypeRef> types, MutableArrayRef<const Pattern *> fields) {
      for (auto [field, position] : llvm::zip(pattern.fields, positions))
        fields[position] = check(field.value, types[position]);
      if (!inOrder) matchInOrder(positions, types, fields);
    };
    return checkConstructor(info, type, pattern.span, checkAll);
  }

  /// A variable can be bound at any time, unless a view might use it.
  bool isOrderHarmless(ArrayRef<ast::FieldUse<ast::Pattern>> fields, ArrayRef<size_t> positions) const {
    SmallVector<size_t, 8> inspected;
    for (auto [field, position] : llvm::zip(fields, positions))
      if (!isa<ast::VarPattern, ast::WildcardPattern>(field.value)) inspected.push_back(position);
    if (inspected.empty()) return true;
    return llvm::is_sorted(checker.has(frontend::Extension::ViewPatterns) ? positions : ArrayRef(inspected));
  }

  /// Rewrites `fields` so that they only bind, and the last of `positions` then matches them all in that order.
  void matchInOrder(ArrayRef<size_t> positions, ArrayRef<TypeRef> types, MutableArrayRef<const Pattern *> fields) {
    SmallVector<Typed, 4> values;
    SmallVector<const Pattern *, 4> patterns;
    SmallVector<TypeRef, 4> patternTypes;
    size_t last = *llvm::max_element(positions);
    ir::Variable *input = nullptr;
    for (size_t position : positions) {
      ir::Variable *variable = build.variable({}, types[position]);
      values.push_back({build.var(variable), variable->type});
      patternTypes.push_back(variable->type);
      patterns.push_back(std::exchange(fields[position], make<BindPattern>(variable, wildcard())));
      if (position == last) input = variable;
    }
    Typed tuple = makeTuple(checker, values);
    const Pattern *inner = plainPattern(checker, checker.builtins.tupleCon(values.size()), patterns, patternTypes);
    fields[last] = make<ViewPattern>(input, tuple.term, tuple.type, inner);
  }

  const Pattern *checkList(ArrayRef<ast::Pattern *> elements, TypeRef type, Span span) {
    ir::Spine spine = ir::spineOf(type);
    TypeRef element = spine.head == checker.builtins.list ? spine.arguments.front() : inference.freshType();
    TypeRef list = checker.builtins.listOf(element);
    CoercionRef coercion = demand(type, list, span);
    SmallVector<const Pattern *, 4> heads;
    for (const ast::Pattern *pattern : elements) heads.push_back(check(pattern, element));
    const Pattern *result = plainPattern(checker, checker.builtins.nilCon, {}, {});
    for (const Pattern *head : llvm::reverse(heads))
      result = plainPattern(checker, checker.builtins.consCon, {head, result}, {element, list});
    return underCast(coercion, list, result);
  }

  Checker &checker;
  Inference &inference;
  ir::Builder &build;
  LocalScope &scope;
  unsigned lazyDepth = 0;
};

} // namespace

const Pattern *checkPattern(Checker &checker, LocalScope &scope, const ast::Pattern *pattern, Expected &type) {
  return PatternChecker(checker, scope).check(pattern, type);
}

const Pattern *checkPattern(Checker &checker, LocalScope &scope, const ast::Pattern *pattern, TypeRef type) {
  return PatternChecker(checker, scope).check(pattern, type);
}

Match *matchOne(Checker &checker, Typed subject, const Pattern *pattern, Typed body, const MatchSource &source,
                Term *failure) {
  Arena &arena = checker.arena;
  auto *match = arena.make<Match>();
  match->source = source;
  match->columns = arena.copy(std::array{checker.build.variable({}, subject.type)});
  match->subject = subject.term;
  match->rows = arena.copy(std::array{MatchRow{source.span, arena.copy(std::array{pattern}), body.term}});
  match->resultType = body.type;
  match->failure = failure;
  return match;
}

} // namespace matcha::tc
