#include "frontend/Spelling.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>

namespace matcha::frontend {
namespace {

bool swapsNeighbours(StringRef a, StringRef b) {
  if (a.size() != b.size()) return false;
  size_t at = std::mismatch(a.begin(), a.end(), b.begin()).first - a.begin();
  return at + 1 < a.size() && a[at] == b[at + 1] && a[at + 1] == b[at] && a.substr(at + 2) == b.substr(at + 2);
}

} // namespace

Speller::Speller(StringRef written) : written(written), bestDistance(std::min<size_t>(written.size() / 3, 3)) {}

void Speller::consider(StringRef candidate) {
  if (candidate == written || llvm::isAlpha(candidate.back()) != llvm::isAlpha(written.back())) return;
  unsigned distance = swapsNeighbours(written, candidate)
                          ? 1
                          : written.edit_distance_insensitive(candidate, /*AllowReplacements=*/true, bestDistance + 1);
  if (distance > bestDistance || (distance == bestDistance && !closest.empty() && closest <= candidate)) return;
  bestDistance = distance;
  closest = candidate.str();
}

} // namespace matcha::frontend
