// The diagnostics of name resolution.
#pragma once

#include "frontend/Messages.h"

namespace matcha::frontend {

// ---- Imports and exports

inline constexpr Error<StringRef> MissingModule{"missing-module", "there is no module named `{}`"};
inline constexpr Remark<> NoPackages{
    "note", "Matcha has no packages: a module is one of your files, or of the bundled library"};
inline constexpr Error<StringRef, StringRef> NotExported{"not-exported", "`{}` does not export `{}`"};
inline constexpr Error<StringRef, Name, Name> NotExportedMember{"not-exported",
                                                                "`{}` does not export `{}` as part of `{}`"};
inline constexpr Remark<Name, Name> ImportWithParent{"help", "`{0}` is a data constructor: import it as `{1}({0})`"};
inline constexpr Error<Name> ModuleNotImported{"export-not-imported", "`module {}` is exported, but is not imported"};
inline constexpr Error<Name, StringRef, StringRef> ConflictingExports{"conflicting-exports",
                                                                      "two things are exported as `{}`: `{}` and `{}`"};
inline constexpr Error<> MainNotExported{"missing-main", "the module `Main` does not export `main`"};

// ---- Occurrences

inline constexpr Error<StringRef, StringRef> NotInScope{"not-in-scope", "the {} `{}` is not in scope"};
inline constexpr Remark<Name> NoSuchQualifier{"note", "no module is imported as `{}`"};
inline constexpr Remark<StringRef, unsigned> LeftOutOfImport{"help",
                                                             "`{}` has it, but the import on line {} leaves it out"};
inline constexpr Remark<StringRef> AddImport{"help", "add `import {}`"};
inline constexpr Error<StringRef, StringRef, StringRef> Ambiguous{"ambiguous-name", "`{}` could mean `{}` or `{}`"};
inline constexpr Remark<StringRef, StringRef> QualifyOrHide{"help",
                                                            "qualify it, or hide one with `import {} hiding ({})`"};
inline constexpr Remark<Name> IsAType{"note", "`{}` is a type; to pass one to a function, write `@` before it"};
inline constexpr Remark<Name, Name> IsAConstructor{"note", "`{}` is a constructor of the type `{}`"};
inline constexpr Remark<Name> BindWithForall{
    "help", "to use a signature's `{0}` in a definition, start the signature with `forall {0}.`"};
inline constexpr Remark<Name> AddParameter{"help", "make `{}` a parameter of the declaration"};
inline constexpr Error<StringRef, StringRef, Name> NotAMember{"not-a-member",
                                                              "`{}` is not {} of `{}` that is in scope"};
inline constexpr Error<StringRef> NotAField{"not-a-field", "`{}` is not a record field"};
inline constexpr Error<Name> RepeatedField{"duplicate-field", "the field `{}` is given twice"};
inline constexpr Error<Name> DotsWithoutFields{"not-a-field",
                                               "`..` cannot be used with `{}`, which has no named fields"};
inline constexpr Error<StringRef> PatternInExpression{"parse-error", "{} can stand only in a pattern"};
inline constexpr Error<StringRef, StringRef> FixityConflict{"fixity-conflict",
                                                            "{} and {} cannot be mixed without parentheses"};
inline constexpr Error<StringRef, StringRef> LooseSection{
    "fixity-conflict", "the operator of a section, {}, must bind less tightly than that of its operand, {}"};

// ---- Types

inline constexpr Error<> MisplacedWildcard{"misplaced-wildcard", "`_` cannot stand for a type here"};
inline constexpr Error<> MisplacedStrictness{"misplaced-strictness",
                                             "a strictness mark or UNPACK can stand only before a constructor's field"};
inline constexpr Error<Name> PatternBindsType{
    "not-in-scope", "the type variable `{}` is not in scope, and a pattern binding cannot bind it"};
inline constexpr Error<Name, Name> WrongFamily{"wrong-family",
                                               "this equation is for `{}`, but stands in the family `{}`"};
inline constexpr Error<StringRef> MalformedInjectivity{"malformed-injectivity", "{}"};

// ---- Declarations

inline constexpr Error<Name> DuplicateDefinition{"duplicate-definition", "`{}` is defined more than once"};
inline constexpr Error<Name, StringRef> DuplicateAnnotation{"duplicate-signature", "`{}` has more than one {}"};
inline constexpr Error<> DuplicateDefault{"duplicate-definition", "a module can have only one `default` declaration"};
inline constexpr Remark<> KeepClausesTogether{"help",
                                              "the clauses of a function must follow each other, with nothing between"};
inline constexpr Remark<unsigned> FirstOnLine{"note", "the first is on line {}"};
inline constexpr Error<StringRef, StringRef> LacksBinding{"missing-binding",
                                                          "the {} for `{}` has no definition beside it"};
inline constexpr Remark<StringRef> SimilarDefinition{"help", "there is one of `{}`: is one of the two misspelt?"};

// ---- Warnings

inline constexpr Warning<Name> UnusedTopBinding{"unused-top-binds", Shown::UnderWall,
                                                "`{}` is defined, but never used"};
inline constexpr Warning<Name> UnusedLocalBinding{"unused-local-binds", Shown::UnderWall,
                                                  "`{}` is defined, but never used"};
inline constexpr Warning<Name> UnusedMatch{"unused-matches", Shown::UnderWall, "`{}` is bound, but never used"};
inline constexpr Warning<> UnusedPatternBinding{"unused-pattern-binds", Shown::UnderWall,
                                                "this pattern binds no variables"};
inline constexpr Warning<StringRef> UnusedImport{"unused-imports", Shown::UnderWall, "the import of `{}` is redundant"};
inline constexpr Warning<Name, StringRef> UnusedImportItem{"unused-imports", Shown::UnderWall,
                                                           "the import of `{}` from `{}` is redundant"};
inline constexpr Warning<StringRef, Name> HidesNothing{"dodgy-imports", Shown::UnderWall,
                                                       "`{}` does not export `{}`, so there is nothing to hide"};
inline constexpr Warning<StringRef> DuplicateExport{"duplicate-exports", Shown::ByDefault, "`{}` is exported twice"};
inline constexpr Warning<Name> Shadowing{"name-shadowing", Shown::UnderWall,
                                         "this `{}` hides another of the same name"};
inline constexpr Remark<unsigned> ShadowedOnLine{"note", "the other is bound on line {}"};
inline constexpr Remark<Name> ShadowedFrom{"note", "the other is imported from `{}`"};
inline constexpr Warning<Name> MissingSignature{"missing-signatures", Shown::UnderWall,
                                                "the top-level binding `{}` has no type signature"};

} // namespace matcha::frontend
