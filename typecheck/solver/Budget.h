// The limits on depth and work that end a looping family or instance.
#pragma once

#include "ir/Type.h"

namespace matcha::tc {

/// Thrown when a limit is passed.
struct Overflow {
  /// The family or class that took the last step.
  const ir::TyCon *culprit;
};

class Budget {
public:
  static constexpr uint64_t DefaultDepth = 100'000;
  static constexpr uint64_t DefaultWork = 500'000;

  /// `depth` is the value of `-freduction-depth`, if it was given.
  explicit Budget(std::optional<uint64_t> depth)
      : depthLimit(depth == 0u ? UINT64_MAX / 64 : std::min(depth.value_or(DefaultDepth), UINT64_MAX / 64)),
        openStepCost(depth ? 1 : 25), nestingLimit(std::max(depthLimit, DefaultDepth)),
        workLimit(nestingLimit * (DefaultWork / DefaultDepth)) {}

  /// Starts on a new problem.
  void restart() { work = nesting = 0; }

  /// Accounts for one step, which is the last of a chain of `depth`.
  void spend(uint64_t depth) {
    checkDepth(depth);
    if (++work > workLimit) overflow();
  }
  void checkDepth(uint64_t depth) const {
    if (depth > depthLimit) overflow();
  }
  void checkNesting() const {
    if (nesting > nestingLimit) overflow();
  }

  const uint64_t depthLimit;
  /// How much depth a step on a constraint with metavariables uses. Each such step may walk the whole constraint, so a
  /// loop of them has to end sooner.
  const unsigned openStepCost;
  const ir::TyCon *culprit = nullptr;
  /// How many arguments are being evaluated, one inside another. A strict evaluator would not nest them, so they do not
  /// count against the depth that the user chose.
  uint64_t nesting = 0;

private:
  [[noreturn]] void overflow() const;

  uint64_t nestingLimit;
  uint64_t workLimit;
  uint64_t work = 0;
};

} // namespace matcha::tc
