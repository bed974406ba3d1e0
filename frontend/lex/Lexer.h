// Splits source text into tokens. The layout rule is applied later, by parse/TokenStream.h.
#pragma once

#include "frontend/Extensions.h"
#include "frontend/lex/Token.h"

namespace matcha::frontend {

/// All the tokens of a file, ending with `End`. Each error is reported, and leaves an `Error` token.
std::vector<Token> lex(const SourceFile &file, const Extensions &extensions, Arena &arena, Diagnostics &diagnostics);

} // namespace matcha::frontend
