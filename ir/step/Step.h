// FC_M's small-step semantics, for pure terms: call by name, with the push rules. Every step is linted.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

struct StepOptions {
  /// Evaluation gives up after this many steps, or when the term has this many nodes.
  size_t stepLimit = 100'000;
  size_t sizeLimit = 200'000;
  /// Called after each step, with the name of its rule and the whole term.
  function_ref<void(StringRef rule, const Term *term)> observe;
};

struct Evaluation {
  enum class Outcome : uint8_t {
    /// The term is a value, and so is each field of a constructor in it.
    Finished,
    /// It raised an exception, or needs a primitive that the stepper lacks.
    Stopped,
    OverLimit,
  };

  Outcome outcome = Outcome::Finished;
  /// As far as it got.
  const Term *term = nullptr;
  size_t steps = 0;
  /// Why it did not finish, as a clause for a message.
  std::string reason;
};

/// Reduces the body of `global`. The modules are one program, and have passed lint. A step that changes the term's
/// type, or a term that is stuck, is an internal error.
Evaluation evaluate(Context &context, ArrayRef<const Module *> modules, const Global &global,
                    const StepOptions &options);

/// A finished term without its types and evidence, as Haskell would write it: `Just (1 : [])`.
std::string showValue(const Term *value);

} // namespace matcha::ir
