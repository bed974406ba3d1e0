// Erasure: from core to the erased IR. Types, coercions, casts and newtypes leave no trace.
#pragma once

#include "backend/store/GlobalTable.h"
#include "ir/Context.h"

namespace matcha::backend {

/// One erased global.
struct Erased {
  Global *global;
  /// Given all the parameters that it has, it is an action that has yet to take its dummy argument.
  bool yieldsAction;
};

/// Declares and defines the globals of `modules`, in order.
std::vector<Erased> erase(ir::Context &context, GlobalTable &table, ArrayRef<const ir::Module *> modules);

} // namespace matcha::backend
