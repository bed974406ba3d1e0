// What erasure reads from types: how constructors hold their fields, and which values are dictionaries or actions.
#pragma once

#include "backend/erased/Build.h"
#include "ir/Context.h"

namespace matcha::backend {

class Layouts {
public:
  Layouts(ir::Context &context, Builder &builder) : context(context), builder(builder) {}

  /// A strict field of type Int, Char, Double or Float, under any newtypes, is unboxed.
  const Constructor *constructor(const ir::DataCon &source);
  Variable::Sort sortOf(ir::TypeRef type);
  /// Whether a value of this type is a dictionary, once it is given the dictionaries that it asks for.
  bool yieldsDictionary(ir::TypeRef type);
  /// Whether a value of this type is an action, once it is given `arguments` arguments.
  bool yieldsAction(ir::TypeRef type, size_t arguments);

private:
  /// One step along a chain of arrows. The types need not be locally closed.
  struct Arrow {
    ir::TypeRef parameter;
    ir::TypeRef result;
    bool takesDictionary;
  };

  ir::TypeRef skipErased(ir::TypeRef type) const;
  std::optional<Arrow> asArrow(ir::TypeRef type) const;
  SmallVector<ir::TypeRef, 8> fieldTypes(const ir::DataCon &source) const;
  const ir::TyCon *representationHead(ir::TypeRef type);
  bool isClass(const ir::TyCon *tycon) const;
  bool isRecursive(const ir::DataDecl &data);
  Slot strictSlot(ir::TypeRef type);

  ir::Context &context;
  Builder &builder;
  DenseMap<const ir::DataCon *, const Constructor *> constructors;
  DenseMap<const ir::DataDecl *, bool> recursiveTypes;
};

} // namespace matcha::backend
