#include "frontend/lex/Lexer.h"

#include "frontend/Messages.h"
#include "frontend/lex/Cursor.h"
#include "frontend/source/Text.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace matcha::frontend {

void Cursor::rejectCharacter() {
  const char *start = at;
  Character character = characterAt(at);
  at += character.length;
  if (character.sort == CharClass::Invalid) {
    diagnostics.report(since(start), NotUtf8, character.code).add(SaveAsUtf8);
    return;
  }
  Diagnostic &error = diagnostics.report(since(start), BadCharacter, character.code);
  if (character.code == U'“' || character.code == U'”') error.add(UseDoubleQuotes).cause = "curly quotes";
}

namespace {

/// After this many, the file is unlikely to be Haskell at all.
constexpr unsigned MaxLexicalErrors = 20;

Tok keyword(StringRef word) {
  return llvm::StringSwitch<Tok>(word)
      .Case("case", Tok::Case)
      .Case("class", Tok::Class)
      .Case("data", Tok::Data)
      .Case("default", Tok::Default)
      .Case("deriving", Tok::Deriving)
      .Case("do", Tok::Do)
      .Case("else", Tok::Else)
      .Case("foreign", Tok::Foreign)
      .Case("if", Tok::If)
      .Case("import", Tok::Import)
      .Case("in", Tok::In)
      .Case("infix", Tok::Infix)
      .Case("infixl", Tok::Infixl)
      .Case("infixr", Tok::Infixr)
      .Case("instance", Tok::Instance)
      .Case("let", Tok::Let)
      .Case("module", Tok::Module)
      .Case("newtype", Tok::Newtype)
      .Case("of", Tok::Of)
      .Case("then", Tok::Then)
      .Case("type", Tok::Type)
      .Case("where", Tok::Where)
      .Case("_", Tok::Underscore)
      .Default(Tok::VarId);
}

Tok reservedSymbol(StringRef symbol) {
  return llvm::StringSwitch<Tok>(symbol)
      .Case("..", Tok::DotDot)
      .Case("::", Tok::DoubleColon)
      .Case("=", Tok::Equals)
      .Case("\\", Tok::Backslash)
      .Case("|", Tok::Bar)
      .Case("<-", Tok::LeftArrow)
      .Case("->", Tok::RightArrow)
      .Case("=>", Tok::DoubleArrow)
      .Default(symbol.front() == ':' ? Tok::ConSym : Tok::VarSym);
}

StringRef asciiSpelling(StringRef symbol) {
  return llvm::StringSwitch<StringRef>(symbol)
      .Case("∷", "::")
      .Case("←", "<-")
      .Case("→", "->")
      .Case("⇒", "=>")
      .Case("∀", "forall")
      .Default(symbol);
}

Tok punctuation(char c) {
  switch (c) {
  case '(': return Tok::OpenParen;
  case ')': return Tok::CloseParen;
  case '[': return Tok::OpenBracket;
  case ']': return Tok::CloseBracket;
  case '{': return Tok::OpenBrace;
  case '}': return Tok::CloseBrace;
  case ',': return Tok::Comma;
  case ';': return Tok::Semicolon;
  case '`': return Tok::Backquote;
  default: return Tok::Error;
  }
}

/// The token that opens a pragma, if the parser reads such pragmas.
std::optional<Tok> pragmaToken(StringRef word) {
  return llvm::StringSwitch<std::optional<Tok>>(word)
      .Cases("INLINE", "NOINLINE", "NOTINLINE", "INLINABLE", "INLINEABLE", "OPAQUE", Tok::InlinePragma)
      .Cases("SPECIALISE", "SPECIALIZE", Tok::SpecialisePragma)
      .Case("MINIMAL", Tok::MinimalPragma)
      .Case("THROWS", Tok::ThrowsPragma)
      .Cases("DEPRECATED", "WARNING", Tok::DeprecatedPragma)
      .Cases("OVERLAPPABLE", "OVERLAPPING", "OVERLAPS", "INCOHERENT", Tok::OverlapPragma)
      .Cases("UNPACK", "NOUNPACK", Tok::UnpackPragma)
      .Case("SOURCE", Tok::SourcePragma)
      .Default(std::nullopt);
}

/// Pragmas that are read elsewhere, or that cannot change what a program means.
bool isCommentPragma(StringRef word) {
  static constexpr StringRef Words[] = {"",          "ANN",   "CFILES",  "COLUMN",   "COMPLETE", "CORE",  "CTYPE",
                                        "GENERATED", "HLINT", "INCLUDE", "LANGUAGE", "LINE",     "RULES", "SCC"};
  return word.starts_with("OPTIONS") || llvm::is_contained(Words, word);
}

class Lexer : Cursor {
public:
  explicit Lexer(const Cursor &cursor) : Cursor(cursor) {}

  std::vector<Token> run() {
    std::vector<Token> tokens;
    tokens.reserve(rest().size() / 4);
    for (unsigned errors = 0; errors < MaxLexicalErrors && skipTrivia();) {
      const char *start = at;
      const char *first = prefixPragma && prefixPragma >= measured ? prefixPragma : start;
      column = advanceColumn(column, StringRef(measured, first - measured));
      measured = first;
      prefixPragma = nullptr;
      token = {.startsLine = std::exchange(atLineStart, false), .column = column + 1};
      token.kind = scanToken();
      token.span = since(start);
      noteLineBreaks(start);
      if (token.kind == Tok::Error) ++errors;
      tokens.push_back(token);
    }
    if (!atEnd()) tokens.push_back({.kind = Tok::Error, .column = column + 1, .span = since(at)});
    at = file.text().rtrim().end();
    tokens.push_back({.kind = Tok::End, .startsLine = true, .span = since(at)});
    return tokens;
  }

private:
  // ---- White space

  /// Measures columns from the last line break in the text just skipped.
  void noteLineBreaks(const char *start) {
    size_t last = StringRef(start, at - start).rfind('\n');
    if (last == StringRef::npos) return;
    measured = start + last + 1;
    column = 0;
  }

  StringRef restOfLine() const { return rest().take_front(rest().find('\n')); }

  bool atLineComment() const {
    return at[0] == '-' && at[1] == '-' && characterAt(rest().ltrim('-').begin()).sort != CharClass::Symbol;
  }

  StringRef pragmaWord() const {
    return rest().drop_front(3).ltrim().take_while([](char c) { return llvm::isAlnum(c) || c == '_'; });
  }

  /// Skips a nested comment, unless it is a pragma for the parser or never ends.
  bool skipBlockComment() {
    std::string word = at[2] == '#' ? pragmaWord().upper() : "";
    size_t length = pragmaToken(word) ? StringRef::npos : blockCommentLength(rest());
    if (length == StringRef::npos) return false;
    const char *start = std::exchange(at, at + length);
    noteLineBreaks(start);
    if (word == "SCC" || word == "COLUMN") prefixPragma = start;
    if (!isCommentPragma(word)) diagnostics.report(since(start), UnrecognisedPragma, word);
    return true;
  }

  /// Whether a token follows.
  bool skipTrivia() {
    while (!atEnd()) {
      if (*at == ' ') {
        ++at;
      } else if (*at == '\n') {
        measured = ++at;
        column = 0;
        atLineStart = true;
      } else if (atLineComment() || (*at == '#' && at == measured && column == 0 && isDirectiveLine(restOfLine()))) {
        at = restOfLine().end();
      } else if (at[0] == '{' && at[1] == '-') {
        if (!skipBlockComment()) return true;
      } else if (Character character = characterAt(at); character.sort == CharClass::Space) {
        at += character.length;
      } else {
        return true;
      }
    }
    return false;
  }

  // ---- Tokens

  Tok scanToken() {
    switch (characterAt(at).sort) {
    case CharClass::Small: return scanVariable();
    case CharClass::Large: return scanQualified();
    case CharClass::Digit: return literal(scanNumber(*this));
    case CharClass::Symbol: return scanOperator();
    default: break;
    }
    if (*at == '"') return literal(scanString(*this));
    if (*at == '\'') return scanQuote();
    if (at[0] == '{' && at[1] == '-') return scanPragma();
    Tok kind = punctuation(*at);
    if (kind == Tok::Error)
      rejectCharacter();
    else
      ++at;
    return kind;
  }

  Tok literal(std::optional<ast::Literal> value) {
    if (!value) return Tok::Error;
    token.literal = arena.make<ast::Literal>(*value);
    return Tok::Literal;
  }

  Tok scanQuote() {
    bool isLiteral = at[1] == '\\' || (at[1] != '\0' && at[1] != '\'' && at[1 + characterAt(at + 1).length] == '\'');
    if (isLiteral) return literal(scanChar(*this));
    ++at;
    return Tok::Tick;
  }

  Tok scanPragma() {
    const char *start = at;
    StringRef word = at[2] == '#' ? pragmaWord() : "";
    if (std::optional<Tok> kind = pragmaToken(word.upper())) {
      token.name = Name(word.upper());
      at = word.end();
      return *kind;
    }
    at += 2;
    diagnostics.report(since(start), Unterminated, "comment");
    at = rest().end();
    return Tok::Error;
  }

  StringRef scanWord() {
    const char *start = at;
    for (Character next; (next = characterAt(at)).continuesName();) at += next.length;
    return {start, size_t(at - start)};
  }

  StringRef scanSymbols() {
    const char *start = at;
    for (Character next; (next = characterAt(at)).sort == CharClass::Symbol;) at += next.length;
    return {start, size_t(at - start)};
  }

  Tok scanVariable() {
    StringRef word = scanWord();
    Tok kind = keyword(word);
    if (kind == Tok::Foreign && !extensions.has(Extension::ForeignFunctionInterface)) kind = Tok::VarId;
    if (kind == Tok::VarId) token.name = Name(word);
    return kind;
  }

  /// A constructor, or any qualified name.
  Tok scanQualified() {
    const char *start = at;
    StringRef name = scanWord();
    Tok kind = Tok::ConId;
    while (kind == Tok::ConId && *at == '.') {
      CharClass next = characterAt(at + 1).sort;
      if (next != CharClass::Large && next != CharClass::Small && next != CharClass::Symbol) break;
      ++at;
      name = next == CharClass::Symbol ? scanSymbols() : scanWord();
      if (next == CharClass::Small) kind = Tok::VarId;
      if (next == CharClass::Symbol) kind = name.front() == ':' ? Tok::ConSym : Tok::VarSym;
    }
    if (name.begin() != start) token.qualifier = Name(StringRef(start, name.begin() - 1 - start));
    token.name = Name(name);
    return kind;
  }

  /// Whether the text before `start` ends a name, a literal or a bracketed phrase.
  bool followsClosing(const char *start) const {
    const char *first = file.text().begin();
    if (start == first) return false;
    const char *last = start - 1;
    while (last != first && (uint8_t(*last) & 0xC0) == 0x80) --last;
    if (*last == '}') return last == first || last[-1] != '-';
    return *last == ')' || *last == ']' || *last == '"' || characterAt(last).continuesName();
  }

  bool precedesOpening() const {
    if (*at == '{') return at[1] != '-';
    return *at == '(' || *at == '[' || *at == '"' || characterAt(at).continuesName();
  }

  Tok scanOperator() {
    const char *start = at;
    if (rest().starts_with("#-}")) {
      at += 3;
      return Tok::ClosePragma;
    }
    StringRef symbol = scanSymbols();
    if (extensions.has(Extension::UnicodeSyntax)) symbol = asciiSpelling(symbol);
    token.name = Name(symbol);
    if (symbol == "forall") return Tok::VarId;
    if (symbol == "@" && followsClosing(start)) return Tok::TightAt;
    if (symbol.size() == 1 && precedesOpening() && !followsClosing(start)) {
      if (symbol == "@") return Tok::PrefixAt;
      if (symbol == "!") return Tok::PrefixBang;
      if (symbol == "~") return Tok::PrefixTilde;
      if (symbol == "-" && llvm::isDigit(*at) && extensions.has(Extension::NegativeLiterals)) return negativeLiteral();
    }
    return reservedSymbol(symbol);
  }

  Tok negativeLiteral() {
    std::optional<ast::Literal> number = scanNumber(*this);
    if (number) number->negative = true;
    token.name = {};
    return literal(number);
  }

  Token token;
  /// `column` is that of `measured`, which is on the current line.
  const char *measured = at;
  unsigned column = 0;
  bool atLineStart = true;
  /// A pragma just skipped that belongs to the next token, so that on the same line layout goes by its column.
  const char *prefixPragma = nullptr;
};

} // namespace

std::vector<Token> lex(const SourceFile &file, const Extensions &extensions, Arena &arena, Diagnostics &diagnostics) {
  return Lexer(Cursor{file, extensions, arena, diagnostics}).run();
}

} // namespace matcha::frontend
