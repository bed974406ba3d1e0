#include "ir/step/Primitives.h"

#include "ir/BigInteger.h"
#include "ir/Compute.h"

#include <llvm/ADT/StringMap.h>

#include <bit>
#include <cmath>

namespace matcha::ir::step {
namespace {

using Table = llvm::StringMap<Primitive>;
using Result = std::optional<Scalar>;
using Int = int64_t;
using Word = uint64_t;
using Big = const BigInteger &;

template <class Operand> auto operandOf(const Literal &literal) {
  if constexpr (std::is_same_v<Operand, Big>)
    return BigInteger(literal.text);
  else if constexpr (std::is_floating_point_v<Operand>)
    return Operand(literal.real);
  else
    return Operand(literal.integer);
}

template <class Value> Result resultOf(Value value) {
  if constexpr (std::is_same_v<Value, Result> || std::is_same_v<Value, bool>)
    return value;
  else if constexpr (std::is_floating_point_v<Value>)
    return double(value);
  else
    return Int(value);
}

template <class A, class Function> Primitive unary(Function function) {
  return {1, [=](ArrayRef<Literal> operands) { return resultOf(function(operandOf<A>(operands[0]))); }};
}

template <class A, class B = A, class Function> Primitive binary(Function function) {
  return {2, [=](ArrayRef<Literal> operands) {
            return resultOf(function(operandOf<A>(operands[0]), operandOf<B>(operands[1])));
          }};
}

template <class Number> void addArithmetic(Table &table, const std::string &prefix) {
  table[prefix + "Add"] = binary<Number>(std::plus<>());
  table[prefix + "Sub"] = binary<Number>(std::minus<>());
  table[prefix + "Mul"] = binary<Number>(std::multiplies<>());
}

template <class Number> void addComparisons(Table &table, const std::string &prefix) {
  table[prefix + "Eq"] = binary<Number>(std::equal_to<>());
  table[prefix + "Lt"] = binary<Number>(std::less<>());
  table[prefix + "Le"] = binary<Number>(std::less_equal<>());
}

template <class Number, class Operation> Primitive division(Operation operation) {
  return binary<Number>([=](Number a, Number b) -> Result {
    if (b == 0 || (std::is_signed_v<Number> && Int(a) == INT64_MIN && Int(b) == -1)) return std::nullopt;
    return Int(operation(a, b));
  });
}

template <class Number, class Operation> Primitive shift(Operation operation) {
  return binary<Number, Word>(
      [=](Number a, Word count) -> Result { return count < 64 ? Result(Int(operation(a, count))) : std::nullopt; });
}

void addInt(Table &table) {
  addArithmetic<Word>(table, "int");
  addComparisons<Int>(table, "int");
  table["wordLt"] = binary<Word>(std::less<>());
  table["intQuot"] = division<Int>(std::divides<>());
  table["intRem"] = division<Int>(std::modulus<>());
  table["wordQuot"] = division<Word>(std::divides<>());
  table["wordRem"] = division<Word>(std::modulus<>());
  table["intAnd"] = binary<Word>(std::bit_and<>());
  table["intOr"] = binary<Word>(std::bit_or<>());
  table["intXor"] = binary<Word>(std::bit_xor<>());
  table["intShiftLeft"] = shift<Word>([](Word a, Word count) { return a << count; });
  table["intShiftRight"] = shift<Int>([](Int a, Word count) { return a >> count; });
  table["wordShiftRight"] = shift<Word>([](Word a, Word count) { return a >> count; });
  table["intPopCount"] = unary<Word>([](Word a) { return std::popcount(a); });
  table["intLeadingZeros"] = unary<Word>([](Word a) { return std::countl_zero(a); });
  table["intTrailingZeros"] = unary<Word>([](Word a) { return std::countr_zero(a); });
  table["charToInt"] = unary<Int>(std::identity());
  table["intToChar"] = unary<Word>([](Word a) { return a <= 0x10FFFF ? Result(Int(a)) : std::nullopt; });
}

template <class Real, class Bits> void addReal(Table &table, const std::string &prefix, const std::string &type) {
  addArithmetic<Real>(table, prefix);
  addComparisons<Real>(table, prefix);
  table[prefix + "Div"] = binary<Real>(std::divides<>());
  table[prefix + "Negate"] = unary<Real>(std::negate<>());
  table[prefix + "Abs"] = unary<Real>([](Real a) { return std::abs(a); });
  table[prefix + "Sqrt"] = unary<Real>([](Real a) { return std::sqrt(a); });
  table[prefix + "ToBits"] = unary<Real>([](Real a) { return std::bit_cast<Bits>(a); });
  table["bitsTo" + type] = unary<Bits>([](Bits a) { return std::bit_cast<Real>(a); });
  table["intTo" + type] = unary<Int>([](Int a) { return Real(a); });
}

void addConversions(Table &table) {
  table["floatToDouble"] = table["doubleToFloat"] = unary<float>(std::identity());
  table["doubleToInt"] = unary<double>([](double a) { return std::abs(a) < 0x1p63 ? Result(Int(a)) : std::nullopt; });
  table["intToInteger"] = unary<Int>([](Int a) { return Result(std::to_string(a)); });
  table["wordToInteger"] = unary<Word>([](Word a) { return Result(std::to_string(a)); });
  table["integerToInt"] = unary<Big>([](Big a) { return Word(mpz_sgn(a.value)) * mpz_get_ui(a.value); });
  table["integerToDouble"] =
      unary<Big>([](Big a) { return mpz_fits_slong_p(a.value) ? double(mpz_get_si(a.value)) : mpz_get_d(a.value); });
}

Result decimalOf(Big number) { return number.bits() > LargestLiteralBits ? std::nullopt : Result(number.decimal()); }

enum class Divisor : uint8_t { Any, NonZero };

Primitive onIntegers(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Divisor divisor = Divisor::Any) {
  return binary<Big>([=](Big a, Big b) -> Result {
    if (divisor == Divisor::NonZero && mpz_sgn(b.value) == 0) return std::nullopt;
    BigInteger result;
    operation(result.value, a.value, b.value);
    return decimalOf(result);
  });
}

Primitive integerShift(void (*operation)(mpz_ptr, mpz_srcptr, mp_bitcnt_t)) {
  return binary<Big, Word>([=](Big a, Word count) -> Result {
    if (count > LargestLiteralBits) return std::nullopt;
    BigInteger result;
    operation(result.value, a.value, count);
    return decimalOf(result);
  });
}

void addInteger(Table &table) {
  table["integerAdd"] = onIntegers(mpz_add);
  table["integerSub"] = onIntegers(mpz_sub);
  table["integerMul"] = onIntegers(mpz_mul);
  table["integerQuot"] = onIntegers(mpz_tdiv_q, Divisor::NonZero);
  table["integerRem"] = onIntegers(mpz_tdiv_r, Divisor::NonZero);
  table["integerDiv"] = onIntegers(mpz_fdiv_q, Divisor::NonZero);
  table["integerMod"] = onIntegers(mpz_fdiv_r, Divisor::NonZero);
  table["integerGcd"] = onIntegers(mpz_gcd);
  table["integerAnd"] = onIntegers(mpz_and);
  table["integerOr"] = onIntegers(mpz_ior);
  table["integerXor"] = onIntegers(mpz_xor);
  table["integerShiftLeft"] = integerShift(mpz_mul_2exp);
  table["integerShiftRight"] = integerShift(mpz_fdiv_q_2exp);
  table["integerEq"] = binary<Big>([](Big a, Big b) { return mpz_cmp(a.value, b.value) == 0; });
  table["integerLt"] = binary<Big>([](Big a, Big b) { return mpz_cmp(a.value, b.value) < 0; });
  table["integerLe"] = binary<Big>([](Big a, Big b) { return mpz_cmp(a.value, b.value) <= 0; });
  table["integerBitLength"] = unary<Big>([](Big a) { return mpz_sgn(a.value) == 0 ? 0 : a.bits(); });
  table["integerPopCount"] = unary<Big>([](Big a) {
    BigInteger magnitude;
    mpz_abs(magnitude.value, a.value);
    return mpz_popcount(magnitude.value);
  });
}

Table allPrimitives() {
  Table table;
  addInt(table);
  addReal<double, uint64_t>(table, "double", "Double");
  addReal<float, uint32_t>(table, "float", "Float");
  addConversions(table);
  addInteger(table);
  return table;
}

} // namespace

const Primitive *findPrimitive(StringRef name) {
  static const Table table = allPrimitives();
  auto found = table.find(name);
  return found == table.end() ? nullptr : &found->second;
}

} // namespace matcha::ir::step
