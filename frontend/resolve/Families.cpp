// Families, their equations and their instances.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// Binds the variables of a left side in the current scope. `kind` is that of the right side, if one is written.
void bindPattern(Resolver &resolver, FamilyPattern &pattern, Type *&kind, GlobalName owner) {
  resolveFamilyName(resolver, pattern, owner);
  if (!pattern.hasForall) {
    FreeVariables free(resolver);
    free.add(pattern.lhs);
    free.add(kind);
    pattern.implicit = free.bind();
  }
  bindBinders(resolver, pattern.binders);
  resolveType(resolver, pattern.lhs, WithWildcards);
  resolveType(resolver, kind, InKind);
  if (ConType *head = expectHead(resolver, pattern.lhs, "a family")) pattern.family = head->name;
}

void resolveInjectivity(Resolver &resolver, FamilyDecl &family) {
  bindTypeVariable(resolver, family.resultVariable, resolver.typeVariables.floor);
  if (!family.injectivity) return;
  VarType &result = *family.injectivity->result;
  resolveTypeVariable(resolver, result);
  if (result.variable && result.variable != family.resultVariable)
    resolver.diagnostics.report(result.span, MalformedInjectivity,
                                "only the family's result can stand before the arrow");
  for (VarType *determined : family.injectivity->determined) {
    resolveTypeVariable(resolver, *determined);
    if (determined->variable == family.resultVariable)
      resolver.diagnostics.report(determined->span, MalformedInjectivity,
                                  "only the family's parameters can stand after the arrow");
  }
}

void resolveClosedEquation(Resolver &resolver, Equation &equation, GlobalName family) {
  // The family's own name cannot be ambiguous here, whatever is imported.
  if (ConType *head = writtenHead(equation.pattern.lhs); head && head->name.source.str() == family.name.text())
    head->name.global = family;
  resolveEquation(resolver, equation);
  const Reference &found = equation.pattern.family;
  if (found.global && found.global != family)
    resolver.diagnostics.report(found.source.span, WrongFamily, found.global.name, family.name);
}

} // namespace

ConType *writtenHead(Type *type) {
  Type *head = spineOf(withoutParentheses(type)).head;
  if (isa<ParenType>(head)) return writtenHead(head);
  if (auto *infix = dyn_cast<InfixType>(head); infix && infix->items.size() == 2) head = infix->items[1].op;
  auto *constructor = dyn_cast<ConType>(head);
  return constructor && !constructor->promoted ? constructor : nullptr;
}

ConType *expectHead(Resolver &resolver, Type *type, StringRef what) {
  auto *head = dyn_cast<ConType>(spineOf(type).head);
  if (head && !head->promoted) return head;
  resolver.diagnostics.report(type->span, MalformedHead, "expected " + what.str() + ", applied to its arguments");
  return nullptr;
}

void resolveFamilyName(Resolver &resolver, FamilyPattern &pattern, GlobalName owner) {
  ConType *head = writtenHead(pattern.lhs);
  if (!head) return;
  Reference &name = head->name;
  if (!owner || name.source.qualifier)
    resolveReference(resolver, Space::Type, name, "family");
  else if (const Entity *member = findMember(resolver, Space::Type, owner, name.source.name))
    name.global = member->name;
  const Entity *family = resolver.catalog.entity(Space::Type, name.global);
  if (owner && (!family || family->parent != owner)) {
    resolver.diagnostics.report(name.source.span, NotAMember, name.source.str(), "an associated family", owner.name);
    name.global = {resolver.module.name, name.source.name};
  }
  pattern.family = name;
}

void resolveEquation(Resolver &resolver, Equation &equation, GlobalName owner) {
  Scope scope(resolver);
  auto *annotated = dyn_cast<AnnotatedType>(withoutParentheses(equation.rhs));
  Type *noKind = nullptr;
  bindPattern(resolver, equation.pattern, annotated ? annotated->kind : noKind, owner);
  if (annotated) equation.rhs = annotated;
  resolveType(resolver, annotated ? annotated->type : equation.rhs);
}

void resolveDataInstance(Resolver &resolver, DataInstanceDecl &instance, GlobalName owner) {
  Scope scope(resolver);
  bindPattern(resolver, instance.pattern, instance.resultKind, owner);
  resolveDataBody(resolver, instance.body);
}

void resolveFamily(Resolver &resolver, FamilyDecl &family, ArrayRef<TypeVariable *> classVariables) {
  {
    Scope scope(resolver);
    scope.hideTypeVariables();
    bindHead(resolver, family.head, nullptr, classVariables);
    if (family.resultVariable) resolveInjectivity(resolver, family);
  }
  for (Equation &equation : family.equations) resolveClosedEquation(resolver, equation, family.head.name);
}

} // namespace matcha::frontend
