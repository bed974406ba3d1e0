#include "typecheck/exceptions/Raisers.h"

namespace matcha::exceptions {
namespace {

/// The nodes that a root depends on, nearest first.
class Reach {
public:
  explicit Reach(Node *root) {
    nodes.insert(root);
    for (size_t next = 0; next < nodes.size(); ++next)
      for (auto [node, reference] : nodes[next]->reads) nodes.insert(node);
  }

  /// Every label that any of them has made or placed.
  llvm::SetVector<Label> labels(const Calculus &calculus) const {
    llvm::SetVector<Label> found;
    for (const Node *node : nodes) {
      found.insert(node->sites.begin(), node->sites.end());
      for (AnnotationRef annotation : node->meaning.value.at)
        for (const Clause &clause : annotation->clauses)
          if (const Atom &source = calculus.atom(clause.source); source.form == Atom::Form::Label)
            found.insert(source.index);
    }
    return found;
  }

private:
  llvm::SetVector<Node *> nodes;
};

/// Resolves reads of the heap. See Note [Stored exceptions].
llvm::SetVector<Label> raisedLabels(Analysis &analysis, AnnotationRef set, Node *root) {
  const Calculus &calculus = analysis.calculus;
  llvm::SetVector<Label> raised, heap;
  SmallVector<const Clause *> reads;
  bool lost = false;
  for (const Clause &clause : set->clauses) {
    const Atom &source = calculus.atom(clause.source);
    lost |= clause.source == LostAtom;
    if (source.form != Atom::Form::Label) continue;
    if (clause.fate & Clause::Stored) heap.insert(source.index);
    if (!(clause.fate & Clause::Raised)) continue;
    if (source.index == HeapLabel)
      reads.push_back(&clause);
    else
      raised.insert(source.index);
  }
  if (lost && !reads.empty()) {
    llvm::SetVector<Label> all = Reach(root).labels(calculus);
    heap.set_union(all);
    // A library's site is reported where it has been placed, if it has.
    for (Label label : all)
      if (analysis.sites.unplaced(label) != label) heap.remove(analysis.sites.unplaced(label));
  }
  heap.remove(HeapLabel);
  for (const Clause *read : reads)
    for (Label label : heap)
      if (llvm::none_of(read->guards(),
                        [&](AtomId guard) { return calculus.catches(calculus.atom(guard).index, label); }))
        raised.insert(label);
  return raised;
}

/// Finds a shortest way from the root to a node that makes a label, through nodes that may pass it on.
class ChainFinder {
public:
  ChainFinder(Analysis &analysis, Label label)
      : analysis(analysis), placed(label), original(analysis.sites.unplaced(label)) {}

  std::vector<Raiser::Step> from(Node *root) {
    arrivals[root] = {};
    for (size_t next = 0; next < arrivals.size(); ++next) {
      auto [node, arrival] = arrivals.begin()[next];
      if (llvm::is_contained(node->sites, original)) return chainTo(node);
      for (auto [callee, reference] : node->reads)
        if (leadsThere(*callee, reference)) arrivals.insert({callee, {node, reference}});
    }
    return {};
  }

private:
  struct Arrival {
    Node *caller = nullptr;
    Span reference;
  };

  bool holds(const Node &node, Label label) const {
    return llvm::any_of(node.meaning.value.at, [&](AnnotationRef annotation) {
      return llvm::any_of(annotation->clauses, [&](const Clause &clause) {
        const Atom &source = analysis.calculus.atom(clause.source);
        return source.form == Atom::Form::Label && source.index == label;
      });
    });
  }

  bool leadsThere(const Node &callee, Span reference) const {
    if (holds(callee, placed)) return true;
    return holds(callee, original) && (!reference || reference.begin == analysis.sites[placed].span.begin);
  }

  std::vector<Raiser::Step> chainTo(Node *node) {
    std::vector<Raiser::Step> chain;
    for (Arrival arrival; (arrival = arrivals[node]).caller; node = arrival.caller)
      if (node->frame && node->role != Node::Role::Local && arrival.caller->frame &&
          node->frame->global != arrival.caller->frame->global)
        chain.push_back({node->frame->global, arrival.reference});
    std::reverse(chain.begin(), chain.end());
    return chain;
  }

  Analysis &analysis;
  Label placed, original;
  llvm::MapVector<Node *, Arrival> arrivals;
};

} // namespace

std::vector<Raiser> raisersOf(Analysis &analysis, const ir::Global &global, Chains chains) {
  Node *root = analysis.solveAt(global, analysis.shapes.unknown());
  std::vector<Raiser> raisers;
  for (Label label : raisedLabels(analysis, analysis.values.everythingIn(analysis.reify(root->meaning)), root)) {
    Raiser &raiser = raisers.emplace_back(analysis.sites[label]);
    if (!raiser.site.span) raiser.site.span = global.span;
    if (chains == Chains::Wanted) raiser.chain = ChainFinder(analysis, label).from(root);
  }
  auto key = [](const Raiser &raiser) { return std::pair(raiser.site.span.begin, raiser.site.text.text()); };
  llvm::stable_sort(raisers, [&](const Raiser &a, const Raiser &b) { return key(a) < key(b); });
  raisers.erase(llvm::unique(raisers, [&](const Raiser &a, const Raiser &b) { return key(a) == key(b); }),
                raisers.end());
  return raisers;
}

} // namespace matcha::exceptions
