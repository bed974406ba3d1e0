// Applications. A whole spine is instantiated at once, and its result meets the expected type before the arguments are
// checked, so that they are checked against as much as is known.
#include "ir/Prove.h"
#include "ir/Substitute.h"
#include "typecheck/report/ShowType.h"
#include "typecheck/solver/Scope.h"
#include "typecheck/solver/Shape.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/terms/Expressions.h"
#include "typecheck/terms/Messages.h"

namespace matcha::tc {
namespace {

using ir::Term;

/// One of the two is set.
struct Argument {
  const ast::Expr *value = nullptr;
  ast::Type *type = nullptr;
};

struct Spine {
  const ast::Expr *head;
  SmallVector<Argument, 4> arguments;
};

/// What is applied.
struct Head {
  Typed function;
  /// The origin of its context.
  Origin use;
  /// Set if it is a newtype's constructor whose application can be a plain cast.
  const ir::DataDecl *newtype = nullptr;
};

bool isDollar(const ast::Expr *expr) {
  static const GlobalName dollar = nameOf(KnownValue::Apply);
  const auto *variable = dyn_cast<ast::VarExpr>(expr);
  return variable && !variable->local && variable->name.global == dollar;
}

/// `f $ x` counts as `f x`, so that `x` may be polymorphic.
Spine spineOf(const ast::Expr *expr, ArrayRef<Argument> further = {}) {
  SmallVector<Argument, 4> reversed(further.rbegin(), further.rend());
  while (true) {
    if (const auto *application = dyn_cast<ast::AppExpr>(expr)) {
      reversed.push_back({.value = application->argument});
      expr = application->function;
    } else if (const auto *typeApplication = dyn_cast<ast::TypeAppExpr>(expr)) {
      reversed.push_back({.type = typeApplication->argument});
      expr = typeApplication->function;
    } else if (reversed.size() >= 2 && isDollar(expr) && reversed.back().value && reversed.end()[-2].value) {
      expr = reversed.pop_back_val().value;
    } else {
      return {expr, {reversed.rbegin(), reversed.rend()}};
    }
  }
}

Typed checkAnnotated(Checker &checker, const ast::AnnotatedExpr &annotated) {
  Signature signature = checkSignature(checker.inference, annotated.type, {});
  Origin origin{.reason = Origin::Reason::Signature, .span = annotated.span, .source = signature.span};
  Term *term = checkPolymorphic(checker.inference, signature, origin, [&](TypeRef body) {
    Expected expected(body, origin);
    return checkExpr(checker, annotated.expr, expected);
  });
  return {term, signature.type};
}

Head inferHead(Checker &checker, const ast::Expr *expr) {
  Head head{.use = {Origin::Reason::Use, expr->span}};
  if (const auto *variable = dyn_cast<ast::VarExpr>(expr)) {
    head.function = checker.lookup(*variable);
    head.use.name = variable->local ? variable->local->name : variable->name.source.name;
  } else if (const auto *constructor = dyn_cast<ast::ConExpr>(expr)) {
    const ConstructorInfo &info = checker.constructor(constructor->name.global);
    head.function = constructorFunction(checker, info, expr->span);
    head.use.name = info.name.name;
    if (info.data->tycon->flavour == ir::TyCon::Flavour::Newtype) head.newtype = info.data;
  } else if (const auto *annotated = dyn_cast<ast::AnnotatedExpr>(expr)) {
    head.function = checkAnnotated(checker, *annotated);
  } else {
    head.function = inferExpr(checker, expr);
  }
  return head;
}

Typed applyToType(Checker &checker, Typed function, ast::Type *argument, const Origin &use) {
  TypeRef original = function.type;
  function = instantiateInferred(checker.inference, function, use);
  const auto *forAll = dyn_cast<ir::ForAllType>(function.type);
  if (!forAll) {
    Diagnostic &error =
        checker.diagnostics.report(argument->span, messages::NoTypeParameter, showType(checker.context, original));
    if (isa<ir::ForAllType>(ir::resolve(original))) error.add(messages::OnlySpecifiedVariables);
    throw Abandon();
  }
  TypeRef type = checkTypeArgument(checker.inference, argument, forAll->kind);
  return {checker.build.tyApp(function.term, type), ir::instantiate(checker.context, *forAll, type)};
}

/// An application whose argument is yet to be checked.
struct Call {
  ir::App *node;
  TypeRef parameter;
  TypeRef result;

  Typed typed() const { return {node, result}; }
};

/// `count` is how many arguments the function gets in all.
Call startCall(Checker &checker, Typed function, const Origin &use, Span span, unsigned count) {
  function = instantiate(checker.inference, function, use);
  FunctionShape shape = expectFunction(checker, function.type, {Origin::Reason::FunctionShape, span, use.name, count});
  Term *callee = shape.coercion ? checker.build.cast(function.term, shape.coercion) : function.term;
  return {cast<ir::App>(checker.build.app(callee, {nullptr})), shape.parameter, shape.result};
}

void finishCall(Checker &checker, const Call &call, const ast::Expr *argument, Name function, unsigned position) {
  call.node->argument =
      checkExpr(checker, argument, call.parameter, {Origin::Reason::Argument, argument->span, function, position});
}

/// The head has been given `taken` of its `count` arguments, and can take no more.
[[noreturn]] void refuseArgument(Checker &checker, const Head &head, size_t taken, unsigned count, Span span,
                                 Span surplus) {
  std::string function = messages::describeFunction(head.use.reason == Origin::Reason::Use ? head.use.name : Name());
  Diagnostic &error =
      checker.diagnostics
          .report(span, messages::TooManyArguments, function, messages::counted(taken, "argument"), count)
          .add(messages::FunctionHasType, showType(checker.context, head.function.type, {.outerForAll = false}));
  const SourceManager &sources = checker.diagnostics.sources;
  auto [line, offset] = sources.lineAround(surplus);
  if (line.take_front(offset).trim().empty())
    error.add(messages::ContinuesLine, sources.locate(surplus).line).add(messages::CheckLayout);
  else
    error.add(messages::CheckParentheses);
  throw Abandon();
}

/// The head applied to the arguments, and then instantiated. `meet` is given its type before any argument is checked.
Typed applyHead(Checker &checker, const Head &head, ArrayRef<Argument> arguments, Span span,
                function_ref<void(TypeRef)> meet) {
  unsigned count = llvm::count_if(arguments, [](const Argument &argument) { return argument.value != nullptr; });
  SmallVector<std::pair<Call, const ast::Expr *>, 4> calls;
  Typed value = head.function;
  for (const Argument &argument : arguments) {
    if (argument.type) {
      value = applyToType(checker, value, argument.type, head.use);
      continue;
    }
    value = instantiate(checker.inference, value, head.use);
    if (isNeverFunction(checker, value.type))
      refuseArgument(checker, head, calls.size(), count, span, argument.value->span);
    value = calls.emplace_back(startCall(checker, value, head.use, span, count), argument.value).first.typed();
  }
  value = instantiate(checker.inference, value, head.use);
  if (head.use.reason == Origin::Reason::Use && head.use.name && isa<ir::ForAllType>(head.function.type))
    checker.inference.polymorphicUses.push_back({head.use.name, head.function.type, value.term});
  meet(value.type);
  for (auto [index, call] : llvm::enumerate(calls))
    finishCall(checker, call.first, call.second, head.use.name, index + 1);
  if (head.newtype && count == 1) {
    CoercionRef unwrap = checker.context.makeUnwrap(head.newtype, ir::spineOf(value.type).arguments);
    value.term = checker.build.cast(calls.front().first.node->argument, ir::sym(checker.context, unwrap));
  }
  return value;
}

Term *checkCall(Checker &checker, const Head &head, ArrayRef<Argument> arguments, Span span, Expected &expected) {
  CoercionRef coercion = nullptr;
  Typed value = applyHead(checker, head, arguments, span,
                          [&](TypeRef type) { coercion = expected.accept(checker.inference, type, span); });
  return checker.build.cast(value.term, coercion);
}

} // namespace

FunctionShape expectFunction(Checker &checker, TypeRef type, const Origin &origin) {
  auto function = checker.builtins.asFunction(type);
  if (function && ir::resolve(function->matchability) == checker.builtins.matchable)
    return {function->parameter, function->result, nullptr};
  TypeRef parameter = function ? function->parameter : checker.inference.freshType();
  TypeRef result = function ? function->result : checker.inference.freshType();
  return {parameter, result, unify(checker.inference, type, checker.builtins.function(parameter, result), origin)};
}

bool isNeverFunction(Checker &checker, TypeRef type) {
  if (checker.builtins.asFunction(type) || !isGenerative(ir::headOf(type))) return false;
  // Under contradictory givens, anything is a function.
  SolverMemory &memory = enterSolver(checker.inference);
  return llvm::none_of(checker.inference.enclosing,
                       [&](const Implication *outer) { return mayGiveEqualities(memory, *outer); });
}

Typed constructorFunction(Checker &checker, const ConstructorInfo &constructor, Span span) {
  return {constructor.wrapper ? checker.build.global(constructor.wrapper, span) : checker.build.con(constructor.worker),
          constructor.signature};
}

Term *checkApplication(Checker &checker, const ast::Expr *expr, Expected &expected) {
  Spine spine = spineOf(expr);
  Head head;
  if (checker.attempt([&] { head = inferHead(checker, spine.head); }))
    return checkCall(checker, head, spine.arguments, expr->span, expected);
  // The arguments may have faults of their own. Any other form could be a function with a polymorphic parameter.
  for (const Argument &argument : spine.arguments)
    if (llvm::isa_and_present<ast::AppExpr, ast::DoExpr, ast::ListExpr, ast::TupleExpr, ast::HoleExpr>(argument.value))
      inferExpr(checker, argument.value);
  return checker.arena.make<Occurrence>(expr->span);
}

Term *checkKnownCall(Checker &checker, KnownValue function, StringRef what, ArrayRef<const ast::Expr *> arguments,
                     Span span, Expected &expected) {
  SmallVector<Argument, 3> values;
  for (const ast::Expr *argument : arguments) values.push_back({.value = argument});
  Head head{checker.known(function, span), {Origin::Reason::Syntax, span, Name(what)}};
  return checkCall(checker, head, values, span, expected);
}

Term *checkLeftSection(Checker &checker, const ast::LeftSectionExpr &section, Expected &expected) {
  Spine spine = spineOf(section.op, Argument{.value = section.operand});
  Head head = inferHead(checker, spine.head);
  CoercionRef coercion = nullptr;
  Typed value = applyHead(checker, head, spine.arguments, section.span, [&](TypeRef type) {
    if (!checker.has(frontend::Extension::PostfixOperators))
      expectFunction(checker, type, {Origin::Reason::FunctionShape, section.span, head.use.name, 2});
    coercion = expected.accept(checker.inference, type, section.span);
  });
  return checker.build.cast(value.term, coercion);
}

/// `(op e)` is `let y = e in \x -> op x y`: calls of the section share the operand.
Term *checkRightSection(Checker &checker, const ast::RightSectionExpr &section, Expected &expected) {
  ir::Builder &build = checker.build;
  Head head = inferHead(checker, section.op);
  Call first = startCall(checker, head.function, head.use, section.span, 2);
  Call second = startCall(checker, first.typed(), head.use, section.span, 2);
  CoercionRef coercion =
      expected.accept(checker.inference, checker.builtins.function(first.parameter, second.result), section.span);
  finishCall(checker, second, section.operand, head.use.name, 2);

  ir::Variable *left = build.variable({}, first.parameter);
  first.node->argument = build.var(left);
  Term *term = build.lambda(left, second.node);
  if (!isa<ir::VarTerm, ir::GlobalTerm, ir::LiteralTerm>(second.node->argument)) {
    ir::Variable *right = build.variable({}, second.parameter);
    Term *operand = std::exchange(second.node->argument, build.var(right));
    term = build.let(ir::Recursion::NonRecursive, ir::Binding{right, operand}, term);
  }
  return build.cast(term, coercion);
}

} // namespace matcha::tc
