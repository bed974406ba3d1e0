// Checks that a family's equations keep the promise of its injectivity annotation. Each check throws Abandon.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// What an equation must satisfy on its own.
void checkInjectiveEquation(Inference &inference, const FamilyInfo &family, const ir::Axiom &equation);

/// Whether the two equations can give one result for different injective arguments. For a closed family, `equations`
/// has them all, since an earlier one may keep either from applying there.
bool breakInjectivity(Inference &inference, const FamilyInfo &family, const ir::Axiom &earlier, const ir::Axiom &later,
                      ArrayRef<const ir::Axiom *> equations = {});

[[noreturn]] void refuseNonInjectivePair(Inference &inference, const ir::Axiom &earlier, const ir::Axiom &later,
                                         Span span);

inline bool isInjective(const FamilyInfo &family) { return llvm::is_contained(family.injective, true); }

} // namespace matcha::tc
