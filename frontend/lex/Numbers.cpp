#include "frontend/Messages.h"
#include "frontend/lex/Cursor.h"

#include <llvm/ADT/APInt.h>
#include <llvm/ADT/StringExtras.h>

namespace matcha::frontend {
namespace {

using ast::Literal;

constexpr unsigned MaxDigits = 100'000;
/// Conversion to decimal takes quadratic time, so these are lower.
constexpr unsigned MaxRadixDigits = 10'000;
constexpr unsigned MaxBinaryExponent = 20'000;
constexpr unsigned MaxExponent = 100'000;

class NumberScanner {
public:
  explicit NumberScanner(Cursor &cursor) : cursor(cursor), at(cursor.at), start(cursor.at) {}

  std::optional<Literal> scan() {
    radix = scanPrefix();
    scanDigits(radix, digits);
    if (radix == 10 || (radix == 16 && cursor.extensions.has(Extension::HexFloatLiterals))) {
      scanFraction();
      scanExponent();
    }
    if (StringRef(start, at - start).contains('_') &&
        !require(cursor.extensions, Extension::NumericUnderscores, cursor.diagnostics, cursor.since(start),
                 "an underscore in a number"))
      return std::nullopt;
    if (!within(digits.size(), radix == 10 ? MaxDigits : MaxRadixDigits, "the number of digits in such a literal") ||
        !within(std::abs(exponent), radix == 10 ? MaxExponent : MaxBinaryExponent, "the exponent of such a literal"))
      return std::nullopt;
    return value();
  }

private:
  static bool isDigit(char c, unsigned radix) { return llvm::hexDigitValue(c) < radix; }

  static const char *afterUnderscores(const char *from) {
    while (*from == '_') ++from;
    return from;
  }

  unsigned scanPrefix() {
    if (at[0] != '0') return 10;
    char letter = llvm::toLower(at[1]);
    bool binary = letter == 'b' && cursor.extensions.has(Extension::BinaryLiterals);
    unsigned named = letter == 'x' ? 16 : letter == 'o' ? 8 : binary ? 2 : 10;
    if (named == 10 || !isDigit(*afterUnderscores(at + 2), named)) return 10;
    at += 2;
    return named;
  }

  void scanDigits(unsigned base, std::string &into) {
    for (const char *next; isDigit(*(next = afterUnderscores(at)), base); at = next + 1) into += *next;
  }

  void scanFraction() {
    if (at[0] != '.' || !isDigit(at[1], radix)) return;
    ++at;
    size_t whole = digits.size();
    scanDigits(radix, digits);
    fractionDigits = int64_t(digits.size() - whole);
    fractional = true;
  }

  void scanExponent() {
    const char *next = afterUnderscores(at);
    if (llvm::toLower(*next++) != (radix == 10 ? 'e' : 'p')) return;
    bool negative = *next == '-';
    if (negative || *next == '+') ++next;
    if (!isDigit(*next, 10)) return;
    at = next;
    std::string text;
    scanDigits(10, text);
    if (StringRef(text).getAsInteger(10, exponent)) exponent = INT64_MAX;
    if (negative) exponent = -exponent;
    fractional = true;
  }

  bool within(uint64_t amount, unsigned limit, StringRef what) {
    if (amount > limit) cursor.diagnostics.report(cursor.since(start), OverLimit, what, limit);
    return amount <= limit;
  }

  /// Rewrites the digits in decimal, and returns the power of ten that goes with them: 2^-n is 5^n * 10^-n.
  int64_t convertToDecimal() {
    int64_t twos = exponent - 4 * fractionDigits;
    llvm::APInt number(4 * digits.size() + 3 * std::abs(twos) + 4, digits, radix);
    if (twos > 0) number <<= unsigned(twos);
    for (int64_t step = twos; step < 0; ++step) number *= 5;
    digits = llvm::toString(number, 10, /*Signed=*/false);
    return std::min<int64_t>(twos, 0);
  }

  Literal value() {
    Literal literal{fractional ? Literal::Kind::Fractional : Literal::Kind::Integer};
    literal.exponent = radix == 10 ? exponent - fractionDigits : convertToDecimal();
    StringRef significant = StringRef(digits).ltrim('0');
    literal.text = significant.empty() ? "0" : cursor.arena.copyText(significant);
    return literal;
  }

  Cursor &cursor;
  const char *&at;
  const char *start;
  unsigned radix = 10;
  std::string digits;
  int64_t fractionDigits = 0;
  int64_t exponent = 0;
  bool fractional = false;
};

} // namespace

std::optional<Literal> scanNumber(Cursor &cursor) { return NumberScanner(cursor).scan(); }

} // namespace matcha::frontend
