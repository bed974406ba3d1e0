// Tells whether two places in a function can both run.
#pragma once

#include "backend/erased/Expr.h"

namespace matcha::backend {

/// The branches of the Cases, as a tree.
class Branches {
public:
  using Id = uint32_t;
  static constexpr Id Root = 0;

  Id add(Id parent, const Case *match) {
    nodes.push_back({match, parent, nodes[parent].depth + 1});
    return nodes.size() - 1;
  }

  /// Whether at most one of two branches runs.
  bool areExclusive(Id a, Id b) const {
    while (nodes[a].depth > nodes[b].depth) a = nodes[a].parent;
    while (nodes[b].depth > nodes[a].depth) b = nodes[b].parent;
    if (a == b) return false;
    while (nodes[a].parent != nodes[b].parent) a = nodes[a].parent, b = nodes[b].parent;
    return nodes[a].match == nodes[b].match;
  }

private:
  struct Node {
    const Case *match;
    Id parent;
    uint32_t depth;
  };
  SmallVector<Node, 32> nodes{{nullptr, Root, 0}};
};

} // namespace matcha::backend
