// Local scopes: binding variables, recording their uses, and the warnings about both.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

Local *push(Resolver &resolver, LocalScope &scope, const Local &local, size_t siblings) {
  if (Local *other = scope.find(local.name); other && other->position >= siblings)
    resolver.diagnostics.report(local.span, DuplicateDefinition, local.name)
        .add(FirstOnLine, resolver.lineOf(other->span));
  auto *lasting = resolver.arena.make<Local>(local);
  lasting->depth = resolver.enclosing.size();
  scope.push(lasting);
  return lasting;
}

void warnIfUnused(Resolver &resolver, const Local &local) {
  if (local.implicit || isDispensable(local.name)) return;
  if (!local.set) {
    if (local.uses == 0 && resolver.diagnostics.wants(UnusedMatch))
      resolver.diagnostics.report(local.span, UnusedMatch, local.name);
  } else if (resolver.diagnostics.wants(UnusedLocalBinding)) {
    local.set->followRoots();
    if (!local.reached) resolver.diagnostics.report(local.span, UnusedLocalBinding, local.name);
  }
}

} // namespace

void BindingSet::followRoots() {
  while (!roots.empty()) {
    Local *local = roots.back();
    roots.pop_back();
    if (!std::exchange(local->reached, true)) llvm::append_range(roots, nodes[local->binding].references);
  }
}

Scope::Scope(Resolver &resolver)
    : resolver(resolver), variableCount(resolver.variables.size()), typeVariableCount(resolver.typeVariables.size()),
      typeFloor(resolver.typeVariables.floor) {}

Scope::~Scope() {
  while (resolver.variables.size() > variableCount) warnIfUnused(resolver, *resolver.variables.pop());
  while (resolver.typeVariables.size() > typeVariableCount) resolver.typeVariables.pop();
  resolver.typeVariables.floor = typeFloor;
}

void Scope::hideTypeVariables() { resolver.typeVariables.floor = resolver.typeVariables.size(); }

bool isDispensable(Name name) { return name.text().starts_with("_"); }

Local *bindVariable(Resolver &resolver, Variable *variable, size_t siblings) {
  return push(resolver, resolver.variables, {.name = variable->name, .span = variable->span, .variable = variable},
              siblings);
}

void bindTypeVariable(Resolver &resolver, TypeVariable *variable, size_t siblings) {
  push(resolver, resolver.typeVariables, {.name = variable->name, .span = variable->span, .typeVariable = variable},
       siblings);
}

void checkShadowing(Resolver &resolver, const Local &local) {
  if (!resolver.diagnostics.wants(Shadowing) || local.implicit || isDispensable(local.name)) return;
  auto report = [&]() -> Diagnostic & { return resolver.diagnostics.report(local.span, Shadowing, local.name); };
  if (local.hidden) {
    report().add(ShadowedOnLine, resolver.lineOf(local.hidden->span));
    return;
  }
  SmallVector<const Entity *, 2> others = resolver.globals.lookup(Space::Value, {{}, local.name, {}});
  bool punsAreOn = resolver.has(Extension::NamedFieldPuns) || resolver.has(Extension::RecordWildCards);
  if (others.empty() || (others[0]->sort == Entity::Sort::Field && punsAreOn)) return;
  if (Definition *own = resolver.definition(Space::Value, local.name)) {
    report().add(ShadowedOnLine, resolver.lineOf(own->span));
    return;
  }
  auto provider = llvm::find_if(resolver.globals.imports, [&](ImportedNames &import) {
    return import.answersTo({}) && import.find(Space::Value, local.name);
  });
  Diagnostic &warning = report();
  if (provider != resolver.globals.imports.end()) warning.add(ShadowedFrom, Name(provider->moduleName));
}

void noteUse(Resolver &resolver, Local &local) {
  ++local.uses;
  if (BindingSet *set = local.set) {
    if (set->current)
      set->current->references.push_back(&local);
    else
      set->roots.push_back(&local);
    if (set == &resolver.topLevel) return;
  }
  if (!resolver.has(Extension::MonoLocalBinds)) return;
  // If it is known to be free in one binding, it is known for those around that.
  for (size_t depth = resolver.enclosing.size(); depth > local.depth; --depth)
    if (!resolver.enclosing[depth - 1]->free.insert(&local)) break;
}

} // namespace matcha::frontend
