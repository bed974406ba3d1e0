// Import declarations (Haskell 2010, section 5.3).
#include "frontend/Spelling.h"
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// Modules of GHC's that exist only for a feature that Matcha refuses, with those below them.
constexpr std::pair<StringRef, StringRef> RefusedModules[] = {
    {"Control.Concurrent", "threads"},
    {"Control.Monad.STM", "threads"},
    {"Control.Parallel", "threads"},
    {"GHC.Conc", "threads"},
    {"GHC.Prim", "GHC's primitives"},
    {"GHC.Base", "GHC's primitives"},
    {"Language.Haskell.TH", "Template Haskell"},
};

void reportMissingModule(Resolver &resolver, const Import &import, StringRef name) {
  for (auto [prefix, feature] : RefusedModules) {
    if (name != prefix && !name.starts_with((prefix + ".").str())) continue;
    resolver.diagnostics.report(import.moduleSpan, Unsupported, fmt::format("{}, and so has no `{}`", feature, name));
    return;
  }
  Speller speller(name);
  for (const std::string &module : resolver.catalog.library.publicModules()) speller.consider(module);
  Diagnostic &error = resolver.diagnostics.report(import.moduleSpan, MissingModule, name).add(NoPackages);
  // Names that share `Data.` are close by any measure, so only one slip counts.
  if (!speller.best().empty() && name.edit_distance_insensitive(speller.best()) <= 1)
    error.add(DidYouMean, speller.best());
}

void reportMissingItem(Resolver &resolver, ImportedNames &import, const SourceName &name) {
  if (import.syntax.hiding) {
    resolver.diagnostics.report(name.span, HidesNothing, import.moduleName, name.name);
    return;
  }
  resolver.excused.insert(name.name);
  Diagnostic &error = resolver.reportGap(name.span, NotExported, import.moduleName, name.name.text());
  const Entity *value = import.exported.find(Space::Value, name.name);
  if (value && value->sort == Entity::Sort::Constructor)
    error.add(ImportWithParent, name.name, value->parent.name);
  else if (Name meant = suggestAmong(error, name.name, import.exported.all()))
    resolver.excused.insert(meant);
}

void listMember(Resolver &resolver, ImportedNames &import, const Entity &parent, const SourceName &name) {
  bool found = false;
  for (Space space : BothSpaces) {
    const Entity *member = import.exported.find(space, name.name);
    if (!member || member->parent != parent.name) continue;
    import.listed.add(member);
    found = true;
  }
  if (found) return;
  if (import.syntax.hiding) return reportMissingItem(resolver, import, name);
  resolver.excused.insert(name.name);
  suggestAmong(resolver.reportGap(name.span, NotExportedMember, import.moduleName, name.name, parent.name.name),
               name.name, import.exported.childrenOf(parent.name));
}

void listItem(Resolver &resolver, ImportedNames &import, const ListItem &item) {
  Space space = item.form == ListItem::Form::Type ? Space::Type : Space::Value;
  const Entity *entity = import.exported.find(space, item.name.name);
  // `hiding (C)` hides a data constructor too.
  const Entity *constructor =
      import.syntax.hiding && !item.hasMembers ? import.exported.find(Space::Value, item.name.name) : nullptr;
  if (constructor && constructor->sort == Entity::Sort::Constructor)
    import.listed.add(constructor);
  else if (!entity)
    return reportMissingItem(resolver, import, item.name);
  if (!entity) return;

  import.listed.add(entity);
  if (item.allMembers)
    for (const Entity *child : import.exported.childrenOf(entity->name)) import.listed.add(child);
  for (const SourceName &member : item.members) listMember(resolver, import, *entity, member);
}

} // namespace

bool addImports(Resolver &resolver) {
  bool complete = true;
  std::deque<ImportedNames> &imports = resolver.globals.imports;
  for (const Import &import : resolver.module.imports) {
    StringRef name = import.implicit ? import.module.text() : resolver.diagnostics.sources.text(import.moduleSpan);
    Exports *exports = resolver.catalog.exportsOf(import.module);
    if (!exports) {
      reportMissingModule(resolver, import, name);
      complete = false;
      continue;
    }
    ImportedNames &names =
        import.implicit ? imports.emplace_front(import, name, *exports) : imports.emplace_back(import, name, *exports);
    for (const ListItem &item : import.items.value_or(List<ListItem>())) listItem(resolver, names, item);
  }
  return complete;
}

} // namespace matcha::frontend
