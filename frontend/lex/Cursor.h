// The lexer's place in a file, and the scanners of literals, which advance it.
#pragma once

#include "frontend/Extensions.h"
#include "frontend/ast/Basic.h"
#include "frontend/lex/Characters.h"

namespace matcha::frontend {

struct Cursor {
  const SourceFile &file;
  const Extensions &extensions;
  Arena &arena;
  Diagnostics &diagnostics;
  /// The text ends with a NUL, so looking one byte ahead of any other is safe.
  const char *at = file.text().begin();

  bool atEnd() const { return at == file.text().end(); }
  StringRef rest() const { return {at, size_t(file.text().end() - at)}; }
  Span since(const char *start) const { return file.span(start - file.text().begin(), at - file.text().begin()); }
  /// Reports the next character as one that cannot stand here, and skips it.
  void rejectCharacter();
};

// Each starts at the literal's first character, moves past its last, and gives nothing after reporting an error.
std::optional<ast::Literal> scanNumber(Cursor &cursor);
std::optional<ast::Literal> scanChar(Cursor &cursor);
std::optional<ast::Literal> scanString(Cursor &cursor);

} // namespace matcha::frontend
