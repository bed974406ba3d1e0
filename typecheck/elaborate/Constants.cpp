#include "typecheck/elaborate/Constants.h"

#include "ir/Substitute.h"

#include <llvm/ADT/APInt.h>
#include <llvm/ADT/StringExtras.h>

#include <cstdlib>

namespace matcha::tc {
namespace {

using Kind = ast::Literal::Kind;
using Form = ir::Literal::Form;

bool isZero(const ast::Literal &literal) { return literal.text.find_first_not_of('0') == StringRef::npos; }

ir::Literal integer(Arena &arena, const ast::Literal &sign, const std::string &digits) {
  return {.form = Form::Integer, .text = arena.copyText(sign.negative && !isZero(sign) ? "-" + digits : digits)};
}

int64_t wrappedInt(const ast::Literal &literal) {
  uint64_t value = 0;
  for (char digit : literal.text) value = value * 10 + (digit - '0');
  return int64_t(literal.negative ? -value : value);
}

ir::Literal real(Form form, const ast::Literal &literal) {
  std::string text = fmt::format("{}{}e{}", literal.negative ? "-0" : "0", literal.text, literal.exponent);
  return {.form = form,
          .real = form == Form::Float ? std::strtof(text.c_str(), nullptr) : std::strtod(text.c_str(), nullptr)};
}

bool isString(Inference &inference, TypeRef type) {
  const auto *application = dyn_cast<ir::AppType>(type);
  return application && ir::resolve(application->function) == inference.builtins.list &&
         ir::resolve(application->argument) == inference.builtins.charType;
}

/// The decimal numerator and denominator of a fractional literal's magnitude, in lowest terms.
std::pair<std::string, std::string> lowestTerms(const ast::Literal &literal) {
  if (isZero(literal)) return {"0", "1"};
  if (literal.exponent >= 0) return {literal.text.str() + std::string(literal.exponent, '0'), "1"};
  unsigned bits = 4 * (literal.text.size() - literal.exponent) + 8;
  llvm::APInt numerator(bits, literal.text, 10);
  llvm::APInt denominator(bits, 1);
  for (uint64_t prime : {2, 5}) {
    int64_t power = -literal.exponent;
    for (; power > 0 && numerator.urem(prime) == 0; --power) numerator = numerator.udiv(prime);
    for (; power > 0; --power) denominator *= prime;
  }
  return {llvm::toString(numerator, 10, /*Signed=*/false), llvm::toString(denominator, 10, /*Signed=*/false)};
}

ir::Term *rational(Inference &inference, const ast::Literal &literal) {
  auto [numerator, denominator] = lowestTerms(literal);
  ir::Builder &build = inference.build;
  const ir::DataCon *ratio = inference.environment.findConstructor(nameOf(KnownValue::RatioCon))->worker;
  return build.app(build.tyApp(build.con(ratio), TypeRef(inference.builtins.integerType)),
                   {build.literal(integer(inference.context.arena, literal, numerator)),
                    build.literal({.form = Form::Integer, .text = denominator})});
}

} // namespace

std::optional<ir::Literal> plainLiteral(Inference &inference, const ast::Literal &literal, TypeRef type) {
  const ir::Builtins &builtins = inference.builtins;
  Arena &arena = inference.context.arena;
  type = ir::resolve(type);
  switch (literal.kind) {
  case Kind::Char:
    if (type == builtins.charType) return ir::Literal{.form = Form::Char, .integer = literal.character};
    break;
  case Kind::String:
    if (isString(inference, type)) return ir::Literal{.form = Form::String, .text = literal.text};
    break;
  case Kind::Integer:
    if (type == builtins.intType) return ir::Literal{.form = Form::Int, .integer = wrappedInt(literal)};
    if (type == builtins.integerType) return integer(arena, literal, literal.text.str());
    [[fallthrough]];
  case Kind::Fractional:
    if (type == builtins.doubleType) return real(Form::Double, literal);
    if (type == builtins.floatType) return real(Form::Float, literal);
    break;
  }
  return std::nullopt;
}

ir::Term *exactValue(Inference &inference, const ast::Literal &literal) {
  if (literal.kind == Kind::String) return inference.build.stringLiteral(literal.text);
  if (literal.kind == Kind::Fractional) return rational(inference, literal);
  return inference.build.literal(integer(inference.context.arena, literal, literal.text.str()));
}

ir::Term *raiseFailure(Inference &inference, KnownValue function, TypeRef type, Span span, StringRef description) {
  ir::Builder &build = inference.build;
  std::string message = fmt::format("{}: {}", inference.diagnostics.sources.locate(span).asUtf8(), description);
  ir::Term *callee = build.global(inference.environment.known(function), span);
  return build.app(build.tyApp(callee, type), build.stringLiteral(message));
}

} // namespace matcha::tc
