// The built-in families on naturals and symbols.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

/// A step whose result would be a larger natural or symbol than this is not taken.
inline constexpr size_t LargestLiteralBits = size_t{1} << 20;

/// One step of a saturated built-in family: on literals, or by a law such as `n + 0 ~ n` or `CmpNat n n ~ 'EQ`.
/// Null if no step applies to the arguments as they stand.
TypeRef compute(Context &context, const TyCon *family, ArrayRef<TypeRef> arguments);

} // namespace matcha::ir
