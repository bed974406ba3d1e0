// Ways to combine demands.
#pragma once

#include "backend/erased/Knowledge.h"
#include "support/Arena.h"

namespace matcha::backend {

/// Stored, or given to unknown code.
inline constexpr Demand Escaping{false, true, true};
/// Given back to the caller, which may get its parts instead.
inline constexpr Demand Returned{false, true, false};
/// Evaluated, and then used in an unknown way.
inline constexpr Demand Entered{true, true, true};

inline bool isStrict(const Demand *demand) { return demand && demand->strict; }
bool isSame(const Demand *a, const Demand *b);

class DemandLattice {
public:
  explicit DemandLattice(Arena &arena) : arena(arena) {}

  /// A strict demand that takes a value apart. It is cut off at a fixed depth, so that analysis ends.
  const Demand *product(const Constructor *constructor, ArrayRef<const Demand *> fields);
  /// All that either demand does. It is `a` itself if `b` adds nothing.
  const Demand *both(const Demand *a, const Demand *b);
  /// What `usage` uses, but strict only where `strictness` is.
  const Demand *withStrictness(const Demand *usage, const Demand *strictness);
  /// The strictness of a choice between two strict demands.
  const Demand *either(const Demand *a, const Demand *b);
  const Demand *strictly(const Demand *demand);
  /// Forgets the structure below `depth` constructors.
  const Demand *truncate(const Demand *demand, unsigned depth);

private:
  const Demand *make(Demand demand, ArrayRef<const Demand *> fields);

  Arena &arena;
};

} // namespace matcha::backend
