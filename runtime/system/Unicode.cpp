// General categories and simple case mappings, looked up in the tables that unicode_tables.py writes.
#include "runtime/system/System.h"

#include <algorithm>
#include <iterator>

namespace {

/// The characters `first`, `first + stride` and so on up to `last` each map to the one `offset` later.
struct CaseRun {
  uint32_t first;
  uint32_t last;
  uint32_t stride;
  int32_t offset;
};

/// An entry of `Categories` is the first character of a run, shifted left by this much, plus the run's category.
constexpr int CategoryBits = 5;
constexpr uint32_t CategoryMask = (1 << CategoryBits) - 1;

#include "runtime/system/UnicodeTables.inc"

template <size_t Size> uint32_t mapCase(const CaseRun (&runs)[Size], uint32_t character) {
  const CaseRun *run = std::partition_point(runs, runs + Size, [&](const CaseRun &r) { return r.last < character; });
  if (run == runs + Size || character < run->first || (character - run->first) % run->stride != 0) return character;
  return character + run->offset;
}

} // namespace

int64_t matcha_unicode_category(uint32_t character) {
  uint32_t key = character << CategoryBits | CategoryMask;
  return std::upper_bound(std::begin(Categories), std::end(Categories), key)[-1] & CategoryMask;
}

uint32_t matcha_unicode_upper(uint32_t character) { return mapCase(UpperCase, character); }
uint32_t matcha_unicode_lower(uint32_t character) { return mapCase(LowerCase, character); }
uint32_t matcha_unicode_title(uint32_t character) { return mapCase(TitleCase, character); }
