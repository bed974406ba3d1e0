#include "typecheck/terms/LazyMatch.h"

#include "typecheck/terms/ConstructorMatch.h"
#include "typecheck/terms/Expressions.h"
#include "typecheck/terms/Patterns.h"

#include <llvm/ADT/Sequence.h>

namespace matcha::tc {

LazyMatch::LazyMatch(Checker &checker, const Pattern *pattern, TypeRef type, ArrayRef<Typed> values, Span span,
                     Demand demand)
    : checker(checker), pattern(pattern), type(type), values(values), span(span) {
  if (values.size() == 1 && demand == Demand::OnUse) {
    shape = Shape::Direct;
    result = values.front();
  } else if (findFields(demand)) {
    shape = Shape::Flat;
    result.type = type;
  } else {
    // There is no tuple of one, and forcing the whole must not force the value.
    if (values.size() == 1) this->values.push_back(makeTuple(checker, {}));
    result = makeTuple(checker, this->values);
    constructor = checker.builtins.tupleCon(this->values.size());
    positions = llvm::to_vector<4>(llvm::seq(this->values.size()));
    for (const Typed &value : this->values) fieldTypes.push_back(value.type);
  }
}

/// Succeeds if the values are, in order, the variables of a flat pattern.
bool LazyMatch::findFields(Demand demand) {
  const auto *flat = dyn_cast<ConstructorPattern>(pattern);
  if (!flat || flat->implication || values.empty() || (demand == Demand::Forced && !isIrrefutable(flat))) return false;
  for (auto [position, field] : llvm::enumerate(flat->fields)) {
    if (isa<WildcardPattern>(field)) continue;
    const auto *bind = dyn_cast<BindPattern>(field);
    if (!bind || !isa<WildcardPattern>(bind->inner)) return false;
    const auto *value = dyn_cast<ir::VarTerm>(values[positions.size()].term);
    if (!value || value->variable != bind->variable) return false;
    positions.push_back(position);
  }
  constructor = flat->constructor;
  fieldTypes.assign(flat->fieldTypes.begin(), flat->fieldTypes.end());
  return true;
}

Typed LazyMatch::whole(ir::Term *subject) {
  if (shape == Shape::Flat) return {subject, type};
  return {matchOne(checker, {subject, type}, pattern, result, {MatchSource::Syntax::PatternBinding, span}),
          result.type};
}

ir::Term *LazyMatch::select(size_t index, ir::Term *whole) {
  const auto *value = dyn_cast<ir::VarTerm>(values[index].term);
  ir::Variable *variable = checker.build.variable(value ? value->variable->name : Name(), values[index].type);
  SmallVector<const Pattern *, 4> fields(fieldTypes.size(), wildcard());
  fields[positions[index]] = makePattern<BindPattern>(checker.arena, variable, wildcard());
  MatchSource source{index == 0 ? MatchSource::Syntax::PatternBinding : MatchSource::Syntax::Selector, span};
  return matchOne(checker, {whole, result.type}, plainPattern(checker, constructor, fields, fieldTypes),
                  {checker.build.var(variable), variable->type}, source);
}

} // namespace matcha::tc
