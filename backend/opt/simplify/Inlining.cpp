#include "backend/opt/simplify/Inlining.h"

namespace matcha::backend::simplify {

// In the units of Guidance::size.
constexpr unsigned OrdinaryLimit = 16;
constexpr unsigned UsedOnceLimit = 150;

bool isTiny(const Guidance &guidance) { return !guidance.hasLoop && guidance.size <= 5 + guidance.parameters.size(); }

/// What is gained by seeing code, a dictionary or a list's producer in place of a parameter. This is what justifies
/// copying a loop.
static unsigned abstractionSaved(const Guidance::Parameter &parameter, CallSite::Argument argument) {
  switch (argument) {
  case CallSite::Argument::Function: return parameter.isCalledEagerly ? 100 : parameter.isCalled ? 40 : 0;
  case CallSite::Argument::Dictionary: return 200;
  case CallSite::Argument::Producer: return parameter.isPassedOn ? 50 : 0;
  default: return 0;
  }
}

static unsigned matchingSaved(const Guidance::Parameter &parameter, CallSite::Argument argument) {
  if (argument == CallSite::Argument::Function) return parameter.isPassedOn ? 20 : 0;
  if (!parameter.isMatched) return 0;
  switch (argument) {
  case CallSite::Argument::Box: return 4;
  case CallSite::Argument::Literal:
  case CallSite::Argument::Producer:
  case CallSite::Argument::Data: return 16;
  default: return 0;
  }
}

static unsigned resultSaved(const Guidance &guidance, CallSite::Result result) {
  if (result == CallSite::Result::Applied) return guidance.returnsFunction ? 50 : 0;
  return result == CallSite::Result::Matched && guidance.returnsData ? 14 : 0;
}

bool shouldInline(const Guidance &guidance, Candidate candidate, const CallSite &site, Phase phase) {
  if (isTiny(guidance)) return true;
  if (phase == Phase::Minimal || phase == Phase::Late) return false;
  if (candidate == Candidate::Requested) return guidance.size < Guidance::Huge;
  if (candidate == Candidate::UsedOnce && guidance.size <= UsedOnceLimit) return true;

  unsigned abstraction = 0, matching = resultSaved(guidance, site.result);
  for (auto [parameter, argument] : llvm::zip(guidance.parameters, site.arguments)) {
    abstraction += abstractionSaved(parameter, argument);
    matching += matchingSaved(parameter, argument);
  }
  if (guidance.hasLoop || candidate == Candidate::Recursive) return abstraction > 0 && guidance.size <= abstraction;
  return guidance.size <= OrdinaryLimit + abstraction + matching;
}

} // namespace matcha::backend::simplify
