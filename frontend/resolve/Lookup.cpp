// What a top-level name means.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

Definition *definitionOf(Resolver &resolver, const Entity *entity) {
  return entity->name.module == resolver.module.name ? resolver.definition(entity->space(), entity->name.name)
                                                     : nullptr;
}

void noteOwnUse(Resolver &resolver, Definition &definition) {
  if (definition.local) noteUse(resolver, *definition.local);
  if (resolver.currentDecl && definition.owner) resolver.mentions[*resolver.currentDecl].push_back(*definition.owner);
  definition.used |= !resolver.currentDecl || definition.owner != resolver.currentDecl;
}

} // namespace

StringRef providerOf(Resolver &resolver, const Entity *entity) {
  for (ImportedNames &import : resolver.globals.imports)
    if (import.find(entity->space(), entity->name.name) == entity) return import.moduleName;
  return resolver.module.writtenName.text();
}

std::string qualifiedName(Resolver &resolver, const Entity *entity) {
  return providerOf(resolver, entity).str() + "." + entity->name.name.str();
}

void noteUse(Resolver &resolver, const Entity *entity, std::optional<Name> qualifier) {
  if (Definition *definition = definitionOf(resolver, entity))
    noteOwnUse(resolver, *definition);
  else if (resolver.diagnostics.wants(UnusedImport))
    resolver.globals.creditImport(entity, qualifier);
}

const Entity *findGlobal(Resolver &resolver, Space space, const SourceName &name) {
  auto &known = resolver.known[size_t(space)];
  if (const Entity *entity = known.lookup({name.qualifier, name.name})) {
    if (Definition *definition = definitionOf(resolver, entity)) noteOwnUse(resolver, *definition);
    return entity;
  }
  SmallVector<const Entity *, 2> candidates = resolver.globals.lookup(space, name);
  for (const Entity *candidate : candidates) noteUse(resolver, candidate, name.qualifier);
  if (candidates.empty()) return nullptr;
  if (candidates.size() == 1) return known[{name.qualifier, name.name}] = candidates[0];
  resolver.excused.insert(name.name);
  reportAmbiguous(resolver, name, candidates[0], candidates[1]);
  return nullptr;
}

const Entity *lookupGlobal(Resolver &resolver, Space space, const SourceName &name, StringRef what) {
  const Entity *entity = findGlobal(resolver, space, name);
  if (!entity) reportNotInScope(resolver, space, name, what);
  return entity;
}

const Entity *resolveReference(Resolver &resolver, Space space, Reference &reference, StringRef what) {
  if (reference.global) return resolver.catalog.entity(space, reference.global);
  const Entity *entity = lookupGlobal(resolver, space, reference.source, what);
  if (entity) reference.global = entity->name;
  return entity;
}

const Entity *findMember(Resolver &resolver, Space space, GlobalName parent, Name name) {
  for (const Entity *entity : resolver.globals.lookupAnyhow(space, name)) {
    if (entity->parent != parent) continue;
    noteUse(resolver, entity, std::nullopt);
    return entity;
  }
  return nullptr;
}

} // namespace matcha::frontend
