// Language extensions, and the editions of Haskell that choose among them.
#pragma once

#include "support/Diagnostics.h"

#include <bitset>

namespace matcha::frontend {

enum class Extension : uint8_t {
#define EXTENSION(name, ...) name,
#include "frontend/Extensions.def"
  Count
};

enum class Edition : uint8_t { Haskell98, Haskell2010, GHC2021 };

StringRef nameOf(Extension extension);

class Extensions {
public:
  enum class Outcome : uint8_t { Applied, Unsupported, Unknown };

  Extensions() { setEdition(Edition::GHC2021); }

  bool has(Extension extension) const { return enabled[size_t(extension)]; }
  Edition edition() const { return chosenEdition; }
  /// Applies a word of a LANGUAGE pragma, such as `GADTs`, `NoStarIsType` or `Haskell2010`, with all that it implies.
  /// An edition never overrides an extension that was named, before or after it.
  Outcome apply(StringRef word);

  /// Whether the user changes these with `:set`, and not with pragmas.
  bool isForPrompt = false;

private:
  using Set = std::bitset<size_t(Extension::Count)>;
  void setEdition(Edition edition);
  void turnOn(Extension extension);
  void turnOff(Extension extension);

  Edition chosenEdition = Edition::GHC2021;
  Set enabled;
  Set named;
};

inline constexpr Error<StringRef, StringRef> MissingExtension{"missing-extension", "{} needs the extension {}"};
inline constexpr Remark<StringRef> EnableExtension{"help", "add `{{-# LANGUAGE {} #-}}` at the top of the file"};
inline constexpr Remark<StringRef> SetExtension{"help", "enter `:set -X{}`"};

/// Reports that `feature` needs `extension`, with the way to turn that on.
Diagnostic &reportMissing(const Extensions &extensions, Extension extension, Diagnostics &diagnostics, Span span,
                          StringRef feature);

/// Whether `extension` is on. If not, reports that `feature`, such as "a type family", needs it.
bool require(const Extensions &extensions, Extension extension, Diagnostics &diagnostics, Span span, StringRef feature);

} // namespace matcha::frontend
