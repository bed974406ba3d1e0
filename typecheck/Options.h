// The flags that steer type checking. `OPTIONS_GHC` may change them for one module.
#pragma once

#include <cstdint>
#include <optional>

namespace matcha::tc {

class FamilyProfile;

struct Options {
  /// `-freduction-depth`: how deeply families and instances may nest. Zero lifts the limit.
  std::optional<uint64_t> reductionDepth;
  /// `-floopy-depth`: how often the Skolem rule may be applied again to its own result.
  std::optional<unsigned> loopyDepth;
  /// `-fstrong-termination`.
  bool strongTermination = false;
  /// Whether the module belongs to the bundled library, and so may declare primitives.
  bool library = false;
  /// Where `--profile-families` collects its figures, or null.
  FamilyProfile *familyProfile = nullptr;
};

} // namespace matcha::tc
