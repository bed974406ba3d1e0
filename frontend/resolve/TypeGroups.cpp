// Dependency analysis of types, classes and instances.
//
// An instance is a vertex like any other, for two reasons: a promoted constructor of a data instance makes its user
// depend on that instance, and what an instance needs is pulled ahead of the declarations that follow it in the source,
// so that their kinds can rely on it.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

List<TypeGroup> groupTypes(ArrayRef<Decl *> decls, ArrayRef<Vertices> mentions, Arena &arena) {
  // Group 0 is for the instances that need no type of this module.
  std::vector<TypeGroup> groups(1);
  std::vector<size_t> groupOf(decls.size());
  for (const Vertices &component : stronglyConnected(mentions)) {
    SmallVector<TypeDecl *, 2> types;
    size_t group = 0;
    for (unsigned member : component) {
      if (auto *type = dyn_cast<TypeDecl>(decls[member])) types.push_back(type);
      for (unsigned needed : mentions[member]) group = std::max(group, groupOf[needed]);
    }
    if (!types.empty()) {
      group = groups.size();
      groups.push_back({arena.copy(types), {}});
    }
    for (unsigned member : component) groupOf[member] = group;
  }

  std::vector<SmallVector<Decl *, 2>> instances(groups.size());
  for (auto [decl, group] : llvm::zip(decls, groupOf))
    if (isa<InstanceDecl, TypeInstanceDecl, DataInstanceDecl>(decl)) instances[group].push_back(decl);
  for (auto [group, members] : llvm::zip(groups, instances)) group.instances = arena.copy(members);
  return arena.copy(ArrayRef(groups).drop_front(instances[0].empty() ? 1 : 0));
}

} // namespace matcha::frontend
