// Types, and references to declarations, inside one record of a module file. Nodes that are shared stay shared.
//
// A free variable is declared where the record first mentions it, so a reader makes one new TyVar for each variable
// that the writer saw. Variables therefore agree within a record, and never between two records. A reader must ask for
// the same things in the same order as they were written; it throws BadModuleFile if the record does not hold them.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

class TypeWriter {
public:
  TypeWriter(Context &context, RecordWriter &record) : context(context), record(record) {}

  /// Locally closed, and with every metavariable solved.
  void type(TypeRef value);
  void optionalType(TypeRef value);
  void types(ArrayRef<TypeRef> values);
  void variables(ArrayRef<const TyVar *> values);

  /// Each of these may be null.
  void tycon(const TyCon *value) { optionalType(value); }
  void dataDecl(const DataDecl *value) { reference(value); }
  void dataCon(const DataCon *value) { reference(value); }
  void global(const Global *value) { reference(value); }
  void axiom(const Axiom *value);

  Context &context;
  RecordWriter &record;

private:
  template <class Declaration> void reference(const Declaration *value) {
    record.number(value != nullptr);
    if (value) record.globalName(value->name);
  }
  void node(TypeRef value);
  void constant(const TyCon &value);

  DenseMap<TypeRef, unsigned> written;
};

class TypeReader {
public:
  TypeReader(Context &context, RecordReader &record) : context(context), record(record) {}

  TypeRef type();
  TypeRef optionalType();
  std::vector<TypeRef> types();
  const TyVar *variable();
  std::vector<const TyVar *> variables();

  const TyCon *tycon();
  const DataDecl *dataDecl() { return reference(&Context::findData); }
  const DataCon *dataCon() { return reference(&Context::findDataCon); }
  const Global *global() { return reference(&Context::findGlobal); }
  const Axiom *axiom();

  /// Its argument, unless that is null, which means damage.
  template <class Thing> Thing *required(Thing *thing) const {
    if (!thing) record.damaged();
    return thing;
  }

  Context &context;
  RecordReader &record;

private:
  template <class Declaration> const Declaration *reference(const Declaration *(Context::*find)(GlobalName)) {
    return record.numberBelow(2) ? required((context.*find)(record.globalName())) : nullptr;
  }
  TypeRef shared();
  TypeRef node(uint64_t tag);

  std::vector<TypeRef> nodes;
  uint32_t binderDepth = 0;
};

} // namespace matcha::ir
