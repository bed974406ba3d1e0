#include "frontend/resolve/Graph.h"

namespace matcha::frontend {
namespace {

/// Tarjan's algorithm.
class Search {
public:
  explicit Search(ArrayRef<Vertices> edges) : edges(edges), low(edges.size(), Unvisited) {}

  void visit(unsigned vertex) {
    if (low[vertex] != Unvisited) return;
    size_t height = stack.size();
    stack.push_back(vertex);
    low[vertex] = height + 1;
    for (unsigned next : edges[vertex]) {
      visit(next);
      low[vertex] = std::min(low[vertex], low[next]);
    }
    if (low[vertex] != height + 1) return;
    Vertices &component = components.emplace_back(ArrayRef(stack).drop_front(height));
    stack.resize(height);
    llvm::sort(component);
    for (unsigned member : component) low[member] = Finished;
  }

  std::vector<Vertices> components;

private:
  static constexpr size_t Unvisited = 0;
  static constexpr size_t Finished = SIZE_MAX;

  ArrayRef<Vertices> edges;
  /// For a vertex on the stack, the lowest place on it, from 1, that the vertex is known to reach.
  std::vector<size_t> low;
  std::vector<unsigned> stack;
};

} // namespace

std::vector<Vertices> stronglyConnected(ArrayRef<Vertices> edges) {
  Search search(edges);
  for (unsigned vertex = 0; vertex < edges.size(); ++vertex) search.visit(vertex);
  return std::move(search.components);
}

} // namespace matcha::frontend
