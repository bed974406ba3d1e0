#include "ir/serial/Load.h"

#include "ir/serial/Keys.h"
#include "ir/serial/TermCodec.h"

namespace matcha::ir {
namespace {

std::optional<RecordReader> open(Context &context, RecordKey sort, GlobalName name) {
  return context.library.record(name.module, Section::Core, keyOf(sort, name.name.text()));
}

template <class Enumeration> Enumeration loadOne(RecordReader &record, Enumeration last) {
  return Enumeration(record.numberBelow(uint64_t(last) + 1));
}

template <class Enumeration> ArrayRef<Enumeration> loadAll(Context &context, RecordReader &record, Enumeration last) {
  SmallVector<Enumeration, 16> values;
  for (uint64_t count = record.number(); count > 0; --count) values.push_back(loadOne(record, last));
  return context.arena.copy(values);
}

uint32_t loadCount(RecordReader &record) { return record.numberBelow(UINT32_MAX); }

template <class Declaration>
std::vector<const Declaration *> loadNamed(Context &context, RecordReader &record, Name module,
                                           const Declaration *(Context::*find)(GlobalName)) {
  std::vector<const Declaration *> found;
  for (uint64_t count = record.number(); count > 0; --count)
    if (!found.emplace_back((context.*find)({module, record.name()}))) record.damaged();
  return found;
}

/// Whether the counts describe the type, as `instantiate` assumes.
bool hasItsShape(const Builtins &builtins, const DataCon &constructor) {
  TypeRef rest = constructor.type;
  for (uint64_t count = uint64_t{constructor.universalCount} + constructor.existentialCount; count > 0; --count) {
    if (!isa<ForAllType>(rest)) return false;
    rest = cast<ForAllType>(rest)->body;
  }
  for (size_t index = 0; index < constructor.proofCount + constructor.fieldCount(); ++index) {
    bool fits = index < constructor.proofCount ? builtins.asProofFunction(rest).has_value()
                                               : builtins.asFunction(rest) || builtins.asDictFunction(rest);
    if (!fits) return false;
    rest = cast<AppType>(rest)->argument;
  }
  return true;
}

const DataCon *loadConstructor(TypeReader &in, const DataDecl *parent, uint32_t tag) {
  auto *constructor = in.context.arena.make<DataCon>();
  constructor->name = {parent->name.module, in.record.name()};
  constructor->parent = parent;
  constructor->tag = tag;
  constructor->type = in.type();
  constructor->universalCount = loadCount(in.record);
  constructor->existentialCount = loadCount(in.record);
  constructor->proofCount = loadCount(in.record);
  constructor->strict = loadAll(in.context, in.record, true);
  if (!hasItsShape(in.context.builtins, *constructor)) in.record.damaged();
  return constructor;
}

const Foreign *loadForeign(Context &context, RecordReader &record) {
  auto *foreign = context.arena.make<Foreign>();
  foreign->convention = loadOne(record, Foreign::Convention::CCall);
  foreign->symbol = record.name();
  foreign->parameters = loadAll(context, record, Foreign::Scalar::Double);
  foreign->result = loadOne(record, Foreign::Scalar::Double);
  foreign->inIO = loadOne(record, true);
  return foreign;
}

} // namespace

ModuleHeader loadHeader(Context &context, Name module) {
  ModuleHeader header;
  auto record = open(context, RecordKey::Header, {module, Name()});
  if (!record) return header;
  for (uint64_t count = record->number(); count > 0; --count) header.imports.push_back(record->name());
  for (uint64_t count = record->number(); count > 0; --count) header.families.push_back(record->globalName());
  return header;
}

const TyCon *loadTyCon(Context &context, GlobalName name) {
  auto record = open(context, RecordKey::TyCon, name);
  if (!record) return nullptr;
  TyCon::Flavour flavour = loadOne(*record, TyCon::Flavour::ClosedFamily);
  uint32_t arity = loadCount(*record);
  ArrayRef<Role> roles = loadAll(context, *record, Role::Phantom);
  TyCon *tycon = context.tycon(name, flavour, TypeReader(context, *record).type(), arity);
  tycon->roles = roles;
  return tycon;
}

const DataDecl *loadData(Context &context, GlobalName name) {
  auto record = open(context, RecordKey::Data, name);
  if (!record) return nullptr;
  TypeReader in(context, *record);
  auto *data = context.arena.make<DataDecl>();
  data->name = name;
  data->tycon = in.required(in.tycon());
  data->variables = context.arena.copy(in.variables());
  data->head = in.type();
  data->representation = in.optionalType();
  SmallVector<const DataCon *> constructors;
  for (uint32_t tag = 0, count = loadCount(*record); tag < count; ++tag)
    constructors.push_back(loadConstructor(in, data, tag));
  data->constructors = context.arena.copy(constructors);
  return data;
}

const DataCon *loadDataCon(Context &context, GlobalName name) {
  auto record = open(context, RecordKey::DataCon, name);
  if (!record) return nullptr;
  const DataDecl *parent = context.findData({name.module, record->name()});
  if (!parent) record->damaged();
  return parent->constructors[record->numberBelow(parent->constructors.size())];
}

const Axiom *loadAxiom(Context &context, GlobalName name) {
  auto record = open(context, RecordKey::Axiom, name);
  if (!record) return nullptr;
  TypeReader in(context, *record);
  auto *axiom = context.arena.make<Axiom>();
  axiom->name = name;
  axiom->family = in.required(in.tycon());
  axiom->variables = context.arena.copy(in.variables());
  axiom->patterns = context.arena.copy(in.types());
  axiom->rhs = in.type();
  axiom->index = loadCount(*record);
  if (axiom->patterns.size() != axiom->family->arity) record->damaged();
  return axiom;
}

const Global *loadGlobal(Context &context, GlobalName name) {
  auto record = open(context, RecordKey::Global, name);
  if (!record) return nullptr;
  auto *global = context.arena.make<Global>();
  global->name = name;
  global->type = TypeReader(context, *record).type();
  global->inlining = loadOne(*record, Inlining::Never);
  if (loadOne(*record, true)) global->foreign = loadForeign(context, *record);
  return global;
}

std::vector<const Axiom *> loadEquations(Context &context, const TyCon *family) {
  auto record = open(context, RecordKey::Equations, family->name);
  if (!record) return {};
  return loadNamed(context, *record, family->name.module, &Context::findAxiom);
}

FamilyInstances loadInstances(Context &context, const TyCon *family, Name module) {
  FamilyInstances instances;
  if (auto record = context.library.record(module, Section::Core, keyOf(RecordKey::Instances, family->name.str()))) {
    instances.axioms = loadNamed(context, *record, module, &Context::findAxiom);
    instances.dataDecls = loadNamed(context, *record, module, &Context::findData);
  }
  return instances;
}

Term *loadBody(Context &context, GlobalName name) {
  auto record = context.library.record(name.module, Section::CoreBodies, name.name.text());
  return record ? loadTerm(context, *record) : nullptr;
}

} // namespace matcha::ir
