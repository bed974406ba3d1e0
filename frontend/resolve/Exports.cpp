// Export lists (Haskell 2010, section 5.2), and `main`.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

class Exporter {
public:
  explicit Exporter(Resolver &resolver) : resolver(resolver), globals(resolver.globals) {}

  void exportOwn(Span span) {
    for (const Entity *entity : globals.own.all()) {
      noteUse(resolver, entity, std::nullopt);
      add(entity, span);
    }
  }

  /// Without a list, the family of a data instance goes with its constructors, even if it is imported.
  void exportEverything() {
    exportOwn(resolver.module.nameSpan);
    for (const Entity *entity : globals.own.all())
      if (const Entity *parent = resolver.catalog.entity(Space::Type, entity->parent)) resolver.exports->add(parent);
  }

  void exportItem(const ListItem &item) {
    if (item.form == ListItem::Form::Module) return exportModule(item);
    bool isType = item.form == ListItem::Form::Type;
    const Entity *entity =
        lookupGlobal(resolver, isType ? Space::Type : Space::Value, item.name, isType ? "type" : "variable");
    if (!entity) return;
    if (!named.insert(entity).second && !item.hasMembers)
      resolver.diagnostics.report(item.span, DuplicateExport, item.name.str());
    add(entity, item.span);
    if (item.allMembers)
      for (const Entity *child : globals.childrenOf(entity->name)) {
        noteUse(resolver, child, std::nullopt);
        add(child, item.span);
      }
    for (const SourceName &member : item.members) exportMember(*entity, member);
  }

private:
  void add(const Entity *entity, Span span) {
    const Entity *holder = resolver.exports->add(entity);
    if (holder != entity)
      resolver.reportGap(span, ConflictingExports, entity->name.name, qualifiedName(resolver, holder),
                         qualifiedName(resolver, entity));
  }

  void exportMember(const Entity &parent, const SourceName &name) {
    for (Space space : {Space::Value, Space::Type})
      if (const Entity *member = findMember(resolver, space, parent.name, name.name)) return add(member, name.span);
    StringRef what = parent.sort == Entity::Sort::Class ? "a method or family" : "a constructor or field";
    suggestAmong(resolver.reportGap(name.span, NotAMember, name.str(), what, parent.name.name), name.name,
                 globals.childrenOf(parent.name));
  }

  /// `module M` is all that is in scope both as `x` and as `M.x`.
  void exportModule(const ListItem &item) {
    Name qualifier = item.name.name;
    if (!modules.insert(qualifier).second)
      resolver.diagnostics.report(item.span, DuplicateExport, "module " + qualifier.str());
    bool found = qualifier == globals.moduleName;
    if (found) exportOwn(item.span);
    for (ImportedNames &import : globals.imports) {
      if (import.syntax.alias != qualifier) continue;
      found = true;
      for (const Entity *entity : import.all()) {
        if (import.syntax.qualified &&
            !llvm::is_contained(globals.lookup(entity->space(), {{}, entity->name.name}), entity))
          continue;
        import.used.insert(entity);
        if (import.syntax.qualified) noteUse(resolver, entity, Name());
        add(entity, item.span);
      }
    }
    if (!found) resolver.reportGap(item.span, ModuleNotImported, qualifier);
  }

  Resolver &resolver;
  GlobalScope &globals;
  DenseSet<const Entity *> named;
  DenseSet<Name> modules;
};

void findMain(Resolver &resolver) {
  Module &module = resolver.module;
  if (module.main) return;
  SourceName name{{}, Name("main"), module.nameSpan};
  if (module.writtenName.text() != "Main") {
    if (auto found = resolver.globals.lookup(Space::Value, name); found.size() == 1) module.main = found[0]->name;
    return;
  }
  const Entity *main = findGlobal(resolver, Space::Value, name);
  if (!main) return;
  module.main = main->name;
  if (!module.exports)
    resolver.exports->add(main);
  else if (!resolver.exports->find(Space::Value, name.name) && !module.hasGaps)
    resolver.reportGap(module.nameSpan, MainNotExported);
}

} // namespace

void computeExports(Resolver &resolver) {
  resolver.exports = &resolver.catalog.publish(resolver.module.name);
  Exporter exporter(resolver);
  if (resolver.module.exports)
    for (const ListItem &item : *resolver.module.exports) exporter.exportItem(item);
  else if (resolver.module.hasHeader)
    exporter.exportEverything();
  findMain(resolver);
}

} // namespace matcha::frontend
