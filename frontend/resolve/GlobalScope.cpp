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
  return isSelective() ? SmallVector<const Entity *>(listed.childrenOf(parent))
                       : withoutHidden(exported.childrenOf(parent));
}

SmallVector<const Entity *> ImportedNames::all() {
  return isSelective() ? SmallVector<const Entity *>(listed.all()) : withoutHidden(exported.all());
}

void GlobalScope::continueFrom(GlobalScope &previous, Arena &arena, Name replaced) {
  for (const ImportedNames &import : previous.imports) {
    bool isReplaced = import.syntax.implicit && import.syntax.module == replaced;
    bool bringsNothing = import.isSelective() && import.syntax.items->empty();
    if (!isReplaced && !bringsNothing) imports.push_back(import);
  }
  earlier.emplace();
  if (!previous.earlier) {
    const auto *whole = arena.make<ast::Import>(ast::Import{.alias = previous.moduleName});
    imports.emplace_back(*whole, previous.moduleName.text(), previous.own);
    return;
  }
  for (const Entity *entity : previous.own.all()) earlier->add(entity);
  for (const Entity *entity : previous.earlier->all()) earlier->add(entity);
}

const Entity *GlobalScope::definedAtPrompt(Space space, Name name) {
  if (!earlier) return nullptr;
  const Entity *latest = own.find(space, name);
  return latest ? latest : earlier->find(space, name);
}

std::vector<std::pair<Name, const Entity *>> GlobalScope::everything() {
  llvm::SetVector<std::pair<Name, const Entity *>, std::vector<std::pair<Name, const Entity *>>> found;
  auto add = [&](Name qualifier, Entities entities) {
    for (const Entity *entity : entities) {
      const Entity *hider = qualifier ? nullptr : definedAtPrompt(entity->space(), entity->name.name);
      if (!hider || hider == entity) found.insert({qualifier, entity});
    }
  };
  add({}, own.all());
  if (earlier) add({}, earlier->all());
  for (ImportedNames &import : imports) {
    if (!import.syntax.qualified) add({}, import.all());
    add(import.syntax.alias, import.all());
  }
  return found.takeVector();
}

SmallVector<const Entity *, 2> GlobalScope::lookup(Space space, const ast::SourceName &name) {
  if (const Entity *defined = name.qualifier ? nullptr : definedAtPrompt(space, name.name)) return {defined};
  SmallVector<const Entity *, 2> found;
  if (!name.qualifier || name.qualifier == moduleName) addOnce(found, own.find(space, name.name));
  for (ImportedNames &import : imports)
    if (import.answersTo(name.qualifier)) addOnce(found, import.find(space, name.name));
  return found;
}

SmallVector<const Entity *, 2> GlobalScope::lookupAnyhow(Space space, Name name) {
  SmallVector<const Entity *, 2> found;
  addOnce(found, own.find(space, name));
  addOnce(found, definedAtPrompt(space, name));
  for (ImportedNames &import : imports) addOnce(found, import.find(space, name));
  return found;
}

SmallVector<const Entity *> GlobalScope::childrenOf(GlobalName parent) {
  llvm::SetVector<const Entity *, SmallVector<const Entity *>> children;
  for (const Entity *child : own.childrenOf(parent)) children.insert(child);
  for (const Entity *child : earlier ? earlier->childrenOf(parent) : Entities()) children.insert(child);
  for (ImportedNames &import : imports)
    for (const Entity *child : import.childrenOf(parent)) children.insert(child);
  return children.takeVector();
}

void GlobalScope::creditImport(const Entity *entity, std::optional<Name> qualifier) {
  // As in GHC, an import of a whole module beats one with a list, and otherwise the first wins.
  ImportedNames *best = nullptr;
  for (ImportedNames &import : imports) {
    if ((qualifier && !import.answersTo(*qualifier)) || import.find(entity->space(), entity->name.name) != entity)
      continue;
    if (!best || !import.isSelective()) best = &import;
    if (!import.isSelective()) break;
  }
  if (best) best->used.insert(entity);
}

} // namespace matcha::frontend
