// Which variables each closure captures, and which are still needed wherever a frame may be pushed.
#pragma once

#include "backend/erased/Program.h"

#include <llvm/ADT/SparseBitVector.h>

namespace matcha::backend {

/// Variables and labels, by their ids.
using VariableSet = llvm::SparseBitVector<>;

class Liveness {
public:
  /// Adds the facts about a top-level object and all that is nested in it.
  void analyse(const Object &object) { visit(object); }

  bool isUsed(const Variable *variable) const { return used.contains(variable->id); }
  /// In order of id.
  SmallVector<Variable *, 8> freeVariables(const Object &object) const;
  /// What is needed after a Bind that may run Haskell code, besides its results.
  VariableSet liveAfter(const Bind &bind) const { return expand(afterBind.find(&bind)->second); }
  /// What is needed at a label, besides its parameters.
  VariableSet liveAt(const Variable *label) const { return expand(labels.find(label->id)->second.live); }

  // Note [Pauses]
  // Long runs of code without a call are cut by pushing a frame and returning to it at once. That bounds what is
  // allocated between two heap checks, and lets a huge function be compiled in pieces.
  /// What is needed by `expr`, if a pause comes before it.
  std::optional<VariableSet> pauseBefore(const Expr &expr) const;

  /// Whether some way to a label makes a call, or allocates. For a loop, only the ways round it count.
  bool followsCall(const Variable *label) const { return labels.find(label->id)->second.followsCall; }
  bool followsAllocation(const Variable *label) const { return labels.find(label->id)->second.followsAllocation; }

private:
  struct Label {
    VariableSet live;
    unsigned distance = 0;
    bool followsCall = false;
    bool followsAllocation = false;
  };
  /// What an expression needs. It names the labels that it jumps to, in place of what they need.
  struct Needs {
    VariableSet live;
    /// The most work before the next call or pause, counting one for each step and for each word allocated.
    unsigned distance = 0;

    void add(const Needs &other) {
      live |= other.live;
      distance = std::max(distance, other.distance);
    }
  };

  const VariableSet &visit(const Object &object);
  Needs visit(const Expr &expr);
  Needs visitBind(const Bind &bind);
  Needs visitLet(const Let &let);
  Needs visitJoin(const Join &join);
  Needs visitCase(const Case &match);
  void use(VariableSet &live, ArrayRef<Atom> atoms);
  void useOperands(VariableSet &live, const Expr &simple);
  void markLabels(const VariableSet &live, bool Label::*mark);
  VariableSet expand(const VariableSet &live) const;

  DenseMap<uint32_t, Variable *> used;
  DenseMap<uint32_t, Label> labels;
  DenseMap<const Object *, VariableSet> captured;
  DenseMap<const Expr *, VariableSet> afterBind, pauses;
};

} // namespace matcha::backend
