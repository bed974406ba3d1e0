#include "frontend/lex/Characters.h"

#include <llvm/Support/ConvertUTF.h>
#include <llvm/Support/Unicode.h>

#include <array>
#include <clocale>
#include <cwctype>

namespace matcha::frontend {
namespace {

constexpr std::array<CharClass, 128> AsciiClasses = [] {
  std::array<CharClass, 128> classes{};
  classes.fill(CharClass::Other);
  for (size_t c = 'a'; c <= 'z'; ++c) classes[c] = CharClass::Small;
  for (size_t c = 'A'; c <= 'Z'; ++c) classes[c] = CharClass::Large;
  for (size_t c = '0'; c <= '9'; ++c) classes[c] = CharClass::Digit;
  for (unsigned char c : std::string_view("!#$%&*+./<=>?@\\^|-~:")) classes[c] = CharClass::Symbol;
  for (unsigned char c : std::string_view(" \t\n\r\f\v")) classes[c] = CharClass::Space;
  classes['_'] = CharClass::Small;
  classes['\''] = CharClass::Continuing;
  return classes;
}();

bool within(char32_t code, char32_t first, char32_t last) { return first <= code && code <= last; }

/// Superscripts, subscripts, fractions and circled digits, which the C library counts as punctuation.
bool isOtherNumber(char32_t code) {
  return code == 0xB2 || code == 0xB3 || code == 0xB9 || within(code, 0xBC, 0xBE) || code == 0x2070 ||
         within(code, 0x2074, 0x2079) || within(code, 0x2080, 0x2089) || within(code, 0x2150, 0x215F) ||
         within(code, 0x2460, 0x249B);
}

/// Typographic quotes, which are no part of an operator.
bool isQuotationMark(char32_t code) { return code == 0xAB || code == 0xBB || within(code, 0x2018, 0x201F); }

/// LLVM knows which characters print, and how wide; the C library's own UTF-8 locale knows letters and their case.
CharClass classify(char32_t code, StringRef encoded) {
  static const locale_t unicode = [] {
    locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return locale ? locale : newlocale(LC_CTYPE_MASK, "C", nullptr);
  }();
  if (iswspace_l(code, unicode) || code == 0xA0 || code == 0x2007 || code == 0x202F) return CharClass::Space;
  if (!llvm::sys::unicode::isPrintable(int(code)) || llvm::sys::unicode::isFormatting(int(code)) ||
      isQuotationMark(code))
    return CharClass::Other;
  if (isOtherNumber(code) || llvm::sys::unicode::columnWidthUTF8(encoded) == 0) return CharClass::Continuing;
  if (iswupper_l(code, unicode)) return CharClass::Large;
  return iswalpha_l(code, unicode) ? CharClass::Small : CharClass::Symbol;
}

} // namespace

Character characterAt(const char *at) {
  auto lead = uint8_t(*at);
  if (lead < 0x80) return {lead, 1, AsciiClasses[lead]};
  const auto *next = reinterpret_cast<const llvm::UTF8 *>(at);
  llvm::UTF32 code = 0;
  if (llvm::convertUTF8Sequence(&next, next + strnlen(at, 4), &code, llvm::strictConversion) != llvm::conversionOK)
    return {lead, 1, CharClass::Invalid};
  auto length = uint8_t(reinterpret_cast<const char *>(next) - at);
  return {code, length, classify(code, StringRef(at, length))};
}

void appendUtf8(std::string &text, char32_t code) {
  if (code < 0x80) {
    text += char(code);
    return;
  }
  unsigned trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += char(0xFF80 >> trailing | code >> 6 * trailing);
  while (trailing-- > 0) text += char(0x80 | (code >> 6 * trailing & 0x3F));
}

size_t blockCommentLength(StringRef text) {
  size_t depth = 0;
  for (size_t at = 0; at + 1 < text.size(); ++at) {
    if (text[at] == '{' && text[at + 1] == '-') {
      ++depth;
      ++at;
    } else if (text[at] == '-' && text[at + 1] == '}') {
      if (--depth == 0) return at + 2;
      ++at;
    }
  }
  return StringRef::npos;
}

} // namespace matcha::frontend
