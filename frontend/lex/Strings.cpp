#include "frontend/Messages.h"
#include "frontend/lex/Cursor.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::frontend {
namespace {

using ast::Literal;

constexpr char32_t LastCodePoint = 0x10FFFF;

/// By code. The first match wins, so SOH is found before SO.
constexpr StringRef ControlNames[] = {"NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "HT",  "LF",
                                      "VT",  "FF",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK",
                                      "SYN", "ETB", "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US",  "SP"};

std::optional<char32_t> scanNamedEscape(Cursor &cursor) {
  auto take = [&](size_t length, char32_t code) {
    cursor.at += length;
    return code;
  };
  if (size_t index = StringRef("abfnrtv\\\"'").find(*cursor.at); index != StringRef::npos)
    return take(1, "\a\b\f\n\r\t\v\\\"'"[index]);
  if (cursor.at[0] == '^' && '@' <= cursor.at[1] && cursor.at[1] <= '_') return take(2, cursor.at[1] - '@');
  for (auto [code, name] : llvm::enumerate(ControlNames))
    if (cursor.rest().starts_with(name)) return take(name.size(), code);
  if (cursor.rest().starts_with("DEL")) return take(3, 0x7F);
  return std::nullopt;
}

std::optional<char32_t> scanEscape(Cursor &cursor) {
  const char *start = cursor.at++;
  if (std::optional<char32_t> code = scanNamedEscape(cursor)) return code;
  char letter = llvm::toLower(*cursor.at);
  unsigned radix = letter == 'x' ? 16 : letter == 'o' ? 8 : 10;
  if (radix != 10) ++cursor.at;
  if (llvm::hexDigitValue(*cursor.at) >= radix) {
    cursor.diagnostics.report(cursor.since(start), BadEscape);
    return std::nullopt;
  }
  char32_t code = 0;
  for (unsigned digit; (digit = llvm::hexDigitValue(*cursor.at)) < radix; ++cursor.at)
    code = std::min<char32_t>(code * radix + digit, LastCodePoint + 1);
  if (code <= LastCodePoint) return code;
  cursor.diagnostics.report(cursor.since(start), EscapeTooLarge);
  return std::nullopt;
}

/// One character of a literal, escaped or not.
std::optional<char32_t> scanElement(Cursor &cursor) {
  if (*cursor.at == '\\') return scanEscape(cursor);
  Character character = characterAt(cursor.at);
  if (character.sort == CharClass::Invalid || character.code < ' ' || character.code == 0x7F) {
    cursor.rejectCharacter();
    return std::nullopt;
  }
  cursor.at += character.length;
  return character.code;
}

/// Skips `\&`, or white space between backslashes.
bool skipGap(Cursor &cursor) {
  if (cursor.at[0] != '\\') return false;
  StringRef inside = cursor.rest().drop_front();
  StringRef after = inside.ltrim();
  if (!inside.starts_with("&") && (after.size() == inside.size() || !after.starts_with("\\"))) return false;
  cursor.at = after.begin() + 1;
  return true;
}

} // namespace

std::optional<Literal> scanChar(Cursor &cursor) {
  const char *start = cursor.at++;
  std::optional<char32_t> code = scanElement(cursor);
  if (*cursor.at != '\'') {
    if (code) cursor.diagnostics.report(cursor.since(start), Unterminated, "character literal");
    return std::nullopt;
  }
  ++cursor.at;
  if (!code) return std::nullopt;
  return Literal{.kind = Literal::Kind::Char, .character = *code};
}

std::optional<Literal> scanString(Cursor &cursor) {
  const char *start = cursor.at++;
  std::string text;
  bool valid = true;
  while (*cursor.at != '"') {
    if (cursor.atEnd() || *cursor.at == '\n') {
      if (valid) cursor.diagnostics.report(cursor.since(start), Unterminated, "string");
      return std::nullopt;
    }
    if (skipGap(cursor)) continue;
    if (std::optional<char32_t> code = scanElement(cursor))
      appendUtf8(text, *code);
    else
      valid = false;
  }
  ++cursor.at;
  if (!valid) return std::nullopt;
  return Literal{.kind = Literal::Kind::String, .text = cursor.arena.copyText(text)};
}

} // namespace matcha::frontend
