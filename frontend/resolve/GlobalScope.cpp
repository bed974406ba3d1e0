#include "frontend/resolve/GlobalScope.h"

#include <llvm/ADT/SetVector.h>

namespace matcha::frontend {
namespace {

void addOnce(SmallVectorImpl<const Entity *> &entities, const Entity *entity) {
  if (entity && !llvm::is_contained(entities, entity)) entities.push_back(entity);
}

} // namespace

const Entity *ImportedNames::find(Space space, Name name) {
  const Entity *named = listed.find(space, name);
  if (isSelective()) return named;
  return named ? nullptr : exported.find(space, name);
}

SmallVector<const Entity *> ImportedNames::withoutHidden(Entities entities) {
  return SmallVector<const Entity *>(llvm::make_filter_range(
      entities, [&](const Entity *entity) { return !listed.find(entity->space(), entity->name.name); }));
}

SmallVector<const Entity *> ImportedNames::childrenOf(GlobalName parent) {
  return isSelective() ? SmallVector<const Entity *>(listed.childrenOf(parent)) : withoutHidden(exported.childrenOf(parent));
}

SmallVector<const Entity *> ImportedNames::all() {
  return isSelective() ? SmallVector<const Entity *>(listed.all()) : withoutHidden(exported.all());
}

SmallVector<const Entity *, 2> GlobalScope::lookup(Space space, const ast::SourceName &name) {
  SmallVector<const Entity *, 2> found;
  if (!name.qualifier || name.qualifier == moduleName) addOnce(found, own.find(space, name.name));
  for (ImportedNames &import : imports)
    if (import.answersTo(name.qualifier)) addOnce(found, import.find(space, name.name));
  return found;
}

SmallVector<const Entity *, 2> GlobalScope::lookupAnyhow(Space space, Name name) {
  SmallVector<const Entity *, 2> found;
  addOnce(found, own.find(space, name));
  for (ImportedNames &import : imports) addOnce(found, import.find(space, name));
  return found;
}

SmallVector<const Entity *> GlobalScope::childrenOf(GlobalName parent) {
  llvm::SetVector<const Entity *, SmallVector<const Entity *>> children;
  for (const Entity *child : own.childrenOf(parent)) children.insert(child);
  for (ImportedNames &import : imports)
    for (const Entity *child : import.childrenOf(parent)) children.insert(child);
  return children.takeVector();
}

void GlobalScope::creditImport(const Entity *entity, std::optional<Name> qualifier) {
  // As in GHC, an import of a whole module beats one with a list, and otherwise the first wins.
  ImportedNames *best = nullptr;
  for (ImportedNames &import : imports) {
    if ((qualifier && !import.answersTo(*qualifier)) || import.find(entity->space(), entity->name.name) != entity) continue;
    if (!best || !import.isSelective()) best = &import;
    if (!import.isSelective()) break;
  }
  if (best) best->used.insert(entity);
}

} // namespace matcha::frontend
