#include "backend/lower/Assembler.h"

namespace matcha::backend::machine {

Block *Assembler::start(Block *block) {
  block->procedure = &procedure;
  procedure.blocks.push_back(block);
  return current = block;
}

Operand Assembler::addParameter(Block *block, Type type) { return block->parameters.emplace_back(newRegister(type)); }

Operand Assembler::emit(Opcode opcode, Type type, ArrayRef<Operand> operands, int64_t detail) {
  Operand result = newRegister(type);
  current->instructions.push_back({opcode, type, 8, uint32_t(result.number), detail, nullptr, Operands(operands)});
  return result;
}

Operand Assembler::binary(Opcode opcode, Operand left, Operand right) {
  bool isLogical =
      left.type == Type::Flag && right.type == Type::Flag && (opcode == Opcode::And || opcode == Opcode::Or);
  return emit(opcode, left.type == Type::Real ? Type::Real : isLogical ? Type::Flag : Type::Int, {left, right});
}

Operand Assembler::select(Operand condition, Operand ifTrue, Operand ifFalse) {
  return emit(Opcode::Select, ifTrue.type, {condition, ifTrue, ifFalse});
}

std::pair<Operand, Operand> Assembler::checked(Opcode opcode, Operand left, Operand right) {
  Operand result = emit(opcode, Type::Int, {left, right});
  Operand overflowed = newRegister(Type::Flag);
  return {result, emit(Opcode::Xor, Type::Flag, {overflowed, Operand::word(1)})};
}

Operand Assembler::offset(Operand base, int64_t bytes) {
  return bytes == 0 ? base : emit(Opcode::Offset, Type::Pointer, base, bytes);
}

Operand Assembler::load(Type type, Operand base, int64_t offset, uint8_t bytes) {
  Operand result = emit(Opcode::Load, type, base, offset);
  current->instructions.back().bytes = bytes;
  return result;
}

void Assembler::store(Operand base, int64_t offset, Operand value, uint8_t bytes) {
  emit(Opcode::Store, value.type, {base, value}, offset);
  current->instructions.back().bytes = bytes;
}

Operand Assembler::callC(Type result, Symbol *function, ArrayRef<Operand> arguments, const ir::Foreign *foreign) {
  Operands operands{Operand::address(function)};
  llvm::append_range(operands, arguments);
  Operand value = emit(Opcode::CallC, result, operands);
  current->instructions.back().foreign = foreign;
  return value;
}

void Assembler::jump(Block *target, std::vector<Operand> arguments) {
  current->exit = {Exit::Kind::Jump, {}, {Edge{target, std::move(arguments)}}};
}

std::pair<Block *, Block *> Assembler::branch(Operand condition, uint32_t weightIfTrue, uint32_t weightIfFalse) {
  Block *ifTrue = program.addBlock();
  Block *ifFalse = program.addBlock();
  current->exit = {Exit::Kind::Branch, condition, {{ifTrue, {}, 0, weightIfTrue}, {ifFalse, {}, 0, weightIfFalse}}};
  return {ifTrue, ifFalse};
}

void Assembler::switchOn(Operand subject, ArrayRef<Edge> edges) {
  current->exit = {Exit::Kind::Switch, subject, {edges.begin(), edges.end()}};
}

void Assembler::transfer(Operand target, std::vector<Operand> words, std::vector<Operand> reals) {
  current->exit = {Exit::Kind::Transfer, target, {}, std::move(words), std::move(reals)};
}

} // namespace matcha::backend::machine
