// The part of Context that finds declarations by name, in the modules being compiled or else in the library.
#include "ir/ContextTables.h"
#include "ir/Substitute.h"
#include "ir/serial/Load.h"

namespace matcha::ir {

Module &Context::newModule(Name name, std::vector<Name> imports) {
  auto *module = arena.make<Module>();
  module->name = name;
  module->imports = std::move(imports);
  auto *entry = arena.make<ModuleEntry>();
  entry->source = module;
  tables->modules[name] = entry;
  return *module;
}

Module *Context::findModule(Name name) {
  ModuleEntry *entry = tables->modules.lookup(name);
  return entry ? entry->source : nullptr;
}

ModuleEntry &Context::entryOf(Name module) {
  if (ModuleEntry *known = tables->modules.lookup(module)) return *known;
  ModuleHeader header = loadHeader(*this, module);
  auto *entry = arena.make<ModuleEntry>();
  entry->libraryImports = std::move(header.imports);
  entry->families = std::move(header.families);
  entry->isExtended.insert(entry->families.begin(), entry->families.end());
  return *(tables->modules[module] = entry);
}

FamilyInstances &Context::extend(Name module, const TyCon *family) {
  ModuleEntry &entry = entryOf(module);
  if (entry.isExtended.insert(family->name).second) entry.families.push_back(family->name);
  return entry.instances[family->name];
}

void Context::declare(Module &module, const TyCon *tycon) {
  module.tycons.push_back(tycon);
  tables->tycons[tycon->name] = tycon;
}

void Context::declare(Module &module, const DataDecl *data) {
  module.dataDecls.push_back(data);
  tables->dataDecls[data->name] = data;
  for (const DataCon *constructor : data->constructors) tables->dataCons[constructor->name] = constructor;
  if (data->tycon->flavour == TyCon::Flavour::DataFamily) extend(module.name, data->tycon).dataDecls.push_back(data);
}

void Context::declare(Module &module, const Axiom *axiom) {
  module.axioms.push_back(axiom);
  tables->axioms[axiom->name] = axiom;
  if (axiom->family->flavour == TyCon::Flavour::OpenFamily)
    extend(module.name, axiom->family).axioms.push_back(axiom);
  else if (axiom->family->name.module == module.name)
    tables->equations[axiom->family].push_back(axiom);
}

void Context::declare(Module &module, Global *global) {
  module.globals.push_back(global);
  tables->globals[global->name] = global;
}

const TyCon *Context::lambdaFamily(TypeRef kind, ArrayRef<const TyVar *> parameters, TypeRef body) {
  // The marker keeps `\a -> forall b. t` and `\a b -> t` apart.
  TypeRef content = forAll(*this, parameters, app(builtins.any, body));
  std::pair key(kind->canonical, content->canonical);
  if (const TyCon *known = tables->lambdas.lookup(key)) return known;

  GlobalName name(LambdaModule, fmt::format("Lambda{}", tables->lambdas.size() + 1));
  TyCon *family = tycon(name, TyCon::Flavour::ClosedFamily, kind, parameters.size());
  SmallVector<const TyVar *> variables;
  TypeRef opened = instantiateWhile(*this, content, [&](const ForAllType &binder, TypeRef binderKind) {
    return variables.emplace_back(tyVar(binder.name, binderKind));
  });
  SmallVector<TypeRef> patterns(variables.begin(), variables.end());
  const auto *equation = arena.make<Axiom>(
      Axiom{name, family, arena.copy(variables), arena.copy(patterns), cast<AppType>(opened)->argument});
  tables->tycons[name] = family;
  tables->axioms[name] = equation;
  tables->equations[family] = {equation};
  return tables->lambdas[key] = family;
}

template <class Thing, class Load>
const Thing *Context::find(DenseMap<GlobalName, const Thing *> &table, GlobalName name, Load load) {
  if (auto known = table.find(name); known != table.end()) return known->second;
  if (name.module.text() == BuiltinModule) {
    builtins.declareTupleNamed(name.name.text());
    return table.lookup(name);
  }
  if (findModule(name.module)) return nullptr;
  // A damaged record that leads back to itself finds this entry.
  table[name] = nullptr;
  const Thing *loaded = load(*this, name);
  return table[name] = loaded;
}

const TyCon *Context::findTyCon(GlobalName name) { return find(tables->tycons, name, loadTyCon); }
const DataDecl *Context::findData(GlobalName name) { return find(tables->dataDecls, name, loadData); }
const DataCon *Context::findDataCon(GlobalName name) { return find(tables->dataCons, name, loadDataCon); }
const Axiom *Context::findAxiom(GlobalName name) { return find(tables->axioms, name, loadAxiom); }
const Global *Context::findGlobal(GlobalName name) { return find(tables->globals, name, loadGlobal); }

ArrayRef<const Axiom *> Context::equations(const TyCon *family) {
  if (auto known = tables->equations.find(family); known != tables->equations.end()) return known->second;
  if (family->flavour != TyCon::Flavour::ClosedFamily || findModule(family->name.module)) return {};
  std::vector<const Axiom *> loaded = loadEquations(*this, family);
  return tables->equations[family] = std::move(loaded);
}

const FamilyInstances *Context::instancesOf(const TyCon *family, Name module) {
  ModuleEntry &entry = entryOf(module);
  if (!entry.isExtended.contains(family->name)) return nullptr;
  if (auto known = entry.instances.find(family->name); known != entry.instances.end()) return &known->second;
  FamilyInstances loaded = loadInstances(*this, family, module);
  return &(entry.instances[family->name] = std::move(loaded));
}

ArrayRef<const Axiom *> Context::instances(const TyCon *family, Name module) {
  const FamilyInstances *found = instancesOf(family, module);
  return found ? ArrayRef(found->axioms) : std::nullopt;
}

ArrayRef<const DataDecl *> Context::dataInstances(const TyCon *family, Name module) {
  const FamilyInstances *found = instancesOf(family, module);
  return found ? ArrayRef(found->dataDecls) : std::nullopt;
}

std::vector<const TyCon *> Context::extendedFamilies(Name module) {
  std::vector<const TyCon *> families;
  for (GlobalName name : entryOf(module).families) {
    families.push_back(findTyCon(name));
    if (!families.back()) throw BadModuleFile(fmt::format("{} is damaged", library.pathOf(module)));
  }
  return families;
}

ArrayRef<Name> Context::importClosure(Name module) {
  ModuleEntry &root = entryOf(module);
  if (!root.closure.empty()) return root.closure;
  DenseSet<Name> seen;
  std::vector<Name> closure;
  auto visit = [&](auto &self, Name name) -> void {
    if (!seen.insert(name).second) return;
    ModuleEntry &entry = entryOf(name);
    for (Name imported : entry.source ? entry.source->imports : entry.libraryImports) self(self, imported);
    closure.push_back(name);
  };
  visit(visit, module);
  return root.closure = std::move(closure);
}

Term *Context::body(const Global &global) {
  if (!global.body && !global.foreign && !findModule(global.name.module)) global.body = loadBody(*this, global.name);
  return global.body;
}

} // namespace matcha::ir
