#include "runtime/Options.h"

#include "runtime/Fatal.h"

#include <cctype>
#include <cstdlib>
#include <cstring>

namespace matcha::runtime {

Options options;

namespace {

bool flag(const char *variable) {
  const char *text = getenv(variable);
  return text && *text && strcmp(text, "0") != 0;
}

size_t unitOf(const char *suffix) {
  if (!suffix[0]) return 1;
  if (suffix[1]) return 0;
  switch (tolower(static_cast<unsigned char>(suffix[0]))) {
  case 'k': return Kilobyte;
  case 'm': return Megabyte;
  case 'g': return Kilobyte * Megabyte;
  default: return 0;
  }
}

size_t size(const char *variable) {
  constexpr size_t Largest = size_t{1} << 44;
  const char *text = getenv(variable);
  if (!text || !*text) return 0;
  char *suffix = nullptr;
  size_t count = strtoull(text, &suffix, 10);
  size_t unit = unitOf(suffix);
  if (count == 0 || unit == 0 || count > Largest / unit)
    die(2, variable, " must be a size, such as 4096, 64k, 512m or 2g");
  return count * unit;
}

} // namespace

void readOptions() {
  options.nursery = size("MATCHA_NURSERY");
  options.maxHeap = size("MATCHA_MAX_HEAP");
  options.maxStack = size("MATCHA_MAX_STACK");
  options.statistics = flag("MATCHA_STATS");
  options.checkHeap = flag("MATCHA_CHECK_HEAP");
}

} // namespace matcha::runtime
