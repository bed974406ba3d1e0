#include "typecheck/elaborate/Pattern.h"

#include "support/InternalError.h"

namespace matcha::tc {

const Pattern *wildcard() {
  static const WildcardPattern pattern;
  return &pattern;
}

bool isIrrefutable(const Pattern *pattern) {
  switch (pattern->form) {
  case Pattern::Form::Wildcard:
  case Pattern::Form::Lazy: return true;
  case Pattern::Form::Literal: return false;
  case Pattern::Form::Bind: return isIrrefutable(cast<BindPattern>(pattern)->inner);
  case Pattern::Form::Bang: return isIrrefutable(cast<BangPattern>(pattern)->inner);
  case Pattern::Form::Cast: return isIrrefutable(cast<CastPattern>(pattern)->inner);
  case Pattern::Form::View: return isIrrefutable(cast<ViewPattern>(pattern)->inner);
  case Pattern::Form::Constructor: {
    const auto *node = cast<ConstructorPattern>(pattern);
    return node->constructor->parent->constructors.size() == 1 && llvm::all_of(node->fields, isIrrefutable);
  }
  }
  internalError("a pattern of no known form");
}

} // namespace matcha::tc
