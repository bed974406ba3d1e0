// Splits a recursive group of bindings into its smallest parts.
#pragma once

#include "backend/erased/Build.h"
#include "backend/opt/Components.h"

namespace matcha::backend {

/// Which members of a recursive group use which, by position.
struct GroupUses {
  std::vector<Successors> uses;
  Successors usedByBody;
};

/// Replaces a recursive Let or Join, whose occurrences have been counted, by one for each component that its body
/// needs. A function that only one other member calls moves into that member, where it can be inlined. True if
/// occurrences should be counted again.
bool splitGroup(Builder &builder, Expr *&node, const GroupUses &group);

} // namespace matcha::backend
