// Unwrapping newtypes, for representational equality.
#pragma once

#include "typecheck/solver/Completion.h"

namespace matcha::tc {

/// A newtype or newtype instance that a type applies.
struct NewtypeUse {
  const ir::DataDecl *declaration;
  /// For its variables; trailing ones are missing where the type is only partly applied.
  SmallVector<TypeRef, 6> arguments;
  TypeRef representation;
};

/// The type must be zonked. The arguments of a data family must be normal too.
std::optional<NewtypeUse> asNewtype(SolverMemory &memory, TypeRef type);

/// The newtype's constructor if it is not in scope, so that the newtype is abstract here; else the empty name.
GlobalName hiddenConstructor(SolverMemory &memory, const ir::DataDecl *newtype);

/// Reduces the head of a type, unwraps newtypes whose constructors are in scope, and applies the representational
/// givens, if there are any, until none of these is possible or a type recurs.
Reduction exposeRepresentation(SolverMemory &memory, Rewriter &rewriter, Completion *givens, TypeRef type);

} // namespace matcha::tc
