// The errors of core text that is malformed. Core that is well formed but ill typed is for lint to refuse.
#pragma once

#include "support/Diagnostics.h"
#include "support/Name.h"

namespace matcha::ir::text {

inline constexpr Error<> NotCoreText{"core-version", "this is not core text, which starts with `matcha core VERSION`"};
inline constexpr Error<StringRef, unsigned> UnknownVersion{
    "core-version", "this is core text of version {}, but this Matcha reads only versions 1 to {}"};

inline constexpr Error<> BadCharacter{"core-syntax", "this character cannot start anything"};
inline constexpr Error<> Unterminated{"core-syntax", "the closing quote is missing"};
inline constexpr Error<> BadEscape{"core-syntax", "this escape is not `\\n`, `\\xNN`, a backslash or a quote"};
inline constexpr Error<StringRef> BadNumber{"core-syntax", "`{}` is not a number that can stand here"};
inline constexpr Error<StringRef> Expected{"core-syntax", "expected {}"};
inline constexpr Error<StringRef> ExpectedToken{"core-syntax", "expected `{}`"};
inline constexpr Error<> UnknownKind{"core-syntax", "the kind of this type cannot be found; write the kind argument"};
inline constexpr Error<> TooMuchExpansion{"core-syntax", "the abbreviations expand to too much text"};

inline constexpr Error<StringRef, StringRef> Unknown{"core-name", "the {} `{}` is not in scope"};
inline constexpr Error<StringRef> DeclaredTwice{"core-name", "`{}` is declared twice"};
inline constexpr Error<StringRef> Circular{"core-name", "`{}` is defined in terms of itself"};
inline constexpr Error<Name> NoSuchModule{"core-name",
                                          "there is no module `{}`, earlier in this file or in the library"};
inline constexpr Error<Name> NotImported{"core-name", "the module `{}` is not imported"};
inline constexpr Error<Name, Name> HidesLibrary{"core-name",
                                                "the library's `{}` needs its own `{}`, which this file hides"};

} // namespace matcha::ir::text
