// Makes an executable from a program's objects, the library's archive and the runtime.
//
// The linker is Matcha's own (link/), because a general one reads all of each library module that is touched, which
// takes longer than the rest of a small build. This one reads only what the program reaches, and knows only the few
// kinds of relocation that Matcha's objects have.
#pragma once

#include "support/Common.h"

#include <llvm/Support/Error.h>

namespace matcha::driver {

/// `objects` are the contents of object files, and `libraryFolder` holds the two archives. Writes the file `output` in
/// place, so the caller gives a temporary name, and sets its permissions. An error's text is for the user.
llvm::Error link(ArrayRef<std::string> objects, StringRef libraryFolder, StringRef output);

} // namespace matcha::driver
