#include "typecheck/report/Reduce.h"

#include "typecheck/report/Explain.h"
#include "typecheck/report/Messages.h"

#include <llvm/ADT/ScopeExit.h>

namespace matcha::tc {

using namespace ir;

namespace {

std::string describeSteps(const SourceManager &sources, TypeShower &show, ArrayRef<FamilyStep> steps) {
  std::string text;
  for (const FamilyStep &step : steps) {
    std::string source = "built in";
    if (step.equation && step.equation->span) {
      Location location = sources.locate(step.equation->span);
      source = fmt::format("{}:{}", location.path, location.line);
    } else if (step.equation) {
      source = Context::isLambda(step.family) ? "a lambda" : step.equation->name.module.str();
    }
    std::string call = show(step.call);
    text += fmt::format("{} = {}  -- {}\n", call, show(step.result), source);
  }
  return text;
}

std::string describeStuckCalls(SolverMemory &memory, TypeShower &show, TypeRef normal) {
  constexpr size_t MostCalls = 8;
  SmallVector<TypeRef> calls;
  findPart(normal, Type::HasFamily, [&](TypeRef part) {
    if (saturatedFamily(part) && part->looseDepth == 0 && headOfZonked(part) != memory.context.builtins.any)
      calls.push_back(part);
    return calls.size() == MostCalls;
  });
  std::string text;
  for (TypeRef call : calls) {
    text += fmt::format("`{}` is stuck:\n", show(call));
    for (const std::string &line : explainStuck(Scope(memory), call, show, Detail::AllEquations))
      text += fmt::format("  {}\n", line);
  }
  return text;
}

} // namespace

std::string describeReduction(Inference &inference, TypeRef type, TypeRef kind, Span span, Trace trace) {
  SolverMemory &memory = enterSolver(inference);
  std::vector<FamilyStep> steps;
  auto restore = llvm::make_scope_exit([&memory, before = memory.onStep] { memory.onStep = before; });
  if (trace == Trace::On) {
    // A step that is remembered would not be taken again.
    memory.topLevel.forget();
    memory.onStep = [&](const FamilyStep &step) { steps.push_back(step); };
  }
  TypeShower show(inference.context);
  try {
    TypeRef normal = memory.topLevel.normal(memory.metas.zonk(type)).type;
    std::string text = describeSteps(inference.diagnostics.sources, show, steps);
    constexpr size_t ResultBudget = 100'000;
    size_t usualBudget = std::exchange(show.options.budget, ResultBudget);
    text += show(normal);
    text += " :: " + show(memory.normalKind(kind)) + "\n";
    show.options.budget = usualBudget;
    return text + describeStuckCalls(memory, show, normal);
  } catch (const Overflow &overflow) {
    inference.diagnostics.report(span, unsolved::ReductionLimit, overflow.culprit->name.name).add(unsolved::RaiseDepth);
    constexpr size_t StepsOfLoop = 20;
    return describeSteps(inference.diagnostics.sources, show, ArrayRef(steps).take_front(StepsOfLoop));
  }
}

} // namespace matcha::tc
