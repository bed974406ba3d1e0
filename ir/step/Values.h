// Applications of constructors and primitives, taken apart and put together.
#pragma once

#include "ir/Build.h"

namespace matcha::ir::step {

/// A head and its arguments of each sort. For a constructor or primitive they come in this order.
struct Call {
  explicit Call(const Term *term);
  Term *rebuild(Builder &build) const { return build.app(build.coApp(build.tyApp(head, types), proofs), arguments); }
  /// Null unless the head is a constructor with all its arguments.
  const DataCon *constructor() const;

  Term *head;
  SmallVector<TypeRef> types;
  SmallVector<CoercionRef> proofs;
  SmallVector<Term *> arguments;
};

/// The positions of a constructor's fields that are not dictionaries.
SmallVector<size_t> visibleFields(const DataCon &constructor);

} // namespace matcha::ir::step
