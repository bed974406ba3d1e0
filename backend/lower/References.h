// Tells the collector which top-level thunks each piece of code may still use: Note [Top-level thunks] in
// runtime/heap/StaticObjects.h.
#pragma once

#include "backend/lower/Machine.h"

namespace matcha::backend {

/// Sets `references` in each descriptor, and adds the tables that it needs. A table is a static record of static
/// objects and other tables, so that the continuations of a function share what they have in common.
void linkReferences(machine::Program &program);

} // namespace matcha::backend
