// The type that a context asks of an expression or offers to a pattern: either known, or to be inferred.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

/// Inferring differs from checking against a metavariable in that the result may have a higher rank.
class Expected {
public:
  /// `reason` says why this type is expected; its span is replaced by that of whatever fails to have it.
  explicit Expected(TypeRef type, const Origin &reason = {}) : known(type), reason(reason), given(true) {}
  /// To be inferred, at the current level.
  explicit Expected(const Inference &inference) : level(inference.level) {}

  /// Whether the type was given. One that an earlier branch inferred is not pushed into later ones, so that their order
  /// does not matter.
  bool isGiven() const { return given; }
  /// The type. If none is known yet, it becomes a metavariable.
  TypeRef type(Inference &inference);
  /// Takes `actual` as the inferred type, if there is none yet and no implication has been entered since.
  bool adopt(const Inference &inference, TypeRef actual);
  /// Evidence that `actual` is the expected type.
  CoercionRef accept(Inference &inference, TypeRef actual, Span span);

  Origin originAt(Span span) const;

private:
  TypeRef known = nullptr;
  Origin reason;
  /// The expression whose type was adopted, if any.
  Span firstBranch;
  bool given = false;
  uint32_t level = 0;
};

} // namespace matcha::tc
