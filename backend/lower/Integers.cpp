// Integer operations: inline code for immediates, and a call to runtime/Integer.cpp for the rest.

#include "backend/lower/Objects.h"
#include "backend/lower/Operations.h"

namespace matcha::backend {

using namespace machine;

namespace {

enum class Rounding : uint8_t { TowardZero, Down };

class IntegerCode {
public:
  IntegerCode(Activation &activation, ArrayRef<Operand> operands)
      : activation(activation), code(activation.code), operands(operands) {}

  Operand callAllocating(StringRef function) { return activation.callAllocating(function, operands); }
  Operand call(Type type, StringRef function) {
    return code.callC(type, activation.statics.foreignFunction(function), operands);
  }

  /// With one tag taken off, the other passes through a sum or a difference.
  Operand additive(Opcode opcode, StringRef function) {
    return fastOr(allSmall(), [&] { return exactly(opcode, operands[0], untagged(operands[1])); }, function);
  }

  Operand multiply() {
    auto product = [&] {
      Operand shifted = exactly(Opcode::CheckedMultiply, fromImmediate(code, operands[0]), untagged(operands[1]));
      return code.binary(Opcode::Add, shifted, abi::ImmediateTag);
    };
    return fastOr(allSmall(), product, "matcha_integer_multiply");
  }

  /// Only dividing by -1 can take a quotient out of range.
  Operand divide(Opcode opcode, Rounding rounding, StringRef function) {
    Operand isSafe =
        code.binary(Opcode::And, allSmall(), code.compare(Opcode::NotEqual, operands[1], abi::immediate(-1)));
    return fastOr(isSafe, [&] { return toImmediate(code, divideSmall(opcode, rounding)); }, function);
  }

  Operand bitwise(Opcode opcode, StringRef function) {
    Operand result = code.binary(Opcode::Or, code.binary(opcode, operands[0], operands[1]), abi::ImmediateTag);
    return fastOr(allSmall(), [&] { return result; }, function);
  }

  /// Immediates compare as they are. Otherwise the runtime's verdict is compared with zero.
  Operand compare(Opcode opcode) {
    if (opcode == Opcode::Equal && (operands[0].isConstant() || operands[1].isConstant()))
      return code.compare(opcode, operands[0], operands[1]);
    Operands sides = activation.choose(
        allSmall(), {Type::Int, Type::Int}, [&] { return Operands(operands); },
        [&] { return Operands{call(Type::Int, "matcha_integer_compare"), Operand::word(0)}; });
    return code.compare(opcode, sides[0], sides[1]);
  }

  Operand convert(Type type, StringRef function) {
    Operand number = fromImmediate(code, operands[0]);
    if (type == Type::Real) number = code.emit(Opcode::IntToReal, type, number);
    return activation.choose(
        allSmall(), type, [&] { return Operands{number}; }, [&] { return Operands{call(type, function)}; })[0];
  }

  Operand fromInt() {
    return immediateOr(activation, operands[0], [&] { return callAllocating("matcha_integer_from_int"); });
  }

  Operand fromWord() {
    Operand fits = code.compare(Opcode::UnsignedLess, operands[0], abi::Word{1} << (63 - abi::TagBits));
    return fastOr(fits, [&] { return toImmediate(code, operands[0]); }, "matcha_integer_from_word");
  }

private:
  Operand untagged(Operand value) { return code.binary(Opcode::Subtract, value, abi::ImmediateTag); }

  Operand exactly(Opcode opcode, Operand left, Operand right) {
    auto [result, isExact] = code.checked(opcode, left, right);
    activation.require(isExact);
    return result;
  }

  Operand allSmall() {
    Operand first = operands.front(), last = operands.back();
    if (first == last || last.isConstant()) return isImmediate(code, first);
    return isImmediate(code, first.isConstant() ? last : code.binary(Opcode::And, first, last));
  }

  Operand fastOr(Operand isFast, function_ref<Operand()> fast, StringRef function) {
    return activation.choose(
        isFast, Type::Pointer, [&] { return Operands{fast()}; }, [&] { return Operands{callAllocating(function)}; })[0];
  }

  Operand divideSmall(Opcode opcode, Rounding rounding) {
    Operand dividend = fromImmediate(code, operands[0]), divisor = fromImmediate(code, operands[1]);
    Operand truncated = code.binary(opcode, dividend, divisor);
    if (rounding == Rounding::TowardZero) return truncated;
    // The remainder, with the divisor's sign taken off, is negative just when the truncated result is wrong.
    Operand remainder = opcode == Opcode::Remainder ? truncated : code.binary(Opcode::Remainder, dividend, divisor);
    Operand sign = code.binary(Opcode::ShiftRight, divisor, 63);
    Operand oriented = code.binary(Opcode::Subtract, code.binary(Opcode::Xor, remainder, sign), sign);
    Operand isWrong = code.binary(Opcode::ShiftRight, oriented, 63);
    return code.binary(Opcode::Add, truncated,
                       opcode == Opcode::Divide ? isWrong : code.binary(Opcode::And, isWrong, divisor));
  }

  Activation &activation;
  Assembler &code;
  ArrayRef<Operand> operands;
};

} // namespace

std::optional<Operand> lowerIntegerOperation(Activation &activation, Op op, ArrayRef<Operand> operands) {
  IntegerCode integer(activation, operands);
  switch (op) {
  case Op::IntegerAdd: return integer.additive(Opcode::CheckedAdd, "matcha_integer_add");
  case Op::IntegerSub: return integer.additive(Opcode::CheckedSubtract, "matcha_integer_subtract");
  case Op::IntegerMul: return integer.multiply();
  case Op::IntegerQuot: return integer.divide(Opcode::Divide, Rounding::TowardZero, "matcha_integer_quot");
  case Op::IntegerRem: return integer.divide(Opcode::Remainder, Rounding::TowardZero, "matcha_integer_rem");
  case Op::IntegerDiv: return integer.divide(Opcode::Divide, Rounding::Down, "matcha_integer_div");
  case Op::IntegerMod: return integer.divide(Opcode::Remainder, Rounding::Down, "matcha_integer_mod");
  case Op::IntegerGcd: return integer.callAllocating("matcha_integer_gcd");
  case Op::IntegerAnd: return integer.bitwise(Opcode::And, "matcha_integer_and");
  case Op::IntegerOr: return integer.bitwise(Opcode::Or, "matcha_integer_or");
  case Op::IntegerXor: return integer.bitwise(Opcode::Xor, "matcha_integer_xor");
  case Op::IntegerShiftLeft: return integer.callAllocating("matcha_integer_shift_left");
  case Op::IntegerShiftRight: return integer.callAllocating("matcha_integer_shift_right");
  case Op::IntToInteger: return integer.fromInt();
  case Op::WordToInteger: return integer.fromWord();
  case Op::TextToInteger: return integer.callAllocating("matcha_integer_from_text");
  case Op::IntegerEq: return integer.compare(Opcode::Equal);
  case Op::IntegerLt: return integer.compare(Opcode::Less);
  case Op::IntegerLe: return integer.compare(Opcode::LessOrEqual);
  case Op::IntegerBitLength: return integer.call(Type::Int, "matcha_integer_bit_length");
  case Op::IntegerPopCount: return integer.call(Type::Int, "matcha_integer_pop_count");
  case Op::IntegerToInt: return integer.convert(Type::Int, "matcha_integer_to_int");
  case Op::IntegerToDouble: return integer.convert(Type::Real, "matcha_integer_to_double");
  default: return std::nullopt;
  }
}

} // namespace matcha::backend
