#include "backend/llvm/Translate.h"

#include "ir/Decl.h"
#include "runtime/Abi.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/IR/Module.h>

namespace matcha::backend {

using namespace machine;
using llvm::Value;

namespace {

/// The globals, functions and blocks of one module, each made when it is first mentioned.
class Symbols {
public:
  Symbols(const Program &program, Share share, llvm::Module &module)
      : module(module), context(module.getContext()), share(share), values(program.symbols.size()),
        blocks(program.blocks.size()) {}

  bool defines(const Symbol &symbol) const {
    return symbol.isDefined() && symbol.group >= share.firstGroup && symbol.group < share.endGroup;
  }

  llvm::GlobalObject *global(const Symbol &symbol) {
    llvm::GlobalObject *&value = values[symbol.id];
    if (value) return value;
    bool isCode = symbol.kind == Symbol::Kind::Procedure || symbol.kind == Symbol::Kind::ImportedProcedure ||
                  symbol.kind == Symbol::Kind::ForeignFunction;
    value = isCode ? static_cast<llvm::GlobalObject *>(declareFunction(symbol)) : declareData(symbol);
    value->setDSOLocal(true);
    if (!defines(symbol)) return value;
    if (!symbol.isExported && share.kind != Share::Kind::PartOfProgram)
      value->setLinkage(isCode ? llvm::GlobalValue::InternalLinkage : llvm::GlobalValue::PrivateLinkage);
    if (share.kind == Share::Kind::Library) {
      StringRef section = isCode ? ".text." : symbol.kind == Symbol::Kind::TopLevelThunk ? ".data." : ".rodata.";
      value->setSection(section.str() + std::to_string(symbol.group));
    }
    pending.push_back(&symbol);
    return value;
  }

  llvm::BasicBlock *block(const Block &source) {
    llvm::BasicBlock *&block = blocks[source.id];
    if (!block) block = llvm::BasicBlock::Create(context, "", cast<llvm::Function>(global(*source.procedure)));
    return block;
  }

  llvm::Constant *constant(const Operand &operand) {
    if (operand.type == Type::Real) return llvm::ConstantFP::get(real, std::bit_cast<double>(operand.number));
    llvm::Constant *number = llvm::ConstantInt::get(word, operand.number);
    if (!operand.symbol) return number;
    llvm::Constant *base = global(*operand.symbol);
    return operand.number ? llvm::ConstantExpr::getGetElementPtr(llvm::Type::getInt8Ty(context), base, number) : base;
  }

  void defineData(const Symbol &symbol) {
    auto *variable = cast<llvm::GlobalVariable>(global(symbol));
    if (symbol.text) return variable->setInitializer(llvm::ConstantDataArray::getString(context, *symbol.text));
    SmallVector<llvm::Constant *> words;
    if (symbol.entry) words.push_back(addressOf(*symbol.entry));
    for (const Operand &operand : symbol.words) words.push_back(constant(operand));
    variable->setInitializer(llvm::ConstantStruct::getAnon(context, words));
  }

  llvm::Module &module;
  llvm::LLVMContext &context;
  llvm::PointerType *pointer = llvm::PointerType::getUnqual(context);
  llvm::IntegerType *word = llvm::Type::getInt64Ty(context);
  llvm::Type *real = llvm::Type::getDoubleTy(context);
  /// Mentioned, and yet to be defined.
  std::deque<const Symbol *> pending;

private:
  llvm::Constant *addressOf(const Block &entry) {
    if (entry.procedure->blocks[0] == &entry) return global(*entry.procedure);
    return llvm::BlockAddress::get(block(entry));
  }

  /// `musttail` wants caller and callee to have one prototype. So a procedure takes all the registers that it reads or
  /// sets, and calls everything as if it took the same.
  llvm::FunctionType *prototypeOf(const Symbol &procedure) {
    size_t words = FirstValueRegister, reals = 0;
    for (const Block *each : procedure.blocks) {
      words = std::max(words, each->exit.words.size());
      reals = std::max(reals, each->exit.reals.size());
      forEachOperand(*each, [&](const Operand &operand) {
        size_t &count = operand.type == Type::Real ? reals : words;
        if (operand.kind == Operand::Kind::Incoming) count = std::max<size_t>(count, operand.number + 1);
      });
    }
    SmallVector<llvm::Type *> parameters(words, pointer);
    parameters.append(reals, real);
    return llvm::FunctionType::get(llvm::Type::getVoidTy(context), parameters, false);
  }

  llvm::Function *declareFunction(const Symbol &symbol) {
    auto *function =
        llvm::Function::Create(prototypeOf(symbol), llvm::GlobalValue::ExternalLinkage, symbol.name, module);
    if (symbol.kind != Symbol::Kind::ForeignFunction) function->setCallingConv(llvm::CallingConv::PreserveNone);
    function->setDoesNotThrow();
    return function;
  }

  llvm::Type *dataType(const Symbol &symbol) {
    if (!defines(symbol)) return llvm::ArrayType::get(word, 0);
    if (symbol.text) return llvm::ArrayType::get(llvm::Type::getInt8Ty(context), symbol.text->size() + 1);
    SmallVector<llvm::Type *> fields(symbol.entry ? 1 : 0, pointer);
    for (const Operand &each : symbol.words)
      fields.push_back(each.symbol ? pointer : each.type == Type::Real ? real : word);
    return llvm::StructType::get(context, fields);
  }

  llvm::GlobalVariable *declareData(const Symbol &symbol) {
    bool isConstant = symbol.isDefined() && symbol.kind != Symbol::Kind::TopLevelThunk;
    auto *variable = new llvm::GlobalVariable(module, dataType(symbol), isConstant, llvm::GlobalValue::ExternalLinkage,
                                              nullptr, symbol.name);
    variable->setAlignment(llvm::Align(symbol.text ? 1 : abi::WordBytes));
    return variable;
  }

  Share share;
  std::vector<llvm::GlobalObject *> values;
  std::vector<llvm::BasicBlock *> blocks;
};

/// Writes the bodies of functions.
class Bodies {
public:
  Bodies(const Program &program, Symbols &symbols)
      : symbols(symbols), builder(symbols.context), registers(program.registerCount) {}

  void define(const Symbol &procedure) {
    function = cast<llvm::Function>(symbols.global(procedure));
    wordCount =
        llvm::count_if(function->args(), [](const llvm::Argument &each) { return each.getType()->isPointerTy(); });
    function->getArg(StackRegister)->setName("sp");
    function->getArg(HeapRegister)->setName("hp");
    for (const Block *block : procedure.blocks) {
      llvm::BasicBlock *target = symbols.block(*block);
      if (target != &function->back()) target->moveAfter(&function->back());
      builder.SetInsertPoint(target);
      for (const Operand &parameter : block->parameters)
        registers[parameter.number] = builder.CreatePHI(typeOf(parameter.type), 2);
    }
    dispatchToEntries(procedure);
    for (const Block *block : procedure.blocks) {
      builder.SetInsertPoint(symbols.block(*block));
      for (const Instruction &instruction : block->instructions) registers[instruction.result] = emit(instruction);
      emit(block->exit);
    }
  }

private:
  /// See Note [Several entries] in Entries.h.
  void dispatchToEntries(const Symbol &procedure) {
    SmallVector<const Block *> entries;
    llvm::copy_if(procedure.blocks, std::back_inserter(entries), [](const Block *block) { return block->isEntry; });
    if (entries.size() == 1) return;
    builder.SetInsertPoint(llvm::BasicBlock::Create(symbols.context, "entries", function, &function->front()));
    llvm::IndirectBrInst *dispatch = builder.CreateIndirectBr(function->getArg(StackRegister), entries.size());
    for (const Block *entry : entries)
      dispatch->addDestination(llvm::BlockAddress::get(symbols.block(*entry))->getBasicBlock());
    auto each = llvm::to_vector(llvm::map_range(entries, [](const Block *entry) { return entry->entryWeight; }));
    each[0] *= 4;
    dispatch->setMetadata(llvm::LLVMContext::MD_prof, weights(each));
  }

  llvm::Type *typeOf(Type type) {
    switch (type) {
    case Type::Pointer: return symbols.pointer;
    case Type::Int: return symbols.word;
    case Type::Flag: return builder.getInt1Ty();
    case Type::Real: return symbols.real;
    }
    llvm_unreachable("every type is handled");
  }

  /// An operand, in whatever type it was made.
  Value *natural(const Operand &operand) {
    if (operand.kind == Operand::Kind::Register) return registers[operand.number];
    if (operand.kind != Operand::Kind::Incoming) return symbols.constant(operand);
    return function->getArg(operand.number + (operand.type == Type::Real ? wordCount : 0));
  }

  Value *as(llvm::Type *type, const Operand &operand) {
    if (!operand.isDefined()) return llvm::PoisonValue::get(type);
    Value *value = natural(operand);
    if (value->getType() == type) return value;
    if (type->isFloatTy()) return builder.CreateFPTrunc(value, type);
    if (value->getType()->isPointerTy()) return builder.CreatePtrToInt(value, type);
    return type->isPointerTy() ? builder.CreateIntToPtr(value, type) : builder.CreateZExtOrTrunc(value, type);
  }

  Value *address(const Instruction &instruction) {
    Value *base = as(symbols.pointer, instruction.operands[0]);
    return instruction.detail ? builder.CreateConstGEP1_64(builder.getInt8Ty(), base, instruction.detail) : base;
  }

  Value *emitLoad(const Instruction &instruction) {
    bool isNarrow = instruction.bytes < abi::WordBytes;
    llvm::Type *type = isNarrow ? builder.getIntNTy(instruction.bytes * 8) : typeOf(instruction.type);
    llvm::LoadInst *load = builder.CreateAlignedLoad(type, address(instruction), llvm::Align(instruction.bytes));
    if (instruction.opcode == Opcode::LoadFixed)
      load->setMetadata(llvm::LLVMContext::MD_invariant_load, llvm::MDNode::get(symbols.context, {}));
    return isNarrow ? builder.CreateZExt(load, symbols.word) : load;
  }

  Value *emitStore(const Instruction &instruction) {
    const Operand &operand = instruction.operands[1];
    bool isResized = instruction.bytes < abi::WordBytes || operand.type == Type::Flag;
    Value *value = isResized ? as(builder.getIntNTy(instruction.bytes * 8), operand) : natural(operand);
    return builder.CreateAlignedStore(value, address(instruction), llvm::Align(instruction.bytes));
  }

  Value *emitBinary(const Instruction &instruction, llvm::Instruction::BinaryOps onWords,
                    llvm::Instruction::BinaryOps onReals = llvm::Instruction::BinaryOpsEnd) {
    Value *left = as(typeOf(instruction.type), instruction.operands[0]);
    Value *right = as(typeOf(instruction.type), instruction.operands[1]);
    return builder.CreateBinOp(instruction.type == Type::Real ? onReals : onWords, left, right);
  }

  Value *emitComparison(const Instruction &instruction, llvm::CmpInst::Predicate onWords,
                        llvm::CmpInst::Predicate onReals = llvm::CmpInst::BAD_FCMP_PREDICATE) {
    Type type = instruction.operands[0].type == Type::Flag ? Type::Int : instruction.operands[0].type;
    Value *left = as(typeOf(type), instruction.operands[0]);
    Value *right = as(typeOf(type), instruction.operands[1]);
    return builder.CreateCmp(type == Type::Real ? onReals : onWords, left, right);
  }

  Value *emitChecked(const Instruction &instruction, llvm::Intrinsic::ID intrinsic) {
    Value *left = as(symbols.word, instruction.operands[0]);
    Value *right = as(symbols.word, instruction.operands[1]);
    Value *pair = builder.CreateBinaryIntrinsic(intrinsic, left, right);
    registers[instruction.result + 1] = builder.CreateExtractValue(pair, 1);
    return builder.CreateExtractValue(pair, 0);
  }

  Value *emitSelect(const Instruction &instruction) {
    Value *condition = as(builder.getInt1Ty(), instruction.operands[0]);
    Value *ifTrue = as(typeOf(instruction.type), instruction.operands[1]);
    return builder.CreateSelect(condition, ifTrue, as(typeOf(instruction.type), instruction.operands[2]));
  }

  Value *emitIndex(const Instruction &instruction) {
    Value *base = as(symbols.pointer, instruction.operands[0]);
    return builder.CreateGEP(builder.getIntNTy(instruction.detail * 8), base,
                             as(symbols.word, instruction.operands[1]));
  }

  using Scalar = ir::Foreign::Scalar;

  static bool isSigned(Scalar scalar) { return scalar >= Scalar::Int8 && scalar <= Scalar::Int64; }

  llvm::Type *typeOf(Scalar scalar) {
    switch (scalar) {
    case Scalar::Void: return builder.getVoidTy();
    case Scalar::Bool:
    case Scalar::Int8:
    case Scalar::Word8: return builder.getInt8Ty();
    case Scalar::Int16:
    case Scalar::Word16: return builder.getInt16Ty();
    case Scalar::Char:
    case Scalar::Int32:
    case Scalar::Word32: return builder.getInt32Ty();
    case Scalar::Float: return builder.getFloatTy();
    case Scalar::Double: return symbols.real;
    default: return symbols.word;
    }
  }

  /// An integer argument is extended to 64 bits already, which suits a parameter of any width.
  Value *emitCall(const Instruction &instruction) {
    const ir::Foreign *foreign = instruction.foreign;
    SmallVector<Value *> arguments;
    SmallVector<llvm::Type *> types;
    for (auto [index, operand] : llvm::enumerate(ArrayRef(instruction.operands).drop_front())) {
      bool isReal = operand.type == Type::Real;
      types.push_back(!isReal ? symbols.word : foreign ? typeOf(foreign->parameters[index]) : symbols.real);
      arguments.push_back(as(types.back(), operand));
    }
    llvm::Type *result = foreign ? typeOf(foreign->result) : typeOf(instruction.type);
    Value *call =
        builder.CreateCall(llvm::FunctionType::get(result, types, false), natural(instruction.operands[0]), arguments);
    if (!foreign || result->isVoidTy()) return call;
    if (result->isFloatingPointTy()) return builder.CreateFPExt(call, symbols.real);
    if (foreign->result == Scalar::Bool) call = builder.CreateIsNotNull(call);
    return builder.CreateIntCast(call, symbols.word, isSigned(foreign->result));
  }

  /// The float that a double was made from, or null.
  Value *asFloat(Value *value) {
    if (auto *widened = dyn_cast<llvm::FPExtInst>(value)) return widened->getOperand(0);
    auto *constant = dyn_cast<llvm::ConstantFP>(value);
    bool isExact = constant && llvm::ConstantFP::isValueValidForType(builder.getFloatTy(), constant->getValue());
    return isExact ? builder.CreateFPTrunc(constant, builder.getFloatTy()) : nullptr;
  }

  /// Arithmetic on two floats rounds to the same whether it is done in single or in double precision.
  Value *roundToFloat(Value *value) {
    if (auto *arithmetic = dyn_cast<llvm::BinaryOperator>(value)) {
      Value *left = asFloat(arithmetic->getOperand(0)), *right = asFloat(arithmetic->getOperand(1));
      if (left && right) return builder.CreateBinOp(arithmetic->getOpcode(), left, right);
    }
    return builder.CreateFPTrunc(value, builder.getFloatTy());
  }

  Value *emitUnary(Opcode opcode, Value *operand) {
    namespace Intrinsic = llvm::Intrinsic;
    llvm::Type *narrow = builder.getFloatTy(), *bits = builder.getInt32Ty(), *real = symbols.real, *word = symbols.word;
    switch (opcode) {
    case Opcode::PopCount: return builder.CreateUnaryIntrinsic(Intrinsic::ctpop, operand);
    case Opcode::LeadingZeros: return builder.CreateBinaryIntrinsic(Intrinsic::ctlz, operand, builder.getFalse());
    case Opcode::TrailingZeros: return builder.CreateBinaryIntrinsic(Intrinsic::cttz, operand, builder.getFalse());
    case Opcode::Negate: return builder.CreateFNeg(operand);
    case Opcode::Absolute: return builder.CreateUnaryIntrinsic(Intrinsic::fabs, operand);
    case Opcode::SquareRoot: return builder.CreateUnaryIntrinsic(Intrinsic::sqrt, operand);
    case Opcode::IntToReal: return builder.CreateSIToFP(operand, real);
    case Opcode::UnsignedToReal: return builder.CreateUIToFP(operand, real);
    case Opcode::RealToInt: return builder.CreateFreeze(builder.CreateFPToSI(operand, word));
    case Opcode::RealToBits: return builder.CreateBitCast(operand, word);
    case Opcode::BitsToReal: return builder.CreateBitCast(operand, real);
    case Opcode::RoundToFloat: return builder.CreateFPExt(roundToFloat(operand), real);
    case Opcode::IntToFloat: return builder.CreateFPExt(builder.CreateSIToFP(operand, narrow), real);
    case Opcode::FloatToBits:
      return builder.CreateZExt(builder.CreateBitCast(builder.CreateFPTrunc(operand, narrow), bits), word);
    case Opcode::BitsToFloat:
      return builder.CreateFPExt(builder.CreateBitCast(builder.CreateTrunc(operand, bits), narrow), real);
    default: llvm_unreachable("not a unary operation");
    }
  }

  Value *emit(const Instruction &instruction) {
    using Binary = llvm::Instruction;
    using Compare = llvm::CmpInst;
    switch (instruction.opcode) {
    case Opcode::Offset: return address(instruction);
    case Opcode::Index: return emitIndex(instruction);
    case Opcode::Load:
    case Opcode::LoadFixed: return emitLoad(instruction);
    case Opcode::Store: return emitStore(instruction);
    case Opcode::Add: return emitBinary(instruction, Binary::Add, Binary::FAdd);
    case Opcode::Subtract: return emitBinary(instruction, Binary::Sub, Binary::FSub);
    case Opcode::Multiply: return emitBinary(instruction, Binary::Mul, Binary::FMul);
    case Opcode::Divide: return emitBinary(instruction, Binary::SDiv, Binary::FDiv);
    case Opcode::Remainder: return emitBinary(instruction, Binary::SRem);
    case Opcode::Equal: return emitComparison(instruction, Compare::ICMP_EQ, Compare::FCMP_OEQ);
    case Opcode::NotEqual: return emitComparison(instruction, Compare::ICMP_NE, Compare::FCMP_UNE);
    case Opcode::Less: return emitComparison(instruction, Compare::ICMP_SLT, Compare::FCMP_OLT);
    case Opcode::LessOrEqual: return emitComparison(instruction, Compare::ICMP_SLE, Compare::FCMP_OLE);
    case Opcode::UnsignedDivide: return emitBinary(instruction, Binary::UDiv);
    case Opcode::UnsignedRemainder: return emitBinary(instruction, Binary::URem);
    case Opcode::UnsignedLess: return emitComparison(instruction, Compare::ICMP_ULT);
    case Opcode::And: return emitBinary(instruction, Binary::And);
    case Opcode::Or: return emitBinary(instruction, Binary::Or);
    case Opcode::Xor: return emitBinary(instruction, Binary::Xor);
    case Opcode::ShiftLeft: return emitBinary(instruction, Binary::Shl);
    case Opcode::ShiftRight: return emitBinary(instruction, Binary::AShr);
    case Opcode::UnsignedShiftRight: return emitBinary(instruction, Binary::LShr);
    case Opcode::CheckedAdd: return emitChecked(instruction, llvm::Intrinsic::sadd_with_overflow);
    case Opcode::CheckedSubtract: return emitChecked(instruction, llvm::Intrinsic::ssub_with_overflow);
    case Opcode::CheckedMultiply: return emitChecked(instruction, llvm::Intrinsic::smul_with_overflow);
    case Opcode::Select: return emitSelect(instruction);
    case Opcode::CallC: return emitCall(instruction);
    default: {
      const Operand &operand = instruction.operands[0];
      return emitUnary(instruction.opcode, as(operand.type == Type::Real ? symbols.real : symbols.word, operand));
    }
    }
  }

  /// Gives the edge's arguments to the parameters of its target.
  llvm::BasicBlock *follow(const Edge &edge) {
    for (auto [parameter, argument] : llvm::zip_equal(edge.target->parameters, edge.arguments)) {
      auto *phi = cast<llvm::PHINode>(registers[parameter.number]);
      phi->addIncoming(as(phi->getType(), argument), builder.GetInsertBlock());
    }
    return symbols.block(*edge.target);
  }

  llvm::MDNode *weights(ArrayRef<uint32_t> each) { return llvm::MDBuilder(symbols.context).createBranchWeights(each); }

  void emitBranch(const Exit &exit) {
    llvm::BasicBlock *ifTrue = follow(exit.edges[0]);
    llvm::BasicBlock *ifFalse = follow(exit.edges[1]);
    builder.CreateCondBr(as(builder.getInt1Ty(), exit.subject), ifTrue, ifFalse,
                         weights({exit.edges[0].weight, exit.edges[1].weight}));
  }

  void emitSwitch(const Exit &exit) {
    llvm::SwitchInst *choice = builder.CreateSwitch(as(symbols.word, exit.subject), follow(exit.edges.back()));
    SmallVector<uint32_t> each{exit.edges.back().weight};
    for (const Edge &edge : ArrayRef(exit.edges).drop_back()) {
      choice->addCase(builder.getInt64(edge.match), follow(edge));
      each.push_back(edge.weight);
    }
    choice->setMetadata(llvm::LLVMContext::MD_prof, weights(each));
  }

  void emitTransfer(const Exit &exit) {
    SmallVector<Value *> arguments;
    for (const llvm::Argument &parameter : function->args()) {
      size_t index = parameter.getArgNo();
      ArrayRef<Operand> given = index < wordCount ? exit.words : exit.reals;
      if (index >= wordCount) index -= wordCount;
      arguments.push_back(as(parameter.getType(), index < given.size() ? given[index] : Operand()));
    }
    Value *target = as(symbols.pointer, exit.subject);
    if (auto *known = dyn_cast<llvm::Function>(target)) known->setCallingConv(llvm::CallingConv::PreserveNone);
    llvm::CallInst *call = builder.CreateCall(function->getFunctionType(), target, arguments);
    call->setCallingConv(llvm::CallingConv::PreserveNone);
    call->setTailCallKind(llvm::CallInst::TCK_MustTail);
    builder.CreateRetVoid();
  }

  void emit(const Exit &exit) {
    switch (exit.kind) {
    case Exit::Kind::Unreachable: builder.CreateUnreachable(); break;
    case Exit::Kind::Jump: builder.CreateBr(follow(exit.edges[0])); break;
    case Exit::Kind::Branch: emitBranch(exit); break;
    case Exit::Kind::Switch: emitSwitch(exit); break;
    case Exit::Kind::Transfer: emitTransfer(exit); break;
    }
  }

  Symbols &symbols;
  llvm::IRBuilder<> builder;
  std::vector<Value *> registers;
  llvm::Function *function = nullptr;
  size_t wordCount = 0;
};

} // namespace

void translate(const Program &program, Share share, llvm::Module &module) {
  Symbols symbols(program, share, module);
  Bodies bodies(program, symbols);
  // Data that nothing mentions is left out.
  for (const Symbol &symbol : program.symbols) {
    bool isWanted =
        symbol.isExported || symbol.kind == Symbol::Kind::Procedure || share.kind == Share::Kind::PartOfProgram;
    if (isWanted && symbols.defines(symbol)) symbols.global(symbol);
  }
  for (; !symbols.pending.empty(); symbols.pending.pop_front()) {
    const Symbol &symbol = *symbols.pending.front();
    if (symbol.kind == Symbol::Kind::Procedure)
      bodies.define(symbol);
    else
      symbols.defineData(symbol);
  }
}

} // namespace matcha::backend
