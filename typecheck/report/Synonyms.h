// Which synonyms a message folds. Types are kept expanded, so a message folds those that the signatures at hand
// mention.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// The synonyms in the signatures of `names`, if they can be told from their expansion. Larger ones come first.
std::vector<const SynonymInfo *> synonymsInSignatures(Inference &inference, ArrayRef<Name> names);

/// A type as an application of the first of `synonyms` that fits it, or null.
TypeRef foldSynonym(ir::Context &context, ArrayRef<const SynonymInfo *> synonyms, TypeRef type);

} // namespace matcha::tc
