// Kind checking: from source types to core types, with every kind argument explicit and every saturated synonym
// expanded. Equalities between kinds that cannot be settled at once are left with the solver, so a result is well
// kinded only when the enclosing scope has been settled: see Quantify.h. Other errors throw Abandon.
#pragma once

#include "frontend/ast/Type.h"
#include "typecheck/Inference.h"

namespace matcha::tc {

struct KindedType {
  TypeRef type = nullptr;
  TypeRef kind = nullptr;
};

TypeRef checkType(Inference &inference, ast::Type *type, TypeRef kind);

/// A type that is written where a kind belongs. It is not checked for validity.
TypeRef checkKindUnvalidated(Inference &inference, ast::Type *kind);
/// A kind annotation.
TypeRef checkKind(Inference &inference, ast::Type *kind);

std::vector<TypeRef> checkContext(Inference &inference, ArrayRef<ast::Type *> context);

/// Leaves the invisible arguments after the last written one to the caller, unless a family needs them.
KindedType inferType(Inference &inference, ast::Type *type);

/// Applies a type to fresh metavariables, until only `kept` invisible binders are left at the front of its kind.
KindedType instantiateInvisible(Inference &inference, KindedType function, unsigned kept = 0);

/// Wants the kind of what is written at `span` to be `expected`.
void expectKind(Inference &inference, TypeRef actual, TypeRef expected, Span span);

/// A type constant, or its stand-in.
TypeRef lookUpType(Inference &inference, GlobalName name, Span span);

} // namespace matcha::tc
