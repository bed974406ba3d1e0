// Rewrites of functions that call themselves.
#pragma once

#include "backend/erased/Build.h"

namespace matcha::backend {

/// Turns the tail calls of `code` to `self` into jumps to a loop, which takes only the parameters that change. False if
/// there are none.
bool makeLoop(Builder &builder, Function &code, Atom self);

/// A function that does what the recursive `code` does, but whose recursion is in a local function, which takes only
/// the parameters that change. Inlining it gives a copy for particular arguments. Null if every parameter changes.
Function *hoistStaticParameters(Builder &builder, const Function &code, Global *self);

} // namespace matcha::backend
