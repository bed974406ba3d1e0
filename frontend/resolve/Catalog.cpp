#include "frontend/resolve/Catalog.h"

#include "frontend/BuiltinNames.h"

#include <llvm/ADT/StringMap.h>

namespace matcha::frontend {
namespace {

using ast::Associativity;
using Sort = Entity::Sort;

constexpr StringRef AllExportsKey = "all";

std::string definitionKey(Space space, Name name) { return (space == Space::Type ? "T " : "V ") + name.str(); }
std::string exportKey(Space space, Name name) { return (space == Space::Type ? "t " : "v ") + name.str(); }
std::string childrenKey(GlobalName parent) { return "c " + parent.str(); }

void writeReference(RecordWriter &record, const Entity &entity) {
  record.number(uint64_t(entity.space()));
  record.globalName(entity.name);
}

void writeDefinition(RecordWriter &record, const Entity &entity) {
  record.number(uint64_t(entity.sort));
  record.number(entity.parent ? 1 : 0);
  if (entity.parent) record.globalName(entity.parent);
  record.number(uint64_t(entity.fixity.associativity));
  record.number(uint64_t(entity.fixity.precedence));
  for (Name field : entity.fields) record.text(field.text());
}

class StoredExports final : public Exports {
public:
  StoredExports(const ModuleFile &file, Catalog &catalog) : file(file), catalog(catalog) {}

  const Entity *find(Space space, Name name) override {
    std::optional<RecordReader> record = file.record(Section::Frontend, exportKey(space, name));
    return record ? readReference(*record) : nullptr;
  }
  Entities childrenOf(GlobalName parent) override { return list(childrenKey(parent)); }
  Entities all() override { return list(AllExportsKey); }

private:
  const Entity *readReference(RecordReader &record) {
    auto space = Space(record.numberBelow(2));
    const Entity *entity = catalog.entity(space, record.globalName());
    if (!entity) record.damaged();
    return entity;
  }

  Entities list(StringRef key) {
    auto [slot, isNew] = lists.try_emplace(key);
    if (std::optional<RecordReader> record = isNew ? file.record(Section::Frontend, key) : std::nullopt)
      while (!record->atEnd()) slot->second.push_back(readReference(*record));
    return slot->second;
  }

  const ModuleFile &file;
  Catalog &catalog;
  llvm::StringMap<std::vector<const Entity *>> lists;
};

struct BuiltinEntity {
  StringRef name;
  Sort sort = Sort::Type;
  StringRef parent;
  ast::Fixity fixity;
};

constexpr BuiltinEntity builtinFamily(StringRef name, Associativity associativity, int8_t precedence) {
  return {name, Sort::Type, {}, {associativity, precedence}};
}

constexpr BuiltinEntity ExportedBuiltins[] = {
    {"Type"},
    {"Constraint"},
    {"Nat"},
    {"Symbol"},
    {"Any"},
    {"Coercible"},
    {"Int"},
    {"Char"},
    {"Double"},
    {"Float"},
    {"Integer"},
    {"IO"},
    {"Matchability"},
    {"Matchable", Sort::Constructor, "Matchability"},
    {"Unmatchable", Sort::Constructor, "Matchability"},
    {"Bool"},
    {"False", Sort::Constructor, "Bool"},
    {"True", Sort::Constructor, "Bool"},
    {"Ordering"},
    {"LT", Sort::Constructor, "Ordering"},
    {"EQ", Sort::Constructor, "Ordering"},
    {"GT", Sort::Constructor, "Ordering"},
    {"Log2"},
    {"CmpNat"},
    {"CmpSymbol"},
    {"AppendSymbol"},
    builtinFamily("~", Associativity::None, 4),
    builtinFamily("<=?", Associativity::None, 4),
    builtinFamily("+", Associativity::Left, 6),
    builtinFamily("-", Associativity::Left, 6),
    builtinFamily("*", Associativity::Left, 7),
    builtinFamily("Div", Associativity::Left, 7),
    builtinFamily("Mod", Associativity::Left, 7),
    builtinFamily("^", Associativity::Right, 8),
};

} // namespace

Catalog::Catalog(ModuleStore &library) : library(library) { addBuiltins(); }

void Catalog::addBuiltins() {
  EntitySet &exports = publish(Name(BuiltinModuleName));
  for (const BuiltinEntity &builtin : ExportedBuiltins) {
    GlobalName parent = builtin.parent.empty() ? GlobalName() : builtinName(builtin.parent);
    exports.add(define({builtin.sort, builtinName(builtin.name), parent, builtin.fixity}));
  }
  define({Sort::Constructor, builtinName(":"), builtinName("[]"), {Associativity::Right, 5}});
}

Entity *Catalog::define(const Entity &entity) {
  auto *lasting = arena.make<Entity>(entity);
  lasting->fields = arena.copy(entity.fields);
  entities[size_t(entity.space())][entity.name] = lasting;
  return lasting;
}

const Entity *Catalog::entity(Space space, GlobalName name) {
  if (!name) return nullptr;
  const Entity *known = entities[size_t(space)].lookup(name);
  return known || name.module.text() == BuiltinModuleName ? known : load(space, name);
}

ast::Fixity Catalog::fixityOf(Space space, GlobalName name) {
  const Entity *found = entity(space, name);
  return found ? found->fixity : ast::Fixity();
}

const Entity *Catalog::load(Space space, GlobalName name) {
  std::optional<RecordReader> record = library.record(name.module, Section::Frontend, definitionKey(space, name.name));
  if (!record) return nullptr;
  Entity entity{Sort(record->numberBelow(uint64_t(Sort::Class) + 1)), name};
  if (entity.space() != space) record->damaged();
  if (record->numberBelow(2) == 1) entity.parent = record->globalName();
  entity.fixity.associativity = Associativity(record->numberBelow(3));
  entity.fixity.precedence = int8_t(record->numberBelow(10));
  SmallVector<Name> fields;
  while (!record->atEnd()) {
    StringRef label = record->text();
    fields.push_back(label.empty() ? Name() : Name(label));
  }
  entity.fields = fields;
  return define(entity);
}

EntitySet &Catalog::publish(Name module) {
  auto *exports = arena.make<EntitySet>();
  modules[module] = exports;
  return *exports;
}

Exports *Catalog::exportsOf(Name module) {
  Exports *&exports = modules[module];
  if (const ModuleFile *file = exports ? nullptr : library.find(module))
    exports = arena.make<StoredExports>(*file, *this);
  return exports;
}

void saveModule(Entities defined, EntitySet &exports, ModuleWriter &file) {
  auto record = [&](StringRef key) -> RecordWriter & { return file.record(Section::Frontend, key); };
  for (const Entity *entity : defined)
    writeDefinition(record(definitionKey(entity->space(), entity->name.name)), *entity);
  for (const Entity *entity : exports.all()) {
    writeReference(record(exportKey(entity->space(), entity->name.name)), *entity);
    writeReference(record(AllExportsKey), *entity);
    if (entity->parent) writeReference(record(childrenKey(entity->parent)), *entity);
  }
}

} // namespace matcha::frontend
