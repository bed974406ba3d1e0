// Errors and warnings. Each is declared once, with typed arguments, in its folder's `Messages.h`:
//
//   inline constexpr Error<Name> NotInScope{"not-in-scope", "`{}` is not in scope"};
//   diagnostics.report(span, NotInScope, name).add(DidYouMean, other);
#pragma once

#include "support/Format.h"
#include "support/Source.h"

#include <llvm/ADT/StringMap.h>

namespace matcha {

template <class... Args> struct Error {
  const char *code;
  const char *format;
};

/// When a warning is shown without being asked for by name.
enum class Shown : uint8_t { ByDefault, UnderWall, OnRequest };

/// A warning's code is also the name of its `-W` flag.
template <class... Args> struct Warning {
  const char *code;
  Shown shown;
  const char *format;
};

/// A line under a diagnostic. Its label is "note", for a fact, or "help", for a cure.
template <class... Args> struct Remark {
  const char *label;
  const char *format;
};

enum class Severity : uint8_t { Ignored, Warning, Error };

struct Diagnostic {
  struct Line {
    StringRef label;
    std::string text;
  };

  Severity severity;
  StringRef code;
  Span span;
  std::string message;
  std::vector<Line> remarks;
  /// If it is set, others with the same one stem from the same fault, and are shown only as their line numbers.
  std::string cause;

  template <class... Args> Diagnostic &add(const Remark<Args...> &remark, const std::type_identity_t<Args> &...args) {
    remarks.push_back({remark.label, fmt::vformat(remark.format, fmt::make_format_args(args...))});
    return *this;
  }
};

/// What the `-W` flags ask for.
class WarningPolicy {
public:
  /// Applies a flag such as `-Wall`, `-Wno-NAME`, `-Werror=NAME` or `-w`. False if it is not a warning flag.
  bool apply(StringRef flag);
  Severity severity(StringRef code, Shown shown) const;

private:
  std::optional<Shown> level = Shown::ByDefault;
  bool allFatal = false;
  llvm::StringMap<bool> enabled;
  llvm::StringMap<bool> fatal;
};

class Diagnostics {
public:
  explicit Diagnostics(const SourceManager &sources) : sources(sources) {}

  template <class... Args>
  Diagnostic &report(Span span, const Error<Args...> &error, const std::type_identity_t<Args> &...args) {
    return record(Severity::Error, error.code, span, fmt::vformat(error.format, fmt::make_format_args(args...)));
  }
  template <class... Args>
  Diagnostic &report(Span span, const Warning<Args...> &warning, const std::type_identity_t<Args> &...args) {
    return record(policy.severity(warning.code, warning.shown), warning.code, span,
                  fmt::vformat(warning.format, fmt::make_format_args(args...)));
  }
  /// Whether a warning would be seen, so that the search for it can be skipped.
  template <class... Args> bool wants(const Warning<Args...> &warning) const {
    return policy.severity(warning.code, warning.shown) != Severity::Ignored;
  }

  /// Counts warnings that `-Werror` made fatal too.
  unsigned errorCount() const { return errors; }
  /// Removes what has been reported, and returns it in source order, one for each fault. The error count stays.
  std::vector<Diagnostic> take();

  const SourceManager &sources;
  /// The policy of the module being compiled.
  WarningPolicy policy;

private:
  Diagnostic &record(Severity severity, StringRef code, Span span, std::string message);

  std::deque<Diagnostic> pending;
  unsigned errors = 0;
};

enum class Colours : uint8_t { None, Ansi };

/// The text that users see: the headline, the source line with the span marked, and the remarks.
std::string render(const Diagnostic &diagnostic, const SourceManager &sources, Colours colours = Colours::None);

inline constexpr Error<StringRef> Unsupported{"unsupported", "Matcha does not support {}"};

} // namespace matcha
