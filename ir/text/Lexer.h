// The tokens of core text, and a cursor over them.
#pragma once

#include "ir/text/Messages.h"
#include "ir/text/Spelling.h"
#include "support/Arena.h"

namespace matcha::ir::text {

/// Thrown once an error has been reported.
struct ParseFailure {};

struct Token {
  enum class Form : uint8_t {
    /// A bare identifier, which may be a keyword.
    Word,
    /// Any other name in prefix position.
    Name,
    Operator,
    Punctuation,
    Abbreviation,
    Number,
    Character,
    String,
    /// Ends each declaration: the next token is at the start of a line, or there is none.
    End,
  };

  Form form;
  Span span;
  /// Without quotes or escapes. A character is its code point in decimal.
  StringRef text;
  /// Of a qualified name.
  Name module;

  bool is(StringRef spelling) const { return (form == Form::Word || form == Form::Punctuation) && text == spelling; }
  /// Whether it is a name, in a phrase of the given sort.
  bool isName(Sort sort) const { return form == Form::Name || (form == Form::Word && !isReserved(text, sort)); }
};

/// The text of the tokens lives as long as the file and the arena.
std::vector<Token> tokenise(const SourceFile &file, Arena &arena, Diagnostics &diagnostics);

/// Reads one declaration. It never moves past the End.
class Cursor {
public:
  Cursor(const Token *first, Diagnostics &diagnostics) : position(first), diagnostics(diagnostics) {}

  const Token &peek() const { return *position; }
  const Token &next() { return position->form == Token::Form::End ? *position : *position++; }
  /// From the start of `first` to the end of what has been read.
  Span since(const Token &first) const { return position == &first ? first.span : first.span.to(position[-1].span); }

  bool accept(StringRef spelling) { return peek().is(spelling) && (next(), true); }
  void expect(StringRef spelling) {
    if (!accept(spelling)) fail(peek().span, ExpectedToken, spelling);
  }
  const Token &expect(Token::Form form, StringRef description) {
    if (peek().form != form) fail(peek().span, Expected, description);
    return next();
  }
  /// Any name, even a keyword or one with its module.
  const Token &name() { return peek().form == Token::Form::Word ? next() : expect(Token::Form::Name, "a name"); }
  /// A name that is being bound or declared.
  const Token &binder() {
    if (peek().module) fail(peek().span, Expected, "a name without a module");
    return name();
  }

  template <class... Args>
  [[noreturn]] void fail(Span span, const Error<Args...> &error, const std::type_identity_t<Args> &...args) const {
    diagnostics.report(span, error, args...);
    throw ParseFailure();
  }

  const Token *position;
  Diagnostics &diagnostics;
};

} // namespace matcha::ir::text
