#include "frontend/Extensions.h"

#include <array>

namespace matcha::frontend {
namespace {

using enum Extension;

struct ExtensionInfo {
  StringRef name;
  std::array<uint8_t, 3> inEdition;
};

constexpr ExtensionInfo Table[] = {
#define EXTENSION(name, ...) {#name, {__VA_ARGS__}},
#include "frontend/Extensions.def"
};

constexpr std::pair<StringRef, Extension> Aliases[] = {
    {"GeneralisedNewtypeDeriving", GeneralizedNewtypeDeriving},
    {"PatternSignatures", ScopedTypeVariables},
    {"PolymorphicComponents", RankNTypes},
    {"Rank2Types", RankNTypes},
    {"RecordPuns", NamedFieldPuns},
    {"UnsaturatedFamilies", UnsaturatedTypeFamilies},
};

constexpr std::pair<Extension, Extension> Implications[] = {
    {AutoDeriveTypeable, DeriveDataTypeable},
    {DeriveTraversable, DeriveFoldable},
    {DeriveTraversable, DeriveFunctor},
    {ExistentialQuantification, ExplicitForAll},
    {FlexibleInstances, TypeSynonymInstances},
    {FunctionalDependencies, MultiParamTypeClasses},
    {GADTs, GADTSyntax},
    {GADTs, MonoLocalBinds},
    {LiberalTypeSynonyms, ExplicitForAll},
    {MultiParamTypeClasses, ConstrainedClassMethods},
    {PolyKinds, KindSignatures},
    {RankNTypes, ExplicitForAll},
    {RecordWildCards, DisambiguateRecordFields},
    {ScopedTypeVariables, ExplicitForAll},
    {TypeFamilies, ExplicitNamespaces},
    {TypeFamilies, KindSignatures},
    {TypeFamilies, MonoLocalBinds},
    {TypeFamilyDependencies, TypeFamilies},
    {TypeInType, DataKinds},
    {TypeInType, PolyKinds},
    {TypeLambdas, UnsaturatedTypeFamilies},
    {TypeOperators, ExplicitNamespaces},
    {UnsaturatedTypeFamilies, ExplicitNamespaces},
    {UnsaturatedTypeFamilies, KindSignatures},
};

/// GHC's other extensions. Turning one off is harmless.
constexpr StringRef Lacking[] = {
    "AlternativeLayoutRule",
    "AlternativeLayoutRuleTransitional",
    "ApplicativeDo",
    "Arrows",
    "CApiFFI",
    "DeepSubsumption",
    "DerivingVia",
    "DoRec",
    "DuplicateRecordFields",
    "ExtendedLiterals",
    "GHCForeignImportPrim",
    "ImplicitParams",
    "ImpredicativeTypes",
    "InterruptibleFFI",
    "JavaScriptFFI",
    "LexicalNegation",
    "LinearTypes",
    "MagicHash",
    "MonadComprehensions",
    "MultilineStrings",
    "NumDecimals",
    "OrPatterns",
    "OverloadedLabels",
    "OverloadedLists",
    "OverloadedRecordDot",
    "OverloadedRecordUpdate",
    "ParallelArrays",
    "ParallelListComp",
    "PartialTypeSignatures",
    "PatternSynonyms",
    "QualifiedDo",
    "QuantifiedConstraints",
    "QuasiQuotes",
    "RebindableSyntax",
    "RecursiveDo",
    "RelaxedLayout",
    "RequiredTypeArguments",
    "StaticPointers",
    "Strict",
    "TemplateHaskell",
    "TemplateHaskellQuotes",
    "TransformListComp",
    "TypeAbstractions",
    "TypeData",
    "UnboxedSums",
    "UnboxedTuples",
    "UnliftedDatatypes",
    "UnliftedFFITypes",
    "UnliftedNewtypes",
};

std::optional<Extension> extensionNamed(StringRef name) {
  for (auto [index, info] : llvm::enumerate(Table))
    if (info.name == name) return Extension(index);
  for (auto [alias, extension] : Aliases)
    if (alias == name) return extension;
  return std::nullopt;
}

std::optional<Edition> editionNamed(StringRef name) {
  if (name == "Haskell98") return Edition::Haskell98;
  if (name == "Haskell2010") return Edition::Haskell2010;
  if (name == "GHC2021") return Edition::GHC2021;
  return std::nullopt;
}

} // namespace

StringRef nameOf(Extension extension) { return Table[size_t(extension)].name; }

void Extensions::setEdition(Edition edition) {
  chosenEdition = edition;
  for (auto [index, info] : llvm::enumerate(Table))
    if (!named[index]) enabled[index] = info.inEdition[size_t(edition)] != 0;
}

void Extensions::turnOn(Extension extension) {
  enabled.set(size_t(extension));
  named.set(size_t(extension));
  for (auto [cause, effect] : Implications)
    if (cause == extension) turnOn(effect);
  if (extension == StandaloneKindSignatures) turnOff(CUSKs);
  // Code that names TypeInType is older than GHC2021, and relies on CUSKs.
  if (extension == TypeInType && !named[size_t(CUSKs)]) turnOn(CUSKs);
  // Families come without MonoLocalBinds here, which would change programs that have none.
  if (extension == UnsaturatedTypeFamilies) {
    enabled.set(size_t(TypeFamilies));
    named.set(size_t(TypeFamilies));
  }
}

void Extensions::turnOff(Extension extension) {
  enabled.reset(size_t(extension));
  named.set(size_t(extension));
}

Extensions::Outcome Extensions::apply(StringRef word) {
  if (std::optional<Edition> edition = editionNamed(word)) {
    setEdition(*edition);
    return Outcome::Applied;
  }
  if (std::optional<Extension> extension = extensionNamed(word)) {
    turnOn(*extension);
    return Outcome::Applied;
  }
  if (llvm::is_contained(Lacking, word) || word == "GHC2024" || word == "NoFieldSelectors") return Outcome::Unsupported;
  if (word == "FieldSelectors") return Outcome::Applied;
  if (!word.consume_front("No")) return Outcome::Unknown;
  if (std::optional<Extension> extension = extensionNamed(word)) {
    turnOff(*extension);
    return Outcome::Applied;
  }
  return llvm::is_contained(Lacking, word) ? Outcome::Applied : Outcome::Unknown;
}

Diagnostic &reportMissing(const Extensions &extensions, Extension extension, Diagnostics &diagnostics, Span span,
                          StringRef feature) {
  Diagnostic &error = diagnostics.report(span, MissingExtension, feature, nameOf(extension));
  error.cause = nameOf(extension);
  return error.add(extensions.isForPrompt ? SetExtension : EnableExtension, nameOf(extension));
}

bool require(const Extensions &extensions, Extension extension, Diagnostics &diagnostics, Span span,
             StringRef feature) {
  if (extensions.has(extension)) return true;
  reportMissing(extensions, extension, diagnostics, span, feature);
  return false;
}

} // namespace matcha::frontend
