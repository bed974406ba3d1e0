#include "typecheck/solver/Profile.h"

namespace matcha::tc {

void FamilyProfile::charge(const ir::TyCon *family) {
  Clock::time_point now = Clock::now();
  Row &row = rows[family->name];
  ++row.steps;
  row.time += now - std::exchange(last, now);
}

std::string FamilyProfile::report() const {
  std::vector<std::pair<GlobalName, Row>> sorted(rows.begin(), rows.end());
  llvm::stable_sort(sorted, [](const auto &a, const auto &b) { return a.second.steps > b.second.steps; });
  std::string table = fmt::format("{:>10} {:>10}  family\n", "steps", "ms");
  for (const auto &[name, row] : sorted) {
    double milliseconds = std::chrono::duration<double, std::milli>(row.time).count();
    table += fmt::format("{:>10} {:>10.2f}  {}\n", row.steps, milliseconds, name.str());
  }
  return table;
}

} // namespace matcha::tc
