#include "backend/opt/Groups.h"

#include "backend/erased/Walk.h"

namespace matcha::backend {

/// For each member, the only other member that uses it, or a number beyond them all.
static SmallVector<uint32_t, 4> findSoleUsers(const GroupUses &group) {
  constexpr uint32_t None = UINT32_MAX, Several = None - 1;
  SmallVector<uint32_t, 4> users(group.uses.size(), None);
  for (uint32_t member : group.usedByBody) users[member] = Several;
  for (auto [user, used] : llvm::enumerate(group.uses))
    for (uint32_t member : used)
      if (member != user) users[member] = users[member] == None || users[member] == user ? user : Several;
  return users;
}

static Recursion recursionIf(bool isCyclic) { return isCyclic ? Recursion::Recursive : Recursion::NonRecursive; }

bool splitGroup(Builder &builder, Expr *&node, const GroupUses &group) {
  ArrayRef<Binding> bindings = bindingsOf(node);
  bool isLet = isa<Let>(node);
  bool areJoins = llvm::all_of(bindings, [](Binding each) { return each.variable->occurrence.onlyTailCalled; });
  SmallVector<uint32_t, 4> soleUsers = findSoleUsers(group);
  std::vector<Component> components = findComponents(group.uses, group.usedByBody);
  bool hasChanged = components.size() > 1;
  auto isFunction = [&](uint32_t member) { return member < bindings.size() && isa<Function>(bindings[member].object); };

  node = isLet ? cast<Let>(node)->body : cast<Join>(node)->body;
  for (const Component &component : llvm::reverse(components)) {
    llvm::SmallDenseSet<uint32_t, 4> peers(component.nodes.begin(), component.nodes.end());
    SmallVector<Binding, 2> kept;
    for (uint32_t member : component.nodes) {
      uint32_t user = soleUsers[member];
      if (isLet && isFunction(member) && isFunction(user) && peers.contains(user)) {
        Expr *&body = codeOf(bindings[user]).body;
        body = builder.let(recursionIf(llvm::is_contained(group.uses[member], member)), bindings[member], body);
        hasChanged = true;
        continue;
      }
      Occurrence &occurrence = kept.emplace_back(bindings[member]).variable->occurrence;
      occurrence.onlyTailCalled = areJoins;
      occurrence.repeated |= component.isCyclic;
    }
    if (isLet)
      node = builder.let(recursionIf(component.isCyclic), kept, node);
    else
      node = builder.join(recursionIf(component.isCyclic), kept, node);
  }
  return hasChanged;
}

} // namespace matcha::backend
