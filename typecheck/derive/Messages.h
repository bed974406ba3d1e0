// The diagnostics of deriving.
#pragma once

#include "support/Diagnostics.h"

namespace matcha::tc::deriving {

inline constexpr Error<std::string> CannotDerive{"cannot-derive", "cannot derive `{}`"};
inline constexpr Warning<Name> AmbiguousStrategy{
    "deriving-defaults", Shown::ByDefault,
    "`{}` could be derived through the newtype or as an empty instance; it gets the empty instance"};

inline constexpr Remark<Name> NotStock{"note", "`{}` is not one of the classes that the compiler can write"};
inline constexpr Remark<> NotData{"note", "the class's last argument must be a data type or newtype"};
inline constexpr Remark<> NotNewtype{"note", "only a newtype can take over the instance of its representation"};
inline constexpr Remark<> NoEtaReduction{
    "note", "the representation must end in the newtype's last parameters, and not mention them elsewhere"};
inline constexpr Remark<Name> AssociatedData{"note", "a newtype cannot take over the associated data family `{}`"};
inline constexpr Remark<Name> LastVariableInKind{
    "note", "the class's last variable occurs in a kind of the associated type `{}`"};
inline constexpr Remark<Name> LastVariableUnused{"note",
                                                 "the associated type `{}` does not take the class's last variable"};
inline constexpr Remark<Name> HiddenConstructor{"note", "the constructor `{}` is not in scope"};
inline constexpr Remark<Name> NotPlain{"note", "`{}` has existential variables, a context or a refined result"};
inline constexpr Remark<Name> PolymorphicField{"note", "`{}` has a polymorphic field"};
inline constexpr Remark<> NotEnumeration{"note", "the type must have one or more constructors, all without fields"};
inline constexpr Remark<> NotEnumerationOrProduct{
    "note", "the type must have exactly one constructor, or only constructors without fields"};
inline constexpr Remark<> NoParameter{"note", "the type must have a last parameter for the class to work on"};
inline constexpr Remark<Name> ConstrainedParameter{"note", "`{}` constrains the type's last parameter"};
inline constexpr Remark<Name> MisplacedParameter{
    "note", "in `{}`, the last parameter occurs other than as the last argument of a type constructor"};
inline constexpr Remark<Name> ContravariantParameter{"note",
                                                     "in `{}`, the last parameter occurs in a function's argument"};
inline constexpr Remark<Name> FunctionField{"note", "in `{}`, the last parameter occurs in a function type"};

inline constexpr Remark<> UseStandalone{"help", "write a standalone `deriving instance`, with its context"};
inline constexpr Remark<> UseNewtypeDeriving{"help",
                                             "GeneralizedNewtypeDeriving would use the representation's instance"};
inline constexpr Remark<> MakeNewtype{"help", "declared with `newtype`, it could take over the instance of its field"};
inline constexpr Remark<> UseAnyClass{"help", "DeriveAnyClass would make an instance from the class's defaults"};

} // namespace matcha::tc::deriving
