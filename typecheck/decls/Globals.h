// Names and globals for what declarations generate. No source name has a `$` next to a letter or a digit.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// A name of the current module: `stem`, then `stem$2` and so on.
GlobalName freshName(Inference &inference, const std::string &stem);

/// A global that is not yet declared.
inline ir::Global *makeGlobal(Inference &inference, GlobalName name, TypeRef type, ir::Term *body, Span span) {
  return inference.context.arena.make<ir::Global>(ir::Global{.name = name, .type = type, .body = body, .span = span});
}

/// A new term variable for each type.
SmallVector<ir::Variable *, 8> variablesFor(Inference &inference, ArrayRef<TypeRef> types);

} // namespace matcha::tc
