// One-way matching of patterns against types. It reduces nothing and solves no metavariable.
#pragma once

#include "typecheck/solver/Shape.h"

namespace matcha::tc {

enum class Matching : uint8_t {
  Matched,
  /// Not as the targets stand, but perhaps after reduction or substitution.
  Blocked,
  /// Two different constants met.
  Apart,
};

/// Matches family-free `patterns` over `variables` against `targets`, which must be zonked. `bindings` gets one entry
/// for each variable. A variable may be bound through the kind of another; one that nothing binds gets null.
Matching match(ir::Context &context, ArrayRef<const ir::TyVar *> variables, ArrayRef<TypeRef> patterns,
               ArrayRef<TypeRef> targets, SmallVectorImpl<TypeRef> &bindings, KindNormaliser normalise = {});

} // namespace matcha::tc
