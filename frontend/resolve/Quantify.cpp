// Implicit quantification, and the scoping of a signature's variables. See Note [Type variables] in ast/Type.h.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

bool mentionsVariableInScope(Resolver &resolver, const Type *type) {
  if (const auto *variable = dyn_cast<VarType>(type)) {
    Local *local = resolver.typeVariables.find(variable->written);
    return local && local->typeVariable == variable->variable;
  }
  bool found = false;
  forEachChild(type, [&](Type *child) { found = found || mentionsVariableInScope(resolver, child); });
  return found;
}

} // namespace

void FreeVariables::add(const Type *type) {
  if (!type) return;
  if (const auto *forall = dyn_cast<ForallType>(type)) return addUnder(forall->binders, forall->body);
  if (const auto *lambda = dyn_cast<LambdaType>(type)) return addUnder(lambda->binders, lambda->body);
  const auto *variable = dyn_cast<VarType>(type);
  if (!variable) return forEachChild(type, [&](Type *child) { add(child); });
  Name name = variable->written;
  if (bound.lookup(name) == 0 && !resolver.typeVariables.find(name) && seen.insert(name).second)
    variables.push_back(resolver.arena.make<TypeVariable>(TypeVariable{name, variable->span}));
}

void FreeVariables::add(ArrayRef<Type *> types) {
  for (const Type *type : types) add(type);
}

void FreeVariables::addUnder(ArrayRef<TypeBinder> binders, const Type *body) {
  for (const TypeBinder &binder : binders) {
    add(binder.kind);
    ++bound[binder.variable->name];
  }
  add(body);
  for (const TypeBinder &binder : binders) --bound[binder.variable->name];
}

void FreeVariables::addOuterKind(Type *type) {
  if (auto *annotated = type ? dyn_cast<AnnotatedType>(withoutParentheses(type)) : nullptr) add(annotated->kind);
}

List<TypeVariable *> FreeVariables::bind() {
  for (TypeVariable *variable : variables) bindTypeVariable(resolver, variable, resolver.typeVariables.size());
  return resolver.arena.copy(variables);
}

bool resolveScheme(Resolver &resolver, Scheme &scheme, TypePlace place) {
  {
    Scope scope(resolver);
    if (auto *forall = dyn_cast<ForallType>(scheme.body); forall && !forall->visible) {
      resolver.outerForalls.insert(forall);
    } else {
      FreeVariables free(resolver);
      free.add(scheme.body);
      scheme.implicit = free.bind();
    }
    resolveType(resolver, scheme.body, place);
  }
  return resolver.typeVariables.visible().empty() || !mentionsVariableInScope(resolver, scheme.body);
}

void bindScopedVariables(Resolver &resolver, const Scheme *scheme) {
  if (!scheme || !resolver.has(Extension::ScopedTypeVariables) || !resolver.outerForalls.contains(scheme->body)) return;
  for (const TypeBinder &binder : cast<ForallType>(scheme->body)->binders)
    bindTypeVariable(resolver, binder.variable, resolver.typeVariables.size());
}

} // namespace matcha::frontend
