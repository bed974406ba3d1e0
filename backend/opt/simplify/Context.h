// What surrounds an expression while it is simplified: the meaning of its variables, and where its results go.
//
// Note [Input and output]
// The simplifier reads one tree and writes another, with new variables. Each input node is read at most once for each
// Environment, so an environment is one flat map, and each inlining has its own. Output may be read back as input, to
// inline a local function: its free variables are in no environment, and stand for themselves.
//
// Note [Suspensions]
// An object that is used once is not simplified where it is bound, but travels as a Suspension to the place that uses
// it, even through the parameters of inlined functions and the fields of matched constructors. There it is entered,
// called or matched without being allocated; or, failing that, allocated.
//
// Note [Deferred jumps]
// A continuation is never copied into several branches. It becomes a Label, and each branch leaves an Exit: a hole, and
// the values for it. Only when all the exits are known is the continuation simplified, with all that they have in
// common. If it begins by matching a value that exits have built, each goes straight to its alternative.
#pragma once

#include "backend/erased/Program.h"

namespace matcha::backend::simplify {

struct Environment;
struct Label;

struct Suspension {
  const Variable *binder;
  const Object *object;
  /// Null for output, which may be read many times.
  Environment *environment;
};

/// What an input atom stands for.
struct Value {
  Value() = default;
  Value(Atom atom) : atom(atom) {}
  Value(const Suspension *suspension) : suspension(suspension) {}

  /// The suspended object, if it has this form.
  template <class Form> const Form *suspended() const {
    return suspension ? dyn_cast<Form>(suspension->object) : nullptr;
  }

  Atom atom;
  const Suspension *suspension = nullptr;
};

using Values = SmallVector<Value, 6>;

struct Environment {
  llvm::SmallDenseMap<const Variable *, Value, 8> values;
  llvm::SmallDenseMap<const Variable *, Label *, 2> labels;
  /// The function whose inlining made it, and for a global the environment of that call.
  const Function *inlined = nullptr;
  const Environment *caller = nullptr;
  unsigned depth = 0;
};

/// Input code that waits for values.
struct Receiver {
  ArrayRef<Variable *> parameters;
  const Expr *body = nullptr;
  Environment *environment = nullptr;
};

struct Continuation {
  enum class Form : uint8_t {
    /// The results leave the function or thunk.
    Stop,
    /// The result is applied to `arguments`.
    Apply,
    /// The result is a list, to which the first of `arguments`, `foldr`, is applied after the others.
    Fold,
    Receive,
    Exit,
  };

  Form form = Form::Stop;
  const Continuation *next = nullptr;
  ArrayRef<Value> arguments;
  Receiver receiver;
  Label *label = nullptr;

  bool is(Form candidate) const { return form == candidate; }
};

inline constexpr Continuation Stop;

struct Exit {
  struct Argument {
    Atom atom;
    /// Its constructor and fields, if they are known at the exit.
    const Construct *data = nullptr;
  };

  Expr **hole;
  SmallVector<Argument, 4> arguments;
  unsigned loopDepth;
};

/// The place in the output where a join point would go.
struct Anchor {
  Expr **hole = nullptr;
  /// The variables with smaller ids are in scope there.
  uint32_t firstInnerId = 0;
  unsigned loopDepth = 0;
};

struct Label {
  Receiver receiver;
  /// It may be used many times.
  const Continuation *next = nullptr;
  Anchor anchor;
  /// Either lets a jump read the receiver on the spot.
  bool isTrivial = false;
  bool isUsedOnce = false;
  /// For a loop, which is never deferred, its name in the output.
  Variable *loop = nullptr;
  SmallVector<Exit, 2> exits;
};

} // namespace matcha::backend::simplify
