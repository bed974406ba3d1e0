// Strongly connected components.
#pragma once

#include "support/Common.h"

namespace matcha::frontend {

using Vertices = SmallVector<unsigned, 2>;

/// The components of the graph in which `edges[v]` lists what `v` depends on. Each comes after those that it depends
/// on, and otherwise as early as its first vertex suggests. The vertices of each are in order.
std::vector<Vertices> stronglyConnected(ArrayRef<Vertices> edges);

} // namespace matcha::frontend
