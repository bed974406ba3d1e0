// The machine IR: basic blocks in SSA form over words and doubles, and static data. The stack, the heap, tags and
// closures are all explicit in it, so that turning it into LLVM's IR takes no knowledge of Haskell.
#pragma once

#include "support/Common.h"

#include <bit>
#include <deque>

namespace matcha::ir {
struct Foreign;
} // namespace matcha::ir

namespace matcha::backend::machine {

struct Block;
struct Symbol;

/// All but Real are words, and convert to each other wherever that is needed. A Flag is 0 or 1.
enum class Type : uint8_t { Pointer, Int, Flag, Real };

struct Operand {
  enum class Kind : uint8_t {
    Undefined,
    /// The result of an instruction, or a parameter of a block.
    Register,
    /// What a machine register held on entry: Note [Registers] in runtime/Abi.h. Words and reals are counted apart.
    Incoming,
    Constant,
    /// A symbol, plus `number` bytes.
    Address,
  };

  Kind kind = Kind::Undefined;
  Type type = Type::Pointer;
  int64_t number = 0;
  Symbol *symbol = nullptr;

  static Operand word(uint64_t bits) { return {Kind::Constant, Type::Int, int64_t(bits)}; }
  static Operand real(double value) { return {Kind::Constant, Type::Real, std::bit_cast<int64_t>(value)}; }
  static Operand address(Symbol *symbol, int64_t offset = 0) { return {Kind::Address, Type::Pointer, offset, symbol}; }
  static Operand incoming(Type type, unsigned index) { return {Kind::Incoming, type, index}; }

  bool isDefined() const { return kind != Kind::Undefined; }
  bool isConstant() const { return kind == Kind::Constant; }
  bool operator==(const Operand &) const = default;
};

using Operands = SmallVector<Operand, 3>;

/// The word registers, in order.
enum : unsigned { StackRegister, HeapRegister, FirstValueRegister };

enum class Opcode : uint8_t {
  // `base + detail`, and `base + index * detail`.
  Offset,
  Index,
  // At `base + detail`, of `bytes` bytes. A narrow load extends with zeros. LoadFixed reads what never changes.
  Load,
  LoadFixed,
  Store,
  // Arithmetic and comparison of reals, if the first operand is one, and otherwise of signed words.
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Equal,
  NotEqual,
  Less,
  LessOrEqual,
  UnsignedDivide,
  UnsignedRemainder,
  UnsignedLess,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  UnsignedShiftRight,
  PopCount,
  LeadingZeros,
  TrailingZeros,
  // Each also sets the register after its result, to whether it overflowed.
  CheckedAdd,
  CheckedSubtract,
  CheckedMultiply,
  Select,
  Negate,
  Absolute,
  SquareRoot,
  IntToReal,
  UnsignedToReal,
  RealToInt,
  RealToBits,
  BitsToReal,
  // A float is held as the real of the same value.
  RoundToFloat,
  IntToFloat,
  FloatToBits,
  BitsToFloat,
  // Calls the first operand. Without `foreign`, the others and the result are 64-bit integers or doubles.
  CallC,
};

struct Instruction {
  Opcode opcode;
  Type type = Type::Int;
  uint8_t bytes = 8;
  uint32_t result = 0;
  int64_t detail = 0;
  const ir::Foreign *foreign = nullptr;
  Operands operands;
};

struct Edge {
  Block *target = nullptr;
  std::vector<Operand> arguments;
  /// In a Switch, the value that takes this edge.
  int64_t match = 0;
  /// How often it is taken, beside its siblings.
  uint32_t weight = Usual;

  static constexpr uint32_t Rare = 1, Usual = 1000;
};

struct Exit {
  enum class Kind : uint8_t {
    Unreachable,
    Jump,
    /// The first edge if `subject` holds, or else the second.
    Branch,
    /// The last edge is the default. No edge has arguments.
    Switch,
    /// Jumps to the address `subject`, with the machine registers set.
    Transfer,
  };

  Kind kind = Kind::Unreachable;
  Operand subject;
  SmallVector<Edge, 2> edges;
  std::vector<Operand> words, reals;
};

struct Block {
  uint32_t id = 0;
  Symbol *procedure = nullptr;
  /// Control may come here from outside the procedure, by a Transfer. Then no edge leads here.
  bool isEntry = false;
  bool allocates = false;
  /// It starts with a heap check of its own.
  bool checksHeap = false;
  /// For an entry, how often it is used beside the others.
  uint32_t entryWeight = Edge::Usual;
  std::vector<Operand> parameters;
  std::vector<Instruction> instructions;
  Exit exit;
};

struct Symbol {
  enum class Kind : uint8_t {
    Procedure,
    /// A ClosureInfo or FrameInfo. Its first word, the address of `entry`, is not among `words`.
    Descriptor,
    /// A constant heap object outside the heap.
    Object,
    TopLevelThunk,
    /// Constant words or bytes that the collector never sees.
    Data,
    /// Defined by another Haskell module.
    ImportedProcedure,
    ImportedObject,
    /// Defined by the runtime or a C library.
    ForeignFunction,
    ForeignData,
  };

  Kind kind;
  uint32_t id = 0;
  /// Which top-level definition it is part of. The linker keeps or drops a group as a whole.
  uint32_t group = 0;
  bool isExported = false;
  std::string name;

  /// A procedure starts at its first block. A definition comes in an earlier block than its uses.
  std::vector<Block *> blocks;
  Block *entry = nullptr;
  std::vector<Operand> words;
  std::optional<StringRef> text;
  /// For an object, or an imported procedure, the tagged address of the object.
  Operand value;

  bool isDefined() const { return kind <= Kind::Data; }
};

struct Program {
  Symbol *addSymbol(Symbol::Kind kind, std::string name, uint32_t group) {
    return &symbols.emplace_back(Symbol{kind, uint32_t(symbols.size()), group, false, std::move(name)});
  }
  /// A symbol in the group of `owner`, with a unique name that starts like that of `owner`.
  Symbol *addPart(Symbol::Kind kind, const Symbol &owner, StringRef suffix) {
    return addSymbol(kind, owner.name + "." + suffix.str() + std::to_string(symbols.size()), owner.group);
  }
  Block *addBlock() { return &blocks.emplace_back(Block{uint32_t(blocks.size())}); }

  std::deque<Symbol> symbols;
  std::deque<Block> blocks;
  uint32_t registerCount = 0;
  uint32_t groupCount = 0;
};

/// Calls `visit` on everything that a block reads.
template <class Visit> void forEachOperand(const Block &block, Visit visit) {
  for (const Instruction &instruction : block.instructions) llvm::for_each(instruction.operands, visit);
  visit(block.exit.subject);
  llvm::for_each(block.exit.words, visit);
  llvm::for_each(block.exit.reals, visit);
  for (const Edge &edge : block.exit.edges) llvm::for_each(edge.arguments, visit);
}

} // namespace matcha::backend::machine
