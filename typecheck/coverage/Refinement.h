// What the constructors matched so far say about types, and so which other constructors are still possible.
#pragma once

#include "ir/Substitute.h"
#include "typecheck/coverage/Coverage.h"

namespace matcha::tc {

class Refinement {
public:
  Refinement(Inference &inference, Assumptions outer) : inference(inference), outer(outer) {}

  /// The equalities are a stack, which the caller grows and cuts back.
  std::vector<ir::Equality> equalities;

  /// Whether the equalities contradict each other.
  bool isAbsurd() { return !equalities.empty() && !solve(nullptr); }
  /// Adds the equalities that a value of `type` gives by being built with `constructor`. False if it gives none.
  bool assume(const ir::DataCon &constructor, TypeRef type);
  /// False if no value of `type` can be built with `constructor`.
  bool isPossible(const ir::DataCon &constructor, TypeRef type) { return isPossible(constructor, type, StrictDepth); }
  /// The constructors of `type`, through newtypes. Nothing if they are unknown. Sets `type` to what they build.
  std::optional<ArrayRef<const ir::DataCon *>> constructorsOf(TypeRef &type);

private:
  /// How deep the search goes for a strict field that can have no value.
  static constexpr unsigned StrictDepth = 2;

  bool mayRefine(const ir::DataCon &constructor);
  ir::ConstructorInstance open(const ir::DataCon &constructor, TypeRef type);
  bool isPossible(const ir::DataCon &constructor, TypeRef type, unsigned depth);
  bool isInhabited(TypeRef type, unsigned depth);
  /// Whether all the equalities can hold. If so, rewrites `subject` by them, unless it is null.
  bool solve(TypeRef *subject);

  Inference &inference;
  Assumptions outer;
  std::optional<std::vector<ir::Equality>> outerEqualities;
};

} // namespace matcha::tc
