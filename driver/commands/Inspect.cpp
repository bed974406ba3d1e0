// The commands that check a program, or show it at some stage: `check`, `dump`, `lint` and `step`.
#include "driver/Commands.h"
#include "driver/Compilation.h"
#include "driver/Messages.h"
#include "driver/Output.h"
#include "ir/Simplify.h"
#include "ir/step/Step.h"
#include "ir/text/Print.h"

namespace matcha::driver {
namespace {

std::string dumpCore(Compilation &compilation) {
  // Core text is printed as it was written.
  if (compilation.root()) ir::simplifyEvidence(compilation.context, compilation.modules());
  return ir::printModules(compilation.context, compilation.modules());
}

template <backend::Stage Stage> std::string dumpBackend(Compilation &compilation) {
  return backend::dumpProgram(compilation.context, compilation.modules(), compilation.entry(), Stage,
                              compilation.settings.backend);
}

struct DumpStage {
  enum class Input : uint8_t { Haskell, HaskellOrCore };

  StringRef name;
  Input input;
  Goal goal;
  std::string (*dump)(Compilation &);
};

using enum DumpStage::Input;

constexpr DumpStage DumpStages[] = {
    {"ast", Haskell, Goal::Syntax,
     [](Compilation &compilation) { return frontend::print(*compilation.root()->syntax); }},
    {"types", Haskell, Goal::Core, [](Compilation &compilation) { return tc::dumpTypes(compilation.root()->checked); }},
    {"core", HaskellOrCore, Goal::Core, dumpCore},
    {"erased", HaskellOrCore, Goal::Core, dumpBackend<backend::Stage::Erased>},
    {"opt", HaskellOrCore, Goal::Core, dumpBackend<backend::Stage::Optimised>},
    {"llvm", HaskellOrCore, Goal::Core, dumpBackend<backend::Stage::Llvm>},
    {"asm", HaskellOrCore, Goal::Core, dumpBackend<backend::Stage::Assembly>},
};

} // namespace

ExitStatus checkCommand(const Invocation &invocation) {
  bool allWell = true;
  for (const std::string &path : invocation.operands)
    allWell &= Compilation(invocation.settings).load(path, Goal::Core);
  return allWell ? ExitStatus::Success : ExitStatus::BadInput;
}

ExitStatus dumpCommand(const Invocation &invocation) {
  StringRef name = invocation.operands[0], path = invocation.operands[1];
  const DumpStage *stage = llvm::find_if(DumpStages, [&](const DumpStage &one) { return one.name == name; });
  if (stage == std::end(DumpStages))
    throw UsageError(fmt::format("there is no stage `{}`: choose ast, types, core, erased, opt, llvm or asm", name));
  if (stage->input == Haskell && isCoreText(path)) throw UsageError(fmt::format("core text has no stage `{}`", name));

  Compilation compilation(invocation.settings);
  if (!compilation.load(path, stage->goal)) return ExitStatus::BadInput;
  printResult(stage->dump(compilation));
  return ExitStatus::Success;
}

ExitStatus lintCommand(const Invocation &invocation) {
  return Compilation(invocation.settings).loadCoreText(invocation.operands[0]) ? ExitStatus::Success
                                                                               : ExitStatus::BadInput;
}

ExitStatus stepCommand(const Invocation &invocation) {
  StringRef path = invocation.operands[0], name = invocation.operands[1];
  Compilation compilation(invocation.settings);
  if (!compilation.load(path, Goal::Core)) return ExitStatus::BadInput;
  const ir::Global *global = compilation.findValue(name);
  if (!global) {
    compilation.report(NoSuchValue, path, name);
    return ExitStatus::BadInput;
  }

  size_t count = 0;
  auto observe = [&](StringRef rule, const ir::Term *term) {
    printResult(fmt::format("{}. {}\n", ++count, rule));
    if (invocation.settings.trace) printResult(ir::show(compilation.context, term) + "\n");
  };
  ir::Evaluation result = ir::evaluate(compilation.context, compilation.modules(), *global, {.observe = observe});
  if (result.outcome != ir::Evaluation::Outcome::Finished) {
    compilation.diagnostics.report(global->span, StepsUnfinished, result.steps, result.reason);
    return ExitStatus::BadInput;
  }
  printResult(ir::showValue(result.term) + "\n");
  return ExitStatus::Success;
}

} // namespace matcha::driver
