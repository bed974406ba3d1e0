// Literals in expressions. One whose type plainly has literals in core wants no class at all.
#include "typecheck/elaborate/Constants.h"
#include "typecheck/terms/Expressions.h"

namespace matcha::tc {
namespace {

using ir::Term;
using Kind = ast::Literal::Kind;

KnownValue conversionFor(const ast::Literal &literal) {
  if (literal.kind == Kind::Integer) return KnownValue::FromInteger;
  return literal.kind == Kind::Fractional ? KnownValue::FromRational : KnownValue::FromString;
}

OverloadedLiteral *overload(Checker &checker, const ast::Literal &literal, Span span, TypeRef type) {
  auto *node = checker.arena.make<OverloadedLiteral>();
  node->literal = literal;
  node->type = type;
  node->conversion = checker.method(conversionFor(literal), type, {Origin::Reason::Literal, span}).term;
  return node;
}

} // namespace

TypeRef fixedTypeOf(Checker &checker, const ast::Literal &literal) {
  if (literal.kind == Kind::Char) return checker.builtins.charType;
  if (literal.kind == Kind::String && !checker.has(frontend::Extension::OverloadedStrings))
    return checker.builtins.string();
  return nullptr;
}

Term *checkLiteral(Checker &checker, const ast::Literal &literal, Span span, Expected &expected) {
  Inference &inference = checker.inference;
  if (TypeRef type = fixedTypeOf(checker, literal))
    return checker.build.cast(checker.build.literal(*plainLiteral(inference, literal, type)),
                              expected.accept(inference, type, span));
  TypeRef type = expected.type(inference);
  if (auto plain = plainLiteral(inference, literal, type)) return checker.build.literal(*plain);
  return overload(checker, literal, span, type);
}

Term *checkNegation(Checker &checker, const ast::NegateExpr &negation, Expected &expected) {
  const auto *operand = dyn_cast<ast::LiteralExpr>(negation.operand);
  if (!operand || operand->literal.kind > Kind::Fractional)
    return checkKnownCall(checker, KnownValue::Negate, "a negation", negation.operand, negation.span, expected);

  TypeRef type = expected.type(checker.inference);
  ast::Literal negated = operand->literal;
  negated.negative = !negated.negative;
  if (auto plain = plainLiteral(checker.inference, negated, type)) return checker.build.literal(*plain);
  OverloadedLiteral *node = overload(checker, operand->literal, operand->span, type);
  node->negation = checker.method(KnownValue::Negate, type, {Origin::Reason::Literal, negation.span}).term;
  return node;
}

} // namespace matcha::tc
