#include "driver/Settings.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::driver {
namespace {

template <class Number> Number parseNumber(StringRef value, StringRef option) {
  Number number = 0;
  if (value.getAsInteger(10, number)) throw UsageError(fmt::format("{} needs a number, not `{}`", option, value));
  return number;
}

void setLevel(Settings &settings, StringRef value) {
  if (value.size() > 1 || value.find_first_not_of("012") != StringRef::npos)
    throw UsageError(fmt::format("there is no level -O{}: choose -O0, -O1 or -O2", value));
  settings.backend.level = value.empty() ? backend::Level::O1 : backend::Level(value[0] - '0');
}

void addImportFolders(Settings &settings, StringRef value) {
  if (value.empty()) settings.importFolders.clear();
  for (StringRef folder : llvm::split(value, ':'))
    if (!folder.empty()) settings.importFolders.push_back(folder.str());
}

void setExtension(Settings &settings, StringRef value) {
  switch (settings.parsing.extensions.apply(value)) {
  case frontend::Extensions::Outcome::Applied: return;
  case frontend::Extensions::Outcome::Unsupported:
    throw UsageError(fmt::format("Matcha does not support the extension {}", value));
  case frontend::Extensions::Outcome::Unknown: throw UsageError(fmt::format("there is no extension named `{}`", value));
  }
}

void setDiagnosticFormat(Settings &settings, StringRef value) {
  if (value != "text" && value != "json")
    throw UsageError(fmt::format("there is no diagnostic format `{}`: choose text or json", value));
  settings.diagnostics = value == "json" ? DiagnosticFormat::Json : DiagnosticFormat::Text;
}

template <char Letter> void forPreprocessor(Settings &settings, StringRef value) {
  settings.parsing.preprocessorFlags.push_back(fmt::format("-{}{}", Letter, value));
}

template <bool Settings::*Field> void turnOn(Settings &settings, StringRef) { settings.*Field = true; }

template <bool ThrowsSettings::*Field> void turnOn(Settings &settings, StringRef) { settings.throws.*Field = true; }

using enum Option::Audience;
using enum Option::Shape;
using enum Option::Place;

// clang-format off
constexpr Option Options[] = {
    {"-o", Separate, "FILE", Builders, CommandLine, "write the executable here (default: the source's name, less its ending)",
     [](Settings &settings, StringRef value) { settings.output = value; }},
    {"-MF", Separate, "FILE", Builders, CommandLine, "write the source files that were read, as a rule for Make or Ninja",
     [](Settings &settings, StringRef value) { settings.depfile = value; }},
    {"--trace", Flag, "", Tracers, CommandLine, "show each step", turnOn<&Settings::trace>},
    {"--explicit", Flag, "", Throwers, CommandLine, "write every quantifier and empty set", turnOn<&ThrowsSettings::inFull>},
    {"--sites", Flag, "", Throwers, CommandLine, "list the places that can raise", turnOn<&ThrowsSettings::sites>},
    {"--why", Flag, "", Throwers, CommandLine, "list them with the calls that lead to each", turnOn<&ThrowsSettings::why>},
    {"--json", Flag, "", Throwers, CommandLine, "write the type, sites and calls as one line of JSON for each name",
     turnOn<&ThrowsSettings::json>},
    {"-O", Joined, "LEVEL", Checkers, CommandLine, "optimise: 0, 1 (the default) or 2", setLevel},
    {"-i", Joined, "DIR", Checkers, CommandLine, "look for imported modules here too", addImportFolders},
    {"-X", Joined, "EXTENSION", Checkers, CommandLine, "turn on a language extension, or choose an edition", setExtension},
    {"-W", Joined, "NAME", Checkers, AlsoPragma, "-Wall, -WNAME, -Wno-NAME, -Werror, -Werror=NAME or -Wwarn=NAME",
     [](Settings &settings, StringRef value) { settings.warnings.apply(("-W" + value).str()); }},
    {"-w", Flag, "", Checkers, AlsoPragma, "show no warnings",
     [](Settings &settings, StringRef) { settings.warnings.apply("-w"); }},
    {"-cpp", Flag, "", Checkers, CommandLine, "the same as -XCPP",
     [](Settings &settings, StringRef) { setExtension(settings, "CPP"); }},
    {"-D", Joined, "NAME[=VALUE]", Checkers, CommandLine, "define a macro for CPP", forPreprocessor<'D'>},
    {"-U", Joined, "NAME", Checkers, CommandLine, "remove a macro for CPP", forPreprocessor<'U'>},
    {"-I", Joined, "DIR", Checkers, CommandLine, "look for CPP's #include files here", forPreprocessor<'I'>},
    {"-freduction-depth=", Joined, "N", Checkers, AlsoPragma, "limit the nesting of families and instances (0: no limit)",
     [](Settings &settings, StringRef value) {
       settings.checking.reductionDepth = parseNumber<uint64_t>(value, "-freduction-depth");
     }},
    {"-floopy-depth=", Joined, "K", Checkers, AlsoPragma, "unfold a given that mentions itself at most K more times",
     [](Settings &settings, StringRef value) {
       settings.checking.loopyDepth = parseNumber<unsigned>(value, "-floopy-depth");
     }},
    {"-fstrong-termination", Flag, "", Checkers, AlsoPragma, "demand the Strong Termination Condition of family instances",
     [](Settings &settings, StringRef) { settings.checking.strongTermination = true; }},
    {"--profile-families", Flag, "", Checkers, CommandLine, "list reduction steps and time by type family",
     turnOn<&Settings::profileFamilies>},
    {"--verify-passes", Flag, "", Generators, CommandLine, "check the erased program after each pass",
     [](Settings &settings, StringRef) { settings.backend.verify = true; }},
    {"--time-passes", Flag, "", Everyone, CommandLine, "show where the time went", turnOn<&Settings::timePasses>},
    {"--diagnostics=", Joined, "FORMAT", Everyone, CommandLine, "text (the default), or json: one object on each line",
     setDiagnosticFormat},
    {"--help", Flag, "", Everyone, CommandLine, "show this text", turnOn<&Settings::help>},
};
// clang-format on

} // namespace

ArrayRef<Option> allOptions() { return Options; }

const Option *findOption(StringRef word) {
  const Option *best = nullptr;
  for (const Option &option : Options) {
    bool fits = option.shape == Flag ? word == option.spelling : word.starts_with(option.spelling);
    if (fits && (!best || option.spelling.size() > best->spelling.size())) best = &option;
  }
  return best;
}

void applyPragmaOption(Settings &settings, StringRef word) {
  if (settings.warnings.apply(word)) return;
  const Option *option = findOption(word);
  if (option && option->place == AlsoPragma) option->apply(settings, word.drop_front(option->spelling.size()));
}

} // namespace matcha::driver
