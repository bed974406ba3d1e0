// The diagnostics of reading, lexing and parsing. Those of name resolution are in resolve/Messages.h.
#pragma once

#include "support/Diagnostics.h"
#include "support/Name.h"

namespace matcha::frontend {

// ---- Source files

inline constexpr Error<StringRef> BadEncoding{"invalid-encoding", "this file starts like {}, but is not valid as such"};
inline constexpr Error<unsigned> NotUtf8{"invalid-encoding", "the byte 0x{:02X} is not valid UTF-8"};
inline constexpr Remark<> SaveAsUtf8{"help", "save the file as UTF-8"};
inline constexpr Error<> CodeNextToComment{"literate", "a blank line must separate a `>` line from the text around it"};
inline constexpr Error<> UnclosedCodeBlock{"literate", "this `\\begin{{code}}` has no `\\end{{code}}`"};
inline constexpr Error<> StrayCodeEnd{"literate", "this `\\end{{code}}` has no `\\begin{{code}}`"};
inline constexpr Error<> NoPreprocessor{"preprocessor", "CPP needs the program `cpp`, which is not on the PATH"};
inline constexpr Remark<> InstallPreprocessor{"help", "install the package `cpp`"};
inline constexpr Error<StringRef> PreprocessorFailed{"preprocessor", "the C preprocessor failed: {}"};
inline constexpr Error<StringRef> UnknownExtension{"unknown-extension", "there is no extension named `{}`"};
inline constexpr Remark<StringRef> DidYouMean{"help", "did you mean `{}`?"};

// ---- Tokens

inline constexpr Error<unsigned> BadCharacter{"lexical-error", "the character U+{:04X} cannot stand here"};
inline constexpr Error<StringRef> Unterminated{"lexical-error", "this {} never ends"};
inline constexpr Error<> BadEscape{"lexical-error", "this is not a valid escape sequence"};
inline constexpr Error<> EscapeTooLarge{"lexical-error", "there is no character beyond `\\1114111`"};
inline constexpr Error<StringRef, unsigned> OverLimit{"limit-exceeded", "{} is limited to {}"};
inline constexpr Warning<StringRef> UnrecognisedPragma{"unrecognised-pragmas", Shown::ByDefault,
                                                       "the pragma `{}` is unknown, and is ignored"};

// ---- Syntax

inline constexpr Error<StringRef, StringRef> Expected{"parse-error", "expected {}, but found {}"};
inline constexpr Remark<> CheckIndentation{"note", "this line is not indented enough to continue the one before it"};
inline constexpr Remark<StringRef, unsigned> OpenedAt{"note", "the `{}` on line {} is still open"};
inline constexpr Remark<StringRef> IsKeyword{"note", "`{}` is a keyword, and cannot name a variable"};
inline constexpr Remark<> UseDoubleQuotes{"help", "a string needs straight double quotes, as in `\"text\"`"};
inline constexpr Remark<> NeedsDo{"help",
                                  "`<-` can stand only in a statement of a `do` block, a guard or a comprehension"};
inline constexpr Remark<> MayBeStatement{"help",
                                         "if this is meant as a statement, line it up with the others, after a `do`"};
inline constexpr Remark<> UseWhen{"help", "to run an action only if a condition holds, use `when` from Control.Monad"};
inline constexpr Remark<> DoubleColon{"help", "a type signature has two colons, as in `f :: Int`"};
inline constexpr Remark<StringRef> ParenthesiseFields{
    "help", "a constructor and its fields need parentheses, as in `({} ...)`"};
inline constexpr Error<StringRef> Malformed{"parse-error", "{}"};
inline constexpr Error<> NotAPattern{"parse-error", "this is not a pattern"};
inline constexpr Remark<> ParenthesiseArgument{
    "help", "a function's argument needs parentheses if it has an operator, as in `f (x : xs)`"};
inline constexpr Error<StringRef> QualifiedBinder{"qualified-binder", "the qualified name `{}` cannot be defined"};
inline constexpr Error<Name> BuiltinBinder{"builtin-syntax", "`{}` is built-in syntax, and cannot be defined"};
inline constexpr Error<Name, size_t, size_t> ClauseArity{
    "clause-arity", "the clauses of `{}` differ in their number of arguments: this has {}, and the first has {}"};
inline constexpr Error<> DoWithoutResult{"malformed-do", "a `do` block must end with an expression"};
inline constexpr Error<StringRef> MalformedHead{"malformed-head", "{}"};
inline constexpr Error<StringRef> MalformedConstructor{"malformed-constructor", "{}"};
inline constexpr Error<StringRef, StringRef> Misplaced{"misplaced-declaration", "{} cannot stand in {}"};
inline constexpr Error<StringRef> InferredBinder{"inferred-binder", "{} cannot bind a variable in braces"};
inline constexpr Error<StringRef> BadForeignEntity{"malformed-foreign", "`{}` does not name a C function"};

} // namespace matcha::frontend
