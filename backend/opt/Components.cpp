#include "backend/opt/Components.h"

namespace matcha::backend {
namespace {

/// Tarjan's algorithm.
class Search {
public:
  explicit Search(ArrayRef<Successors> graph) : graph(graph), lowest(graph.size(), Unvisited) {}

  void visit(uint32_t node) {
    if (lowest[node] != Unvisited) return;
    stack.push_back(node);
    uint32_t height = lowest[node] = stack.size();
    for (uint32_t next : graph[node]) {
      visit(next);
      lowest[node] = std::min(lowest[node], lowest[next]);
    }
    if (lowest[node] != height) return;
    Component &component = components.emplace_back();
    component.nodes.assign(stack.begin() + height - 1, stack.end());
    component.isCyclic = component.nodes.size() > 1 || llvm::is_contained(graph[node], node);
    stack.truncate(height - 1);
    for (uint32_t member : component.nodes) lowest[member] = Finished;
  }

  std::vector<Component> components;

private:
  static constexpr uint32_t Unvisited = 0, Finished = UINT32_MAX;

  ArrayRef<Successors> graph;
  /// For each node on the stack, the lowest height that it reaches.
  SmallVector<uint32_t, 8> lowest;
  SmallVector<uint32_t, 8> stack;
};

} // namespace

std::vector<Component> findComponents(ArrayRef<Successors> graph, ArrayRef<uint32_t> roots) {
  Search search(graph);
  for (uint32_t root : roots) search.visit(root);
  return std::move(search.components);
}

} // namespace matcha::backend
