#include "driver/Driver.h"

#include "driver/CommandLine.h"
#include "driver/Messages.h"
#include "driver/Output.h"
#include "support/Activity.h"
#include "support/Timing.h"

namespace matcha::driver {
namespace {

const Command &commandNamed(StringRef name) {
  ArrayRef<Command> commands = allCommands();
  const Command *found = llvm::find_if(commands, [&](const Command &command) { return command.name == name; });
  if (found != commands.end()) return *found;
  if (name.ends_with(".hs") || name.ends_with(".lhs"))
    throw UsageError(fmt::format("a command must come first, as in `matcha run {}`", name));
  throw UsageError(fmt::format("there is no command `{}`", name));
}

ExitStatus perform(const Command &command, const Invocation &invocation) {
  try {
    ExitStatus status = command.run(invocation);
    if (invocation.settings.timePasses) printToStderr(PassTimer::report());
    return status;
  } catch (const BadModuleFile &damage) {
    SourceManager none;
    Diagnostics diagnostics(none);
    diagnostics.report({}, DamagedLibrary, damage.what()).add(Reinstall);
    printDiagnostics(diagnostics, invocation.settings.diagnostics);
    return ExitStatus::BadInput;
  }
}

ExitStatus dispatch(ArrayRef<const char *> words) {
  StringRef first = words.front();
  if (first == "--version") {
    printResult("matcha " MATCHA_VERSION "\n");
  } else if (first == "--help" || first == "-h" || first == "help") {
    printResult(words.size() > 1 ? helpFor(commandNamed(words[1])) : generalHelp());
  } else {
    const Command &command = commandNamed(first);
    Invocation invocation = parseArguments(command, words.drop_front());
    if (!invocation.settings.help) return perform(command, invocation);
    printResult(helpFor(command));
  }
  return ExitStatus::Success;
}

} // namespace

ExitStatus runDriver(ArrayRef<const char *> words) {
  if (words.empty()) {
    printToStderr(generalHelp());
    return ExitStatus::WrongUsage;
  }
  try {
    return dispatch(words);
  } catch (const UsageError &mistake) {
    printToStderr(fmt::format("matcha: {}\nSee `matcha --help`.\n", mistake.what()));
    return ExitStatus::WrongUsage;
  } catch (const std::exception &bug) {
    printToStderr(describeBug(bug.what()));
    return ExitStatus::Bug;
  }
}

} // namespace matcha::driver
