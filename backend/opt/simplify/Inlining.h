// When to inline a call.
#pragma once

#include "backend/opt/Guidance.h"
#include "backend/opt/Phase.h"

namespace matcha::backend::simplify {

/// Why a function might be inlined.
enum class Candidate : uint8_t {
  Ordinary,
  /// The program asks for it.
  Requested,
  /// No other call is left behind.
  UsedOnce,
  /// The copy is of a whole recursive function.
  Recursive,
};

/// What is known at a saturated call.
struct CallSite {
  enum class Argument : uint8_t { Unknown, Box, Literal, Data, Dictionary, Function, Producer };
  enum class Result : uint8_t { Returned, Named, Matched, Applied };

  SmallVector<Argument, 6> arguments;
  Result result = Result::Returned;
};

/// Whether inlining costs no more than the call does.
bool isTiny(const Guidance &guidance);
bool shouldInline(const Guidance &guidance, Candidate candidate, const CallSite &site, Phase phase);

} // namespace matcha::backend::simplify
