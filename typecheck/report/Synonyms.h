// Folding synonyms for a message. Types are kept expanded, so the signatures at hand must tell which were written.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// The synonyms in the signatures of `names`, if they can be told from their expansion. Larger ones come first.
std::vector<const SynonymInfo *> synonymsInSignatures(Inference &inference, ArrayRef<Name> names);

/// A type as an application of the largest of `synonyms` that fits it. Null if none does, or two fit equally well.
TypeRef foldSynonym(ir::Context &context, ArrayRef<const SynonymInfo *> synonyms, TypeRef type);

} // namespace matcha::tc
