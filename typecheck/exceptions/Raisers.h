// The sites that a value can raise from, and how each is reached.
#pragma once

#include "typecheck/exceptions/Analysis.h"

namespace matcha::exceptions {

struct Raiser {
  /// One call on the way from the value to the site.
  struct Step {
    const ir::Global *callee;
    /// Where the user's code refers to it. Nowhere inside the library.
    Span reference;
  };

  Site site;
  std::vector<Step> chain;
};

enum class Chains : uint8_t { Omitted, Wanted };

/// What can raise when `global` is fully evaluated, or run, on arguments that raise nothing. In source order.
std::vector<Raiser> raisersOf(Analysis &analysis, const ir::Global &global, Chains chains);

} // namespace matcha::exceptions
