// Reads what follows the name in each sort of declaration.
#pragma once

#include "ir/text/ParseType.h"

namespace matcha::ir::text {

/// `[arity N] :: kind [roles ...]`.
void parseConstant(TypeParser &types, TyCon &tycon);
/// What follows that, for a data type or newtype.
DataDecl *parseData(TypeParser &types, const TyCon &tycon);
DataDecl *parseDataInstance(TypeParser &types, GlobalName name);
DataDecl *parseNewtypeInstance(TypeParser &types, GlobalName name);
Axiom *parseAxiom(TypeParser &types, GlobalName name);
const TyCon *parseLambda(TypeParser &types);
void parseValue(TypeParser &types, Global &global);
void parseForeign(TypeParser &types, Global &global);

} // namespace matcha::ir::text
