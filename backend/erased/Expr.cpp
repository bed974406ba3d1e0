#include "backend/erased/Expr.h"

#include "backend/erased/Program.h"

namespace matcha::backend {

Slot Atom::slot() const {
  switch (tag) {
  case Form::Variable: return variable()->slot;
  case Form::Global: return {Rep::Pointer, global()->isEvaluated()};
  case Form::Int:
  case Form::Text: return Slot::integer();
  case Form::Double: return Slot::real();
  default: return Slot::value();
  }
}

/// The pointer that `expr` gives, when it does no more than evaluate one.
static std::optional<Atom> evaluatedBy(const Expr *expr) {
  if (const auto *eval = dyn_cast<Eval>(expr)) return eval->operand;
  const auto *result = dyn_cast<Return>(expr);
  if (result && result->values.size() == 1) return result->values[0];
  return std::nullopt;
}

std::optional<Selector> asSelector(const Thunk &thunk) {
  const auto *bind = dyn_cast<Bind>(thunk.body);
  const auto *match = dyn_cast<Case>(bind ? bind->body : thunk.body);
  if (!match || match->otherwise || match->alternatives.size() != 1) return std::nullopt;
  Atom record = match->scrutinee;
  if (bind) {
    const auto *eval = dyn_cast<Eval>(bind->value);
    if (!eval || record != Atom(bind->results[0])) return std::nullopt;
    record = eval->operand;
  }
  const Alternative &alternative = match->alternatives[0];
  std::optional<Atom> selected = evaluatedBy(alternative.body);
  if (!selected || !alternative.constructor || alternative.constructor->familySize != 1) return std::nullopt;
  const auto *field = llvm::find(alternative.fields, selected->variable());
  if (field == alternative.fields.end()) return std::nullopt;
  return Selector{record, alternative.constructor, static_cast<uint32_t>(field - alternative.fields.begin())};
}

} // namespace matcha::backend
