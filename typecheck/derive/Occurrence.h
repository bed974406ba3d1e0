// Where a type's last parameter occurs in a field, one layer at a time.
#pragma once

#include "typecheck/derive/Subject.h"

namespace matcha::tc::deriving {

struct Occurrence {
  enum class Form : uint8_t {
    Absent,
    Itself,
    /// `parts` are the components.
    Tuple,
    /// `parts` are the parameter and the result.
    Function,
    /// `parts` are a type constructor without the parameter, and its argument.
    Applied,
    /// Somewhere that no class can reach.
    Misplaced,
  };

  Form form;
  SmallVector<TypeRef, 2> parts;
};

/// Looks through quantifiers and contexts.
Occurrence occurrenceIn(const Subject &subject, TypeRef type);

} // namespace matcha::tc::deriving
