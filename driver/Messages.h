// The driver's diagnostics.
#pragma once

#include "support/Diagnostics.h"
#include "support/Name.h"

namespace matcha::driver {

inline constexpr Error<StringRef, std::string> CannotRead{"cannot-read", "cannot read {}: {}"};
inline constexpr Error<StringRef, std::string> CannotWrite{"cannot-write", "cannot write {}: {}"};
inline constexpr Error<StringRef> OutputIsSource{"cannot-write", "will not write over the source file {}"};
inline constexpr Error<std::string> CannotRun{"cannot-run", "cannot run the program: {}"};
inline constexpr Error<std::string> LinkFailed{"link-failed", "{}"};
inline constexpr Error<StringRef> DamagedLibrary{"damaged-library", "{}"};
inline constexpr Remark<> Reinstall{"help", "build or install Matcha again"};

inline constexpr Error<std::string> ImportCycle{"import-cycle", "these modules import each other: {}"};
inline constexpr Error<StringRef, Name, Name> WrongModuleName{"wrong-module-name",
                                                              "{} holds the module `{}`, not `{}`"};
inline constexpr Error<StringRef> BadPragmaOption{"bad-option", "{}"};

inline constexpr Error<StringRef> NoEntry{"missing-main", "{} defines no `main :: IO t` to run"};
inline constexpr Error<StringRef, StringRef> NoSuchValue{"not-in-scope", "{} defines no value named `{}`"};
inline constexpr Error<size_t, std::string> StepsUnfinished{"evaluation-stopped", "stopped after {} steps: {}"};

} // namespace matcha::driver
