// Makes an executable from a program's objects, the library's archive and the runtime.
#pragma once

#include "support/Common.h"

#include <llvm/Support/Error.h>

namespace matcha::driver {

/// `objects` are the contents of object files, and `libraryFolder` holds the two archives. Writes the file `output` in
/// place and makes it executable, so the caller gives a temporary name and renames it. An error's text is for the user.
llvm::Error link(ArrayRef<std::string> objects, StringRef libraryFolder, StringRef output);

} // namespace matcha::driver
