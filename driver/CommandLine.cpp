#include "driver/CommandLine.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::driver {
namespace {

bool takes(const Command &command, const Option &option) {
  return option.audience & (command.audiences | Option::Everyone);
}

/// Applies the option that `words` start with, and returns the words after it.
ArrayRef<const char *> applyOption(const Command &command, Settings &settings, ArrayRef<const char *> words) {
  StringRef word = StringRef(words.front()) == "-h" ? "--help" : words.front();
  words = words.drop_front();
  const Option *option = findOption(word);
  if (!option) {
    // GHC's older spellings, such as -fno-warn-NAME.
    if (settings.warnings.apply(word)) return words;
    throw UsageError(fmt::format("there is no option `{}`", word));
  }
  if (!takes(command, *option))
    throw UsageError(fmt::format("`{}` does not take `{}`", command.name, option->spelling));

  StringRef value = word.drop_front(option->spelling.size());
  if (option->shape == Option::Shape::Separate && value.empty()) {
    if (words.empty() || !*words.front()) throw UsageError(fmt::format("`{}` needs a {}", word, option->valueName));
    value = words.front();
    words = words.drop_front();
  }
  option->apply(settings, value);
  return words;
}

} // namespace

Invocation parseArguments(const Command &command, ArrayRef<const char *> words) {
  Invocation invocation;
  while (!words.empty()) {
    StringRef word = words.front();
    if (word == "--") {
      auto &rest = command.forwardsArguments ? invocation.programArguments : invocation.operands;
      rest.insert(rest.end(), words.begin() + 1, words.end());
      break;
    }
    if (word.size() > 1 && word.starts_with("-")) {
      words = applyOption(command, invocation.settings, words);
    } else {
      invocation.operands.push_back(word.str());
      words = words.drop_front();
    }
  }

  size_t count = invocation.operands.size();
  if (!invocation.settings.help && (count < command.leastOperands || count > command.mostOperands))
    throw UsageError(fmt::format("expected `matcha {} {}`", command.name, command.operands));
  return invocation;
}

std::string generalHelp() {
  std::string text = "Matcha compiles Haskell to native executables, through a core whose proofs are checked.\n\n"
                     "usage: matcha COMMAND [OPTION...] OPERAND...\n\n";
  for (const Command &command : allCommands())
    if (!command.internal)
      text += fmt::format("  {:26} {}\n", fmt::format("{} {}", command.name, command.operands), command.summary);
  return text + "\n`matcha COMMAND --help` lists a command's options, and `matcha --version` gives the version.\n";
}

std::string helpFor(const Command &command) {
  std::string text =
      fmt::format("usage: matcha {} [OPTION...] {}\n\n{}.\n", command.name, command.operands, command.summary);
  text[text.find("\n\n") + 2] = llvm::toUpper(command.summary.front());
  if (!command.details.empty()) text += fmt::format("{}\n", command.details);
  text += "\n";
  for (const Option &option : allOptions()) {
    if (!takes(command, option)) continue;
    StringRef gap = option.shape == Option::Shape::Separate ? " " : "";
    text += fmt::format("  {:22} {}\n", fmt::format("{}{}{}", option.spelling, gap, option.valueName), option.help);
  }
  return text;
}

} // namespace matcha::driver
