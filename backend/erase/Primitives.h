// The definitions of foreign values: each unboxes its arguments, does its work, and boxes the result.
#pragma once

#include "backend/erased/Build.h"

namespace matcha::backend {

/// Null for a primitive that the compiler does not have.
Object *defineForeign(Builder &builder, const ir::Foreign &foreign);

/// The function, to be defined as `self`, that lazily makes a list of the characters at an address. They are in UTF-8,
/// with NUL in two bytes, and end at a zero byte.
Function *defineUnpackString(Builder &builder, Global *self);

} // namespace matcha::backend
