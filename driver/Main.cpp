#include "driver/Driver.h"
#include "driver/Process.h"

int main(int count, const char **words) {
  using namespace matcha::driver;
  ExitStatus status = ExitStatus::Bug;
  runOnLargeStack([&] { status = runDriver({words + 1, words + count}); });
  return int(status);
}
