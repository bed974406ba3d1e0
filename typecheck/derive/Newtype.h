// Newtype deriving: an instance takes over that of the representation, through a representational cast of each method.
#pragma once

#include "typecheck/derive/Subject.h"
#include "typecheck/terms/Terms.h"

namespace matcha::tc::deriving {

/// The newtype's representation without the arguments that the class drops. Null if it does not end in them.
TypeRef reducedRepresentation(const Subject &subject);

/// Declares each associated type to be that of the representation.
void inheritAssociatedTypes(const Subject &subject, TypeRef representation);

std::vector<GeneratedMethod> inheritMethods(const Subject &subject, TypeRef representation);

} // namespace matcha::tc::deriving
