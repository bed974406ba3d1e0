#include "frontend/resolve/Operators.h"

#include "frontend/resolve/Messages.h"

namespace matcha::frontend {

Operator Operator::of(Catalog &catalog, Space space, const ast::Reference &name) {
  return {name.source, name.global ? catalog.fixityOf(space, name.global) : Unresolved};
}

bool Operator::fitsUnder(const Operator &outer, ast::Associativity side) const {
  if (fixity.precedence != outer.fixity.precedence) return fixity.precedence > outer.fixity.precedence;
  return fixity.associativity == side && outer.fixity.associativity == side;
}

std::string Operator::describe() const {
  constexpr StringRef Keywords[] = {"infixl", "infixr", "infix"};
  return fmt::format("{} ({} {})", isNegation ? "prefix `-`" : "`" + name.str() + "`",
                     Keywords[size_t(fixity.associativity)], int(fixity.precedence));
}

void reportConflict(Diagnostics &diagnostics, const Operator &left, const Operator &right) {
  diagnostics.report(right.name.span, FixityConflict, left.describe(), right.describe());
}

} // namespace matcha::frontend
