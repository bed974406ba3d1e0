// Moves objects to the top level: those without free variables, and functions that can take theirs as parameters.
// A thunk never moves, as it would then keep its value for ever.
#pragma once

#include "backend/store/GlobalTable.h"

#include <map>

namespace matcha::backend {

class Lifter {
public:
  explicit Lifter(GlobalTable &table) : table(table) {}

  /// Changes the global's object in place.
  void lift(Global &global);

  /// The global for a constructor whose fields are constant. Equal ones share it.
  Global *constant(Construct &data, const Global &owner);

  GlobalTable &table;

private:
  std::map<std::vector<uint64_t>, Global *> constants;
};

} // namespace matcha::backend
