// Files that the compiler finds and makes.
#pragma once

#include "support/Common.h"

#include <system_error>

namespace matcha::driver {

/// The folder of the bundled library. It is found from the executable, so an installation can be moved.
std::string libraryFolder();

/// The file that writing to `path` should replace: `path`, or what it links to.
std::string destinationOf(StringRef path);

/// Writes a private temporary file, which then takes the place of `path` in one step, with the permissions that the
/// umask leaves of `mode`. After a failure or a signal, `path` has its old contents and the temporary file is gone.
std::error_code writeAtomically(StringRef path, StringRef contents, unsigned mode = 0666);

/// `target: prerequisites`, escaped for Make and Ninja.
std::string makeRule(StringRef target, ArrayRef<std::string> prerequisites);

} // namespace matcha::driver
