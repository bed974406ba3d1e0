#include "typecheck/decls/PatternIndex.h"

#include "typecheck/solver/Shape.h"

namespace matcha::tc {

namespace {

/// Past this many symbols, the rest of a key matches anything. A shared type can be exponentially large as a tree.
constexpr size_t LongestKey = 256;

struct Step {
  std::pair<TypeRef, unsigned> symbol;
  /// The position of the step after this one's arguments.
  size_t next = 0;
};
using Steps = SmallVector<Step, 16>;

void flatten(TypeRef type, Steps &steps) {
  size_t position = steps.size();
  steps.emplace_back();
  if (position < LongestKey && isGenerative(headOfZonked(type))) {
    ir::Spine spine = ir::spineOf(type);
    steps[position].symbol = {spine.head, spine.arguments.size()};
    for (TypeRef argument : spine.arguments) flatten(argument, steps);
  }
  steps[position].next = steps.size();
}

Steps flatten(ArrayRef<TypeRef> key) {
  Steps steps;
  for (TypeRef type : key) flatten(type, steps);
  return steps;
}

} // namespace

void PatternTree::insert(ArrayRef<TypeRef> key) {
  unsigned node = 0;
  for (const Step &step : flatten(key)) {
    auto [edge, isNew] = edges.try_emplace({node, step.symbol}, nodes.size());
    if (isNew) {
      nodes[node].children.emplace_back(step.symbol.second, edge->second);
      nodes.emplace_back();
    }
    node = edge->second;
  }
  nodes[node].entries.push_back(entryCount++);
}

class PatternTree::Search {
public:
  Search(const PatternTree &tree, ArrayRef<TypeRef> key) : tree(tree), steps(flatten(key)) {}

  void from(unsigned node, size_t position) {
    if (position == steps.size()) return llvm::append_range(found, tree.nodes[node].entries);
    const Step &step = steps[position];
    if (!step.symbol.first) return skip(node, 1, step.next);
    if (unsigned child = tree.edges.lookup({node, step.symbol})) from(child, position + 1);
    if (unsigned child = tree.edges.lookup({node, Symbol()})) from(child, step.next);
  }

  std::vector<unsigned> found;

private:
  /// Passes over `count` whole types in the tree.
  void skip(unsigned node, size_t count, size_t position) {
    if (count == 0) return from(node, position);
    for (auto [arity, child] : tree.nodes[node].children) skip(child, count - 1 + arity, position);
  }

  const PatternTree &tree;
  Steps steps;
};

std::vector<unsigned> PatternTree::candidates(ArrayRef<TypeRef> key) const {
  Search search(*this, key);
  search.from(0, 0);
  llvm::sort(search.found);
  return std::move(search.found);
}

} // namespace matcha::tc
