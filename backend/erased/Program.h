// The top level of the erased IR: globals, and the unit that becomes one object file.
#pragma once

#include "backend/erased/Expr.h"

namespace matcha::backend {

struct Knowledge;

/// A static object. There is one Global for each name.
struct Global {
  GlobalName name;
  /// What sort of object it is, even when it is defined elsewhere.
  Object::Form form = Object::Form::Thunk;
  /// The parameters of a function.
  ArrayRef<Slot> parameters;
  /// The last parameter is the dummy of an action.
  bool isAction = false;
  /// The constructor of a Construct.
  const Constructor *constructor = nullptr;
  /// It has no free variables. Null when another object file defines the global.
  Object *object = nullptr;
  /// Other object files may refer to it.
  bool exported = false;
  /// What the optimiser has learnt.
  Knowledge *knowledge = nullptr;

  size_t arity() const { return parameters.size(); }
  bool isEvaluated() const { return form != Object::Form::Thunk; }
};

/// The definitions that go into one object file.
struct Unit {
  Name name;
  std::vector<Global *> globals;
  /// For a program, the action that it runs. It may be a thunk. Null for a library module.
  Global *entry = nullptr;
};

} // namespace matcha::backend
