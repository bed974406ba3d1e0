// The conditions under which the compiler runs: a stack that the input cannot outgrow in practice, and a clear last
// word if memory runs out or the compiler crashes.
#pragma once

#include "support/Common.h"

namespace matcha::driver {

/// Runs `work` on a stack of up to 2 GB, of which only the part that is used takes memory. The passes recurse over
/// the user's trees, whose depth is the user's choice. `work` must not throw.
void runOnLargeStack(function_ref<void()> work);

} // namespace matcha::driver
