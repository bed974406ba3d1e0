// The built-in families on naturals and symbols.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

/// One step of a saturated built-in family: on literals, or by a law such as `n + 0 ~ n` or `CmpNat n n ~ 'EQ`.
/// Null if no step applies to the arguments as they stand.
TypeRef compute(Context &context, const TyCon *family, ArrayRef<TypeRef> arguments);

} // namespace matcha::ir
