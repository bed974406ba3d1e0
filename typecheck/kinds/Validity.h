// The rules that a well-kinded, zonked type must still obey, by where it stands. Each check throws Abandon.
#pragma once

#include "typecheck/Inference.h"

namespace matcha::tc {

enum class Site : uint8_t {
  /// The type of a variable, method or constructor.
  Signature,
  PatternSignature,
  Field,
  Synonym,
  Kind,
  /// After an `@`, or in a `default` declaration.
  TypeArgument,
  /// Either side of a family's equation, or an instance's head.
  Instance,
};

/// Checks where `forall`s and contexts stand, and the form of each constraint.
void validateType(Inference &inference, TypeRef type, Site site, Span span);

enum class ContextOf : uint8_t { Type, Instance };

void validateConstraint(Inference &inference, TypeRef constraint, ContextOf owner, Span span);

/// Checks that a type can be matched against: it has no `forall`, family or unmatchable application. `place` is a
/// phrase such as "the head of an instance".
void validatePattern(Inference &inference, TypeRef pattern, StringRef place, Span span);

} // namespace matcha::tc
