// The types that stand in terms: signatures, pattern signatures and visible type arguments. Each function checks kinds
// and validity, and throws Abandon after an error, or if the type mentions a declaration that had one.
#pragma once

#include "frontend/ast/Type.h"
#include "typecheck/Inference.h"

namespace matcha::tc {

/// The source variable of each of a list of binders, or null for one that was inferred.
using SourceBinders = std::vector<const ast::TypeVariable *>;

/// Makes each source variable mean the corresponding skolem from now on. Either list may be the longer.
void bindTypeVariables(Inference &inference, const SourceBinders &binders, ArrayRef<const ir::TyVar *> skolems);

struct Signature {
  /// Zonked, and generalised over kinds. It has metavariables only through the type variables that are in scope.
  TypeRef type = nullptr;
  /// For the first `forall`s of `type`, in order. Bind them before checking what the signature governs.
  SourceBinders binders;
  Span span;
};

/// The signature of the variable `name`, or of an expression if there is no name. Checks for ambiguity too.
Signature checkSignature(Inference &inference, const ast::Scheme &scheme, Name name);

/// The two halves of `checkSignature`, for a type that is checked for validity as part of a larger one.
Signature elaborateSignature(Inference &inference, const ast::Scheme &scheme);
void validateSignature(Inference &inference, TypeRef type, Name name, Span span);

/// Checks that the zonked type which was inferred for `name` could have been its signature.
void checkInferredType(Inference &inference, TypeRef type, Name name, Span span);

/// A signature in a pattern. Its implicit variables are brought into scope as fresh metavariables.
TypeRef checkPatternSignature(Inference &inference, const ast::Scheme &scheme);

/// The type after an `@`, which must have `kind`. Each wildcard becomes a fresh metavariable.
TypeRef checkTypeArgument(Inference &inference, ast::Type *argument, TypeRef kind);

} // namespace matcha::tc
