// The commands of `matcha`. Each has a function in commands/.
#pragma once

#include "driver/Settings.h"

namespace matcha::driver {

enum class ExitStatus : uint8_t { Success = 0, BadInput = 1, WrongUsage = 2, Bug = 70 };

struct Invocation {
  Settings settings;
  std::vector<std::string> operands;
  /// What follows `--`, for `run`.
  std::vector<std::string> programArguments;
};

struct Command {
  StringRef name;
  StringRef operands;
  size_t leastOperands;
  size_t mostOperands;
  /// A union of Option::Audience.
  unsigned audiences;
  ExitStatus (*run)(const Invocation &);
  StringRef summary;
  StringRef details;
  bool forwardsArguments = false;
  /// For Matcha's own build, and left out of the help.
  bool internal = false;
};

ArrayRef<Command> allCommands();

ExitStatus buildCommand(const Invocation &invocation);
ExitStatus runCommand(const Invocation &invocation);
ExitStatus compileLibraryCommand(const Invocation &invocation);
ExitStatus checkCommand(const Invocation &invocation);
ExitStatus dumpCommand(const Invocation &invocation);
ExitStatus lintCommand(const Invocation &invocation);
ExitStatus stepCommand(const Invocation &invocation);
ExitStatus reduceCommand(const Invocation &invocation);
ExitStatus throwsCommand(const Invocation &invocation);
ExitStatus replCommand(const Invocation &invocation);
ExitStatus explainCommand(const Invocation &invocation);

} // namespace matcha::driver
