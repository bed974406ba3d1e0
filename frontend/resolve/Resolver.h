// What the parts of name resolution share, and their entry points. After an error a name stays unresolved and the walk
// goes on, so that independent faults are all reported.
#pragma once

#include "frontend/Ast.h"
#include "frontend/ast/Unresolved.h"
#include "frontend/resolve/Catalog.h"
#include "frontend/resolve/GlobalScope.h"
#include "frontend/resolve/Graph.h"
#include "frontend/resolve/Locals.h"
#include "frontend/resolve/Messages.h"

namespace matcha::frontend {

/// One of the module's own entities.
struct Definition {
  Entity *entity = nullptr;
  Span span;
  /// For what a type, class or instance declares: the index of that declaration among the module's.
  std::optional<unsigned> owner;
  /// For a variable with a binding.
  Local *local = nullptr;
  bool used = false;
  bool hasFixity = false;
};

struct Resolver {
  Resolver(ast::Module &module, Catalog &catalog, Diagnostics &diagnostics)
      : module(module), catalog(catalog), diagnostics(diagnostics), globals(module.writtenName) {}

  template <class Node, class... Fields> Node *make(Span span, Fields &&...fields) {
    return ast::make<Node>(arena, span, std::forward<Fields>(fields)...);
  }
  /// Reports an error after which the tree can still be type-checked. See Note [The resolved tree] in Ast.h.
  template <class... Args>
  Diagnostic &reportGap(Span span, const Error<Args...> &error, const std::type_identity_t<Args> &...args) {
    ++gapCount;
    module.hasGaps = true;
    return diagnostics.report(span, error, args...);
  }
  bool has(Extension extension) const { return module.extensions.has(extension); }
  void need(Extension extension, Span span, StringRef feature) {
    if (!has(extension)) reportMissing(extension, span, feature);
  }
  Diagnostic &reportMissing(Extension extension, Span span, StringRef feature) {
    ++gapCount;
    module.missingExtensions.push_back(extension);
    return frontend::reportMissing(module.extensions, extension, diagnostics, span, feature);
  }
  unsigned lineOf(Span span) const { return diagnostics.sources.locate(span).line; }
  /// Null unless the module itself defines the name.
  Definition *definition(Space space, Name name) const { return definitions[size_t(space)].lookup(name); }

  ast::Module &module;
  Arena &arena = module.arena;
  Catalog &catalog;
  Diagnostics &diagnostics;

  GlobalScope globals;
  DenseMap<Name, Definition *> definitions[2];
  /// The names, by qualifier and name, that have been looked up with success.
  DenseMap<std::pair<Name, Name>, const Entity *> known[2];
  /// Names that are ambiguous, have only a signature, were imported in vain, or stand in text that did not parse.
  /// That has been reported, so their absence is not.
  DenseSet<Name> excused;
  EntitySet *exports = nullptr;
  unsigned gapCount = 0;

  LocalScope variables;
  LocalScope typeVariables;
  BindingSet topLevel;
  /// The local bindings that enclose the current place, outermost first.
  std::vector<BindingSet::Node *> enclosing;
  /// All local sets so far, each after those that enclose it.
  std::vector<BindingSet *> localSets;
  /// The `forall` types that were written outermost in a signature, and whose variables can therefore scope.
  DenseSet<const ast::Type *> outerForalls;

  /// The index of the declaration whose types are being resolved, and for each declaration those that it mentions.
  std::optional<unsigned> currentDecl;
  std::vector<Vertices> mentions;
};

// ---- Scopes.cpp

/// Takes out of scope, when it dies, all that was bound while it lived, and warns of what went unused.
class Scope {
public:
  explicit Scope(Resolver &resolver);
  Scope(const Scope &) = delete;
  Scope &operator=(const Scope &) = delete;
  ~Scope();

  /// Takes the enclosing type variables out of scope until this dies.
  void hideTypeVariables();

private:
  Resolver &resolver;
  size_t variableCount;
  size_t typeVariableCount;
  size_t typeFloor;
};

/// The variables from position `siblings` on are bound together with this one, and must have other names.
Local *bindVariable(Resolver &resolver, ast::Variable *variable, size_t siblings);
void bindTypeVariable(Resolver &resolver, ast::TypeVariable *variable, size_t siblings);
/// Warns if a variable that was just bound hides another.
void checkShadowing(Resolver &resolver, const Local &local);
void noteUse(Resolver &resolver, Local &local);
/// Whether a name starts with an underscore, which says that it need not be used.
bool isDispensable(Name name);

// ---- Lookup.cpp and Suggest.cpp

/// Looking for a close name costs as much as there are names, so it stops once errors abound.
inline constexpr unsigned MaxErrorsWithSuggestions = 100;

/// The entity that a name means, or null unless there is exactly one. Ambiguity is reported; absence is not.
const Entity *findGlobal(Resolver &resolver, Space space, const ast::SourceName &name);
/// Likewise, but reports absence too, calling the name a `what`.
const Entity *lookupGlobal(Resolver &resolver, Space space, const ast::SourceName &name, StringRef what);
/// Resolves a reference, unless that has been done. Null after an error, and for most built-in syntax.
const Entity *resolveReference(Resolver &resolver, Space space, ast::Reference &reference, StringRef what);
/// A child of `parent` that is in scope under any qualifier, or null.
const Entity *findMember(Resolver &resolver, Space space, GlobalName parent, Name name);
/// Records a use for the sake of warnings and of the order of declarations.
void noteUse(Resolver &resolver, const Entity *entity, std::optional<Name> qualifier);
/// The module through which an entity is in scope, as the source spells it.
StringRef providerOf(Resolver &resolver, const Entity *entity);
/// The name of an entity for a message, with that module.
std::string qualifiedName(Resolver &resolver, const Entity *entity);

void reportNotInScope(Resolver &resolver, Space space, const ast::SourceName &name, StringRef what);
void reportAmbiguous(Resolver &resolver, const ast::SourceName &name, const Entity *first, const Entity *second);
void reportTypeVariableNotInScope(Resolver &resolver, Name name, Span span);
/// Adds the name of the closest of `candidates` to an error, if one is close, and returns it.
Name suggestAmong(Diagnostic &error, Name written, Entities candidates);

// ---- Types.cpp

struct TypePlace {
  bool isKind = false;
  bool allowsWildcards = false;
};
inline constexpr TypePlace InKind{.isKind = true};
inline constexpr TypePlace WithWildcards{.allowsWildcards = true};

/// Rewrites a type in place. Null stays null.
void resolveType(Resolver &resolver, ast::Type *&type, TypePlace place = {});
void resolveTypes(Resolver &resolver, ast::List<ast::Type *> types, TypePlace place = {});
void resolveTypeVariable(Resolver &resolver, ast::VarType &variable);
/// Resolves the kind of each binder and then binds it, for the rest of the current scope.
void bindBinders(Resolver &resolver, ast::List<ast::TypeBinder> binders, TypePlace place = {});

// ---- Quantify.cpp

/// Gathers, from types that are not yet resolved, the type variables that are not in scope.
class FreeVariables {
public:
  explicit FreeVariables(Resolver &resolver) : resolver(resolver) {}

  /// A null type has none.
  void add(const ast::Type *type);
  void add(ArrayRef<ast::Type *> types);
  /// Those of the kind, if the type is an annotated one.
  void addOuterKind(ast::Type *type);
  /// From now on this name does not count.
  void exclude(Name name) { seen.insert(name); }
  ArrayRef<ast::TypeVariable *> found() const { return variables; }
  /// Brings them into the current scope.
  ast::List<ast::TypeVariable *> bind();

private:
  void addUnder(ArrayRef<ast::TypeBinder> binders, const ast::Type *body);

  Resolver &resolver;
  llvm::SmallDenseSet<Name, 8> seen;
  llvm::SmallDenseMap<Name, unsigned, 8> bound;
  SmallVector<ast::TypeVariable *, 8> variables;
};

/// Quantifies and resolves a signature, by the forall-or-nothing rule. Returns whether it is closed: that it mentions
/// no type variable of an enclosing scope.
bool resolveScheme(Resolver &resolver, ast::Scheme &scheme, TypePlace place = {});
/// Brings the variables of a resolved signature's outer `forall` into the current scope, under ScopedTypeVariables.
void bindScopedVariables(Resolver &resolver, const ast::Scheme *scheme);

// ---- Patterns.cpp, Records.cpp and Expressions.cpp

/// Resolves patterns that match together, and brings their variables into the current scope.
void bindPatterns(Resolver &resolver, ast::List<ast::Pattern *> patterns);
/// Fills in the variables of a pattern binding, before anything in its set is resolved.
void collectVariables(Resolver &resolver, ast::PatternBinding &binding);
/// Resolves the pattern of a pattern binding, whose variables are in scope already.
void resolveBoundPattern(Resolver &resolver, ast::Pattern *&pattern);
/// Each resolves the constructor and the labels, and spells out `..`. The values are left to the caller.
void resolveFields(Resolver &resolver, ast::RecordPattern &record);
void resolveFields(Resolver &resolver, ast::RecordExpr &record);
void resolveFields(Resolver &resolver, ast::UpdateExpr &update);

void resolveExpr(Resolver &resolver, ast::Expr *&expr);
void resolveRhs(Resolver &resolver, ast::Rhs &rhs);
void resolveClauses(Resolver &resolver, ast::List<ast::Clause> clauses);

// ---- Bindings.cpp, Annotations.cpp and BindingGroups.cpp

/// Resolves a `let` or a `where`, and brings its variables into the current scope.
void bindLocalBindings(Resolver &resolver, ast::Bindings &bindings);
/// Adds a node for each binding among `decls`, and calls `declare` on each of its variables.
void declareBindings(Resolver &resolver, BindingSet &set, ArrayRef<ast::Decl *> decls,
                     function_ref<Local *(ast::Variable *)> declare);
/// Resolves the bindings of a set whose variables are in scope and have their signatures, and groups them.
ast::List<ast::BindingComponent> resolveBindingSet(Resolver &resolver, BindingSet &set);
/// `signature` may be null.
void resolveFunction(Resolver &resolver, ast::FunctionBinding &function, const ast::Scheme *signature);

/// Gives the binder that a signature or pragma names, or null.
using BinderLookup = function_ref<ast::Variable *(Name)>;
/// Resolves a signature and gives it to its binders. Returns whether it is closed.
bool attachSignature(Resolver &resolver, ast::SignatureDecl &signature, BinderLookup binderOf);
void attachPragma(Resolver &resolver, ast::PragmaDecl &pragma, BinderLookup binderOf);

ast::List<ast::BindingComponent> groupBindings(BindingSet &set, Arena &arena);
/// Decides which groups of a local set are closed. That must be known already for the sets around it.
void markClosedGroups(BindingSet &set);

// ---- TypeDecls.cpp, Families.cpp, Classes.cpp and TypeGroups.cpp

/// Binds the variables of a head in the current scope. A variable that is named like one of `shared` is that one.
/// `rhs` is the right side of a synonym, or null.
void bindHead(Resolver &resolver, ast::TypeHead &head, ast::Type *rhs = nullptr,
              ArrayRef<ast::TypeVariable *> shared = {});
void resolveDataBody(Resolver &resolver, ast::DataBody &body);
void resolveData(Resolver &resolver, ast::DataDecl &data);
void resolveSynonym(Resolver &resolver, ast::SynonymDecl &synonym);
/// Attaches a standalone kind signature or a role annotation to its declaration.
void attachKindSignature(Resolver &resolver, ast::KindSignatureDecl &signature);
void attachRoles(Resolver &resolver, ast::RolesDecl &roles);

/// The constructor at the head of a type that is not yet resolved, if that is plain without fixities.
ast::ConType *writtenHead(ast::Type *type);
/// The constructor at the head of a resolved type. If there is none, reports that `what` was expected.
ast::ConType *expectHead(Resolver &resolver, ast::Type *type, StringRef what);
/// Resolves just the name of the family in an instance. `owner` is the class that it stands in, or empty.
void resolveFamilyName(Resolver &resolver, ast::FamilyPattern &pattern, GlobalName owner);
void resolveFamily(Resolver &resolver, ast::FamilyDecl &family, ArrayRef<ast::TypeVariable *> classVariables = {});
void resolveEquation(Resolver &resolver, ast::Equation &equation, GlobalName owner = {});
void resolveDataInstance(Resolver &resolver, ast::DataInstanceDecl &instance, GlobalName owner = {});

void resolveClass(Resolver &resolver, ast::ClassDecl &decl);
/// Binds the variables of the head in the current scope, and returns the class, which is empty after an error.
GlobalName bindInstanceHead(Resolver &resolver, ast::InstanceHead &head);
void resolveInstance(Resolver &resolver, ast::InstanceDecl &instance);

/// Orders the types, classes and instances among `decls`, where `mentions[i]` lists those that `decls[i]` needs.
ast::List<ast::TypeGroup> groupTypes(ArrayRef<ast::Decl *> decls, ArrayRef<Vertices> mentions, Arena &arena);

// ---- Imports.cpp, Declare.cpp, Exports.cpp, Unused.cpp and TopLevel.cpp

/// False if a module is missing.
bool addImports(Resolver &resolver);
/// Enters all the module's own entities, with their fixities.
void declareTopLevel(Resolver &resolver);
void computeExports(Resolver &resolver);
void reportUnused(Resolver &resolver);
void resolveModule(Resolver &resolver);

} // namespace matcha::frontend
