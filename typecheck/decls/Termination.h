// The conditions under which reduction and instance resolution are sure to end. UndecidableInstances lifts them all.
// A breach is reported, but the declaration stands: the solver has a limit of its own.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// The Relaxed Condition of "Type Checking with Open Type Functions": each call on the right has no call inside it, is
/// smaller than the left side, and repeats no variable more often. The Strong Condition, if it is asked for, also
/// allows a call only as the whole right side.
void checkTermination(Inference &inference, const ir::Axiom &equation);

/// The Paterson Conditions, which ask the same of each constraint in the context of an instance.
void checkTermination(Inference &inference, const InstanceInfo &instance);

} // namespace matcha::tc
