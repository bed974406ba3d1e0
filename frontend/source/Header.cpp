#include "frontend/source/Header.h"

#include "frontend/Messages.h"
#include "frontend/Spelling.h"
#include "frontend/lex/Characters.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::frontend {
namespace {

bool isWordCharacter(char c) { return llvm::isAlnum(c) || c == '_'; }

/// Drops white space, ordinary comments and lines for the preprocessor.
StringRef skipTrivia(StringRef text) {
  while (true) {
    text = text.ltrim();
    if (text.starts_with("--") || text.starts_with("#"))
      text = text.drop_until([](char c) { return c == '\n'; });
    else if (text.starts_with("{-") && !text.starts_with("{-#"))
      text = text.substr(blockCommentLength(text));
    else
      return text;
  }
}

class HeaderReader {
public:
  HeaderReader(const SourceFile &file, FileHeader &header, Diagnostics &diagnostics)
      : file(file), header(header), diagnostics(diagnostics) {}

  void pragma(StringRef body) {
    body = body.ltrim();
    StringRef word = body.take_while(isWordCharacter);
    body = body.drop_front(word.size());
    if (word.equals_insensitive("LANGUAGE"))
      language(body);
    else if (word.equals_insensitive("OPTIONS_GHC") || word.equals_insensitive("OPTIONS"))
      options(body);
  }

private:
  Span spanOf(StringRef part) const {
    return file.span(part.begin() - file.text().begin(), part.end() - file.text().begin());
  }

  void language(StringRef body) {
    do {
      body = skipTrivia(body);
      StringRef word = body.take_while(isWordCharacter);
      body = skipTrivia(body.drop_front(word.size()));
      if (word.empty() || (!body.empty() && !body.starts_with(","))) {
        diagnostics.report(spanOf(body.take_front()), Malformed,
                           "a LANGUAGE pragma lists extensions, with commas between");
        return;
      }
      extension(word);
    } while (body.consume_front(","));
  }

  void options(StringRef body) {
    SmallVector<StringRef> words;
    llvm::SplitString(body, words);
    for (StringRef word : words) {
      header.options.push_back(word.str());
      if (word == "-cpp")
        header.extensions.apply("CPP");
      else if (word.consume_front("-X") && !word.empty())
        extension(word);
    }
  }

  void extension(StringRef word) {
    switch (header.extensions.apply(word)) {
    case Extensions::Outcome::Applied: return;
    case Extensions::Outcome::Unsupported:
      diagnostics.report(spanOf(word), Unsupported, "the extension " + word.str());
      return;
    case Extensions::Outcome::Unknown: break;
    }
    Speller speller(word);
    for (size_t index = 0; index < size_t(Extension::Count); ++index) speller.consider(nameOf(Extension(index)));
    Diagnostic &error = diagnostics.report(spanOf(word), UnknownExtension, word);
    if (!speller.best().empty()) error.add(DidYouMean, speller.best());
  }

  const SourceFile &file;
  FileHeader &header;
  Diagnostics &diagnostics;
};

} // namespace

FileHeader readHeader(const SourceFile &file, Extensions extensions, Diagnostics &diagnostics) {
  FileHeader header{extensions, {}};
  HeaderReader reader(file, header, diagnostics);
  for (StringRef rest = skipTrivia(file.text()); rest.starts_with("{-#");) {
    size_t length = blockCommentLength(rest);
    if (length == StringRef::npos) break;
    StringRef body = rest.slice(3, length - 2);
    body.consume_back("#");
    reader.pragma(body);
    rest = skipTrivia(rest.drop_front(length));
  }
  return header;
}

} // namespace matcha::frontend
