// The part of `matcha throws` that the prompt shares.
#pragma once

#include "typecheck/exceptions/Raisers.h"

namespace matcha::driver {

/// A line `FILE:LINE:COL: label` for each place that can raise, and under it the chain of calls, if that is wanted.
std::string describeSites(exceptions::Analysis &analysis, const ir::Global &global, exceptions::Chains chains,
                          const SourceManager &sources);

} // namespace matcha::driver
