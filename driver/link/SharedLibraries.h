// Finds the functions that a program takes from the C library and GMP.
#pragma once

#include "support/Common.h"

namespace matcha::driver::linker {

struct Import {
  StringRef name;
  /// The name under which the loader finds the library.
  StringRef library;
  /// Empty if the symbol has no version.
  std::string version;
  bool isFunction = false;
};

/// One for each name. A library is opened only if those before it leave something to find.
std::vector<Import> findImports(ArrayRef<StringRef> names);

} // namespace matcha::driver::linker
