#include "RandomProblem.h"

#include "ir/Substitute.h"
#include "typecheck/solver/Match.h"

namespace matcha::tc::testing {

using namespace ir;

RandomProblem::RandomProblem(Context &context, Module &module, Condition condition, unsigned seed)
    : context(context), module(module), condition(condition), random(seed) {
  Builtins &builtins = context.builtins;
  TypeRef unary = builtins.function(builtins.unmatchable, builtins.type, builtins.type);
  TypeRef binary = builtins.function(builtins.unmatchable, builtins.type, unary);
  for (auto [name, kind, arity] : {std::tuple("F", unary, 1), std::tuple("G", unary, 1), std::tuple("H", binary, 2)}) {
    families.push_back(context.tycon({module.name, Name(name)}, TyCon::Flavour::OpenFamily, kind, arity));
    context.declare(module, families.back());
  }
  for (const TyCon *family : families) declareInstances(family);
  for (const char *name : {"a", "b", "c"}) skolems.push_back(context.tyVar(Name(name), builtins.type, 1));

  for (size_t count = 1 + below(4); count > 0; --count) {
    // Two arbitrary types would mostly clash at once.
    const TyCon *family = pick(families);
    TypeRef lhs = below(3) == 0 ? TypeRef(pick(skolems)) : family;
    for (uint32_t index = 0; lhs->form != Type::Form::Var && index < family->arity; ++index)
      lhs = context.app(lhs, type(below(2), skolemTypes()));
    givens.push_back({lhs, type(below(3), skolemTypes())});
    if (below(2)) std::swap(givens.back().lhs, givens.back().rhs);
  }
  known = givens;
  for (int round = 0; round < 40; ++round) deduce();
}

TypeRef RandomProblem::type(unsigned depth, ArrayRef<TypeRef> variables, Calls calls) {
  Builtins &builtins = context.builtins;
  if (depth == 0) {
    if (!variables.empty() && below(4) > 0) return pick(variables);
    return below(2) ? builtins.intType : builtins.charType;
  }
  auto part = [&] { return type(depth - 1, variables, calls); };
  switch (below(calls == Calls::Allowed ? 7 : 3)) {
  case 0: return part();
  case 1: return builtins.listOf(part());
  case 2: return builtins.tuple({part(), part()});
  default: {
    const TyCon *family = pick(families);
    TypeRef call = family;
    for (uint32_t index = 0; index < family->arity; ++index) call = context.app(call, part());
    return call;
  }
  }
}

/// The instances of a family differ in the constructor of their first argument, so none overlap.
void RandomProblem::declareInstances(const TyCon *family) {
  Builtins &builtins = context.builtins;
  for (int shape = 0; shape < 4; ++shape) {
    if (below(2)) continue;
    std::vector<const TyVar *> variables;
    auto variable = [&]() -> TypeRef { return variables.emplace_back(context.tyVar(Name("x"), builtins.type)); };
    std::vector<TypeRef> patterns{shape == 0   ? builtins.intType
                                  : shape == 1 ? builtins.charType
                                  : shape == 2 ? builtins.listOf(variable())
                                               : builtins.tuple({variable(), variable()})};
    if (family->arity == 2) patterns.push_back(!variables.empty() && below(4) == 0 ? variables.front() : variable());
    TypeRef rhs = rightSide(std::vector<TypeRef>(variables.begin(), variables.end()));
    GlobalName name(module.name, Name(fmt::format("ax{}", module.axioms.size())));
    Arena &arena = context.arena;
    context.declare(module, arena.make<Axiom>(Axiom{name, family, arena.copy(variables), arena.copy(patterns), rhs}));
  }
}

/// A call on distinct variables is smaller than the left side, which has a constructor as well.
TypeRef RandomProblem::rightSide(ArrayRef<TypeRef> variables) {
  const TyCon *family = pick(families);
  if (variables.size() < family->arity || below(2)) return type(below(3), variables, Calls::None);
  std::vector<TypeRef> arguments = variables.vec();
  shuffle(arguments);
  TypeRef call = context.apps(family, ArrayRef(arguments).take_front(family->arity));
  if (condition == Condition::Strong) return call;
  return below(2) ? context.builtins.listOf(call) : context.builtins.tuple({call, pick(variables)});
}

Equality RandomProblem::instanceAtRandomTypes() {
  const Axiom *axiom = pick(module.axioms);
  Substitution substitution(context);
  for (const TyVar *variable : axiom->variables) substitution.bind(variable, below(2) ? smallType() : pick(known).lhs);
  return {substitution.apply(context.apps(axiom->family, axiom->patterns)), substitution.apply(axiom->rhs)};
}

TypeRef RandomProblem::rewriteSomewhere(TypeRef subject) {
  Spine spine = spineOf(subject);
  std::vector<TypeRef> equals;
  for (const Equality &equality : known) {
    if (equality.lhs == subject) equals.push_back(equality.rhs);
    if (equality.rhs == subject) equals.push_back(equality.lhs);
  }
  SmallVector<TypeRef> bindings;
  for (const Axiom *axiom : module.axioms)
    if (axiom->family == spine.head &&
        match(context, axiom->variables, axiom->patterns, spine.arguments, bindings) == Matching::Matched)
      return Substitution(context, axiom->variables, bindings).apply(axiom->rhs);
  if (!equals.empty() && (spine.arguments.empty() || below(2))) return pick(equals);
  if (spine.arguments.empty()) return subject;
  TypeRef &argument = spine.arguments[below(spine.arguments.size())];
  argument = rewriteSomewhere(argument);
  return context.apps(spine.head, spine.arguments);
}

void RandomProblem::deduce() {
  Equality next = pick(known);
  switch (below(6)) {
  case 0:
    if (!module.axioms.empty()) next = instanceAtRandomTypes();
    break;
  case 1: {
    const TyCon *family = families[below(2)];
    next = {context.app(family, next.lhs), context.app(family, next.rhs)};
    break;
  }
  case 2: next.lhs = next.rhs = type(2, skolemTypes()); break;
  default: break;
  }
  for (size_t count = below(4); count > 0; --count) {
    TypeRef &side = below(2) ? next.lhs : next.rhs;
    side = rewriteSomewhere(side);
  }
  Spine lhs = spineOf(next.lhs);
  Spine rhs = spineOf(next.rhs);
  if (lhs.head == rhs.head && isGenerative(lhs.head) && !lhs.arguments.empty() && below(2)) {
    size_t index = below(lhs.arguments.size());
    next = {lhs.arguments[index], rhs.arguments[index]};
  }
  constexpr size_t Largest = 30;
  if (next.lhs != next.rhs && sizeOf(next.lhs) + sizeOf(next.rhs) < Largest) known.push_back(next);
}

Equality RandomProblem::arbitrary() { return {type(below(3), skolemTypes()), type(below(3), skolemTypes())}; }

Equality RandomProblem::provable() { return known[known.size() - 1 - below((known.size() + 1) / 2)]; }

} // namespace matcha::tc::testing
