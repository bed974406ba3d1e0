#include "frontend/ast/Expr.h"

namespace matcha::ast {

ArrayRef<Variable *> variablesOf(const Binding *binding) {
  if (const auto *function = dyn_cast<FunctionBinding>(binding)) return function->variable;
  return cast<PatternBinding>(binding)->variables;
}

} // namespace matcha::ast
