#include "backend/opt/Sink.h"

#include "backend/erased/Walk.h"

namespace matcha::backend {
namespace {

/// Nothing may move into an object or a loop, and only mutually recursive functions gain by moving into a Bind.
enum class Access : uint8_t { Open, ForJoins, Closed };

/// A part of the code that may be skipped or repeated as a whole.
struct Region {
  Expr **start;
  Region *parent;
  unsigned depth;
  Access access;
};

Region *commonRegion(Region *a, Region *b) {
  if (!a || !b) return a ? a : b;
  while (a != b) a->depth > b->depth ? a = a->parent : b = b->parent;
  return a;
}

class Sinker {
public:
  explicit Sinker(Sinking sinking) : sinking(sinking) {}

  void region(Expr *&start, Region *parent, Access access) {
    expr(start, regions.make<Region>(Region{&start, parent, parent ? parent->depth + 1 : 0, access}));
  }

  bool hasMoved = false;

private:
  void use(Atom atom, Region *here) {
    if (auto found = uses.find(atom.variable()); found != uses.end()) found->second = commonRegion(found->second, here);
  }

  /// A selector stays where it is, so that its record is not kept alive.
  static bool isPinned(Binding binding) {
    const auto *thunk = dyn_cast<Thunk>(binding.object);
    return thunk && asSelector(*thunk);
  }

  template <class Node> void group(Expr *&node, Region *here) {
    auto *let = cast<Node>(node);
    for (Binding binding : let->bindings) uses[binding.variable] = nullptr;
    expr(let->body, here);
    Region *target = nullptr;
    for (Binding binding : let->bindings)
      target = commonRegion(target, isPinned(binding) ? here : uses[binding.variable]);
    if (!target) target = here;
    bool mayBeJoins = sinking == Sinking::IntoBinds && let->bindings.size() > 1;
    for (Region *each = target; each != here; each = each->parent)
      if (each->access == Access::Closed || (each->access == Access::ForJoins && !mayBeJoins)) target = each->parent;

    forEachAtom(let, [&](Atom atom) { use(atom, target); });
    bool runsInPlace = isa<Join>(node) && let->recursion == Recursion::NonRecursive;
    for (Binding binding : let->bindings) {
      if (auto *code = dyn_cast<Function>(binding.object))
        region(code->body, target, runsInPlace ? Access::Open : Access::Closed);
      if (auto *thunk = dyn_cast<Thunk>(binding.object)) region(thunk->body, target, Access::Closed);
    }
    if (target == here) return;
    hasMoved = true;
    node = let->body;
    let->body = std::exchange(*target->start, let);
  }

  void expr(Expr *&node, Region *here) {
    if (isa<Let>(node)) return group<Let>(node, here);
    if (isa<Join>(node)) return group<Join>(node, here);
    if (const auto *jump = dyn_cast<Jump>(node)) use(jump->label, here);
    forEachAtom(node, [&](Atom atom) { use(atom, here); });
    if (auto *bind = dyn_cast<Bind>(node)) {
      region(bind->value, here, Access::ForJoins);
      expr(bind->body, here);
    } else {
      forEachChild(node, [&](Expr *&branch) { region(branch, here, Access::Open); });
    }
  }

  Sinking sinking;
  Arena regions;
  /// For each variable that a Let or Join binds, the smallest region that holds its uses.
  DenseMap<const Variable *, Region *> uses;
};

} // namespace

bool sinkAllocations(Object &object, Sinking sinking) {
  Sinker sinker(sinking);
  if (auto *code = dyn_cast<Function>(&object)) sinker.region(code->body, nullptr, Access::Closed);
  if (auto *thunk = dyn_cast<Thunk>(&object)) sinker.region(thunk->body, nullptr, Access::Closed);
  return sinker.hasMoved;
}

} // namespace matcha::backend
