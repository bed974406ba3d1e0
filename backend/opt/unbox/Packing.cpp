#include "backend/opt/unbox/Packing.h"

namespace matcha::backend {
namespace {

/// The parts of a choice between variants: a tag, then slots that the variants share.
struct Union {
  SmallVector<Slot, 8> slots{Slot::integer()};
  /// For each variant, where its parts are.
  SmallVector<SmallVector<size_t, 4>, 2> positions;

  explicit Union(const Shape &shape) {
    for (const Shape::Variant &variant : shape.variants) {
      SmallVector<size_t, 4> &taken = positions.emplace_back();
      for (Slot slot : partsOf(Shape::data(variant))) {
        size_t position = 1;
        while (position < slots.size() && (slots[position] != slot || llvm::is_contained(taken, position))) ++position;
        if (position == slots.size()) slots.push_back(slot);
        taken.push_back(position);
      }
    }
  }
};

Atom dummyFor(Builder &builder, Slot slot) {
  if (slot.rep == Rep::Pointer) return builder.unit;
  return slot.rep == Rep::Int ? Atom::ofInt(0) : Atom::ofDouble(0);
}

void unpackUnion(Builder &builder, Sequence &code, Atom value, const Shape &shape, SmallVectorImpl<Atom> &parts) {
  Union layout(shape);
  SmallVector<Alternative, 2> alternatives;
  for (auto [variant, positions] : llvm::zip(shape.variants, layout.positions)) {
    Sequence branch(builder);
    Variables fields = builder.variables(variant.constructor->fields);
    SmallVector<Atom, 8> own, all;
    for (auto [field, fieldShape] : llvm::zip(fields, variant.fields)) unpack(builder, branch, field, fieldShape, own);
    for (Slot slot : layout.slots) all.push_back(dummyFor(builder, slot));
    all[0] = Atom::ofInt(variant.constructor->tag);
    for (auto [position, part] : llvm::zip(positions, own)) all[position] = part;
    alternatives.push_back({variant.constructor, 0, fields, branch.finish(builder.give(all))});
  }
  Variables results = builder.variables(layout.slots);
  Expr *match = builder.match(code.evaluate(value), alternatives);
  code.append(builder.bind(results, match, nullptr));
  llvm::append_range(parts, results);
}

Atom packUnion(Builder &builder, Sequence &code, const Shape &shape, ArrayRef<Atom> &parts) {
  Union layout(shape);
  SmallVector<Alternative, 2> alternatives;
  for (auto [variant, positions] : llvm::zip(shape.variants, layout.positions)) {
    SmallVector<Atom, 8> own;
    for (size_t position : positions) own.push_back(parts[position]);
    Sequence branch(builder);
    ArrayRef<Atom> remaining = own;
    Atom value = pack(builder, branch, Shape::data(variant), Slot::value(), remaining);
    alternatives.push_back({nullptr, variant.constructor->tag, {}, branch.finish(builder.give(value))});
  }
  Expr *match = builder.match(parts[0], alternatives);
  parts = parts.drop_front(layout.slots.size());
  return code.bind(Slot::value(), match);
}

} // namespace

bool isSame(const Shape &a, const Shape &b) {
  auto isSameVariant = [](const Shape::Variant &x, const Shape::Variant &y) {
    auto isSameField = [](const Shape &p, const Shape &q) { return isSame(p, q); };
    return x.constructor == y.constructor &&
           std::equal(x.fields.begin(), x.fields.end(), y.fields.begin(), isSameField);
  };
  return a.form == b.form && a.slot == b.slot &&
         std::equal(a.variants.begin(), a.variants.end(), b.variants.begin(), b.variants.end(), isSameVariant);
}

SmallVector<Slot, 8> partsOf(const Shape &shape) {
  if (shape.form == Shape::Form::Opaque) return {shape.slot};
  if (shape.variants.size() > 1) return Union(shape).slots;
  SmallVector<Slot, 8> slots;
  for (const Shape::Variant &variant : shape.variants)
    for (const Shape &field : variant.fields) llvm::append_range(slots, partsOf(field));
  return slots;
}

void unpack(Builder &builder, Sequence &code, Atom value, const Shape &shape, SmallVectorImpl<Atom> &parts) {
  if (shape.form == Shape::Form::Absent) return;
  if (shape.form == Shape::Form::Opaque) return parts.push_back(shape.slot.evaluated ? code.evaluate(value) : value);
  if (shape.variants.size() > 1) return unpackUnion(builder, code, value, shape, parts);
  const Shape::Variant &variant = shape.variants[0];
  Variables fields = code.unpack(value, variant.constructor);
  for (auto [field, fieldShape] : llvm::zip(fields, variant.fields)) unpack(builder, code, field, fieldShape, parts);
}

Atom pack(Builder &builder, Sequence &code, const Shape &shape, Slot slot, ArrayRef<Atom> &parts) {
  if (shape.form == Shape::Form::Absent) return dummyFor(builder, slot);
  if (shape.form == Shape::Form::Opaque) return std::exchange(parts, parts.drop_front()).front();
  if (shape.variants.size() > 1) return packUnion(builder, code, shape, parts);
  const Shape::Variant &variant = shape.variants[0];
  SmallVector<Atom, 8> fields;
  for (auto [fieldSlot, fieldShape] : llvm::zip(variant.constructor->fields, variant.fields))
    fields.push_back(pack(builder, code, fieldShape, fieldSlot, parts));
  return code.construct(variant.constructor, fields);
}

} // namespace matcha::backend
