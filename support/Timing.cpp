#include "support/Timing.h"

#include "support/Format.h"

#include <llvm/ADT/MapVector.h>

namespace matcha {
namespace {

using Clock = std::chrono::steady_clock;

struct Ledger {
  const char *running = "driver";
  Clock::time_point since = Clock::now();
  llvm::MapVector<StringRef, Clock::duration> totals;

  void switchTo(const char *pass) {
    Clock::time_point now = Clock::now();
    totals[running] += now - since;
    since = now;
    running = pass;
  }
};

Ledger &ledger() {
  static Ledger instance;
  return instance;
}

} // namespace

PassTimer::PassTimer(const char *pass) : outer(ledger().running) { ledger().switchTo(pass); }

PassTimer::~PassTimer() {
  if (std::uncaught_exceptions() == 0) ledger().switchTo(outer);
}

StringRef PassTimer::current() { return ledger().running; }

std::string PassTimer::report() {
  ledger().switchTo(ledger().running);
  using Milliseconds = std::chrono::duration<double, std::milli>;
  Milliseconds total{};
  for (const auto &[pass, time] : ledger().totals) total += time;
  std::string table;
  for (const auto &[pass, time] : ledger().totals)
    table += fmt::format("{:10.2f} ms {:5.1f}%  {}\n", Milliseconds(time).count(), 100 * (time / total), pass);
  return table + fmt::format("{:10.2f} ms         total\n", total.count());
}

} // namespace matcha
