// Strongly connected components.
#pragma once

#include "support/Common.h"

namespace matcha::backend {

using Successors = SmallVector<uint32_t, 2>;

struct Component {
  SmallVector<uint32_t, 1> nodes;
  bool isCyclic = false;
};

/// The components of the nodes that `roots` reach, each after those that it points to.
std::vector<Component> findComponents(ArrayRef<Successors> graph, ArrayRef<uint32_t> roots);

} // namespace matcha::backend
