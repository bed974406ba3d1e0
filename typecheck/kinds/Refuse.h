// Short ways to report an error and give up on the declaration.
#pragma once

#include "typecheck/Inference.h"
#include "typecheck/report/ShowType.h"

namespace matcha::tc {

using frontend::Extension;

template <class... Args>
[[noreturn]] void refuse(Inference &inference, Span span, const Error<Args...> &error,
                         const std::type_identity_t<Args> &...args) {
  inference.diagnostics.report(span, error, args...);
  throw Abandon();
}

/// Gives up unless `extension` is on. `feature` is a phrase such as "a higher-rank type".
inline void demand(Inference &inference, Extension extension, Span span, StringRef feature) {
  if (!frontend::require(inference.extensions, extension, inference.diagnostics, span, feature)) throw Abandon();
}

/// Runs `check`, and returns whether it finished without being abandoned.
inline bool attempt(function_ref<void()> check) {
  try {
    check();
    return true;
  } catch (const Abandon &) {
    return false;
  }
}

/// Checks every item, so that each reports its own errors, and then gives up if any was abandoned.
template <class Range, class Check> void attemptEach(Range &&items, Check check) {
  bool sound = true;
  for (auto &&item : items) sound &= attempt([&] { check(item); });
  if (!sound) throw Abandon();
}

inline std::string show(Inference &inference, TypeRef type) { return showType(inference.context, type); }

} // namespace matcha::tc
