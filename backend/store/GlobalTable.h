// Finds globals by name: those of the unit being compiled, and those of the library, which load on first use.
#pragma once

#include "backend/erased/Build.h"
#include "backend/erased/Knowledge.h"
#include "support/ModuleFile.h"

namespace matcha::backend {

class GlobalTable {
public:
  /// The globals that the optimiser invents belong to the module `home`.
  GlobalTable(Builder &builder, ModuleStore &library, Name home) : builder(builder), library(library), home(home) {}

  /// A global of this unit, which has no object yet.
  Global *declare(GlobalName name);
  /// A new global of this unit, named after `origin`, with `role` and perhaps a number appended.
  Global *invent(GlobalName origin, StringRef role, Object *object);
  /// Null if there is no such global.
  Global *find(GlobalName name);
  /// Throws BadModuleFile if there is no such global.
  Global *require(GlobalName name);
  /// Null if a library's global has none.
  Object *unfolding(Global &global);

  Builder &builder;

private:
  ModuleStore &library;
  Name home;
  DenseMap<GlobalName, Global *> globals;
  DenseMap<Name, unsigned> inventions;
  /// The rest of each record whose unfolding has not been read.
  DenseMap<const Global *, RecordReader> unread;
};

} // namespace matcha::backend
