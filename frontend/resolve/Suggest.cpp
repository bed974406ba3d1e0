// The errors for names that are not in scope, with the likeliest cure.
#include "frontend/Lexical.h"
#include "frontend/Spelling.h"
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// The library modules that are offered as a missing import, in order of preference.
constexpr StringRef CommonModules[] = {
    "Data.List",
    "Data.Char",
    "Data.Maybe",
    "Data.Either",
    "Data.Kind",
    "Data.Proxy",
    "Control.Monad",
    "Data.Function",
    "Data.Ord",
    "Data.Tuple",
    "Data.Ratio",
    "Data.Bits",
    "Data.Int",
    "Data.Word",
    "Data.IORef",
    "Data.Foldable",
    "Data.Traversable",
    "Data.Functor",
    "Data.Functor.Identity",
    "Control.Applicative",
    "Data.Monoid",
    "Data.Void",
    "Data.Coerce",
    "Data.Type.Equality",
    "Data.Type.Bool",
    "GHC.TypeLits",
    "GHC.Generics",
    "GHC.Matchability",
    "System.IO",
    "System.Environment",
    "System.Exit",
    "Control.Exception",
    "Control.Monad.ST",
    "Data.STRef",
    "Control.Monad.State",
    "Control.Monad.Reader",
    "Control.Monad.Writer",
    "Control.Monad.Except",
    "Text.Printf",
    "Text.Read",
    "Numeric",
    "Debug.Trace",
    "Data.Array",
    "Data.Map",
    "Data.Set",
};

std::string asListItem(Name name) { return isOperator(name.text()) ? "(" + name.str() + ")" : name.str(); }

/// An import has the very name, but under another qualifier or not in its list.
bool suggestExistingImport(Resolver &resolver, Diagnostic &error, Space space, const SourceName &name) {
  for (ImportedNames &import : resolver.globals.imports) {
    const Entity *entity = import.answersTo(name.qualifier) ? import.exported.find(space, name.name) : nullptr;
    if (!entity) continue;
    error.add(LeftOutOfImport, import.moduleName, resolver.lineOf(import.syntax.span));
    if (entity->sort == Entity::Sort::Constructor && import.isSelective())
      error.add(ImportWithParent, name.name, entity->parent.name);
    return true;
  }
  for (ImportedNames &import : resolver.globals.imports) {
    if (!import.syntax.qualified || !import.find(space, name.name)) continue;
    error.add(DidYouMean, SourceName{import.syntax.alias, name.name}.str());
    return true;
  }
  return false;
}

bool suggestNewImport(Resolver &resolver, Diagnostic &error, Space space, const SourceName &name) {
  for (StringRef module : CommonModules) {
    Exports *exports = resolver.catalog.exportsOf(Name(module));
    const Entity *entity = exports ? exports->find(space, name.name) : nullptr;
    if (!entity) continue;
    std::string item = asListItem(name.name);
    if (entity->sort == Entity::Sort::Constructor)
      item = entity->parent.name.str() + " (..)";
    else if (space == Space::Type && !isConstructorName(name.name.text()))
      item.insert(0, "type ");
    error.add(AddImport, fmt::format("{} ({})", module, item));
    return true;
  }
  return false;
}

/// For `Map.empty`, the module `Data.Map` or `Map`.
bool suggestQualifiedImport(Resolver &resolver, Diagnostic &error, Space space, const SourceName &name) {
  for (const std::string &module : {"Data." + name.qualifier.str(), name.qualifier.str()}) {
    Exports *exports = resolver.catalog.exportsOf(Name(module));
    if (!exports || !exports->find(space, name.name)) continue;
    error.add(AddImport,
              "qualified " + module + (module == name.qualifier.text() ? "" : " as " + name.qualifier.str()));
    return true;
  }
  return false;
}

void suggestSpelling(Resolver &resolver, Diagnostic &error, Space space, const SourceName &name) {
  if (name.str() == "!=") {
    error.add(DidYouMean, "/=");
    return;
  }
  Speller speller(name.name.text());
  auto consider = [&](Entities entities) {
    for (const Entity *entity : entities)
      if (entity->space() == space) speller.consider(entity->name.name.text());
  };
  if (!name.qualifier && space == Space::Value)
    for (const Local *local : resolver.variables.visible()) speller.consider(local->name.text());
  if (!name.qualifier || name.qualifier == resolver.globals.moduleName) consider(resolver.globals.own.all());
  if (!name.qualifier && resolver.globals.earlier) consider(resolver.globals.earlier->all());
  for (ImportedNames &import : resolver.globals.imports)
    if (import.answersTo(name.qualifier)) consider(import.all());
  if (!speller.best().empty()) error.add(DidYouMean, SourceName{name.qualifier, Name(speller.best())}.str());
}

bool isKnownQualifier(Resolver &resolver, Name qualifier) {
  return qualifier == resolver.globals.moduleName ||
         llvm::any_of(resolver.globals.imports,
                      [&](const ImportedNames &import) { return import.answersTo(qualifier); });
}

} // namespace

void reportNotInScope(Resolver &resolver, Space space, const SourceName &name, StringRef what) {
  if (resolver.excused.contains(name.name)) return;
  Diagnostic &error = resolver.reportGap(name.span, NotInScope, what, name.str());
  error.cause = fmt::format("{} {}", int(space), name.str());
  if (name.qualifier && !isKnownQualifier(resolver, name.qualifier)) {
    error.add(NoSuchQualifier, name.qualifier).cause = "module " + name.qualifier.str();
    if (suggestQualifiedImport(resolver, error, space, name)) return;
  }
  if (resolver.diagnostics.errorCount() > MaxErrorsWithSuggestions ||
      suggestExistingImport(resolver, error, space, name))
    return;
  if (!name.qualifier && suggestNewImport(resolver, error, space, name)) return;
  if (space == Space::Value && isConstructorName(name.name.text()) &&
      !resolver.globals.lookup(Space::Type, name).empty())
    error.add(IsAType, name.name);
  else
    suggestSpelling(resolver, error, space, name);
}

void reportAmbiguous(Resolver &resolver, const SourceName &name, const Entity *first, const Entity *second) {
  Diagnostic &error = resolver.reportGap(name.span, Ambiguous, name.str(), qualifiedName(resolver, first),
                                         qualifiedName(resolver, second));
  error.cause = error.message;
  const Entity *imported = first->name.module == resolver.module.name ? second : first;
  error.add(QualifyOrHide, providerOf(resolver, imported), asListItem(name.name));
}

void reportTypeVariableNotInScope(Resolver &resolver, Name name, Span span) {
  Speller speller(name.text());
  for (const Local *local : resolver.typeVariables.visible()) speller.consider(local->name.text());
  Diagnostic &error = resolver.reportGap(span, NotInScope, "type variable", name.text());
  if (!speller.best().empty())
    error.add(DidYouMean, speller.best());
  else if (resolver.currentDecl && isa<DataDecl, SynonymDecl>(resolver.module.written[*resolver.currentDecl]))
    error.add(AddParameter, name);
  else if (resolver.variables.size() > 0)
    error.add(BindWithForall, name);
}

Name suggestAmong(Diagnostic &error, Name written, Entities candidates) {
  Speller speller(written.text());
  for (const Entity *candidate : candidates) speller.consider(candidate->name.name.text());
  if (speller.best().empty()) return {};
  error.add(DidYouMean, speller.best());
  return Name(speller.best());
}

} // namespace matcha::frontend
