// Declaring instances of classes and of families, whether they were written or derived.
#pragma once

#include "typecheck/decls/Obligations.h"

namespace matcha::tc {

/// Declares a written instance with its associated types, and leaves its methods among the obligations. Throws Abandon
/// if a part of it could not be declared.
void declareWrittenInstance(Inference &inference, const ast::InstanceDecl &decl, Obligations &obligations);

/// Declares a class instance and its dictionary, unless it clashes with another: that is reported, and throws Abandon.
/// `instance` needs all but its dictionary. The result has no binders and no methods.
InstanceBody declareInstance(Inference &inference, InstanceInfo instance);

/// Gives a declared instance another context, and its dictionary the type to match. Deriving infers contexts by
/// iteration, so the solver must not remember what it concluded from the old one.
void replaceContext(Inference &inference, const InstanceBody &instance, std::vector<TypeRef> context);

/// Declares the default equation of each associated type of the instance's class that is not among `defined`, and warns
/// of those that have none.
void declareDefaultEquations(Inference &inference, const InstanceInfo &instance,
                             ArrayRef<const ir::TyCon *> defined = {});

/// Declares `family patterns = rhs` for an open family, over the variables of the patterns. A conflict with another
/// equation is reported, and throws Abandon. Termination is not checked.
const ir::Axiom *declareEquation(Inference &inference, const ir::TyCon *family, ArrayRef<TypeRef> patterns, TypeRef rhs,
                                 Span span);

} // namespace matcha::tc
