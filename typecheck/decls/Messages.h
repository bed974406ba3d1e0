// The diagnostics about declarations.
#pragma once

#include "typecheck/kinds/Messages.h"

namespace matcha::tc::messages {

// ---- Heads

inline constexpr Error<Name, Name> SameVariable{"same-variable", "`{}` and `{}` are the same variable here"};
inline constexpr Error<Name, Text> TooManyBinders{"too-many-binders",
                                                  "`{}` has more parameters than its kind, `{}`, allows"};
inline constexpr Error<Name> UnmatchableConstructor{
    "unmatchable-constructor", "the arrows of the kind of `{}` must be matchable, as it is not a type function"};
inline constexpr Error<Name, StringRef, Text> BadResultKind{"result-kind",
                                                            "the kind of `{}` must end in `{}`, not in `{}`"};
inline constexpr Error<Name> SynonymCycle{"synonym-cycle", "the synonym `{}` is defined in terms of itself"};

// ---- Data types

inline constexpr Error<Name, Text, Text> BadConstructorResult{
    "constructor-result", "`{}` returns `{}`, which is not an instance of the declared type `{}`"};
inline constexpr Error<Name, StringRef> BadNewtype{"invalid-newtype", "the newtype constructor `{}` {}"};
inline constexpr Error<Name, Name, Name> FieldTypesDiffer{
    "field-type", "the field `{}` must have one type, and one result type, in both `{}` and `{}`"};

inline constexpr Error<Name> RolesNotAllowed{"role-annotation",
                                             "`{}` cannot have roles: it is not a data type, a newtype or a class"};
inline constexpr Error<Name, size_t, size_t> RoleCount{"role-annotation",
                                                       "`{}` has {} parameter(s), but the annotation gives {} role(s)"};
inline constexpr Error<Name, StringRef, StringRef> RoleTooCoarse{
    "role-annotation", "`{}` is annotated as {}, but the declaration needs it to be {}"};

// ---- Classes

inline constexpr Error<Name, Text> SuperclassCycle{"superclass-cycle",
                                                   "the superclasses of `{}` may never end, because of `{}`"};
inline constexpr Error<Name, Text, Text> DefaultSignatureDiffers{
    "default-signature", "the default signature of `{}` may differ only in its context, but has `{}` for `{}`"};
inline constexpr Error<Name, Name> UnrelatedAssociatedType{"associated-type",
                                                           "`{}` mentions none of the variables of its class `{}`"};
inline constexpr Error<Name, StringRef> BadAssociatedDefault{"associated-default", "the default for `{}` {}"};

// ---- Families

inline constexpr Error<Name, unsigned, size_t> EquationArity{
    "equation-arity", "`{}` is declared with {} parameter(s), but this equation has {}"};
inline constexpr Error<Name> UnboundInEquation{"unbound-variable",
                                               "the left side does not determine the type variable `{}`"};
inline constexpr Error<Name, StringRef> CannotExtend{"family-instance", "`{}` cannot have this instance: {}"};
inline constexpr Error<Text, Text> AssociatedHeadDiffers{"associated-type",
                                                         "this argument is `{}`, but the instance's head has `{}`"};
inline constexpr Error<Text, Text> ConflictingEquations{"conflicting-instances", "`{}` conflicts with `{}`"};
inline constexpr Error<Text, Text> NotInjective{"injectivity", "`{}` breaks the family's injectivity: {}"};

inline constexpr Error<Text, Text> MayNotTerminate{"undecidable-instance", "`{}` {}"};

// ---- Instances

inline constexpr Error<Text> NotAClass{"instance-head", "`{}` is not a class applied to arguments"};
inline constexpr Error<Name> SynonymAsClass{"instance-head", "`{}` is a synonym, but an instance must name its class"};
inline constexpr Error<Name> BuiltinClass{"instance-head", "only the compiler gives instances of `{}`"};
inline constexpr Error<Text, Text> DuplicateInstance{"duplicate-instance", "the instances `{}` and `{}` are the same"};
inline constexpr Error<Text, Text> InconsistentDependency{
    "functional-dependency", "the instances `{}` and `{}` disagree about a functional dependency"};
inline constexpr Error<Text, Text, Name> Uncovered{
    "functional-dependency", "in `{}`, the left side of the dependency `{}` does not determine `{}`"};
inline constexpr Remark<Text> OtherIsAt{"note", "the other is {}"};
inline constexpr Warning<Text, Text> MissingMethods{"missing-methods", Shown::ByDefault, "`{}` does not define {}"};

inline constexpr Error<Text, Text> DerivedKindDiffers{
    "cannot-derive", "cannot derive `{}`: no prefix of `{}` has the kind that it takes"};
inline constexpr Error<Text> DerivedNotUnary{"cannot-derive",
                                             "cannot derive `{}`: it is not a class that lacks just its last argument"};
inline constexpr Error<Text, Text> CannotDropArguments{
    "cannot-derive", "cannot derive `{}`: `{}` does not end in variables that occur nowhere else"};

// ---- Others

inline constexpr Error<Text, StringRef> NotMarshallable{"foreign-type", "`{}` cannot be the {} of a C function"};
inline constexpr Error<Text> BadDefault{"default-type", "`{}` cannot be a default, as it is not an instance of `Num`"};
inline constexpr Error<Name> NoMain{"missing-main", "the module `{}` has no `main`"};

} // namespace matcha::tc::messages
