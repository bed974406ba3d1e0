// The classes of characters in Haskell's lexical syntax, and their encoding.
#pragma once

#include "support/Common.h"

namespace matcha::frontend {

enum class CharClass : uint8_t {
  Small,      ///< Starts a variable.
  Large,      ///< Starts a constructor.
  Digit,      ///< An ASCII digit.
  Continuing, ///< May only continue a name: a prime, a combining mark, a subscript.
  Symbol,
  Space,
  Other,
  Invalid, ///< A byte that is not UTF-8.
};

struct Character {
  char32_t code;
  uint8_t length;
  CharClass sort;

  bool continuesName() const { return sort <= CharClass::Continuing; }
};

/// The character that starts at `at`, in text that ends with a NUL.
Character characterAt(const char *at);

/// Surrogates are encoded like any other code point.
void appendUtf8(std::string &text, char32_t code);

/// The length of the nested comment with which `text` starts, or `npos` if it never ends.
size_t blockCommentLength(StringRef text);

} // namespace matcha::frontend
