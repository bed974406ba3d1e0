#include "typecheck/exceptions/Graph.h"

#include <llvm/Support/SaveAndRestore.h>

namespace matcha::exceptions {
namespace {

/// After this many rounds, a node is widened. Rounds go on until nothing changes: an unfinished chain is unsound.
constexpr unsigned RoundsBeforeWidening = 12;

} // namespace

Node *Graph::node(Node::Role role, const ir::Term *term, Frame *frame) {
  auto *made = arena.make<Node>(Node{.role = role, .term = term, .frame = frame, .creator = innermost});
  made->meaning.value = values.least();
  made->isStable = role == Node::Role::Bound;
  return made;
}

Meaning Graph::read(Node *node, Span reference) {
  solve(*node);
  if (innermost) {
    node->readers.insert(innermost);
    innermost->reads.insert({node, reference});
  }
  return node->meaning;
}

void Graph::assign(Node *node, const Value &value) {
  if (absorb(*node, {value})) destabilise(*node, innermost);
}

void Graph::solve(Node &node) {
  if (node.isActive) return;
  while (!node.isStable) {
    llvm::SaveAndRestore nested(innermost, &node);
    node.isStable = node.isActive = true;
    node.reads.clear();
    node.sites.clear();
    bool changed = absorb(node, equations.evaluate(node));
    node.isActive = false;
    if (changed) destabilise(node, nullptr);
  }
}

/// Joins what a round found into the node, and tells whether that changed it.
bool Graph::absorb(Node &node, const Meaning &found) {
  if (!std::exchange(node.wasEvaluated, true) && found.isStatic()) {
    node.meaning = found;
    return true;
  }
  if (found == node.meaning) return false;
  Value joined = values.join(equations.reify(node.meaning), equations.reify(found));
  if (node.changes >= RoundsBeforeWidening) {
    if (joined.shape != node.meaning.value.shape) joined = values.convert(joined, values.shapes.settled(joined.shape));
    for (AnnotationRef &annotation : joined.at) annotation = values.calculus.widen(annotation);
  }
  if (joined == node.meaning.value) return false;
  node.meaning = {joined};
  ++node.changes;
  return true;
}

void Graph::destabilise(Node &node, const Node *spared) {
  for (Node *reader : node.readers.takeVector()) {
    if (reader == spared) continue;
    reader->isStable = false;
    destabilise(*reader, spared);
  }
}

} // namespace matcha::exceptions
