// Makes an executable from a program's objects, the library's archive and the runtime.
//
// The linker is Matcha's own (link/), because a general one reads all of each library module that is touched, which
// takes longer than the rest of a small build. This one reads only what the program reaches, and knows only the few
// kinds of relocation that Matcha's objects have.
#pragma once

#include "support/Common.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/Support/Error.h>

namespace matcha::driver {

/// The bytes of an ELF file, or an error whose text is for the user.
using Linked = llvm::Expected<std::string>;

/// `objects` are the contents of object files, and `libraryFolder` holds the two archives.
Linked link(ArrayRef<std::string> objects, StringRef libraryFolder);

// For the prompt: see Note [The host] in runtime/prompt/Protocol.h.

using Addresses = llvm::StringMap<uint64_t>;

/// Also gives the address of each of the runtime's symbols.
Linked linkHost(StringRef libraryFolder, Addresses &runtime);
/// An image that starts at `base`. Its entry is the place that holds its action.
Linked linkInput(ArrayRef<std::string> objects, StringRef libraryFolder, const Addresses &runtime, uint64_t base);

} // namespace matcha::driver
