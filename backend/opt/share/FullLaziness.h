// Full laziness: costly work that does not depend on the function or loop around it moves out, as a thunk.
//
// The thunk is forced where the work stood, so nothing runs earlier than it did, and nothing runs that did not.
// The pass comes after fusion and strictness analysis, which see less through a shared thunk, and before shape
// analysis, while every call still gives one pointer.
#pragma once

#include "backend/opt/Fusion.h"

namespace matcha::backend {

/// `groups` holds the globals that use one another, each group after those that it uses. Closed work becomes new
/// globals. The occurrences of what changes are analysed again.
void shareInvariantWork(GlobalTable &table, const Fusion &fusion, ArrayRef<std::vector<Global *>> groups);

} // namespace matcha::backend
