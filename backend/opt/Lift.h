// Moves objects to the top level: those without free variables, and functions that can take theirs as parameters.
// A thunk would then keep its value for as long as its code is live, so the only one that moves is a string literal.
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

  /// The global for a thunk that unpacks `text`.
  Global *string(Thunk &thunk, Name text, const Global &owner);

  GlobalTable &table;

private:
  std::map<std::vector<uint64_t>, Global *> constants;
  DenseMap<Name, Global *> strings;
};

} // namespace matcha::backend
