// The lexical rules that the printer and the lexer of core text share: which names stand bare, and how the rest are
// quoted.
#pragma once

#include "ir/Decl.h"

namespace matcha::ir::text {

/// Each sort of phrase reserves only the words that could be misread in it, so a term may be called `left`.
enum class Sort : uint8_t { Type, Coercion, Term };

bool isReserved(StringRef word, Sort sort);
bool isSymbolCharacter(char character);
/// Whether a run of symbol characters is an operator, and not punctuation or the start of a comment.
bool isOperator(StringRef text);
/// The length of the identifier that starts `text`, or 0.
size_t identifierLength(StringRef text);
/// The same for a name made of brackets: `[]`, `()`, `(,)`, `(%,%)` and so on.
size_t bracketNameLength(StringRef text);
/// Whether an identifier may stand before a dot as part of a module's name.
inline bool isQualifier(StringRef identifier) { return identifier.front() >= 'A' && identifier.front() <= 'Z'; }

/// A name as it stands in prefix position: `map`, `(++)`, `'(:)`, or any other between backquotes.
std::string spellName(StringRef name);
std::string spellModule(StringRef name);
/// Between two of `quote`, with escapes for what is not printable UTF-8.
std::string quoted(StringRef text, char quote);
std::string spellLiteral(const Literal &literal);

/// The words for the values of an enumeration, in their order.
inline constexpr StringRef RoleWords[] = {"nominal", "representational", "phantom"};
inline constexpr StringRef ScalarWords[] = {"void",  "bool",   "char",   "int8",   "int16", "int32", "int64",
                                            "word8", "word16", "word32", "word64", "float", "double"};

} // namespace matcha::ir::text
