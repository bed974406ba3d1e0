// Where the fields of an object lie: pointers first, and otherwise in their order. See Note [Headers] in runtime/Abi.h.
#pragma once

#include "backend/erased/Expr.h"
#include "backend/lower/Machine.h"
#include "runtime/Abi.h"
#include "support/InternalError.h"

namespace matcha::backend {

inline constexpr int64_t WordBytes = abi::WordBytes;

inline machine::Type typeOf(Rep rep) {
  return rep == Rep::Pointer ? machine::Type::Pointer : rep == Rep::Int ? machine::Type::Int : machine::Type::Real;
}
inline machine::Type typeOf(const Variable *variable) { return typeOf(variable->slot.rep); }

inline SmallVector<machine::Type, 8> typesOf(ArrayRef<Variable *> variables) {
  return llvm::to_vector<8>(llvm::map_range(variables, [](const Variable *variable) { return typeOf(variable); }));
}

class Layout {
public:
  explicit Layout(ArrayRef<Slot> fields) {
    pointers = llvm::count_if(fields, [](Slot field) { return field.rep == Rep::Pointer; });
    scalars = fields.size() - pointers;
    if (std::max(pointers, scalars) > abi::MaxFields) internalError("an object has {} fields", fields.size());
    unsigned nextPointer = 0, nextScalar = pointers;
    for (Slot field : fields) positions.push_back(field.rep == Rep::Pointer ? nextPointer++ : nextScalar++);
  }

  /// Which word after the header holds a field.
  unsigned position(size_t field) const { return positions[field]; }
  /// The distance to a field from a pointer with this tag.
  int64_t offset(size_t field, abi::Word tag) const { return (1 + positions[field]) * WordBytes - int64_t(tag); }

  unsigned pointers, scalars;

private:
  SmallVector<unsigned, 8> positions;
};

inline abi::Word tagOf(const Constructor &constructor) { return abi::constructorTag(constructor.tag); }

inline abi::Word headerOf(const Constructor &constructor, const Layout &layout) {
  return abi::recordHeader(constructor.familySize < abi::LargeTag ? 0 : constructor.tag, layout.pointers,
                           layout.scalars);
}

inline abi::Word tagOf(const Object &object) {
  if (const auto *data = dyn_cast<Construct>(&object)) return tagOf(*data->constructor);
  const auto *function = dyn_cast<Function>(&object);
  return function ? abi::functionTag(function->parameters.size()) : abi::ThunkTag;
}

/// The box of Int and Char, which is an immediate if the number fits.
inline bool isIntBox(const Constructor &constructor) {
  return constructor.fields.size() == 1 && constructor.name.name.text() == "Int#" &&
         constructor.name.module.text() == "Matcha.Builtin";
}

} // namespace matcha::backend
