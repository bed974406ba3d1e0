#include "ir/text/Spelling.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ConvertUTF.h>

#include <cmath>

namespace matcha::ir::text {
namespace {

/// These give a declaration its outline, which the parser finds before it knows the sort of each phrase.
constexpr StringRef OutlineWords[] = {"let", "letrec", "join", "in", "return", "of", "where"};
constexpr StringRef TypeWords[] = {"forall", "exists", "roles", "type", "coercion"};
constexpr StringRef CoercionWords[] = {"forall", "refl",    "sym",    "trans",   "left", "right",
                                       "axiom",  "compute", "unwrap", "phantom", "type", "coercion"};
constexpr StringRef TermWords[] = {"case", "jump", "global", "_"};
constexpr StringRef Punctuation[] = {"::", "=", "->", "->>", "=>", "=>#", "|>", "|", "@", "\\", ".", "!"};

/// The length of the well-formed character beyond ASCII and the C1 controls that starts `text`, or 0.
size_t wideCharacterLength(StringRef text) {
  const auto *first = text.bytes_begin();
  if (text.empty() || *first < 0x80 || !llvm::isLegalUTF8Sequence(first, text.bytes_end())) return 0;
  return first[0] == 0xC2 && first[1] <= 0xA0 ? 0 : llvm::getNumBytesForUTF8(*first);
}

std::string spellReal(double value) {
  if (std::isnan(value)) return "0.0nan";
  if (std::isinf(value)) return value < 0 ? "-1.0e999" : "1.0e999";
  std::string digits = fmt::format("{}", value);
  if (digits.find('.') == std::string::npos) digits.insert(std::min(digits.find('e'), digits.size()), ".0");
  return digits;
}

} // namespace

bool isReserved(StringRef word, Sort sort) {
  if (llvm::is_contained(OutlineWords, word)) return true;
  switch (sort) {
  case Sort::Type: return llvm::is_contained(TypeWords, word);
  case Sort::Coercion: return llvm::is_contained(CoercionWords, word);
  case Sort::Term: return llvm::is_contained(TermWords, word);
  }
  return false;
}

bool isSymbolCharacter(char character) { return StringRef("!#$%&*+./<=>?@\\^|-~:").contains(character); }

bool isOperator(StringRef text) {
  if (text == "~R#") return true;
  return !text.empty() && llvm::all_of(text, isSymbolCharacter) && !text.starts_with("--") &&
         !llvm::is_contained(Punctuation, text);
}

size_t identifierLength(StringRef text) {
  auto letterLength = [&](size_t at) -> size_t {
    if (at >= text.size()) return 0;
    return llvm::isAlpha(text[at]) || text[at] == '_' ? 1 : wideCharacterLength(text.drop_front(at));
  };
  size_t length = text.starts_with("$") ? 1 : 0;
  if (!letterLength(length)) return 0;
  while (length < text.size()) {
    size_t step = llvm::isDigit(text[length]) || StringRef("'$#").contains(text[length]) ? 1 : letterLength(length);
    if (step == 0) break;
    length += step;
  }
  return length;
}

size_t bracketNameLength(StringRef text) {
  if (text.starts_with("[]")) return 2;
  StringRef rest = text;
  if (!rest.consume_front("(")) return 0;
  bool isConstraint = rest.consume_front("%");
  rest = rest.ltrim(',');
  return rest.consume_front(isConstraint ? "%)" : ")") ? text.size() - rest.size() : 0;
}

std::string quoted(StringRef text, char quote) {
  std::string result(1, quote);
  while (!text.empty()) {
    char first = text.front();
    size_t length = std::max<size_t>(wideCharacterLength(text), 1);
    if (first == quote || first == '\\')
      result += {'\\', first};
    else if (first == '\n')
      result += "\\n";
    else if (length > 1 || llvm::isPrint(first))
      result += text.take_front(length);
    else
      result += fmt::format("\\x{:02x}", uint8_t(first));
    text = text.drop_front(length);
  }
  return result + quote;
}

std::string spellName(StringRef name) {
  StringRef bare = name;
  std::string tick = bare.consume_front("'") ? "'" : "";
  // `'X'` would be a character.
  if (bare.empty() || (!tick.empty() && bare.substr(1).starts_with("'"))) return quoted(name, '`');
  if (llvm::is_contained(OutlineWords, name)) return quoted(name, '`');
  if (identifierLength(bare) == bare.size() || bracketNameLength(bare) == bare.size()) return name.str();
  std::string wrapped = "(" + bare.str() + ")";
  if ((llvm::all_of(bare, isSymbolCharacter) || isOperator(bare)) && !bracketNameLength(wrapped)) return tick + wrapped;
  return quoted(name, '`');
}

std::string spellModule(StringRef name) {
  SmallVector<StringRef> parts;
  name.split(parts, '.');
  auto isPlain = [](StringRef part) {
    return !part.empty() && identifierLength(part) == part.size() && isQualifier(part);
  };
  return llvm::all_of(parts, isPlain) ? name.str() : quoted(name, '`');
}

std::string spellLiteral(const Literal &literal) {
  switch (literal.form) {
  case Literal::Form::Int: return std::to_string(literal.integer);
  case Literal::Form::Integer: return literal.text.str() + "n";
  case Literal::Form::Double: return spellReal(literal.real);
  case Literal::Form::Float: return spellReal(literal.real) + "f";
  case Literal::Form::String: return quoted(literal.text, '"');
  case Literal::Form::Char: break;
  }
  if (literal.integer < 0 || literal.integer >= 0x80) return fmt::format("'\\u{{{:x}}}'", uint64_t(literal.integer));
  return quoted(std::string(1, char(literal.integer)), '\'');
}

} // namespace matcha::ir::text
