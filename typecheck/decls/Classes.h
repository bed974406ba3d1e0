// Classes: a dictionary type, with a selector for each superclass and method.
#pragma once

#include "typecheck/decls/Headers.h"
#include "typecheck/decls/Obligations.h"

namespace matcha::tc {

struct Class {
  const Header *header = nullptr;
  ClassBody body;
  /// The selectors and default methods, which are declared only once the class is known to be valid.
  std::vector<ir::Global *> globals;
};

/// Declares the dictionary type, and records the class in the environment.
Class declareClass(Inference &inference, const Header &header);

/// Must hold of every class in a group before the solver meets any of them.
void checkSuperclassCycles(Inference &inference, const Class &cls);

void validateClass(Inference &inference, const Class &cls);

} // namespace matcha::tc
