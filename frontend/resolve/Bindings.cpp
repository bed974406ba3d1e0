// Sets of value bindings, local or top-level.
#include "frontend/resolve/Operators.h"
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// In `x : xs ++ ys = ...`, the constructors beside the operator being defined must bind more tightly than it does.
void checkInfixClause(Resolver &resolver, const Operator &defined, ArrayRef<Pattern *> patterns) {
  for (auto [pattern, side] : llvm::zip(patterns, std::array{Associativity::Left, Associativity::Right})) {
    auto *infix = dyn_cast<InfixPattern>(pattern);
    if (!infix) continue;
    for (InfixItem<Pattern> &item : infix->items.drop_front()) {
      Reference &name = cast<ConPattern>(item.op)->constructor;
      const Entity *constructor = resolveReference(resolver, Space::Value, name, "data constructor");
      Operator inner{name.source, constructor ? constructor->fixity : Fixity()};
      if (constructor && !inner.fitsUnder(defined, side)) reportConflict(resolver.diagnostics, defined, inner);
    }
  }
}

void resolvePatternBinding(Resolver &resolver, PatternBinding &binding) {
  Scope scope(resolver);
  resolveBoundPattern(resolver, binding.pattern);
  resolveRhs(resolver, binding.rhs);
  if (binding.variables.empty() && !isa<WildcardPattern, BangPattern>(binding.pattern))
    resolver.diagnostics.report(binding.pattern->span, UnusedPatternBinding);
}

void attachLocalFixities(Resolver &resolver, ArrayRef<Decl *> decls, function_ref<Local *(Name)> localOf) {
  DenseSet<Name> declared;
  for (Decl *decl : decls) {
    auto *fixity = dyn_cast<FixityDecl>(decl);
    if (!fixity) continue;
    for (const SourceName &name : fixity->names) {
      if (Local *local = localOf(name.name))
        local->fixity = fixity->fixity;
      else
        resolver.reportGap(name.span, LacksBinding, "fixity declaration", name.str());
      if (!declared.insert(name.name).second)
        resolver.diagnostics.report(name.span, DuplicateAnnotation, name.name, "fixity declaration");
    }
  }
}

void annotateLocals(Resolver &resolver, ArrayRef<Decl *> decls, const BindingSet &set) {
  auto localOf = [&](Name name) {
    Local *local = resolver.variables.find(name);
    return local && local->set == &set ? local : nullptr;
  };
  auto binderOf = [&](Name name) { return localOf(name) ? localOf(name)->variable : nullptr; };
  attachLocalFixities(resolver, decls, localOf);
  for (Decl *decl : decls) {
    if (auto *pragma = dyn_cast<PragmaDecl>(decl)) {
      if (pragma->throws) resolver.diagnostics.report(pragma->span, Unsupported, "a THROWS pragma on a local binding");
      attachPragma(resolver, *pragma, binderOf);
    }
    auto *signature = dyn_cast<SignatureDecl>(decl);
    if (!signature || !attachSignature(resolver, *signature, binderOf)) continue;
    for (const SourceName &name : signature->names)
      if (Local *local = localOf(name.name)) local->closed = true;
  }
}

} // namespace

void declareBindings(Resolver &resolver, BindingSet &set, ArrayRef<Decl *> decls,
                     function_ref<Local *(Variable *)> declare) {
  for (Decl *decl : decls) {
    auto *value = dyn_cast<ValueDecl>(decl);
    if (!value) continue;
    if (auto *pattern = dyn_cast<PatternBinding>(value->binding)) collectVariables(resolver, *pattern);
    set.nodes.push_back({value->binding});
    for (Variable *variable : variablesOf(value->binding)) {
      Local *local = declare(variable);
      local->set = &set;
      local->binding = unsigned(set.nodes.size() - 1);
      local->implicit =
          isa<PatternBinding>(value->binding) && resolver.diagnostics.sources.text(variable->span) == "..";
      set.nodes.back().variables.push_back(local);
    }
  }
}

void resolveFunction(Resolver &resolver, FunctionBinding &function, const Scheme *signature) {
  const Variable &variable = *function.variable;
  Local *local = variable.global ? nullptr : resolver.variables.find(variable.name);
  Operator defined{{{}, variable.name, variable.span},
                   local ? local->fixity : resolver.catalog.fixityOf(Space::Value, variable.global)};
  for (const Clause &clause : function.clauses) checkInfixClause(resolver, defined, clause.patterns);
  Scope scope(resolver);
  bindScopedVariables(resolver, signature);
  resolveClauses(resolver, function.clauses);
}

List<BindingComponent> resolveBindingSet(Resolver &resolver, BindingSet &set) {
  bool isLocal = &set != &resolver.topLevel;
  for (BindingSet::Node &node : set.nodes) {
    set.current = &node;
    if (isLocal) resolver.enclosing.push_back(&node);
    if (auto *function = dyn_cast<FunctionBinding>(node.binding))
      resolveFunction(resolver, *function, function->variable->signature);
    else
      resolvePatternBinding(resolver, *cast<PatternBinding>(node.binding));
    if (isLocal) resolver.enclosing.pop_back();
    // A binding that is there for its strictness, or is marked as unused, keeps what it mentions in use.
    if (node.variables.empty()) llvm::append_range(set.roots, node.references);
    for (Local *local : node.variables)
      if (isDispensable(local->name)) set.roots.push_back(local);
  }
  set.current = nullptr;
  return groupBindings(set, resolver.arena);
}

void bindLocalBindings(Resolver &resolver, Bindings &bindings) {
  if (bindings.written.empty()) return;
  auto *set = resolver.arena.make<BindingSet>();
  resolver.localSets.push_back(set);
  size_t siblings = resolver.variables.size();
  declareBindings(resolver, *set, bindings.written,
                  [&](Variable *variable) { return bindVariable(resolver, variable, siblings); });
  for (const Local *local : resolver.variables.visible().drop_front(siblings)) checkShadowing(resolver, *local);
  annotateLocals(resolver, bindings.written, *set);
  bindings.components = resolveBindingSet(resolver, *set);
}

} // namespace matcha::frontend
