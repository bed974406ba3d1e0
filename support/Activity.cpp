#include "support/Activity.h"

#include "support/Timing.h"

#include <fmt/ranges.h>

namespace matcha {
namespace {

thread_local GlobalName declarationAtHand;

} // namespace

WorkingOn::WorkingOn(GlobalName declaration) : outer(std::exchange(declarationAtHand, declaration)) {}

WorkingOn::~WorkingOn() {
  if (std::uncaught_exceptions() == 0) declarationAtHand = outer;
}

std::array<StringRef, 7> currentActivity() {
  auto [module, name] = declarationAtHand;
  if (!name) return {"the pass `", PassTimer::current(), "`"};
  return {"the pass `", PassTimer::current(), "`, on `", module.text(), module ? "." : "", name.text(), "`"};
}

std::string describeBug(StringRef what) {
  return fmt::format("matcha: internal error in {}: {}\n", fmt::join(currentActivity(), ""), what);
}

} // namespace matcha
