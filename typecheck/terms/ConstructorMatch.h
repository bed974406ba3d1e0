// What matching a constructor tells about the matched value, and what it brings into scope.
#pragma once

#include "typecheck/terms/Checker.h"

namespace matcha::tc {

struct ConstructorMatch {
  /// The constructor's result type, and evidence that the matched value has it.
  TypeRef type = nullptr;
  CoercionRef coercion = nullptr;
  /// The types of the fields that a pattern names.
  SmallVector<TypeRef, 4> fields;
  /// Binds what else the constructor holds, if anything.
  const Implication *implication = nullptr;
  /// For a newtype, from `type` to its field.
  CoercionRef unwrap = nullptr;
};

/// Matches a constructor against a value of `type`. Its implication, if it needs one, is opened in `scope`.
ConstructorMatch openConstructor(Checker &checker, LocalScope &scope, const ConstructorInfo &constructor, TypeRef type,
                                 Span span);

/// The pattern for a constructor that holds nothing but its fields.
const Pattern *plainPattern(Checker &checker, const ir::DataCon *constructor, ArrayRef<const Pattern *> fields,
                            ArrayRef<TypeRef> fieldTypes);

} // namespace matcha::tc
