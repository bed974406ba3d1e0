// A discrimination tree: it finds the lists of types that might unify with a given one, without looking at the others.
#pragma once

#include "ir/Type.h"

namespace matcha::tc {

/// The tree itself, whose entries are numbered in order of insertion. All its keys have the same length.
class PatternTree {
public:
  void insert(ArrayRef<ir::TypeRef> key);
  /// In order. Every entry that unifies with `key` is among them.
  std::vector<unsigned> candidates(ArrayRef<ir::TypeRef> key) const;

private:
  /// A generative head and the number of its arguments, or null for anything.
  using Symbol = std::pair<ir::TypeRef, unsigned>;
  struct Node {
    /// The arity of each child's symbol, and the child.
    SmallVector<std::pair<unsigned, unsigned>, 1> children;
    SmallVector<unsigned, 1> entries;
  };
  class Search;

  std::vector<Node> nodes{1};
  DenseMap<std::pair<unsigned, Symbol>, unsigned> edges;
  unsigned entryCount = 0;
};

template <class Entry> class PatternIndex {
public:
  void insert(ArrayRef<ir::TypeRef> key, Entry entry) {
    tree.insert(key);
    entries.push_back(entry);
  }

  std::vector<Entry> candidates(ArrayRef<ir::TypeRef> key) const {
    std::vector<Entry> found;
    for (unsigned number : tree.candidates(key)) found.push_back(entries[number]);
    return found;
  }

private:
  PatternTree tree;
  std::vector<Entry> entries;
};

} // namespace matcha::tc
