// Writes the blocks of one procedure of the machine IR.
#pragma once

#include "backend/lower/Machine.h"

namespace matcha::backend::machine {

class Assembler {
public:
  Assembler(Program &program, Symbol &procedure) : program(program), procedure(procedure) {}

  /// Adds a block to the procedure, and writes there from now on.
  Block *start(Block *block);
  Block *start() { return start(program.addBlock()); }
  /// Goes back to a block that was left without an exit.
  void reopen(Block *block) { current = block; }
  Block *block() const { return current; }
  Operand addParameter(Block *block, Type type);

  Operand emit(Opcode opcode, Type type, ArrayRef<Operand> operands, int64_t detail = 0);
  /// An operation whose result is of the type of `left`: a real, a flag or an integer.
  Operand binary(Opcode opcode, Operand left, Operand right);
  Operand binary(Opcode opcode, Operand left, uint64_t right) { return binary(opcode, left, Operand::word(right)); }
  Operand compare(Opcode opcode, Operand left, Operand right) { return emit(opcode, Type::Flag, {left, right}); }
  Operand compare(Opcode opcode, Operand left, uint64_t right) { return compare(opcode, left, Operand::word(right)); }
  Operand select(Operand condition, Operand ifTrue, Operand ifFalse);
  /// The result, and whether it is exact.
  std::pair<Operand, Operand> checked(Opcode opcode, Operand left, Operand right);
  Operand offset(Operand base, int64_t bytes);
  Operand load(Type type, Operand base, int64_t offset = 0, uint8_t bytes = 8);
  void store(Operand base, int64_t offset, Operand value, uint8_t bytes = 8);
  Operand callC(Type result, Symbol *function, ArrayRef<Operand> arguments, const ir::Foreign *foreign = nullptr);

  void jump(Block *target, std::vector<Operand> arguments);
  /// Gives the two blocks, neither of which has been started.
  std::pair<Block *, Block *> branch(Operand condition, uint32_t weightIfTrue, uint32_t weightIfFalse);
  void switchOn(Operand subject, ArrayRef<Edge> edges);
  void transfer(Operand target, std::vector<Operand> words, std::vector<Operand> reals);

  Program &program;
  Symbol &procedure;

private:
  Operand newRegister(Type type) { return {Operand::Kind::Register, type, program.registerCount++}; }

  Block *current = nullptr;
};

} // namespace matcha::backend::machine
