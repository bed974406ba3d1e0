// The equations of type families, one at a time, and the left sides that they share with data instances.
#pragma once

#include "frontend/ast/Decl.h"
#include "typecheck/kinds/Elaborate.h"
#include "typecheck/kinds/Quantify.h"

namespace matcha::tc {

/// An axiom with a fresh name, over the variables of its patterns. It is not yet declared.
ir::Axiom *makeAxiom(Inference &inference, const ir::TyCon *family, ArrayRef<TypeRef> patterns, TypeRef rhs, Span span);

/// Refuses a left side that does not have `arity` visible arguments.
void checkArity(Inference &inference, const ast::FamilyPattern &pattern, unsigned arity);

/// Checks kinds and validity, termination included. `instance` is the class instance around the equation, or null.
ir::Axiom *checkEquation(Inference &inference, const ir::TyCon *family, const ast::Equation &equation,
                         const InstanceInfo *instance);

/// Makes the arguments of an associated family that repeat its class's variables agree with the instance's head.
void agreeWithInstance(Inference &inference, TypeRef lhs, const InstanceInfo &instance, Span span);

/// Checks the arguments of a zonked left side, and that they determine its written binders and all of `others`.
void validateLeftSide(Inference &inference, TypeRef lhs, const ast::FamilyPattern &pattern, ArrayRef<TypeRef> others);

/// `family patterns = rhs`.
std::string showEquation(Inference &inference, const ir::Axiom &equation);

} // namespace matcha::tc
