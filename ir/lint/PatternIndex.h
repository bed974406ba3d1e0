// A discrimination tree: finds, among many rows of patterns, the few that might unify with a row of types.
#pragma once

#include "ir/Type.h"

namespace matcha::ir::kernel {

class PatternIndex {
public:
  /// Rows are numbered from 0 as they are added. All have the same length.
  void add(ArrayRef<TypeRef> patterns);
  /// In increasing order. Every row that is left out is apart from `targets`.
  SmallVector<uint32_t, 8> candidates(ArrayRef<TypeRef> targets) const;

private:
  /// A rigid head with its number of arguments. A null head stands for any type.
  using Symbol = std::pair<TypeRef, uint32_t>;
  /// The types that are still to be read, the next one last. Null stands for any type.
  using Pending = SmallVector<TypeRef, 16>;

  struct Node {
    std::vector<uint32_t> rows;
    std::vector<std::pair<Symbol, uint32_t>> children;
  };

  static Symbol read(Pending &pending);
  void search(uint32_t node, Pending pending, SmallVectorImpl<uint32_t> &found) const;

  std::vector<Node> nodes{1};
  DenseMap<std::pair<uint32_t, Symbol>, uint32_t> edges;
  uint32_t rowCount = 0;
};

} // namespace matcha::ir::kernel
