// The steps from the bytes of a file to text that the lexer can read. Each keeps lines and columns as they were.
#pragma once

#include "support/Diagnostics.h"

namespace matcha::frontend {

/// Adds a file as UTF-8 with plain line ends and no byte-order mark. UTF-16 and UTF-32 are converted. Bytes that are
/// not UTF-8 stay, since they do no harm in a comment. Null after an error.
SourceFile *decode(StringRef path, StringRef bytes, SourceManager &sources, Diagnostics &diagnostics);

/// The program in a literate file, with blanks for all else. Reports errors at places in `file`.
std::string unliterate(const SourceFile &file, Diagnostics &diagnostics);

/// The output of the system's C preprocessor, with its line markers. Reports errors at places in `file`.
std::optional<std::string> preprocess(const SourceFile &file, ArrayRef<std::string> flags, Diagnostics &diagnostics);

/// Obeys the lines of `file` that renumber it: `# 12 "File.hs"`, `#line 12 "File.hs"` and LINE pragmas.
void applyLineMarkers(SourceFile &file);

/// Whether a line is one that the lexer skips: a line marker, `#pragma` or `#!`.
bool isDirectiveLine(StringRef line);

/// The files that the line markers in the output of `preprocess` name.
std::vector<std::string> includedFiles(const SourceFile &preprocessed);

} // namespace matcha::frontend
