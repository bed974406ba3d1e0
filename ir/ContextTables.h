// The state behind Context, shared by the files that implement it.
#pragma once

#include "ir/Context.h"
#include "ir/InternTable.h"

namespace matcha::ir {

/// The instances that one module declares for one family.
struct FamilyInstances {
  std::vector<const Axiom *> axioms;
  std::vector<const DataDecl *> dataDecls;
};

struct ModuleEntry {
  /// Null for a library module.
  Module *source = nullptr;
  std::vector<Name> libraryImports;
  std::vector<Name> closure;
  /// The families that it extends. A library's instances of one are missing from `instances` until they are asked for.
  std::vector<GlobalName> families;
  DenseSet<GlobalName> isExtended;
  DenseMap<GlobalName, FamilyInstances> instances;
};

struct Context::Tables {
  uint32_t coercionCount = 0;
  uint32_t variableCount = 0;
  InternTable<const Type> types;
  InternTable<const Coercion> coercions;
  std::vector<TypeRef> boundVariables;
  /// By id, the first application that has a node as the younger of its two parts. Such an application is found here
  /// and is not in `types`. Most nodes have one parent, made soon after them, so this spares most cache misses.
  std::vector<const AppType *> firstParents;

  /// A null entry says that the library was searched in vain, or is being read.
  DenseMap<GlobalName, const TyCon *> tycons;
  DenseMap<GlobalName, const DataDecl *> dataDecls;
  DenseMap<GlobalName, const DataCon *> dataCons;
  DenseMap<GlobalName, const Axiom *> axioms;
  DenseMap<GlobalName, const Global *> globals;
  DenseMap<const TyCon *, std::vector<const Axiom *>> equations;
  DenseMap<std::pair<TypeRef, TypeRef>, const TyCon *> lambdas;
  DenseMap<Name, ModuleEntry *> modules;

  /// The bit of the next variable in the Bloom filters.
  uint64_t nextVariableBit() { return uint64_t{1} << variableCount++ % 64; }
};

} // namespace matcha::ir
