#include "typecheck/terms/Expected.h"

#include "typecheck/solver/Solve.h"

namespace matcha::tc {

TypeRef Expected::type(Inference &inference) {
  if (!known) known = inference.context.meta(inference.builtins.type, level);
  return known;
}

bool Expected::adopt(const Inference &inference, TypeRef actual) {
  if (known || level != inference.level) return false;
  known = actual;
  return true;
}

CoercionRef Expected::accept(Inference &inference, TypeRef actual, Span span) {
  if (adopt(inference, actual)) {
    firstBranch = span;
    return inference.context.refl(actual);
  }
  static const Name earlier("an earlier branch");
  Origin origin = firstBranch ? Origin{Origin::Reason::Syntax, span, earlier, 0, firstBranch} : originAt(span);
  return unify(inference, actual, type(inference), origin);
}

Origin Expected::originAt(Span span) const {
  Origin origin = reason;
  origin.span = span;
  return origin;
}

} // namespace matcha::tc
