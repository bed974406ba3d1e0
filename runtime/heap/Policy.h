// The collector's choices: which generations to collect, how large the nursery is, and whether to age survivors.
#pragma once

#include "runtime/Options.h"

#include <cstdint>

namespace matcha::runtime {

enum class Scope : uint8_t { Minor, Major };

/// What a collection did, in bytes.
struct Outcome {
  Scope scope;
  size_t oldBefore;
  size_t oldAfter;
  size_t copied;
  size_t stack;
};

class Policy {
public:
  void start();
  void learn(const Outcome &outcome);

  Scope nextScope(size_t oldBytes) const {
    return oldBytes > majorThreshold || credit > majorCost ? Scope::Major : Scope::Minor;
  }

  size_t nurseryBytes = 0, maxNurseryBytes = 0;
  /// A major collection is due when the old generation outgrows this.
  size_t majorThreshold = 0;
  /// Set while nearly everything survives, so that copying it twice would be a waste.
  bool skipsAging = false;

private:
  void planNextMajor(const Outcome &outcome);
  void resizeNursery(size_t copiedBytes);

  size_t minNurseryBytes = 0;
  /// See Note [Dead old thunks].
  size_t credit = 0, majorCost = 0;
};

extern Policy policy;

} // namespace matcha::runtime
