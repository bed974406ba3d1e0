// Values that a match misses, written as patterns.
#pragma once

#include "frontend/ast/Basic.h"
#include "ir/Builtins.h"

namespace matcha::tc {

/// One node of a pattern. A row of patterns is a sequence of these in prefix order. With neither field set, it is `_`.
struct WitnessNode {
  const ir::DataCon *constructor = nullptr;
  const ast::Literal *literal = nullptr;
  unsigned arity = 0;
};

/// The patterns for `columns` columns, separated by spaces. Where the nodes run out, they go on with `_`.
std::string showWitness(const ir::Builtins &builtins, ArrayRef<WitnessNode> nodes, size_t columns);

} // namespace matcha::tc
