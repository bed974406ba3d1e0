#include "backend/lower/Operations.h"

#include "backend/lower/Objects.h"

namespace matcha::backend {

using namespace machine;

namespace {

/// From an array's tagged address to its header and its first element.
constexpr int64_t HeaderOffset = -int64_t(abi::BoxTag);
constexpr int64_t ElementsOffset = HeaderOffset + WordBytes;

/// The operations that are one instruction of the machine IR.
std::optional<Opcode> opcodeOf(Op op) {
  switch (op) {
  case Op::IntAdd:
  case Op::DoubleAdd: return Opcode::Add;
  case Op::IntSub:
  case Op::DoubleSub: return Opcode::Subtract;
  case Op::IntMul:
  case Op::DoubleMul: return Opcode::Multiply;
  case Op::IntQuot:
  case Op::DoubleDiv: return Opcode::Divide;
  case Op::IntRem: return Opcode::Remainder;
  case Op::IntEq:
  case Op::DoubleEq:
  case Op::SameObject: return Opcode::Equal;
  case Op::IntLt:
  case Op::DoubleLt: return Opcode::Less;
  case Op::IntLe:
  case Op::DoubleLe: return Opcode::LessOrEqual;
  case Op::IntAnd: return Opcode::And;
  case Op::IntOr: return Opcode::Or;
  case Op::IntXor: return Opcode::Xor;
  case Op::IntShiftLeft: return Opcode::ShiftLeft;
  case Op::IntShiftRight: return Opcode::ShiftRight;
  case Op::WordShiftRight: return Opcode::UnsignedShiftRight;
  case Op::IntPopCount: return Opcode::PopCount;
  case Op::IntLeadingZeros: return Opcode::LeadingZeros;
  case Op::IntTrailingZeros: return Opcode::TrailingZeros;
  case Op::WordQuot: return Opcode::UnsignedDivide;
  case Op::WordRem: return Opcode::UnsignedRemainder;
  case Op::WordLt: return Opcode::UnsignedLess;
  case Op::DoubleNegate: return Opcode::Negate;
  case Op::DoubleAbs: return Opcode::Absolute;
  case Op::DoubleSqrt: return Opcode::SquareRoot;
  case Op::IntToDouble: return Opcode::IntToReal;
  case Op::WordToDouble: return Opcode::UnsignedToReal;
  case Op::DoubleToInt: return Opcode::RealToInt;
  case Op::DoubleToBits: return Opcode::RealToBits;
  case Op::BitsToDouble: return Opcode::BitsToReal;
  case Op::DoubleToFloat: return Opcode::RoundToFloat;
  case Op::IntToFloat: return Opcode::IntToFloat;
  case Op::FloatToBits: return Opcode::FloatToBits;
  case Op::BitsToFloat: return Opcode::BitsToFloat;
  default: return std::nullopt;
  }
}

Type resultType(Op op, Opcode opcode) {
  bool compares = opcode == Opcode::Equal || opcode == Opcode::Less || opcode == Opcode::LessOrEqual ||
                  opcode == Opcode::UnsignedLess;
  return compares ? Type::Flag : typeOf(Slot::ofLetter(infoOf(op).results[0]).rep);
}

Operand readElement(Assembler &code, Type type, uint8_t bytes, ArrayRef<Operand> operands) {
  return code.load(type, code.emit(Opcode::Index, Type::Pointer, operands, bytes), ElementsOffset, bytes);
}

Operand writeElement(Assembler &code, uint8_t bytes, ArrayRef<Operand> operands) {
  code.store(code.emit(Opcode::Index, Type::Pointer, operands.take_front(2), bytes), ElementsOffset, operands[2],
             bytes);
  return {};
}

/// See Note [Write barrier] in runtime/Abi.h.
Operand rememberIfClean(Activation &activation, Operand array, Operand header) {
  Assembler &code = activation.code;
  Operand isDirty = code.compare(Opcode::NotEqual, code.binary(Opcode::And, header, abi::DirtyFlag), 0);
  auto remember = [&] {
    code.callC(Type::Int, activation.statics.foreignFunction("matcha_remember_array"), array);
    return Operands();
  };
  activation.choose(isDirty, {}, [] { return Operands(); }, remember);
  return {};
}

Operand writeArray(Activation &activation, ArrayRef<Operand> operands) {
  Assembler &code = activation.code;
  Operand header = code.load(Type::Int, operands[0], HeaderOffset);
  writeElement(code, WordBytes, operands);
  Operand length = code.binary(Opcode::UnsignedShiftRight, header, abi::LengthShift);
  Operand cards = code.emit(Opcode::Index, Type::Pointer, {operands[0], length}, WordBytes);
  writeElement(code, 1,
               {cards, code.binary(Opcode::UnsignedShiftRight, operands[1], abi::CardShift), Operand::word(1)});
  return rememberIfClean(activation, operands[0], header);
}

Operand writeVariable(Activation &activation, Operand variable, Operand value) {
  Assembler &code = activation.code;
  code.store(variable, ElementsOffset, value);
  code.store(variable, ElementsOffset + WordBytes, Operand::word(1), 1);
  return rememberIfClean(activation, variable, code.load(Type::Int, variable, HeaderOffset));
}

Operand newVariable(Activation &activation, Operand value) {
  auto [base, offset] = activation.allocate(2 + abi::cardWords(1));
  activation.code.store(base, offset, Operand::word(abi::arrayHeader(1) | abi::DirtyFlag));
  activation.code.store(base, offset + WordBytes, value);
  return activation.code.offset(base, offset + int64_t(abi::BoxTag));
}

} // namespace

Operand lowerOperation(Activation &activation, Op op, ArrayRef<Operand> operands) {
  Assembler &code = activation.code;
  if (std::optional<Opcode> opcode = opcodeOf(op)) return code.emit(*opcode, resultType(op, *opcode), operands);
  if (std::optional<Operand> result = lowerIntegerOperation(activation, op, operands)) return *result;
  switch (op) {
  case Op::ConstructorTag: return constructorIndex(activation, operands[0]);
  case Op::TextByte: return code.load(Type::Int, operands[0], 0, 1);
  case Op::Disguise: return operands[0];
  case Op::Barrier: return {};

  case Op::NewMutVar: return newVariable(activation, operands[0]);
  case Op::ReadMutVar: return code.load(Type::Pointer, operands[0], ElementsOffset);
  case Op::WriteMutVar: return writeVariable(activation, operands[0], operands[1]);
  case Op::PromptVariable:
    return code.callC(Type::Pointer, activation.statics.foreignFunction("matcha_prompt_variable"), {});

  case Op::NewBoxedArray: return activation.callAllocating("matcha_new_array", operands);
  case Op::CloneBoxedArray: return activation.callAllocating("matcha_clone_array", operands);
  case Op::ReadBoxedArray:
  case Op::IndexBoxedArray: return readElement(code, Type::Pointer, WordBytes, operands);
  case Op::WriteBoxedArray: return writeArray(activation, operands);

  case Op::NewByteArray: return activation.callAllocating("matcha_new_bytes", operands);
  case Op::CloneByteArray: return activation.callAllocating("matcha_clone_bytes", operands);
  case Op::Read8:
  case Op::Index8: return readElement(code, Type::Int, 1, operands);
  case Op::Read16:
  case Op::Index16: return readElement(code, Type::Int, 2, operands);
  case Op::Read32:
  case Op::Index32: return readElement(code, Type::Int, 4, operands);
  case Op::Read64:
  case Op::Index64: return readElement(code, Type::Int, 8, operands);
  case Op::Write8: return writeElement(code, 1, operands);
  case Op::Write16: return writeElement(code, 2, operands);
  case Op::Write32: return writeElement(code, 4, operands);
  case Op::Write64: return writeElement(code, 8, operands);
  default: internalError("no code for the operation {}", infoOf(op).name);
  }
}

} // namespace matcha::backend
