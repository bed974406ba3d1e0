#include "typecheck/env/Environment.h"

#include "support/InternalError.h"
#include "typecheck/env/Records.h"

namespace matcha::tc {

using namespace ir;

namespace {

struct KnownName {
  StringRef module;
  StringRef name;
};

constexpr KnownName KnownTypes[] = {
#define TYPE(identifier, module, name) {module, name},
#define VALUE(identifier, module, name)
#include "typecheck/env/KnownNames.def"
#undef TYPE
#undef VALUE
};

constexpr KnownName KnownValues[] = {
#define TYPE(identifier, module, name)
#define VALUE(identifier, module, name) {module, name},
#include "typecheck/env/KnownNames.def"
#undef TYPE
#undef VALUE
};

template <size_t Count> GlobalName intern(const KnownName (&table)[Count], size_t index) {
  static GlobalName interned[Count];
  if (!interned[index]) interned[index] = {table[index].module, table[index].name};
  return interned[index];
}

/// Entries by name. A null entry says that there is none.
template <class Info> using Table = DenseMap<GlobalName, const Info *>;
using Constructors = std::vector<const ConstructorInfo *>;

template <class Info, class Load> const Info *find(Context &context, Table<Info> &table, GlobalName name, Load load) {
  if (auto known = table.find(name); known != table.end()) return known->second;
  std::optional<Info> loaded = load(context, name);
  return table[name] = loaded ? context.arena.make<Info>(std::move(*loaded)) : nullptr;
}

template <class Info> Info &insert(Context &context, Table<Info> &table, GlobalName name, Info info) {
  Info *lasting = context.arena.make<Info>(std::move(info));
  table[name] = lasting;
  return *lasting;
}

bool isBuiltin(GlobalName name) { return name.module.text() == BuiltinModule; }

std::optional<ConstructorInfo> builtinConstructor(Context &context, GlobalName name) {
  const DataCon *worker = context.findDataCon(name);
  if (!worker) return std::nullopt;
  bool isCons = worker == context.builtins.consCon;
  return ConstructorInfo{.name = name,
                         .signature = worker->type,
                         .data = worker->parent,
                         .worker = worker,
                         .arity = unsigned(worker->fieldCount()),
                         .declaredInfix = isCons,
                         .precedence = isCons ? 5U : 9U};
}

/// The instances of one class in one module.
struct InstanceList {
  std::vector<const InstanceInfo *> declared;
  std::vector<InstanceStub> stubs;
  DenseMap<const TyCon *, std::vector<const InstanceInfo *>> byHead;
};

} // namespace

GlobalName nameOf(KnownType known) { return intern(KnownTypes, size_t(known)); }
GlobalName nameOf(KnownValue known) { return intern(KnownValues, size_t(known)); }

struct Environment::Tables {
  Table<ConstructorInfo> constructors;
  Table<SynonymInfo> synonyms;
  Table<FamilyInfo> families;
  Table<ClassInfo> classes;
  DenseMap<GlobalName, Constructors> byData;
  DenseMap<GlobalName, Constructors> byLabel;
  DenseMap<std::pair<const TyCon *, Name>, InstanceList> instances;
  DenseMap<Name, std::vector<const InstanceInfo *>> byModule;
};

Environment::Environment(Context &context) : context(context), tables(std::make_unique<Tables>()) {}
Environment::~Environment() = default;

const ConstructorInfo *Environment::findConstructor(GlobalName name) {
  return find(context, tables->constructors, name, isBuiltin(name) ? builtinConstructor : loadConstructor);
}

const SynonymInfo *Environment::findSynonym(GlobalName name) {
  return find(context, tables->synonyms, name, loadSynonym);
}

const FamilyInfo *Environment::findFamily(const TyCon *family) {
  return find(context, tables->families, family->name, loadFamily);
}

const ClassInfo *Environment::findClass(const TyCon *cls) {
  return cls->flavour == TyCon::Flavour::Data ? find(context, tables->classes, cls->name, loadClass) : nullptr;
}

static Constructors findEach(Environment &environment, ArrayRef<GlobalName> names) {
  Constructors found;
  for (GlobalName name : names) {
    found.push_back(environment.findConstructor(name));
    if (!found.back()) throw BadModuleFile(environment.context.library.pathOf(name.module) + " is damaged");
  }
  return found;
}

ArrayRef<const ConstructorInfo *> Environment::constructorsOf(const DataDecl *data) {
  if (auto known = tables->byData.find(data->name); known != tables->byData.end()) return known->second;
  std::vector<GlobalName> names = loadConstructorsOf(context, data->name);
  if (isBuiltin(data->name))
    for (const DataCon *constructor : data->constructors) names.push_back(constructor->name);
  return tables->byData[data->name] = findEach(*this, names);
}

ArrayRef<const ConstructorInfo *> Environment::constructorsWith(GlobalName label) {
  if (auto known = tables->byLabel.find(label); known != tables->byLabel.end()) return known->second;
  return tables->byLabel[label] = findEach(*this, loadConstructorsWith(context, label));
}

ArrayRef<const InstanceInfo *> Environment::instances(const TyCon *cls, Name module, const TyCon *head) {
  auto [entry, isNew] = tables->instances.try_emplace({cls, module});
  InstanceList &list = entry->second;
  if (isNew) list.stubs = loadInstanceStubs(context, cls->name, module);
  if (list.stubs.empty()) return list.declared;

  auto [selection, isNewHead] = list.byHead.try_emplace(head);
  if (!isNewHead) return selection->second;
  for (InstanceStub &stub : list.stubs) {
    if (head && stub.head && stub.head != head->name) continue;
    if (!stub.loaded) stub.loaded = context.arena.make<InstanceInfo>(loadInstance(context, module, stub.number));
    selection->second.push_back(stub.loaded);
  }
  return selection->second;
}

ArrayRef<const InstanceInfo *> Environment::declaredInstances(Name module) { return tables->byModule[module]; }

const TyCon *Environment::known(KnownType type) {
  if (const TyCon *tycon = context.findTyCon(nameOf(type))) return tycon;
  internalError("the library lacks the type {}", nameOf(type).str());
}

const Global *Environment::known(KnownValue value) {
  if (const Global *global = context.findGlobal(nameOf(value))) return global;
  internalError("the library lacks the value {}", nameOf(value).str());
}

ConstructorInfo &Environment::add(ConstructorInfo constructor) {
  GlobalName name = constructor.name;
  ConstructorInfo &added = insert(context, tables->constructors, name, std::move(constructor));
  tables->byData[added.data->name].push_back(&added);
  for (GlobalName label : added.labels) tables->byLabel[label].push_back(&added);
  return added;
}

SynonymInfo &Environment::add(SynonymInfo synonym) {
  GlobalName name = synonym.tycon->name;
  return insert(context, tables->synonyms, name, std::move(synonym));
}

FamilyInfo &Environment::add(FamilyInfo family) {
  GlobalName name = family.tycon->name;
  return insert(context, tables->families, name, std::move(family));
}

ClassInfo &Environment::add(ClassInfo cls) {
  GlobalName name = cls.tycon->name;
  return insert(context, tables->classes, name, std::move(cls));
}

void Environment::add(const InstanceInfo *instance) {
  Name module = instance->dictionary->name.module;
  tables->instances[{instance->cls, module}].declared.push_back(instance);
  tables->byModule[module].push_back(instance);
}

} // namespace matcha::tc
