#include "typecheck/solver/Budget.h"

#include <gtest/gtest.h>

namespace matcha::tc {
namespace {

void spendShallowly(Budget &budget, uint64_t steps) {
  while (steps-- > 0) budget.spend(1);
}

TEST(Budget, EndsAWideLoopThatIsNeverDeep) {
  Budget budget(std::nullopt);
  spendShallowly(budget, Budget::DefaultWork);
  EXPECT_THROW(budget.spend(1), Overflow);
  budget.restart();
  EXPECT_NO_THROW(budget.spend(1));
}

TEST(Budget, AChosenDepthNeverLowersTheWork) {
  Budget budget(10);
  EXPECT_NO_THROW(spendShallowly(budget, Budget::DefaultWork - 1));
  EXPECT_THROW(budget.spend(11), Overflow);
}

TEST(Budget, ZeroLiftsEveryLimit) {
  Budget budget(0);
  EXPECT_NO_THROW(spendShallowly(budget, 2 * Budget::DefaultWork));
  EXPECT_NO_THROW(budget.spend(2 * Budget::DefaultDepth));
}

} // namespace
} // namespace matcha::tc
