#include "ir/text/Lexer.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::ir::text {
namespace {

using Form = Token::Form;

size_t symbolsLength(StringRef text) { return text.starts_with("~R#") ? 3 : text.take_while(isSymbolCharacter).size(); }

class Lexer {
public:
  Lexer(const SourceFile &file, Arena &arena, Diagnostics &diagnostics)
      : file(file), arena(arena), diagnostics(diagnostics), rest(file.text()) {}

  std::vector<Token> run() {
    rest.consume_front("\xEF\xBB\xBF");
    while (skipSpace()) {
      start = offset();
      if (!tokens.empty() && file.text()[start - 1] == '\n') endDeclaration();
      Token found = token();
      found.span = file.span(start, offset());
      tokens.push_back(found);
    }
    endDeclaration();
    return std::move(tokens);
  }

private:
  size_t offset() const { return file.text().size() - rest.size(); }

  StringRef take(size_t length) {
    StringRef taken = rest.take_front(length);
    rest = rest.substr(length);
    return taken;
  }

  [[noreturn]] void fail(const Error<> &error) {
    diagnostics.report(file.span(start, std::max(offset(), start + 1)), error);
    throw ParseFailure();
  }

  void endDeclaration() {
    tokens.push_back(
        {Form::End, tokens.empty() ? file.span(0, 0) : Span{tokens.back().span.end, tokens.back().span.end}});
  }

  bool skipSpace() {
    while ((rest = rest.ltrim()).starts_with("--")) rest = rest.drop_until([](char next) { return next == '\n'; });
    return !rest.empty();
  }

  Token token() {
    if (llvm::isDigit(rest.front()) || (rest.front() == '-' && rest.size() > 1 && llvm::isDigit(rest[1])))
      return number();
    if (rest.front() == '"') return {Form::String, {}, quotedText()};
    if (rest.starts_with("'\\") || (rest.front() == '\'' && rest.substr(2).starts_with("'"))) return character();
    if (std::optional<Token> found = qualifiedName()) return *found;
    if (rest.starts_with("':")) return {Form::Operator, {}, take(1 + symbolsLength(rest.drop_front()))};
    if (rest.starts_with("'[")) return {Form::Punctuation, {}, take(2)};
    if (StringRef("()[]{},;").contains(rest.front())) return {Form::Punctuation, {}, take(1)};
    if (size_t length = rest.front() == '%' ? identifierLength(rest.drop_front()) : 0)
      return {Form::Abbreviation, {}, take(1 + length)};
    return symbols();
  }

  Token symbols() {
    size_t length = symbolsLength(rest);
    if (length == 0) fail(BadCharacter);
    // These three are prefixes, as in `\@a` and `@%t1`, unless they start an operator that stands on its own.
    if (StringRef("\\@!").contains(rest.front()) && length < rest.size() && !llvm::isSpace(rest[length])) length = 1;
    StringRef text = take(length);
    return {isOperator(text) ? Form::Operator : Form::Punctuation, {}, text};
  }

  Token number() {
    size_t length = 1;
    while (length < rest.size() && (llvm::isAlnum(rest[length]) || rest[length] == '.' ||
                                    (rest[length - 1] == 'e' && (rest[length] == '-' || rest[length] == '+'))))
      ++length;
    return {Form::Number, {}, take(length)};
  }

  Token character() {
    uint32_t code = 0;
    if (rest.consume_front("'\\u{")) {
      if (rest.consumeInteger(16, code) || !rest.consume_front("}'")) fail(BadEscape);
    } else {
      StringRef text = quotedText();
      if (text.size() != 1) fail(BadEscape);
      code = uint8_t(text.front());
    }
    return {Form::Character, {}, arena.copyText(std::to_string(code))};
  }

  char escape() {
    if (rest.consume_front("n")) return '\n';
    if (uint8_t byte = 0; rest.consume_front("x") && rest.size() >= 2) {
      if (!llvm::tryGetHexFromNibbles(rest[0], rest[1], byte)) fail(BadEscape);
      take(2);
      return char(byte);
    }
    if (rest.empty() || !StringRef("\\\"'`").contains(rest.front())) fail(BadEscape);
    return take(1).front();
  }

  StringRef quotedText() {
    StringRef quote = take(1);
    std::string text;
    while (!rest.consume_front(quote)) {
      if (rest.empty() || rest.front() == '\n') fail(Unterminated);
      text += rest.consume_front("\\") ? escape() : take(1).front();
    }
    return arena.copyText(text);
  }

  /// A name without a module, as `spellName` writes it.
  std::optional<Token> simpleName() {
    if (rest.starts_with("`")) return Token{Form::Name, {}, quotedText()};
    size_t tick = rest.starts_with("'") ? 1 : 0;
    StringRef bare = rest.drop_front(tick);
    if (size_t length = identifierLength(bare)) return Token{tick ? Form::Name : Form::Word, {}, take(tick + length)};
    if (size_t length = bracketNameLength(bare)) return Token{Form::Name, {}, take(tick + length)};
    size_t length = bare.consume_front("(") ? symbolsLength(bare) : 0;
    if (length == 0 || !bare.substr(length).starts_with(")")) return std::nullopt;
    take(tick + length + 2);
    return Token{Form::Name, {}, arena.copyText(std::string(tick, '\'') + bare.take_front(length).str())};
  }

  std::optional<Token> qualifiedName() {
    std::string module;
    std::optional<Token> name = simpleName();
    while (name && rest.starts_with(".") && (name->form == Form::Name || isQualifier(name->text))) {
      StringRef beforeDot = rest;
      take(1);
      std::optional<Token> last = simpleName();
      if (!last) {
        rest = beforeDot;
        break;
      }
      module += (module.empty() ? "" : ".") + name->text.str();
      name = last;
    }
    return module.empty() ? name : Token{Form::Name, {}, name->text, Name(module)};
  }

  const SourceFile &file;
  Arena &arena;
  Diagnostics &diagnostics;
  StringRef rest;
  size_t start = 0;
  std::vector<Token> tokens;
};

} // namespace

std::vector<Token> tokenise(const SourceFile &file, Arena &arena, Diagnostics &diagnostics) {
  return Lexer(file, arena, diagnostics).run();
}

} // namespace matcha::ir::text
