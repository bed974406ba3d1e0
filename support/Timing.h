// Where a compile's time goes, for `--time-passes`.
#pragma once

#include "support/Common.h"

#include <chrono>

namespace matcha {

/// Charges the time until its destruction to `pass`, less that of the timers nested in it. Main thread only.
class PassTimer {
public:
  explicit PassTimer(const char *pass);
  PassTimer(const PassTimer &) = delete;
  ~PassTimer();

  /// The innermost pass that is running or, after an exception, that was running when it was thrown.
  static StringRef current();
  /// A table of the passes, in order of first use.
  static std::string report();

private:
  const char *outer;
};

} // namespace matcha
