// Instances that were refused. Nothing names an instance, so its users show only as constraints that stay unsolved.
// Those are not faults of their own, and are not reported. See Note [Errors stay where they are] in Typecheck.cpp.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// `head` is the class or family with its arguments, as written. Any name in it may be unresolved.
void loseInstance(Inference &inference, ast::Type *head);
/// For a `deriving` clause: `cls` lacks its last argument, which starts with `subject`.
void loseInstance(Inference &inference, ast::Type *cls, const ir::TyCon &subject);
void loseInstance(Inference &inference, const ir::TyCon &cls, ArrayRef<TypeRef> arguments);

/// Whether a lost instance might have solved a constraint on this zonked type.
bool needsLostInstance(Inference &inference, TypeRef type);

} // namespace matcha::tc
