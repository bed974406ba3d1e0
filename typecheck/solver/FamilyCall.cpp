#include "typecheck/solver/FamilyCall.h"

#include "ir/Compute.h"
#include "ir/Substitute.h"
#include "typecheck/solver/Memory.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// Whether the pattern at `position` is a variable that occurs nowhere else, and so accepts anything.
bool ignores(const Axiom &equation, size_t position) {
  TypeRef variable = equation.patterns[position];
  if (!isa<TyVar>(variable)) return false;
  for (auto [index, pattern] : llvm::enumerate(equation.patterns))
    if (index != position && findPart(pattern, Type::HasVar, [&](TypeRef part) { return part == variable; }))
      return false;
  return true;
}

/// Instantiates a right side without a table of results, as nearly all are small trees. Null once `fuel` has run out.
TypeRef instantiateSmall(Context &context, const Axiom &equation, ArrayRef<TypeRef> bindings, TypeRef type, int &fuel) {
  if (!type->has(Type::HasVar)) return type;
  if (isa<TyVar>(type)) return bindings[llvm::find(equation.variables, type) - equation.variables.begin()];
  const auto *application = dyn_cast<AppType>(type);
  if (!application || --fuel < 0) return nullptr;
  TypeRef function = instantiateSmall(context, equation, bindings, application->function, fuel);
  TypeRef argument = function ? instantiateSmall(context, equation, bindings, application->argument, fuel) : nullptr;
  return argument ? context.app(function, argument) : nullptr;
}

Reduction headNormal(Rewriter &by, TypeRef type) { return by.headNormal(type); }
Reduction normal(Rewriter &by, TypeRef type) { return by.normal(type); }

} // namespace

FamilyCall::FamilyCall(SolverMemory &memory, Rewriter &rewriter, TypeRef application)
    : memory(memory), context(memory.context), rewriter(rewriter), application(application),
      family(saturatedFamily(application)), prefixes(family->arity), arguments(family->arity), proofs(family->arity) {
  TypeRef rest = application;
  for (size_t position = family->arity; position-- > 0; rest = prefixes[position]->function) {
    prefixes[position] = cast<AppType>(rest);
    arguments[position] = prefixes[position]->argument;
  }
}

Rewriter::Step FamilyCall::reduce() {
  if (family->flavour == TyCon::Flavour::BuiltinFamily) return compute();
  if (!memory.budget.culprit) memory.budget.culprit = family;
  Equations equations = candidates();
  const Axiom *chosen = choose(equations, [&](const Axiom &equation) { return matchNow(equation); });
  if (!chosen) chosen = choose(equations, [&](const Axiom &equation) { return test(equation); });
  return chosen ? fire(*chosen) : Rewriter::Step{withReducedArguments()};
}

FamilyCall::Equations FamilyCall::candidates() {
  constexpr size_t FewEnough = 8;
  const EquationSet &set = memory.instances.equations(family);
  if (set.equations.size() <= FewEnough) return Equations(ArrayRef(set.equations));
  for (size_t position = 0; position < arguments.size(); ++position)
    if (set.index.alwaysInspects(position)) reduceArgument(position, headNormal);
  Equations equations;
  for (uint32_t number : set.index.candidates(arguments)) equations.push_back(set.equations[number]);
  return equations;
}

const Axiom *FamilyCall::choose(Equations &equations, function_ref<Matching(const Axiom &)> test) {
  size_t kept = 0;
  for (const Axiom *equation : equations) {
    Matching outcome = test(*equation);
    if (outcome == Matching::Apart) continue;
    auto agrees = [&](const Axiom *earlier) { return memory.instances.agree(earlier, equation); };
    if (outcome == Matching::Matched &&
        (family->flavour == TyCon::Flavour::OpenFamily || llvm::all_of(ArrayRef(equations).take_front(kept), agrees)))
      return equation;
    equations[kept++] = equation;
  }
  equations.truncate(kept);
  return nullptr;
}

Matching FamilyCall::matchNow(const Axiom &equation) {
  Matching outcome = match(context, equation.variables, equation.patterns, arguments, bindings, memory.kinds);
  return outcome == Matching::Matched && llvm::is_contained(bindings, nullptr) ? Matching::Blocked : outcome;
}

Matching FamilyCall::test(const Axiom &equation) {
  clashed = false;
  for (size_t position = 0; position < arguments.size() && !clashed; ++position)
    reduceArgument(position, [&](Rewriter &by, TypeRef type) { return demand(by, equation.patterns[position], type); });
  if (clashed) return Matching::Apart;
  Matching outcome = matchNow(equation);
  if (outcome != Matching::Blocked) return outcome;

  // A repeated variable compares whole types, and apartness compares stuck applications.
  for (size_t position = 0; position < arguments.size(); ++position)
    if (rewriter.mayChange(arguments[position]) && !ignores(equation, position)) reduceArgument(position, normal);
  outcome = matchNow(equation);
  if (outcome != Matching::Blocked) return outcome;
  auto patterns = renameApart(context, equation.variables, equation.patterns);
  return apart(context, patterns, arguments, memory.kinds) ? Matching::Apart : Matching::Blocked;
}

Reduction FamilyCall::demand(Rewriter &by, TypeRef pattern, TypeRef type) {
  if (clashed || isa<TyVar>(pattern) || pattern == type) return {type};
  Reduction exposed = by.headNormal(type);
  TypeRef patternHead = headOfZonked(pattern);
  TypeRef head = headOfZonked(exposed.type);
  if (isGenerative(patternHead) && isGenerative(head))
    clashed = patternHead != head || argumentCount(pattern) != argumentCount(exposed.type);
  if (clashed || memory.isOpaque(exposed.type)) return exposed;
  return then(context, exposed, demandParts(by, pattern, exposed.type));
}

Reduction FamilyCall::demandParts(Rewriter &by, TypeRef pattern, TypeRef type) {
  const auto *left = dyn_cast<AppType>(pattern);
  const auto *right = dyn_cast<AppType>(type);
  if (!left || !right) return {type};
  Reduction function = demand(by, left->function, right->function);
  Reduction argument{right->argument};
  if (!isa<TyVar>(left->argument)) argument = demand(by.forArgumentOf(*right), left->argument, right->argument);
  return rebuild(context, *right, function, argument);
}

void FamilyCall::reduceArgument(size_t position, function_ref<Reduction(Rewriter &, TypeRef)> how) {
  ++memory.budget.nesting;
  memory.budget.checkNesting();
  Reduction reduced = how(rewriter.forArgumentOf(*prefixes[position]), arguments[position]);
  --memory.budget.nesting;
  arguments[position] = reduced.type;
  proofs[position] = chain(context, proofs[position], reduced.proof);
}

CoercionRef FamilyCall::proveArguments() {
  CoercionRef proof = nullptr;
  for (auto [prefix, argumentProof] : llvm::zip(prefixes, proofs))
    proof = congruence(context, *prefix, proof, argumentProof);
  return proof;
}

Reduction FamilyCall::withReducedArguments() {
  CoercionRef proof = proveArguments();
  return {proof ? context.apps(family, arguments) : application, proof};
}

Rewriter::Step FamilyCall::compute() {
  for (size_t position = 0; position < arguments.size(); ++position)
    if (rewriter.mayChange(arguments[position])) reduceArgument(position, normal);
  Reduction call = withReducedArguments();
  TypeRef result = ir::compute(context, family, arguments);
  if (!result) return {call};
  if (memory.onStep) memory.onStep({family, nullptr, call.type, result});
  return {then(context, call, {result, context.makeCompute(call.type)}), true};
}

Rewriter::Step FamilyCall::fire(const Axiom &equation) {
  int fuel = 200;
  TypeRef result = instantiateSmall(context, equation, bindings, equation.rhs, fuel);
  if (!result) result = Substitution(context, equation.variables, bindings).apply(equation.rhs);
  memory.budget.culprit = family;
  if (memory.onStep) memory.onStep({family, &equation, context.apps(family, arguments), result});
  return {{result, chain(context, proveArguments(), axiomAt(context, &equation, bindings))}, true};
}

} // namespace matcha::tc
