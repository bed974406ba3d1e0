#include "backend/lower/References.h"

#include "runtime/Abi.h"

#include <llvm/ADT/SetVector.h>

namespace matcha::backend {

using namespace machine;

namespace {

/// The blocks and symbols of a program, numbered together, and what each mentions.
class Graph {
public:
  explicit Graph(Program &program)
      : program(program), blockCount(program.blocks.size()), nodes(blockCount + program.symbols.size()) {
    for (const Symbol &symbol : program.symbols) {
      for (const Operand &word : symbol.words) mention(nodeOf(symbol), word);
      if (symbol.entry) link(nodeOf(symbol), symbol.entry->id);
      if (!symbol.blocks.empty()) link(nodeOf(symbol), symbol.blocks[0]->id);
      for (const Block *block : symbol.blocks) {
        forEachOperand(*block, [&](const Operand &operand) { mention(block->id, operand); });
        for (const Edge &edge : block->exit.edges) link(block->id, edge.target->id);
      }
    }
    markRelevant();
  }

  /// A static object that leads to all the top-level thunks that the node does, or null if there are none.
  Symbol *summary(uint32_t index) {
    Node &node = nodes[index];
    if (!node.isRelevant) return nullptr;
    if (index >= blockCount) {
      const Symbol &symbol = program.symbols[index - blockCount];
      if (symbol.entry) return summary(symbol.entry->id);
      return symbol.blocks.empty() ? symbol.value.symbol : summary(symbol.blocks[0]->id);
    }
    // A block that is reached again through a cycle needs a table of its own.
    if (node.isOpen && !node.summary) node.summary = addTable(index);
    if (node.summary) return node.summary;
    node.isOpen = true;
    Members members;
    gather(index, members);
    members.remove(node.summary);
    if (!node.summary && members.size() == 1) return node.summary = members[0];
    if (!node.summary) node.summary = addTable(index);
    fill(*node.summary, members.getArrayRef());
    return node.summary;
  }

private:
  struct Node {
    SmallVector<uint32_t, 2> targets, sources;
    /// It leads to a top-level thunk, or to another module, which may have one.
    bool isRelevant = false;
    bool isOpen = false;
    Symbol *summary = nullptr;
  };
  using Members = llvm::SmallSetVector<Symbol *, 8>;

  uint32_t nodeOf(const Symbol &symbol) const { return blockCount + symbol.id; }
  void link(uint32_t from, uint32_t to) {
    nodes[from].targets.push_back(to);
    nodes[to].sources.push_back(from);
  }
  void mention(uint32_t from, const Operand &operand) {
    if (operand.symbol && operand.symbol->kind < Symbol::Kind::ForeignFunction) link(from, nodeOf(*operand.symbol));
  }

  void markRelevant() {
    SmallVector<uint32_t> pending;
    for (const Symbol &symbol : program.symbols)
      if (symbol.kind == Symbol::Kind::TopLevelThunk || symbol.kind == Symbol::Kind::ImportedObject ||
          symbol.kind == Symbol::Kind::ImportedProcedure)
        pending.push_back(nodeOf(symbol));
    while (!pending.empty()) {
      Node &node = nodes[pending.pop_back_val()];
      if (!std::exchange(node.isRelevant, true)) pending.append(node.sources);
    }
  }

  /// A block that only one other leads to is part of that one's table.
  void gather(uint32_t block, Members &members) {
    for (uint32_t target : nodes[block].targets) {
      if (target < blockCount && nodes[target].sources.size() == 1)
        gather(target, members);
      else if (Symbol *member = summary(target))
        members.insert(member);
    }
  }

  Symbol *addTable(uint32_t block) { return addTable(*program.blocks[block].procedure); }
  Symbol *addTable(const Symbol &owner) {
    Symbol *table = program.addPart(Symbol::Kind::Object, owner, "references");
    table->value = Operand::address(table, abi::constructorTag(0));
    return table;
  }

  void fill(Symbol &table, ArrayRef<Symbol *> members) {
    table.words.emplace_back();
    if (members.size() > abi::MaxFields) {
      Symbol *rest = addTable(table);
      fill(*rest, members.drop_front(abi::MaxFields - 1));
      members = members.take_front(abi::MaxFields - 1);
      table.words.push_back(rest->value);
    }
    for (const Symbol *member : members) table.words.push_back(member->value);
    table.words[0] = Operand::word(abi::recordHeader(0, table.words.size() - 1, 0));
  }

  Program &program;
  uint32_t blockCount;
  std::vector<Node> nodes;
};

} // namespace

void linkReferences(Program &program) {
  Graph graph(program);
  for (size_t index = 0, count = program.symbols.size(); index < count; ++index) {
    Symbol &descriptor = program.symbols[index];
    if (!descriptor.entry) continue;
    if (const Symbol *references = graph.summary(descriptor.entry->id)) descriptor.words[0] = references->value;
  }
}

} // namespace matcha::backend
