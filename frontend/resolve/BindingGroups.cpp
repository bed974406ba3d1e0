// Dependency analysis of value bindings (Haskell 2010, section 4.5.1).
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

bool isCycle(const Vertices &component, ArrayRef<Vertices> edges) {
  return component.size() > 1 || llvm::is_contained(edges[component[0]], component[0]);
}

/// Splits one component by ignoring references to variables that have signatures.
List<BindingGroup> splitComponent(BindingSet &set, const Vertices &members, Arena &arena) {
  SmallVector<Vertices, 1> edges(members.size());
  for (auto [member, targets] : llvm::zip(members, edges))
    for (const Local *local : set.nodes[member].references) {
      const unsigned *target = llvm::lower_bound(members, local->binding);
      if (!local->variable->signature && target != members.end() && *target == local->binding)
        targets.push_back(unsigned(target - members.begin()));
    }

  std::vector<Vertices> parts = stronglyConnected(edges);
  List<BindingGroup> groups = arena.copy(SmallVector<BindingGroup, 1>(parts.size()));
  for (auto [part, group] : llvm::zip(parts, groups)) {
    SmallVector<Binding *, 1> bindings;
    for (unsigned index : part) {
      BindingSet::Node &node = set.nodes[members[index]];
      node.group = &group;
      set.order.push_back(members[index]);
      bindings.push_back(node.binding);
    }
    group = {arena.copy(bindings), isCycle(part, edges)};
  }
  return groups;
}

} // namespace

List<BindingComponent> groupBindings(BindingSet &set, Arena &arena) {
  SmallVector<Vertices, 4> edges(set.nodes.size());
  for (auto [node, targets] : llvm::zip(set.nodes, edges))
    for (const Local *local : node.references) targets.push_back(local->binding);
  SmallVector<BindingComponent, 4> components;
  for (const Vertices &members : stronglyConnected(edges))
    components.push_back({splitComponent(set, members, arena), isCycle(members, edges)});
  return arena.copy(components);
}

void markClosedGroups(BindingSet &set) {
  for (ArrayRef<unsigned> rest = set.order; !rest.empty();) {
    BindingGroup &group = *set.nodes[rest[0]].group;
    ArrayRef<unsigned> members = rest.take_front(group.bindings.size());
    rest = rest.drop_front(members.size());
    auto isHarmless = [&](const Local *local) {
      return local->closed || (local->set == &set && set.nodes[local->binding].group == &group);
    };
    group.closed =
        llvm::all_of(members, [&](unsigned member) { return llvm::all_of(set.nodes[member].free, isHarmless); });
    for (unsigned member : members)
      for (Local *local : set.nodes[member].variables)
        if (!local->variable->signature) local->closed = group.closed;
  }
}

} // namespace matcha::frontend
