// The top-level names that a module sees: its own, and those of its imports.
//
// Nothing is copied out of an import that has no list. Each name is looked for in each import when it first occurs,
// so the cost follows what the module uses, and not what the Prelude exports.
#pragma once

#include "frontend/ast/Module.h"
#include "frontend/resolve/Entity.h"

#include <deque>

namespace matcha::frontend {

/// What one import declaration brings into scope.
class ImportedNames {
public:
  ImportedNames(const ast::Import &syntax, StringRef moduleName, Exports &exported)
      : syntax(syntax), moduleName(moduleName), exported(exported) {}

  const Entity *find(Space space, Name name);
  SmallVector<const Entity *> childrenOf(GlobalName parent);
  SmallVector<const Entity *> all();
  /// Whether its names may be written with this qualifier, or with none if it is empty.
  bool answersTo(Name qualifier) const { return qualifier ? qualifier == syntax.alias : !syntax.qualified; }
  /// Whether it names what it imports.
  bool isSelective() const { return syntax.items && !syntax.hiding; }

  const ast::Import &syntax;
  /// As the source spells it.
  StringRef moduleName;
  Exports &exported;
  /// What its list names, to import or to hide.
  EntitySet listed;
  DenseSet<const Entity *> used;

private:
  SmallVector<const Entity *> withoutHidden(Entities entities);
};

class GlobalScope {
public:
  explicit GlobalScope(Name moduleName) : moduleName(moduleName) {}

  /// Makes this the scope of an input at the prompt, which follows a file or an earlier input.
  /// The implicit import of `replaced` is left behind.
  void continueFrom(GlobalScope &previous, Arena &arena, Name replaced);

  /// Each entity that a name could mean.
  SmallVector<const Entity *, 2> lookup(Space space, const ast::SourceName &name);
  /// Each entity with this name that is in scope, under any qualifier or none.
  SmallVector<const Entity *, 2> lookupAnyhow(Space space, Name name);
  bool sees(const Entity *entity) {
    return llvm::is_contained(lookupAnyhow(entity->space(), entity->name.name), entity);
  }
  /// The constructors, fields, methods and associated families of `parent` that are in scope.
  SmallVector<const Entity *> childrenOf(GlobalName parent);
  /// Each entity that is in scope, once with each qualifier that it may have, the empty one included.
  std::vector<std::pair<Name, const Entity *>> everything();
  /// Credits a use of an entity to the import that best accounts for it, among those that answer to `qualifier`, or
  /// among all if none is given.
  void creditImport(const Entity *entity, std::optional<Name> qualifier);

  /// The qualifier of the module's own names.
  Name moduleName;
  EntitySet own;
  /// The implicit Prelude comes first.
  std::deque<ImportedNames> imports;
  /// At the prompt, the latest definition of each name in earlier inputs. It hides imports, and is hidden by `own`.
  std::optional<EntitySet> earlier;

private:
  /// Null unless this is the prompt, and the name was defined at it.
  const Entity *definedAtPrompt(Space space, Name name);
};

} // namespace matcha::frontend
