// What the compiler is working on, for the message of an internal error.
#pragma once

#include "support/Name.h"

#include <array>

namespace matcha {

/// Names the declaration at hand until its destruction. An exception leaves the name in place, for its handler.
class WorkingOn {
public:
  explicit WorkingOn(GlobalName declaration);
  WorkingOn(const WorkingOn &) = delete;
  ~WorkingOn();

private:
  GlobalName outer;
};

/// Such as "the pass `lint`, on `Main.f`". It comes in pieces, so that a signal handler need not allocate.
std::array<StringRef, 7> currentActivity();

/// The line that reports a bug in Matcha.
std::string describeBug(StringRef what);

} // namespace matcha
