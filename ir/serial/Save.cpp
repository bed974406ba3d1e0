// Load.cpp reads each record in the order in which this file writes it.
#include "ir/serial/Save.h"

#include "ir/serial/Keys.h"
#include "ir/serial/TermCodec.h"

namespace matcha::ir {
namespace {

template <class Enumeration> void saveAll(RecordWriter &record, ArrayRef<Enumeration> values) {
  record.number(values.size());
  for (Enumeration value : values) record.number(uint64_t(value));
}

template <class Declaration> void saveNames(RecordWriter &record, ArrayRef<const Declaration *> declarations) {
  record.number(declarations.size());
  for (const Declaration *declaration : declarations) record.name(declaration->name.name);
}

class Saver {
public:
  Saver(Context &context, ModuleWriter &file) : context(context), file(file) {}

  void header(const Module &module) {
    RecordWriter &record = open(RecordKey::Header, "");
    record.number(module.imports.size());
    for (Name imported : module.imports) record.name(imported);
    std::vector<const TyCon *> families = context.extendedFamilies(module.name);
    record.number(families.size());
    for (const TyCon *family : families) {
      record.globalName(family->name);
      RecordWriter &instances = open(RecordKey::Instances, family->name.str());
      saveNames(instances, context.instances(family, module.name));
      saveNames(instances, context.dataInstances(family, module.name));
    }
  }

  void save(const TyCon &tycon) {
    RecordWriter &record = open(RecordKey::TyCon, tycon.name.name.text());
    record.number(uint64_t(tycon.flavour));
    record.number(tycon.arity);
    saveAll(record, tycon.roles);
    TypeWriter(context, record).type(tycon.kind);
    if (tycon.flavour == TyCon::Flavour::ClosedFamily)
      saveNames(open(RecordKey::Equations, tycon.name.name.text()), context.equations(&tycon));
  }

  void save(const DataDecl &data) {
    RecordWriter &record = open(RecordKey::Data, data.name.name.text());
    TypeWriter out(context, record);
    out.tycon(data.tycon);
    out.variables(data.variables);
    out.type(data.head);
    out.optionalType(data.representation);
    record.number(data.constructors.size());
    for (const DataCon *constructor : data.constructors) {
      record.name(constructor->name.name);
      out.type(constructor->type);
      record.number(constructor->universalCount);
      record.number(constructor->existentialCount);
      record.number(constructor->proofCount);
      saveAll(record, constructor->strict);

      RecordWriter &pointer = open(RecordKey::DataCon, constructor->name.name.text());
      pointer.name(data.name.name);
      pointer.number(constructor->tag);
    }
  }

  void save(const Axiom &axiom) {
    TypeWriter out(context, open(RecordKey::Axiom, axiom.name.name.text()));
    out.tycon(axiom.family);
    out.variables(axiom.variables);
    out.types(axiom.patterns);
    out.type(axiom.rhs);
    out.record.number(axiom.index);
  }

  void save(const Global &global) {
    RecordWriter &record = open(RecordKey::Global, global.name.name.text());
    TypeWriter(context, record).type(global.type);
    record.number(uint64_t(global.inlining));
    record.number(global.foreign != nullptr);
    if (!global.foreign)
      return saveTerm(context, file.record(Section::CoreBodies, global.name.name.text()), global.body);
    record.number(uint64_t(global.foreign->convention));
    record.name(global.foreign->symbol);
    saveAll(record, global.foreign->parameters);
    record.number(uint64_t(global.foreign->result));
    record.number(global.foreign->inIO);
  }

private:
  RecordWriter &open(RecordKey sort, StringRef name) { return file.record(Section::Core, keyOf(sort, name)); }

  Context &context;
  ModuleWriter &file;
};

} // namespace

void saveModule(Context &context, const Module &module, ModuleWriter &file) {
  Saver saver(context, file);
  saver.header(module);
  for (const TyCon *tycon : module.tycons) saver.save(*tycon);
  for (const DataDecl *data : module.dataDecls) saver.save(*data);
  for (const Axiom *axiom : module.axioms) saver.save(*axiom);
  for (const Global *global : module.globals) saver.save(*global);
}

} // namespace matcha::ir
