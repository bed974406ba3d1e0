#include "backend/opt/simplify/Facts.h"

namespace matcha::backend {

Facts::Scope::~Scope() {
  for (; facts.undo.size() > assumed; facts.undo.pop_back())
    facts.facts[facts.undo.back().first] = facts.undo.back().second;
  for (; facts.computed.size() > remembered; facts.computed.pop_back()) facts.results.erase(facts.computed.back());
}

const Facts::Fact &Facts::about(Atom atom) const {
  static constexpr Fact nothing;
  if (!atom.variable()) return nothing;
  auto found = facts.find(atom.variable());
  return found == facts.end() ? nothing : found->second;
}

Facts::Fact &Facts::assume(const Variable *variable) {
  Fact &fact = facts[variable];
  undo.emplace_back(variable, fact);
  return fact;
}

Atom Facts::canonical(Atom atom) const {
  while (std::optional<Atom> better = about(atom).equal) atom = *better;
  return atom;
}

/// A pure operation has one operand or two.
Facts::Key Facts::keyOf(const Operation &operation) {
  Atom first = operation.operands.front(), second = operation.operands.back();
  auto code = [](auto value) { return static_cast<unsigned>(value); };
  return {code(operation.op) << 16 | code(first.form()) << 8 | code(second.form()), first.bits(), second.bits()};
}

void Facts::remember(const Operation &operation, Variable *result) {
  define(result).operation = &operation;
  results[computed.emplace_back(keyOf(operation))] = result;
}

} // namespace matcha::backend
