// The warnings about imports and top-level definitions that nothing uses.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

void checkImportItem(Resolver &resolver, ImportedNames &import, const ListItem &item) {
  auto isUsed = [&](const Entity *entity) { return import.used.contains(entity); };
  auto report = [&](const SourceName &name) {
    resolver.diagnostics.report(name.span, UnusedImportItem, name.name, import.moduleName);
  };
  const Entity *entity = import.find(item.form == ListItem::Form::Type ? Space::Type : Space::Value, item.name.name);
  if (!isUsed(entity) && !(item.hasMembers && llvm::any_of(import.childrenOf(entity->name), isUsed)))
    return report(item.name);
  for (const SourceName &member : item.members)
    if (!isUsed(import.find(Space::Value, member.name)) && !isUsed(import.find(Space::Type, member.name)))
      report(member);
}

void checkImport(Resolver &resolver, ImportedNames &import) {
  const Import &syntax = import.syntax;
  // `import M ()` is for its instances, and `import Prelude hiding (..)` is for what it hides.
  if (syntax.implicit || (import.isSelective() && syntax.items->empty()) ||
      (syntax.hiding && import.moduleName == "Prelude"))
    return;
  if (import.used.empty())
    resolver.diagnostics.report(syntax.span, UnusedImport, import.moduleName);
  else if (import.isSelective())
    for (const ListItem &item : *syntax.items) checkImportItem(resolver, import, item);
}

bool isUsed(Resolver &resolver, const Entity *entity) {
  const Definition &definition = *resolver.definition(entity->space(), entity->name.name);
  if (definition.local) return definition.local->reached || definition.local->implicit;
  if (definition.used || entity->space() == Space::Value) return definition.used;
  return llvm::any_of(resolver.globals.own.childrenOf(entity->name),
                      [&](const Entity *child) { return isUsed(resolver, child); });
}

void checkDefinitions(Resolver &resolver) {
  resolver.topLevel.followRoots();
  for (const Entity *entity : resolver.globals.own.all()) {
    if (entity->sort == Entity::Sort::Method || isDispensable(entity->name.name) || isUsed(resolver, entity)) continue;
    resolver.diagnostics.report(resolver.definition(entity->space(), entity->name.name)->span, UnusedTopBinding,
                                entity->name.name);
  }
}

} // namespace

void reportUnused(Resolver &resolver) {
  if (resolver.diagnostics.wants(UnusedImport))
    for (ImportedNames &import : resolver.globals.imports) checkImport(resolver, import);
  if (resolver.diagnostics.wants(UnusedTopBinding)) checkDefinitions(resolver);
}

} // namespace matcha::frontend
