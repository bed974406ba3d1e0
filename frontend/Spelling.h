// Finding the name that a misspelt one was meant to be.
#pragma once

#include "support/Common.h"

namespace matcha::frontend {

/// Keeps the closest of the candidates that it is shown, if any is close enough to be worth suggesting.
class Speller {
public:
  explicit Speller(StringRef written);

  void consider(StringRef candidate);
  /// Empty if there is none. Ties go to the first in alphabetical order.
  StringRef best() const { return closest; }

private:
  StringRef written;
  unsigned bestDistance;
  std::string closest;
};

} // namespace matcha::frontend
