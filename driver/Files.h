// Files that the compiler finds and makes.
#pragma once

#include "support/Common.h"

#include <system_error>

namespace matcha::driver {

/// The folder of the bundled library. It is found from the executable, so an installation can be moved.
std::string libraryFolder();

/// A private file with a new name. It is removed when this object dies or a signal ends the process, unless it has
/// replaced another by then. Only one may exist at a time.
class TemporaryFile {
public:
  TemporaryFile() = default;
  TemporaryFile(const TemporaryFile &) = delete;
  ~TemporaryFile();

  std::error_code createIn(StringRef folder);
  StringRef path() const { return name; }
  /// Takes the place of `destination` in one step, with the permissions that the umask leaves of `mode`.
  std::error_code replace(StringRef destination, unsigned mode);

private:
  std::string name;
};

/// The file that writing to `path` should replace: `path`, or what it links to.
std::string destinationOf(StringRef path);
/// Where to make the temporary file that will replace `destination`.
std::string stagingFolderFor(StringRef destination);

/// After a failure or an interruption, the file has its old contents.
std::error_code writeAtomically(StringRef path, StringRef contents);

/// `target: prerequisites`, escaped for Make and Ninja.
std::string makeRule(StringRef target, ArrayRef<std::string> prerequisites);

} // namespace matcha::driver
