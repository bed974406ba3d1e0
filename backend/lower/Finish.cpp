#include "backend/lower/Finish.h"

#include <llvm/ADT/EquivalenceClasses.h>
#include <llvm/ADT/MapVector.h>

#include <map>

namespace matcha::backend {

using namespace machine;

namespace {

/// Register allocation takes more than linear time, so procedures are kept to about this many instructions.
constexpr size_t LargestProcedure = 1500;

bool onlyJumps(const Block &block) {
  return block.instructions.empty() && block.parameters.empty() && block.exit.kind == Exit::Kind::Jump;
}

void bypassEmptyBlocks(Symbol &procedure) {
  for (Block *block : procedure.blocks) {
    if (block->exit.kind != Exit::Kind::Branch) continue;
    MutableArrayRef<Edge> edges = block->exit.edges;
    for (size_t index : {0, 1}) {
      Block *empty = edges[index].target;
      if (!onlyJumps(*empty) || empty->exit.edges[0].target == edges[1 - index].target) continue;
      edges[index].target = empty->exit.edges[0].target;
      edges[index].arguments = empty->exit.edges[0].arguments;
    }
  }
}

/// The blocks that `next` leads to from those of `pending`, and those themselves.
DenseSet<const Block *> closureOf(std::vector<const Block *> pending,
                                  function_ref<SmallVector<const Block *, 2>(const Block *)> next) {
  DenseSet<const Block *> reached(pending.begin(), pending.end());
  while (!pending.empty()) {
    const Block *block = pending.back();
    pending.pop_back();
    for (const Block *neighbour : next(block))
      if (reached.insert(neighbour).second) pending.push_back(neighbour);
  }
  return reached;
}

std::vector<const Block *> blocksWith(const Symbol &procedure, bool Block::*property) {
  std::vector<const Block *> chosen;
  llvm::copy_if(procedure.blocks, std::back_inserter(chosen), [&](const Block *block) { return block->*property; });
  return chosen;
}

void removeUnreachableBlocks(Symbol &procedure) {
  DenseSet<const Block *> reached = closureOf(blocksWith(procedure, &Block::isEntry), [](const Block *block) {
    SmallVector<const Block *, 2> targets;
    for (const Edge &edge : block->exit.edges) targets.push_back(edge.target);
    return targets;
  });
  llvm::erase_if(procedure.blocks, [&](const Block *block) { return !reached.contains(block); });
}

DenseSet<const Block *> leadingToAllocation(const Symbol &procedure) {
  DenseMap<const Block *, SmallVector<const Block *, 2>> sources;
  for (const Block *block : procedure.blocks)
    for (const Edge &edge : block->exit.edges)
      if (!block->checksHeap) sources[edge.target].push_back(block);
  return closureOf(blocksWith(procedure, &Block::allocates), [&](const Block *block) { return sources.lookup(block); });
}

size_t sizeOf(ArrayRef<Block *> blocks) {
  size_t size = 0;
  for (const Block *block : blocks) size += block->instructions.size() + 3;
  return size;
}

/// Blocks that no chain of edges joins share no registers, so they can go to different procedures.
SmallVector<Symbol *, 1> split(Program &program, Symbol &procedure) {
  SmallVector<Symbol *, 1> parts{&procedure};
  if (sizeOf(procedure.blocks) <= LargestProcedure) return parts;
  llvm::EquivalenceClasses<Block *> joined;
  for (Block *block : procedure.blocks)
    for (const Edge &edge : block->exit.edges) joined.unionSets(block, edge.target);
  llvm::MapVector<Block *, std::vector<Block *>> components;
  for (Block *block : std::exchange(procedure.blocks, {}))
    components[joined.getOrInsertLeaderValue(block)].push_back(block);

  size_t size = 0;
  for (const auto &[leader, blocks] : components) {
    if (size > 0 && size + sizeOf(blocks) > LargestProcedure) {
      parts.push_back(program.addPart(Symbol::Kind::Procedure, procedure, "part"));
      size = 0;
    }
    size += sizeOf(blocks);
    for (Block *block : blocks) block->procedure = parts.back();
    llvm::append_range(parts.back()->blocks, blocks);
  }
  return parts;
}

/// Puts a test of the heap pointer before entries. See Note [Heap checks] in runtime/Abi.h.
class HeapChecks {
public:
  HeapChecks(Statics &statics, Symbol &procedure, const Entry &start)
      : statics(statics), code(statics.program, procedure), start(start) {}

  void insert(const DenseMap<const Block *, const Entry *> &checked) {
    for (Block *block : std::exchange(code.procedure.blocks, {})) {
      if (const Entry *entry = checked.lookup(block)) check(*entry);
      code.procedure.blocks.push_back(block);
    }
    for (const auto &[shape, block] : toFrame) leave(block, "matcha_collect_and_return", shape.first, shape.second);
    if (toStart) leave(toStart, "matcha_collect_and_enter", start.words, start.reals);
  }

private:
  void check(const Entry &entry) {
    Block *&slow = &entry == &start ? toStart : toFrame[{entry.words, entry.reals}];
    if (!slow) slow = code.program.addBlock();
    Block *body = std::exchange(entry.descriptor->entry, code.start());
    std::swap(body->isEntry, code.block()->isEntry);
    code.block()->entryWeight = body->entryWeight;
    Operand limit = code.load(Type::Pointer, statics.foreignData("matcha_heap_limit"));
    Operand isFull = code.compare(Opcode::UnsignedLess, limit, Operand::incoming(Type::Pointer, HeapRegister));
    code.block()->exit = {Exit::Kind::Branch, isFull, {{slow, {}, 0, Edge::Rare}, {body}}};
  }

  /// Passes the registers to the collector as they came.
  void leave(Block *block, StringRef collector, unsigned wordCount, unsigned realCount) {
    code.start(block);
    if (block == toStart) code.store(statics.foreignData("matcha_interrupted"), 0, Operand::address(start.descriptor));
    std::vector<Operand> words, reals;
    while (words.size() < FirstValueRegister + wordCount)
      words.push_back(Operand::incoming(Type::Pointer, words.size()));
    while (reals.size() < realCount) reals.push_back(Operand::incoming(Type::Real, reals.size()));
    code.transfer(Operand::address(statics.foreignFunction(collector)), std::move(words), std::move(reals));
  }

  Statics &statics;
  Assembler code;
  const Entry &start;
  Block *toStart = nullptr;
  std::map<std::pair<unsigned, unsigned>, Block *> toFrame;
};

} // namespace

void finishProcedure(Statics &statics, Symbol &procedure, ArrayRef<Entry> entries) {
  bypassEmptyBlocks(procedure);
  removeUnreachableBlocks(procedure);
  DenseSet<const Block *> allocating = leadingToAllocation(procedure);
  DenseMap<const Block *, const Entry *> checked;
  for (const Entry &entry : entries)
    if (entry.mayCollect && allocating.contains(entry.descriptor->entry)) checked[entry.descriptor->entry] = &entry;
  for (Symbol *part : split(statics.program, procedure)) HeapChecks(statics, *part, entries[0]).insert(checked);
}

} // namespace matcha::backend
