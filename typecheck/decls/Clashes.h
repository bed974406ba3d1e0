// Finds the instances that cannot stand together, within a module and across the modules that it sees. Each `admit`
// adds an instance to the indexes, or reports its clash and throws Abandon.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// An equation of an open family must be compatible with the others, and respect the family's injectivity.
void admit(Inference &inference, const ir::Axiom &equation);
/// A data instance must be apart from the others.
void admit(Inference &inference, const ir::DataDecl &instance);
/// A class instance must have a head of its own, and agree with the others on functional dependencies.
void admit(Inference &inference, const InstanceInfo &instance);

/// The visible instances of a data family that might match `type`, an application of it.
std::vector<const ir::DataDecl *> dataInstancesLike(Inference &inference, TypeRef type);

/// Checks the family instances of imported modules that do not see each other. Reports at `span`.
void checkImportedInstances(Inference &inference, Span span);

} // namespace matcha::tc
