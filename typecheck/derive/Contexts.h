// Infers the contexts of derived instances. They may depend on each other, so all are found together, as a least
// fixed point: start from empty contexts, and simplify what each instance needs until nothing changes. Only
// constraints on distinct variables are kept, so that ends; any other is left for the check of the methods to report.
#pragma once

#include "typecheck/decls/Obligations.h"

namespace matcha::tc::deriving {

struct OpenInstance {
  const DerivingRequest *request;
  const InstanceBody *body;
  /// What its methods need. Its superclasses are needed too.
  std::vector<TypeRef> constraints;
};

/// Replaces each instance's context.
void inferContexts(Inference &inference, ArrayRef<OpenInstance> instances);

} // namespace matcha::tc::deriving
