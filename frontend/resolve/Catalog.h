// All the entities and export lists of one compilation: built in, resolved in this process, or in module files.
//
// A module file has a record for each entity that the module defines, one for each name that it exports, one for the
// exported children of each parent, and one that lists all exports. Only those that are asked for are read.
#pragma once

#include "frontend/resolve/Entity.h"
#include "support/ModuleFile.h"

namespace matcha::frontend {

class Catalog {
public:
  explicit Catalog(ModuleStore &library);

  /// Adds an entity of the module being resolved.
  Entity *define(const Entity &entity);
  /// Null if there is none.
  const Entity *entity(Space space, GlobalName name);
  ast::Fixity fixityOf(Space space, GlobalName name);

  /// The exports of a module that is being resolved, for it to fill in.
  EntitySet &publish(Name module);
  /// Null if there is no such module.
  Exports *exportsOf(Name module);

  ModuleStore &library;

private:
  void addBuiltins();
  const Entity *load(Space space, GlobalName name);

  Arena arena;
  DenseMap<GlobalName, const Entity *> entities[2];
  DenseMap<Name, Exports *> modules;
};

/// Writes the records from which a Catalog reads a module.
void saveModule(Entities defined, EntitySet &exports, ModuleWriter &file);

} // namespace matcha::frontend
