// Derived instances. Their methods are generated as resolved syntax and checked like any others, except that
// newtype deriving casts the representation's methods directly.
#pragma once

#include "typecheck/terms/Terms.h"

namespace matcha::tc {

/// The arguments for `checkInstance`.
struct DerivedInstance {
  InstanceBody body;
  std::vector<GeneratedMethod> generated;
};

/// Declares the instances, with their contexts inferred, and returns their methods for checking. A request that cannot
/// be met is reported and left out.
std::vector<DerivedInstance> derive(Inference &inference, ArrayRef<DerivingRequest> requests);

} // namespace matcha::tc
