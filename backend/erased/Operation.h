// The primitive operations, and what may be assumed of each. Operations.def lists them.
#pragma once

#include "support/Common.h"

namespace matcha::backend {

enum class Op : uint8_t {
#define OPERATION(Name, ...) Name,
#include "backend/erased/Operations.def"
};

/// Ordered from the least restriction on the optimiser to the most.
enum class Behaviour : uint8_t {
  /// Pure, cheap and defined on all arguments, so it may run early.
  Total,
  /// Pure, but sound only after the test that guards it.
  Unchecked,
  /// Pure, but may be costly or unchecked, and may collect garbage.
  Allocates,
  /// Reads mutable memory.
  Reads,
  /// Makes a new mutable object, and may collect garbage.
  Creates,
  /// Writes to an array.
  Writes,
  /// Must happen before whatever follows it is evaluated.
  Effect,
  /// Calls Haskell code.
  Runs,
  /// Never returns.
  Raises,
};

struct OpInfo {
  StringRef name;
  /// One letter for each, as Operations.def explains.
  StringRef parameters;
  StringRef results;
  Behaviour behaviour;

  /// Equal arguments give equal results.
  bool isPure() const { return behaviour <= Behaviour::Allocates; }
  /// It may be left out when nothing uses its results.
  bool isRemovable() const { return behaviour <= Behaviour::Creates; }
  bool mayCollect() const {
    return behaviour == Behaviour::Allocates || behaviour == Behaviour::Creates || behaviour == Behaviour::Runs;
  }
};

inline constexpr OpInfo OpTable[] = {
#define OPERATION(Name, parameters, results, behaviour) {#Name, parameters, results, Behaviour::behaviour},
#include "backend/erased/Operations.def"
};

inline const OpInfo &infoOf(Op op) { return OpTable[static_cast<size_t>(op)]; }

} // namespace matcha::backend
