// The diagnostics about unsolved constraints. Types arrive already shown.
#pragma once

#include "support/Diagnostics.h"

namespace matcha::tc::unsolved {

using Text = std::string;

inline constexpr Error<Text, Text> TypeMismatch{"type-mismatch", "expected `{}`, but found `{}`"};
inline constexpr Error<Text, Text> UnequalTypes{"type-mismatch", "`{}` and `{}` must be the same type, but are not"};
inline constexpr Error<Text, Text> KindMismatch{"kind-mismatch", "expected the kind `{}`, but found `{}`"};
inline constexpr Error<Text, Text> OccursCheck{"occurs-check", "`{}` would have to be the infinite type `{}`"};
inline constexpr Error<Text> SkolemEscape{"skolem-escape", "the type `{}` would escape its scope"};
inline constexpr Error<Text, Text> Untouchable{"untouchable", "cannot infer that `{}` is `{}` under a local equality"};
inline constexpr Error<Text, Text> StuckFamily{"stuck-family", "cannot tell whether `{}` is `{}`"};
inline constexpr Error<Text, Text> Impredicative{"impredicative-type",
                                                 "`{}` cannot stand for the polymorphic type `{}`"};
inline constexpr Error<Text, Text> NotCoercible{"not-coercible", "cannot coerce `{}` to `{}`"};
inline constexpr Error<Text> NoInstance{"no-instance", "there is no instance `{}`"};
inline constexpr Error<Text> NotGiven{"no-instance", "the constraint `{}` is needed here, but not given"};
inline constexpr Error<Text> StuckConstraint{"stuck-family", "cannot tell whether `{}` holds"};
inline constexpr Error<Text> OverlappingInstances{"overlapping-instances", "more than one instance could give `{}`"};
inline constexpr Error<Text, Text> AmbiguousType{"ambiguous-type", "nothing determines the type `{}` in `{}`"};
inline constexpr Error<Text, Text> AmbiguousSignature{"ambiguous-type",
                                                      "{} is ambiguous: no use of it could determine `{}`"};
inline constexpr Error<Name> ReductionLimit{"reduction-limit", "gave up on `{}`, which seems to loop"};
inline constexpr Error<Text> CustomTypeError{"custom-type-error", "{}"};
inline constexpr Warning<Text, Text> InaccessibleCode{"inaccessible-code", Shown::ByDefault,
                                                      "this code can never run: it needs `{}` to be `{}`"};

inline constexpr Remark<Text> Because{"note", "{}"};
inline constexpr Remark<Text, Text> WholeTypes{"note", "in full, expected `{}`, but found `{}`"};
inline constexpr Remark<Text, Text> WholeEquality{"note", "this is needed for `{} ~ {}`"};
inline constexpr Remark<Text, Text> WholeCoercion{"note", "this is needed to coerce `{}` to `{}`"};
inline constexpr Remark<Text> NeededFor{"note", "this is needed for `{}`"};
inline constexpr Remark<Text> ImpliedBy{"note", "this follows from `{}` and the other constraints"};
inline constexpr Remark<Text, Text> Rigid{"note", "`{}` could be any type: it is bound by {}"};
inline constexpr Remark<Text> BoundBy{"note", "it is bound by {}, and means nothing outside"};
inline constexpr Remark<Text, Text> EqualityFrom{"note",
                                                 "`{}` belongs outside {}, where it could be one of several types"};
inline constexpr Remark<Text> NotInjective{"note", "`{}` is not injective, so its result does not tell its argument"};
inline constexpr Remark<> Uncertain{"note", "the answer is uncertain, as a recursive given equality was cut off"};
inline constexpr Remark<Text, Text> Candidate{"note", "one is `instance {}`{}"};
inline constexpr Remark<Text> RivalGiven{"note", "the given `{}` might apply, so no instance is chosen"};
inline constexpr Remark<Text> CircularSuperclass{
    "note", "it is a superclass of the given `{}`, but that is no smaller than the instance, and so might rest on it"};
inline constexpr Remark<Text> WhileSolving{"note", "the limit was reached while solving `{}`"};
inline constexpr Remark<Name, Name> HiddenConstructor{"note",
                                                      "`{}` is a newtype, but its constructor `{}` is not in scope"};
inline constexpr Remark<Text> UnknownRoles{"note", "nothing is known of how `{}` uses its argument"};
inline constexpr Remark<StringRef, Text> NotANumber{"note", "a {} cannot have the type `{}`"};
inline constexpr Remark<> NominalRole{"note", "an argument with the nominal role must be the same on both sides"};

inline constexpr Remark<Text, Text> AddToContext{"help", "add `{}` to {}"};
inline constexpr Remark<> AddSignature{"help", "give the expression, or the binding around it, a type signature"};
inline constexpr Remark<> AddAnnotation{"help", "say which type is meant, with an annotation"};
inline constexpr Remark<Text, Text> AddTypeApplication{"help", "say which type `{}` is, for example with `{}`"};
inline constexpr Remark<> AllowAmbiguity{"help",
                                         "to choose it by type application instead, enable AllowAmbiguousTypes"};
inline constexpr Remark<> MissingArgument{"help", "a function may be missing an argument"};
inline constexpr Remark<> MissingTypeArgument{"help", "a type may be missing an argument"};
inline constexpr Remark<> ParenthesiseNegative{"help", "a negative argument needs parentheses, as in `f (-1)`"};
inline constexpr Remark<Text> Capitalise{"help", "a name in lower case is a type variable: did you mean `{}`?"};
inline constexpr Remark<Text> TickList{"help", "a list of types needs a tick, as in `'{}`"};
inline constexpr Remark<> ConstraintIsNoType{"help",
                                             "a class constrains a type, before `=>`, as in `Eq a => a -> Bool`"};
inline constexpr Remark<> TypeIsNoConstraint{"help", "`=>` follows a constraint, and `->` the type of an argument"};
inline constexpr Remark<> RunEach{"help",
                                  "this is a list of actions: run them with `sequence_`, or use `mapM_` for `map`"};
inline constexpr Remark<> LiftAction{"help", "to run an IO action in another monad, use `liftIO`"};
inline constexpr Remark<> BindWithLet{"help", "to name a value that is not an action, use `let`"};
inline constexpr Remark<> DivideWhole{"help", "divide whole numbers with `div`, or convert them with `fromIntegral`"};
inline constexpr Remark<Name> LiftRestriction{
    "help", "give `{}` a signature: without one or a parameter, it cannot be overloaded"};
inline constexpr Remark<> FixKinds{"help",
                                   "a variable whose kind nothing fixes may have any kind; if that is not meant, "
                                   "write `(a :: Type)` where it is bound, or add `{{-# LANGUAGE NoPolyKinds #-}}`"};
inline constexpr Remark<> RunAction{"help", "this is an action: run it with `<-` to get its result"};
inline constexpr Remark<> MakeAction{"help", "to make an action of a value, use `pure`"};
inline constexpr Remark<StringRef> Convert{"help", "convert it with `{}`"};
inline constexpr Remark<Name, Text> ScopeVariable{"help", "to mean the outer `{}`, bind it with `forall` in {}"};
inline constexpr Remark<Name, Name> AddDeriving{"help", "add `deriving {}` to the declaration of `{}`"};
inline constexpr Remark<> OtherArrow{"note",
                                     "a family or synonym has a kind with `->>`, and a constructor one with `->`"};
inline constexpr Remark<StringRef> AcceptBothArrows{"help",
                                                    "to accept both, change the `{}` of the expected kind to `-> @m`"};
inline constexpr Remark<> ArrowOfTerm{"help",
                                      "a function on values has the arrow `->`; `->>` is for the kinds of families"};
inline constexpr Remark<unsigned> RaiseLoopyDepth{"help", "try `-floopy-depth={}`"};
inline constexpr Remark<> RaiseDepth{"help", "if it does end, raise the limit with `-freduction-depth=N`; 0 lifts it"};
inline constexpr Remark<> MarkOverlap{"help", "mark the more specific instance `{{-# OVERLAPPING #-}}`"};
inline constexpr Remark<> DeriveStandalone{"help", "write the context yourself, in a standalone `deriving instance`"};

} // namespace matcha::tc::unsolved
