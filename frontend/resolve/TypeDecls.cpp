// The heads of declarations, data types and synonyms.
#include "frontend/Lexical.h"
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

void resolveFieldTypes(Resolver &resolver, List<Field> fields) {
  const Type *written = nullptr;
  Type *resolved = nullptr;
  for (Field &field : fields) {
    // `x, y :: t` has one type, which must be resolved once.
    if (std::exchange(written, field.type) != field.type) resolveType(resolver, resolved = field.type);
    field.type = resolved;
  }
}

void resolveConstructor(Resolver &resolver, Constructor &constructor) {
  Scope scope(resolver);
  if (constructor.result) scope.hideTypeVariables();
  if (constructor.result && !constructor.hasForall) {
    FreeVariables free(resolver);
    free.add(constructor.context);
    for (const Field &field : constructor.fields) free.add(field.type);
    free.add(constructor.result);
    constructor.implicit = free.bind();
  }
  bindBinders(resolver, constructor.binders);
  resolveTypes(resolver, constructor.context);
  resolveFieldTypes(resolver, constructor.fields);
  resolveType(resolver, constructor.result);
}

/// The top-level declaration that an annotation is for, or null after an error.
TypeDecl *subjectOf(Resolver &resolver, const SourceName &name, StringRef what) {
  Definition *definition = resolver.definition(Space::Type, name.name);
  if (definition && !definition->entity->parent) return cast<TypeDecl>(resolver.module.written[*definition->owner]);
  resolver.diagnostics.report(name.span, LacksBinding, what, name.str());
  return nullptr;
}

} // namespace

void bindHead(Resolver &resolver, TypeHead &head, Type *rhs, ArrayRef<TypeVariable *> shared) {
  auto share = [&](TypeVariable *&variable) {
    const auto *same = llvm::find_if(shared, [&](const TypeVariable *other) { return other->name == variable->name; });
    if (same != shared.end()) variable = *same;
  };
  FreeVariables free(resolver);
  for (const TypeBinder &binder : head.binders) free.exclude(binder.variable->name);
  for (const TypeBinder &binder : head.binders) free.add(binder.kind);
  free.add(head.resultKind);
  free.addOuterKind(rhs);
  head.implicit = resolver.arena.copy(free.found());
  for (TypeVariable *&variable : head.implicit) {
    share(variable);
    bindTypeVariable(resolver, variable, resolver.typeVariables.size());
  }
  for (TypeBinder &binder : head.binders) share(binder.variable);
  bindBinders(resolver, head.binders);
  resolveType(resolver, head.resultKind, InKind);
  head.fixity = resolver.catalog.fixityOf(Space::Type, head.name);
}

void resolveDataBody(Resolver &resolver, DataBody &body) {
  resolveTypes(resolver, body.context);
  const Constructor *previous = nullptr;
  for (Constructor &constructor : body.constructors) {
    // `A, B :: t` has one type, whose lists the two share.
    if (previous && previous->span == constructor.span) {
      constructor.implicit = previous->implicit;
      constructor.result = previous->result;
    } else {
      resolveConstructor(resolver, constructor);
    }
    previous = &constructor;
    constructor.fixity = resolver.catalog.fixityOf(Space::Value, constructor.name);
    if (constructor.result)
      constructor.isInfix = isOperator(constructor.name.name.text()) && constructor.fields.size() == 2 &&
                            !constructor.isRecord &&
                            resolver.definition(Space::Value, constructor.name.name)->hasFixity;
  }
  for (DerivedClass &derived : body.deriving) resolveScheme(resolver, derived.type);
}

void resolveData(Resolver &resolver, DataDecl &data) {
  Scope scope(resolver);
  bindHead(resolver, data.head);
  resolveDataBody(resolver, data.body);
}

void resolveSynonym(Resolver &resolver, SynonymDecl &synonym) {
  Scope scope(resolver);
  bindHead(resolver, synonym.head, synonym.rhs);
  resolveType(resolver, synonym.rhs);
}

void attachKindSignature(Resolver &resolver, KindSignatureDecl &signature) {
  TypeDecl *subject = subjectOf(resolver, signature.name, "kind signature");
  if (!subject) return;
  resolver.currentDecl = resolver.definition(Space::Type, signature.name.name)->owner;
  resolveScheme(resolver, signature.kind, InKind);
  if (std::exchange(subject->head.standaloneKind, &signature.kind))
    resolver.diagnostics.report(signature.name.span, DuplicateAnnotation, signature.name.name, "kind signature");
}

void attachRoles(Resolver &resolver, RolesDecl &roles) {
  TypeDecl *subject = subjectOf(resolver, roles.name, "role annotation");
  if (subject && std::exchange(subject->head.roles, &roles.annotation))
    resolver.diagnostics.report(roles.name.span, DuplicateAnnotation, roles.name.name, "role annotation");
}

} // namespace matcha::frontend
