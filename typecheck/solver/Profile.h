// Reduction steps and time by family, for `--profile-families`.
#pragma once

#include "ir/Type.h"

#include <llvm/ADT/MapVector.h>

#include <chrono>

namespace matcha::tc {

class FamilyProfile {
public:
  /// Starts the clock for the next step.
  void resume() { last = Clock::now(); }
  /// Counts one step, with the time since the step before.
  void charge(const ir::TyCon *family);
  /// A table, with the family that took most steps first.
  std::string report() const;

private:
  using Clock = std::chrono::steady_clock;
  struct Row {
    uint64_t steps = 0;
    Clock::duration time{};
  };

  llvm::MapVector<GlobalName, Row> rows;
  Clock::time_point last;
};

} // namespace matcha::tc
