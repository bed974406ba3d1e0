// Every way in which lint refuses core, under the name of the rule in docs/core.md that is broken.
#pragma once

#include "ir/Type.h"

namespace matcha::ir::kernel {

template <class... Args> struct Fault {
  const char *rule;
  const char *format;
};

using T = TypeRef;

// Contexts.
inline constexpr Fault<Name> NotInScope{"Ctx_Scope", "`{}` is not in scope"};
inline constexpr Fault<Name> BoundTwice{"Ctx_Fresh", "`{}` is bound again within its own scope"};
inline constexpr Fault<StringRef> Unfinished{"Ctx_Finished", "a {} is left over from inference"};
inline constexpr Fault<GlobalName> Undeclared{"Ctx_Declared", "`{}` is not what is declared under that name"};
inline constexpr Fault<T, T> NotAKind{"Ctx_TyVar", "`{}` is used as a kind, but has kind `{}`"};
inline constexpr Fault<T, T> NotInhabited{"Ctx_Var", "`{}` is used as the type of a term, but has kind `{}`"};
inline constexpr Fault<T> NotAProposition{"Ctx_CoVar", "`{}` is not an equality proposition"};

// Types.
inline constexpr Fault<T, T> NotATypeFunction{"Ty_App", "`{}` is applied, but has kind `{}`"};
inline constexpr Fault<T, T, T, T> WrongKind{"Ty_App", "`{}` takes an argument of kind `{}`, but `{}` has kind `{}`"};
inline constexpr Fault<T, T> BadForAllBody{"Ty_ForAll", "the body `{}` has kind `{}`"};
inline constexpr Fault<T> OutOfFuel{"Ty_Reduce", "the reduction of `{}`, in a kind, takes too many steps"};

// Coercions.
inline constexpr Fault<T, T, T, T> Heterogeneous{"Co_Kind",
                                                 "a coercion relates `{}` of kind `{}` to `{}` of kind `{}`"};
inline constexpr Fault<T, T> BrokenChain{"Co_Trans", "the first step ends at `{}`, but the second starts at `{}`"};
inline constexpr Fault<T, T> BadArrowPart{"Co_Arrow", "`{}` has kind `{}`, so cannot stand beside an arrow"};
inline constexpr Fault<T, T> BadProofArrowBody{"Co_CArrow", "the body `{}` has kind `{}`"};
inline constexpr Fault<Role, T, Role> ArgumentRole{"Co_App",
                                                   "a {} coercion is an argument of `{}`, where the role is {}"};
inline constexpr Fault<T, T> BadCongruenceBody{"Co_Abs", "the body `{}` has kind `{}`"};
inline constexpr Fault<T> NotPolymorphic{"Co_Inst", "`{}` is not a `forall`"};
inline constexpr Fault<T, T, T> InstanceKind{"Co_Inst", "`{}` has kind `{}`, but the variable has kind `{}`"};
inline constexpr Fault<GlobalName, size_t, size_t> AxiomArity{"Co_Axiom", "`{}` has {} variables, but {} arguments"};
inline constexpr Fault<GlobalName, Role> AxiomRole{"Co_Axiom", "an argument of `{}` is {}, not nominal"};
inline constexpr Fault<T, T, T> AxiomKind{"Co_Axiom", "`{}` has kind `{}`, but the variable has kind `{}`"};
inline constexpr Fault<T, GlobalName, GlobalName> NotApart{
    "Co_Apart", "`{}` is not apart from the equation `{}`, which comes before `{}`"};
inline constexpr Fault<T> NoStep{"Co_Compute", "`{}` is not a step of a built-in family"};
inline constexpr Fault<GlobalName> NotANewtype{"Co_Unwrap", "`{}` is not a newtype"};
inline constexpr Fault<GlobalName, size_t> UnwrapArity{"Co_Unwrap", "`{}` cannot be unwrapped at {} arguments"};
inline constexpr Fault<T, T, T> UnwrapKind{"Co_Unwrap", "`{}` has kind `{}`, but the variable has kind `{}`"};

/// `left` and `right` have the same premises.
struct SplitFaults {
  constexpr explicit SplitFaults(const char *rule)
      : notApplied{rule, "`{}` is not an application"}, unmatchable{rule, "`{}` has kind `{}`, which is not matchable"},
        differentKinds{rule, "the functions `{}` and `{}` have different kinds"},
        notInjective{rule, "the {} equality of `{}` and `{}` says nothing of their parts"} {}

  Fault<T> notApplied;
  Fault<T, T> unmatchable;
  Fault<T, T> differentKinds;
  Fault<Role, T, T> notInjective;
};
inline constexpr SplitFaults LeftFaults{"Co_Left"};
inline constexpr SplitFaults RightFaults{"Co_Right"};

// Terms.
inline constexpr Fault<> BadLiteral{"E_Lit", "the literal is not a value of its type"};
inline constexpr Fault<T> NotAFunction{"E_App", "a term of type `{}` is applied to a term"};
inline constexpr Fault<T, T> WrongArgument{"E_App", "the function takes `{}`, but the argument has type `{}`"};
inline constexpr Fault<T> NotAForAll{"E_TApp", "a term of type `{}` is applied to a type"};
inline constexpr Fault<T, T, T> WrongTypeArgument{"E_TApp", "`{}` has kind `{}`, but the variable has kind `{}`"};
inline constexpr Fault<T> TakesNoProof{"E_CApp", "a term of type `{}` is applied to a coercion"};
inline constexpr Fault<T, Role, T, T> WrongProof{"E_CApp", "`{}` is needed, but the coercion is {}, from `{}` to `{}`"};
inline constexpr Fault<T, T> WrongCast{"E_Cast", "the term has type `{}`, but the coercion starts at `{}`"};
inline constexpr Fault<> PhantomCast{"E_Cast", "the coercion is phantom"};
inline constexpr Fault<Name, T, T> WrongBinding{"E_Let", "`{}` has type `{}`, but its value has type `{}`"};
inline constexpr Fault<T, T> WrongBranch{"E_Case", "the case returns `{}`, but a branch has type `{}`"};
inline constexpr Fault<GlobalName, T> WrongConstructor{"E_Alt", "`{}` is not a constructor of `{}`"};
inline constexpr Fault<GlobalName> WrongBinderCount{"E_Alt", "the pattern does not bind just what `{}` holds"};
inline constexpr Fault<Name, T, T> WrongBinder{"E_Alt", "`{}` is bound at `{}`, but the constructor has `{}`"};
inline constexpr Fault<T> WrongLiteral{"E_Alt", "the literal cannot be matched against `{}`"};
inline constexpr Fault<> RepeatedAlternative{"E_Cover", "two alternatives have the same pattern"};
inline constexpr Fault<GlobalName> MissingConstructor{"E_Cover", "there is no alternative for `{}`"};
inline constexpr Fault<T> MissingDefault{"E_Cover", "a case on `{}` needs a default"};
inline constexpr Fault<Name, T, T> WrongJoin{"E_Join", "`{}` has type `{}`, but a part of the join has type `{}`"};
inline constexpr Fault<Name> BadJump{"E_Jump", "the jump to `{}` is not in tail position under its join"};

// Declarations.
inline constexpr Fault<> BadName{"D_Name", "the name is declared twice, or belongs to another module"};
inline constexpr Fault<> Forged{"D_Primitive", "only the library may declare a primitive"};
inline constexpr Fault<size_t, T> BadFamilyKind{"D_Family", "`{1}` does not start with {0} unmatchable parameters"};
inline constexpr Fault<> NoRoles{"D_Role",
                                 "only a data type, newtype or primitive may have a role that is not nominal"};
inline constexpr Fault<Name, Role, Role> WrongRole{"D_Role", "`{}` is declared {}, but is used at the {} role"};
inline constexpr Fault<T> FixedParameter{"D_Role", "a parameter that `{}` fixes or repeats is not nominal"};
inline constexpr Fault<> BadDataForm{"D_Data", "the declaration does not agree with the sort of its type constant"};
inline constexpr Fault<T> BadDataHead{"D_Data", "`{}` is not the declared type applied to its variables"};
inline constexpr Fault<T, T> BadDataKind{"D_Data", "`{}` has kind `{}`, so cannot have constructors"};
inline constexpr Fault<T, T, T> BadRepresentation{"D_Newtype", "`{}` has kind `{}`, but the newtype has kind `{}`"};
inline constexpr Fault<GlobalName> BadConstructor{"D_Con", "the type of `{}` does not have a constructor's shape"};
inline constexpr Fault<T, T> BadResult{"D_Con", "the result `{}` is not an instance of `{}`"};
inline constexpr Fault<Name> EscapingExistential{"D_Con", "the existential `{}` occurs in the result"};
inline constexpr Fault<T> FamilyInPattern{"D_Pattern", "the family `{}` occurs in a pattern"};
inline constexpr Fault<T> UnmatchablePattern{"D_Pattern", "the application `{}` is not matchable"};
inline constexpr Fault<T> ForAllInPattern{"D_Pattern", "the polymorphic type `{}` occurs in a pattern"};
inline constexpr Fault<Name> Undetermined{"D_Pattern", "the patterns do not determine `{}`"};
inline constexpr Fault<T> NotExtensible{"D_Axiom", "this module cannot give an equation for `{}`"};
inline constexpr Fault<T, size_t, size_t> PatternCount{"D_Axiom",
                                                       "`{}` has arity {}, but the equation has {} patterns"};
inline constexpr Fault<T, T, T> EquationKind{"D_Axiom", "the left side has kind `{}`, but `{}` has kind `{}`"};
inline constexpr Fault<GlobalName> Incompatible{"D_Compatible", "it overlaps `{}`, and their right sides differ"};
inline constexpr Fault<GlobalName> Overlapping{"D_Overlap", "it overlaps the instance `{}`"};
inline constexpr Fault<> NoDefinition{"D_Value", "a value has either a body or a foreign definition"};
inline constexpr Fault<T, T> WrongBody{"D_Value", "it is declared at `{}`, but its body has type `{}`"};
inline constexpr Fault<T> BadForeign{"D_Foreign", "`{}` does not fit the signature of the C function"};

} // namespace matcha::ir::kernel
