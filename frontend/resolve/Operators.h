// Turns a sequence of operators into a tree by their fixities (Haskell 2010, section 10.6).
#pragma once

#include "frontend/ast/Unresolved.h"
#include "frontend/resolve/Catalog.h"
#include "support/Diagnostics.h"

namespace matcha::frontend {

struct Operator {
  ast::SourceName name;
  ast::Fixity fixity;
  bool isNegation = false;
  /// An operator that was not resolved binds most loosely, so that the type checker meets it first, and gives up.
  static constexpr ast::Fixity Unresolved{ast::Associativity::Right, -1};

  static Operator of(Catalog &catalog, Space space, const ast::Reference &name);
  static Operator negation(Span span) { return {{{}, {}, span}, {ast::Associativity::Left, 6}, true}; }
  /// Whether an application of this may be the operand of `outer`, without parentheses, on the given side of it.
  bool fitsUnder(const Operator &outer, ast::Associativity side) const;
  /// With its fixity, for a message.
  std::string describe() const;
};

void reportConflict(Diagnostics &diagnostics, const Operator &left, const Operator &right);

template <class Node> struct OperatorTree {
  Node *root;
  /// The operator that was applied last, if any was.
  std::optional<Operator> outermost;
};

/// The operators and operands of `items` have been resolved. `apply` gets a null left operand for a negation, whose
/// operator is null too.
template <class Node>
OperatorTree<Node> associate(ArrayRef<ast::InfixItem<Node>> items, Diagnostics &diagnostics,
                             function_ref<Operator(Node *op)> describe,
                             function_ref<Node *(Span start, Node *left, Node *op, Node *right)> apply) {
  struct Pending {
    Node *left;
    Node *node;
    Operator op;
  };
  SmallVector<Pending, 8> stack;
  OperatorTree<Node> tree{nullptr, {}};
  auto reduce = [&] {
    Pending top = stack.pop_back_val();
    tree = {apply(top.left ? top.left->span : top.op.name.span, top.left, top.node, tree.root), top.op};
  };
  for (const ast::InfixItem<Node> &item : items) {
    if (item.op) {
      Operator next = describe(item.op);
      while (!stack.empty() && !next.fitsUnder(stack.back().op, ast::Associativity::Right)) {
        if (!stack.back().op.fitsUnder(next, ast::Associativity::Left))
          reportConflict(diagnostics, stack.back().op, next);
        reduce();
      }
      stack.push_back({tree.root, item.op, next});
    }
    if (item.minus) {
      Operator negation = Operator::negation(item.minus);
      if (!stack.empty() && !negation.fitsUnder(stack.back().op, ast::Associativity::Right))
        reportConflict(diagnostics, stack.back().op, negation);
      stack.push_back({nullptr, nullptr, negation});
    }
    tree.root = item.operand;
  }
  while (!stack.empty()) reduce();
  return tree;
}

} // namespace matcha::frontend
