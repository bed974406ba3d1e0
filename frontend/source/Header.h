// The pragmas at the top of a file, which decide how the rest of it is read.
#pragma once

#include "frontend/Extensions.h"

namespace matcha::frontend {

struct FileHeader {
  Extensions extensions;
  /// The words of OPTIONS_GHC pragmas.
  std::vector<std::string> options;
};

/// Applies the LANGUAGE and OPTIONS_GHC pragmas that come before the first token.
FileHeader readHeader(const SourceFile &file, Extensions extensions, Diagnostics &diagnostics);

} // namespace matcha::frontend
