// The classes whose instances the compiler can write. Each function refuses a subject of the wrong shape.
#pragma once

#include "typecheck/derive/Syntax.h"

namespace matcha::tc::deriving {

struct Generated {
  Methods methods;
  /// What the methods need, from which the instance's context is inferred.
  std::vector<TypeRef> constraints;
};

// Comparison.cpp
Generated deriveEq(const Subject &subject);
Generated deriveOrd(const Subject &subject);

// Enumeration.cpp
Generated deriveEnum(const Subject &subject);
Generated deriveBounded(const Subject &subject);
Generated deriveIx(const Subject &subject);

// Text.cpp
Generated deriveShow(const Subject &subject);
Generated deriveRead(const Subject &subject);

// Functorial.cpp
Generated deriveFunctor(const Subject &subject);
Generated deriveFoldable(const Subject &subject);
Generated deriveTraversable(const Subject &subject);

// Generic.cpp. Each declares the instance's representation type too.
Generated deriveGeneric(const Subject &subject);
Generated deriveGeneric1(const Subject &subject);

/// What the data type's own context, under DatatypeContexts, asks of any use of its constructors.
std::vector<TypeRef> datatypeConstraints(const Subject &subject);

/// The methods of a class that each field must belong to as well. A `deriving` clause can infer a context only for
/// plain constructors with monomorphic fields; a standalone declaration may try any.
Generated overFields(const Subject &subject, Methods methods);

} // namespace matcha::tc::deriving
