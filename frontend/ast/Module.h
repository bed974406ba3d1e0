// A whole module: its header, and its declarations in the order in which they can be checked.
#pragma once

#include "frontend/Extensions.h"
#include "frontend/ast/Decl.h"

namespace matcha::ast {

/// An item of an import or export list.
struct ListItem {
  enum class Form : uint8_t {
    Value,  ///< `f`
    Type,   ///< `T`, `T(A, f)` or `T(..)`
    Module, ///< `module M`, whose name is `name.name`
  };

  Form form = Form::Value;
  Span span;
  SourceName name;
  bool hasMembers = false;
  bool allMembers = false;
  List<SourceName> members;
};

struct Import {
  Span span;
  Name module;
  Span moduleSpan;
  /// The name after `as`, or else the module's.
  Name alias;
  bool qualified = false;
  bool hiding = false;
  /// The import of the Prelude that nobody wrote.
  bool implicit = false;
  std::optional<List<ListItem>> items;
};

/// What later passes may ask about the names that a module sees.
class ScopeQueries {
public:
  virtual ~ScopeQueries() = default;
  /// Whether a variable or data constructor is in scope, under any name. Asking counts as a use of it.
  virtual bool seesValue(GlobalName name) = 0;
  /// The fixity of a variable or data constructor of any module that was compiled before, or of this one.
  virtual Fixity fixityOfValue(GlobalName name) = 0;
  /// Likewise for a type constructor.
  virtual Fixity fixityOfType(GlobalName name) = 0;
  /// Whether this module exports its own top-level variable or data constructor.
  virtual bool exportsValue(GlobalName name) = 0;
};

struct Module {
  /// Owns the tree. Later passes may add nodes.
  Arena arena;
  /// The module of its GlobalNames. Before resolving, the driver may replace this, and the `module` of an import, to
  /// keep a user's module apart from a library module of the same name.
  Name name;
  /// `Main` if there is no header.
  Name writtenName;
  /// The name in the header, or else the start of the file.
  Span nameSpan;
  bool hasHeader = false;
  /// Whether there were errors that the type checker can work around. See Note [The resolved tree] in Ast.h.
  bool hasGaps = false;
  /// Whether an error keeps it from being resolved.
  bool isBroken = false;
  frontend::Extensions extensions;
  /// One for each error that asked for an extension.
  std::vector<frontend::Extension> missingExtensions;
  /// The names in value declarations that did not parse, and how many errors those gave.
  std::vector<Name> unparsedNames;
  unsigned unparsedErrors = 0;
  /// The files that CPP has included.
  std::vector<std::string> includes;
  /// The words of the OPTIONS_GHC pragmas. Those that name extensions have been applied.
  std::vector<std::string> options;
  std::optional<List<ListItem>> exports;
  List<Import> imports;
  List<Decl *> written;

  /// Each depends only on those before it.
  List<TypeGroup> typeGroups;
  List<DerivingDecl *> derivings;
  /// Null if there is none.
  DefaultDecl *defaults = nullptr;
  List<ForeignDecl *> foreigns;
  Bindings bindings;
  /// What `main` means in a module named Main, where it may be imported. In another module, empty unless it is in
  /// scope.
  GlobalName main;
  ScopeQueries *scope = nullptr;
};

} // namespace matcha::ast
