// The diagnostics about types and kinds, apart from mismatched kinds, which the solver reports.
#pragma once

#include "support/Diagnostics.h"
#include "support/Name.h"

namespace matcha::tc::messages {

using Text = std::string;

inline constexpr Error<Name> UsedInOwnGroup{
    "used-too-early", "`{}` cannot be used here, because its own declaration depends on this one"};
inline constexpr Error<Name, StringRef> Unpromotable{"unpromotable", "`{}` cannot be used as a type, because {}"};
inline constexpr Error<Text, Text> NoKindArgument{"kind-application",
                                                  "`{}` takes no kind argument here: its kind is `{}`"};
inline constexpr Error<Text, Text> TooManyTypeArguments{"kind-mismatch",
                                                        "`{}` takes no further argument: its kind is `{}`"};
inline constexpr Error<StringRef, Name, unsigned, StringRef, unsigned> Unsaturated{
    "unsaturated", "the {} `{}` needs {} argument{}, but has {}"};
inline constexpr Remark<> StarIsType{"help", "`*` means `Type` here: to multiply, turn on NoStarIsType"};
inline constexpr Remark<> UseNewtype{"help", "a newtype can be applied partially, and can have instances of its own"};
inline constexpr Remark<> AllowPartialApplication{
    "help", "to apply it partially, add `{{-# LANGUAGE UnsaturatedTypeFamilies #-}}` at the top of the file"};
inline constexpr Error<Name> PartialPolytypeSynonym{
    "unsaturated", "the synonym `{}` stands for a polymorphic type, so it cannot be partially applied"};

inline constexpr Error<Text, Text, Text> BadTelescope{"ill-scoped-kind",
                                                      "the kind of `{}` is `{}`, but `{}` is not bound before it"};
inline constexpr Error<Text, Text> CannotGeneralise{
    "ill-scoped-kind", "cannot generalise over an unknown type of kind `{}`, because `{}` would escape its scope"};

inline constexpr Error<Text, StringRef> IllegalPolytype{"illegal-polytype", "the polymorphic type `{}` cannot be {}"};
inline constexpr Remark<> WrapPolytype{"help", "wrap it in a newtype; Matcha has no impredicative types"};
inline constexpr Error<> QuantifiedConstraint{"illegal-polytype",
                                              "a constraint cannot have a `forall` or a context of its own"};
inline constexpr Error<size_t, size_t> TupleTooLarge{"tuple-size", "this tuple has {} components, but the most is {}"};
inline constexpr Error<Text> VisibleForAllInTerm{
    "visible-forall", "`{}` cannot be the type of a term: `forall ... ->` is only for kinds"};
inline constexpr Error<Text> ConstraintInKind{"constraint-in-kind", "a kind cannot have the constraint `{}`"};
inline constexpr Error<Text, StringRef> FamilyInPattern{"family-in-pattern",
                                                        "the type function `{}` cannot appear in {}"};
inline constexpr Error<Text, StringRef> UnmatchableInPattern{
    "unmatchable-pattern", "`{}` cannot appear in {}, because its function is not matchable"};

inline constexpr Warning<Text, Text> UnconstrainedAssociatedType{"unconstrained-associated-type", Shown::OnRequest,
                                                                 "`{}` is used where `{}` is not known to hold"};

} // namespace matcha::tc::messages
