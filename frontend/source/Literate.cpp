#include "frontend/Messages.h"
#include "frontend/source/Text.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::frontend {

std::string unliterate(const SourceFile &file, Diagnostics &diagnostics) {
  enum class Line : uint8_t { Neutral, Comment, Bird };
  std::string program;
  Line previous = Line::Neutral;
  Span openBlock;
  for (StringRef line : llvm::split(file.text(), '\n')) {
    size_t offset = line.data() - file.text().data();
    Span span = file.span(offset, offset + line.size());
    Line current = Line::Neutral;
    if (openBlock) {
      if (line.starts_with("\\end{code}"))
        openBlock = {};
      else
        program += line;
    } else if (line.trim() == "\\begin{code}") {
      openBlock = span;
    } else if (line.trim() == "\\end{code}") {
      diagnostics.report(span, StrayCodeEnd);
    } else if (line.starts_with(">")) {
      current = Line::Bird;
      program += ' ';
      program += line.drop_front();
    } else if (line.starts_with("#")) {
      // Directives are for the preprocessor; a Markdown heading is not one.
      if (!line.ltrim('#').starts_with(" ") || isDirectiveLine(line)) program += line;
    } else if (!line.trim().empty()) {
      current = Line::Comment;
    }
    if (current != Line::Neutral && previous != Line::Neutral && current != previous)
      diagnostics.report(span, CodeNextToComment);
    previous = current;
    program += '\n';
  }
  if (openBlock) diagnostics.report(openBlock, UnclosedCodeBlock);
  program.pop_back();
  return program;
}

} // namespace matcha::frontend
