// Finds, among many lists of patterns, the few that could unify with given arguments.
#pragma once

#include "typecheck/solver/Shape.h"

namespace matcha::tc {

/// Files each list under the constants at the heads of its patterns, and of their arguments, a few levels down.
class HeadIndex {
public:
  /// The lists are numbered from 0, in the order in which they are added.
  void add(ArrayRef<TypeRef> patterns) { root.add(root.members.size(), patterns, Depth); }

  /// In order, a superset of the lists that unify with the zonked arguments.
  SmallVector<uint32_t, 8> candidates(ArrayRef<TypeRef> arguments) const;
  /// Whether every list has a constant at the head of this pattern.
  bool alwaysInspects(size_t position) const {
    return position < root.columns.size() && root.columns[position].flexible.empty();
  }

private:
  static constexpr unsigned Depth = 3;
  struct Node;
  struct Column {
    SmallVector<uint32_t, 0> flexible;
    DenseMap<TypeRef, std::unique_ptr<Node>> byHead;
  };
  /// Lists of members that together make up an answer.
  struct Selection {
    SmallVector<ArrayRef<uint32_t>, 4> parts;
    size_t size = 0;
  };
  struct Node {
    void add(uint32_t member, ArrayRef<TypeRef> patterns, unsigned depth);
    Selection select(ArrayRef<TypeRef> arguments) const;

    SmallVector<uint32_t, 2> members;
    SmallVector<Column, 0> columns;
    /// Whether the members differ in how many patterns they have, so that the columns tell nothing.
    bool ragged = false;
  };

  Node root;
};

} // namespace matcha::tc
