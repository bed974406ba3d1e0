#include "typecheck/solver/Rewriter.h"

#include "ir/Substitute.h"
#include "typecheck/solver/FamilyCall.h"
#include "typecheck/solver/Memory.h"

namespace matcha::tc {

using namespace ir;

void Rules::add(TypeRef left, Reduction right) {
  byLeft[left->canonical] = right;
  heads.insert(headOfZonked(left));
  variableMask |= left->varMask;
  if (left->has(Type::HasMeta))
    summary |= Type::HasMeta;
  else if (!left->has(Type::HasVar))
    summary |= Type::HasFamily;
}

Rewriter::Rewriter(SolverMemory &memory, const Rules *rules) : memory(memory), context(memory.context), rules(rules) {}

void Rewriter::forget() {
  headNormalForms.clear();
  normalForms.clear();
}

Rewriter &Rewriter::forArgumentOf(const AppType &application) {
  return rules && memory.fixesKind(application) ? memory.topLevel : *this;
}

Reduction Rewriter::headNormal(TypeRef type, uint64_t depth) {
  if (!mayChange(type) || isGenerative(headOfZonked(type))) return {type};
  if (rules && !rules->touches(type)) {
    // Only a variable that an equation bound through a kind can bring the rules back into play.
    Reduction shared = memory.topLevel.headNormal(type, depth);
    return rules->touches(shared.type) ? then(context, shared, headNormal(shared.type, depth)) : shared;
  }
  if (auto known = headNormalForms.find(type); known != headNormalForms.end()) return known->second;

  uint64_t doubts = memory.unsolvedKindsSeen;
  auto [result, progressed] = step(type, depth);
  if (progressed) {
    memory.budget.spend(depth + 1);
    result = then(context, result, headNormal(result.type, depth + 1));
  }
  if (doubts == memory.unsolvedKindsSeen) headNormalForms[type] = result;
  return result;
}

Rewriter::Step Rewriter::step(TypeRef type, uint64_t depth) {
  Reduction current{type};
  if (rules && rules->frozen.contains(type)) return stepByRule(current);
  if (saturatedFamily(type)) {
    Step byEquation = FamilyCall(memory, *this, type).reduce();
    if (byEquation.progressed || !rules) return byEquation;
    current = byEquation.result;
  }
  if (const auto *application = dyn_cast<AppType>(current.type)) {
    Reduction function = headNormal(application->function, depth);
    if (function.proof)
      return {then(context, current, rebuild(context, *application, function, {application->argument})), true};
    if (rules && rules->heads.contains(application->head) && memory.isOpaque(application)) {
      Step byRule = stepByRule(then(context, current, normalParts(*application, depth)));
      if (byRule.progressed) return byRule;
    }
    return {current};
  }
  return rules ? stepByRule(current) : Step{current};
}

Rewriter::Step Rewriter::stepByRule(const Reduction &stuck) {
  const auto *rule = rules->byLeft.find(stuck.type->canonical);
  if (rule == rules->byLeft.end()) return {stuck};
  return {then(context, stuck, {memory.metas.zonk(rule->second.type), rule->second.proof}), true};
}

Reduction Rewriter::normal(TypeRef type, uint64_t depth) {
  if (!mayChange(type)) return {type};
  if (rules && !rules->touches(type)) {
    Reduction shared = memory.topLevel.normal(type, depth);
    return rules->touches(shared.type) ? then(context, shared, normal(shared.type, depth)) : shared;
  }
  if (auto known = normalForms.find(type); known != normalForms.end()) return known->second;

  uint64_t doubts = memory.unsolvedKindsSeen;
  Reduction result = headNormal(type, depth);
  if (result.proof) memory.budget.checkDepth(++depth);
  if (const auto *quantified = dyn_cast<ForAllType>(result.type)) {
    result = then(context, result, normalForAll(*quantified, depth));
  } else if (const auto *application = dyn_cast<AppType>(result.type)) {
    if (!rules || !rules->frozen.contains(application))
      result = then(context, result, normalParts(*application, depth));
  }
  if (doubts == memory.unsolvedKindsSeen) {
    normalForms[type] = result;
    if (result.proof && mayChange(result.type)) normalForms[result.type] = {result.type};
  }
  return result;
}

Reduction Rewriter::normalParts(const AppType &application, uint64_t depth) {
  Reduction function = normal(application.function, depth);
  Reduction argument{application.argument};
  if (mayChange(argument.type)) argument = forArgumentOf(application).normal(argument.type, depth);
  return rebuild(context, application, function, argument);
}

Reduction Rewriter::normalForAll(const ForAllType &type, uint64_t depth) {
  const TyVar *variable = context.tyVar(type.name, type.kind);
  Reduction body = normal(instantiate(context, type, variable), depth);
  if (!body.proof) return {&type};
  return {forAll(context, variable, body.type, type.visibility), forAllCo(context, variable, body.proof)};
}

} // namespace matcha::tc
