// Type synonyms.
#pragma once

#include "typecheck/decls/Headers.h"

namespace matcha::tc {

/// The synonyms of a group, each after those that it mentions. A cycle is refused.
std::vector<const ast::SynonymDecl *> orderSynonyms(Inference &inference, ArrayRef<ast::TypeDecl *> group);

/// The synonyms that its right side mentions must have been declared.
void declareSynonym(Inference &inference, const Header &header);

} // namespace matcha::tc
