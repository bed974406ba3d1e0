// Declarations of families: their injectivity, their link to a class, and the equations of a closed one.
#pragma once

#include "typecheck/decls/Headers.h"

namespace matcha::tc {

/// `owner` is the header of the class, for an associated family.
FamilyInfo &declareFamily(Inference &inference, const Header &header, const Header *owner);

/// The other families of its group must have been declared.
void declareClosedEquations(Inference &inference, const Header &header);

/// Checks the default equation of an associated type, and records it.
void declareFamilyDefault(Inference &inference, FamilyInfo &family, const ast::Equation &equation);

} // namespace matcha::tc
