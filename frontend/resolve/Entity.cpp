#include "frontend/resolve/Entity.h"

namespace matcha::frontend {

const Entity *EntitySet::add(const Entity *entity) {
  auto [slot, isNew] = byName[size_t(entity->space())].try_emplace(entity->name.name, entity);
  if (!isNew) return slot->second;
  entities.push_back(entity);
  if (entity->parent) byParent[entity->parent].push_back(entity);
  return entity;
}

Entities EntitySet::childrenOf(GlobalName parent) {
  auto found = byParent.find(parent);
  return found == byParent.end() ? Entities() : Entities(found->second);
}

} // namespace matcha::frontend
