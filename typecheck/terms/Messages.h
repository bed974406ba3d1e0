// What can be wrong with a term, apart from a constraint that the solver cannot prove.
#pragma once

#include "support/Diagnostics.h"
#include "support/Name.h"

namespace matcha::tc::messages {

inline constexpr Error<std::string, std::string, unsigned> TooManyArguments{"type-mismatch",
                                                                            "{} takes {}, but is given {}"};
inline constexpr Remark<std::string> FunctionHasType{"note", "its type is `{}`"};
inline constexpr Remark<> CheckParentheses{"help", "an operator, a comma or a pair of parentheses may be missing"};
inline constexpr Remark<unsigned> ContinuesLine{"note", "line {} is read as more arguments"};
inline constexpr Remark<> CheckLayout{"help", "statements need a `do` before them, and must all start in one column"};
inline constexpr Error<std::string, std::string, std::string, std::string> TooManyParameters{
    "type-mismatch", "{} has {}, but its type `{}` takes {}"};
inline constexpr Remark<std::string> TypeComesFrom{"note", "{}"};

/// Such as "no arguments" or "1 argument".
inline std::string counted(size_t count, StringRef noun) {
  return fmt::format("{} {}{}", count == 0 ? "no" : std::to_string(count), noun, count == 1 ? "" : "s");
}

inline std::string describeFunction(Name name) { return name ? fmt::format("`{}`", name) : "this expression"; }

inline constexpr Error<Name, unsigned, StringRef, size_t> ConstructorArity{
    "constructor-arity", "the constructor `{}` has {} field{}, but this pattern gives it {}"};
inline constexpr Error<Name> LazyExistential{
    "lazy-existential", "`{}` holds types or constraints, so it cannot be matched inside a lazy pattern"};
inline constexpr Remark<> MatchStrictly{"help", "remove the `~`, or match the constructor with `case`"};

inline constexpr Error<> ViewInOwnGroup{"recursive-view-pattern",
                                        "a view in a pattern binding cannot use a variable that depends on it"};

inline constexpr Error<Name, Name> NoSuchField{"no-such-field", "the constructor `{}` has no field `{}`"};
inline constexpr Remark<std::string> ItsFields{"note", "its fields are {}"};
inline constexpr Error<Name, Name> StrictFieldMissing{"missing-strict-field",
                                                      "the constructor `{}` is not given its strict field `{}`"};
inline constexpr Error<Name> StrictArgumentMissing{"missing-strict-field",
                                                   "the constructor `{}` is not given its strict fields"};
inline constexpr Warning<Name, std::string> FieldsMissing{"missing-fields", Shown::ByDefault,
                                                          "the constructor `{}` is not given {}"};
inline constexpr Error<std::string> NoConstructorHasFields{"no-such-field", "no constructor has all of the fields {}"};
inline constexpr Error<Name, StringRef> ExistentialField{
    "existential-field", "the field `{}` cannot be {}, because its type mentions an existential variable"};
inline constexpr Remark<> UsePatternInstead{"help", "take the record apart with a pattern instead"};

inline constexpr Error<std::string> NoTypeParameter{"type-application",
                                                    "an expression of type `{}` takes no type argument here"};
inline constexpr Remark<> OnlySpecifiedVariables{
    "note", "only a variable that a signature mentions, outside braces, can be given with `@`"};

inline constexpr Error<Name> RestrictedSignature{"monomorphism-restriction",
                                                 "`{}` is bound by a pattern, so its signature cannot have a context"};
inline constexpr Remark<> LiftRestriction{"help", "bind it by itself, or turn on NoMonomorphismRestriction"};

inline constexpr Error<Name, std::string> HoleFound{"typed-hole", "the hole `{}` stands for a value of type `{}`"};
inline constexpr Remark<std::string> HoleNeeds{"note", "its use needs `{}`"};
inline constexpr Remark<Name, std::string> BindingInScope{"note", "in scope: `{} :: {}`"};
inline constexpr Remark<Name> FitsHole{"help", "`{}` has just that type"};

} // namespace matcha::tc::messages
