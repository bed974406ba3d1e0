// Reads single declarations from the library's module files, for Context, which remembers them. Each function gives
// null, or nothing, if the library has no such record, and throws BadModuleFile if the record is damaged.
#pragma once

#include "ir/ContextTables.h"

namespace matcha::ir {

struct ModuleHeader {
  std::vector<Name> imports;
  /// The families for which the module has instances.
  std::vector<GlobalName> families;
};

ModuleHeader loadHeader(Context &context, Name module);
const TyCon *loadTyCon(Context &context, GlobalName name);
const DataDecl *loadData(Context &context, GlobalName name);
const DataCon *loadDataCon(Context &context, GlobalName name);
const Axiom *loadAxiom(Context &context, GlobalName name);
const Global *loadGlobal(Context &context, GlobalName name);
std::vector<const Axiom *> loadEquations(Context &context, const TyCon *family);
FamilyInstances loadInstances(Context &context, const TyCon *family, Name module);
Term *loadBody(Context &context, GlobalName name);

} // namespace matcha::ir
