// Code that takes a value apart by its Shape, and puts it together again.
#pragma once

#include "backend/erased/Build.h"
#include "backend/erased/Knowledge.h"

namespace matcha::backend {

bool isSame(const Shape &a, const Shape &b);

/// What a value of this shape travels as.
SmallVector<Slot, 8> partsOf(const Shape &shape);

/// Appends the parts of `value`, which is evaluated as far as the shape needs.
void unpack(Builder &builder, Sequence &code, Atom value, const Shape &shape, SmallVectorImpl<Atom> &parts);

/// Builds a value from the first of `parts`, and drops those. An absent value gets a dummy that fits `slot`.
Atom pack(Builder &builder, Sequence &code, const Shape &shape, Slot slot, ArrayRef<Atom> &parts);

} // namespace matcha::backend
