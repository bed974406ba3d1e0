// Everything that options can set, and the one table that says how each is spelled.
#pragma once

#include "backend/Backend.h"
#include "frontend/Frontend.h"
#include "typecheck/Options.h"

#include <stdexcept>

namespace matcha::driver {

enum class DiagnosticFormat : uint8_t { Text, Json };

struct ThrowsSettings {
  bool inFull = false;
  bool sites = false;
  bool why = false;
  bool json = false;
};

struct Settings {
  frontend::ParseOptions parsing;
  tc::Options checking;
  backend::Options backend;
  WarningPolicy warnings;
  std::vector<std::string> importFolders;

  std::string output;
  std::string depfile;
  DiagnosticFormat diagnostics = DiagnosticFormat::Text;
  ThrowsSettings throws;
  bool timePasses = false;
  bool profileFamilies = false;
  bool trace = false;
  bool help = false;
};

/// A mistake on the command line. The text is for the user.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Option {
  /// Which commands take the option. A command's mask is a union of these.
  enum Audience : uint16_t {
    Everyone = 1,
    /// Commands that read Haskell.
    Checkers = 2,
    /// Commands that use the back end.
    Generators = 4,
    Builders = 8,
    Tracers = 16,
    Throwers = 32,
  };
  enum class Shape : uint8_t {
    Flag,
    /// The value follows in the same word, as in `-XGADTs`.
    Joined,
    /// The value is the next word, or follows in the same one.
    Separate,
  };
  enum class Place : uint8_t { CommandLine, AlsoPragma };

  StringRef spelling;
  Shape shape;
  /// What `--help` calls the value.
  StringRef valueName;
  Audience audience;
  Place place;
  StringRef help;
  /// Throws UsageError for a bad value.
  void (*apply)(Settings &, StringRef value);
};

ArrayRef<Option> allOptions();
/// The option with the longest spelling that `word` fits, or null.
const Option *findOption(StringRef word);

/// Applies a word of an `OPTIONS_GHC` pragma, ignoring any that Matcha lacks. Throws UsageError for a bad value.
void applyPragmaOption(Settings &settings, StringRef word);

} // namespace matcha::driver
