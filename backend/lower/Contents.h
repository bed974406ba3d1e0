// What goes into an object that needs no code of its own: a constructor, or a thunk that the runtime has code for.
#pragma once

#include "backend/lower/Statics.h"

namespace matcha::backend {

struct Contents {
  machine::Operand header;
  Layout layout;
  SmallVector<Atom, 8> fields;
};

/// How often the code around an object may run, which decides between short code and fast code.
enum class Frequency : uint8_t { Once, Often };

/// Empty if the object needs code.
std::optional<Contents> stockContents(Statics &statics, const Object &object, Frequency frequency);

} // namespace matcha::backend
