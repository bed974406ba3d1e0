// Classes and their instances.
#include "frontend/resolve/Resolver.h"

#include <llvm/ADT/MapVector.h>

namespace matcha::frontend {

using namespace ast;

namespace {

template <class Node> List<Node *> declsOfSort(Resolver &resolver, ArrayRef<Decl *> decls) {
  SmallVector<Node *, 4> found;
  for (Decl *decl : decls)
    if (auto *node = dyn_cast<Node>(decl)) found.push_back(node);
  return resolver.arena.copy(found);
}

/// The bindings of methods in a class or an instance.
class MethodBindings {
public:
  /// `owner` is the class, or empty if an error hides it.
  MethodBindings(Resolver &resolver, ArrayRef<Decl *> decls, GlobalName owner) : resolver(resolver) {
    for (ValueDecl *value : declsOfSort<ValueDecl>(resolver, decls)) {
      if (auto *function = dyn_cast<FunctionBinding>(value->binding))
        add(*function, owner);
      else
        resolver.diagnostics.report(value->span, Misplaced, "a pattern binding", "a class or an instance");
    }
  }

  FunctionBinding *find(Name name) const { return bindings.lookup(name); }
  Variable *binderOf(Name name) const { return find(name) ? find(name)->variable : nullptr; }
  List<FunctionBinding *> all() const {
    return resolver.arena.copy(llvm::to_vector(llvm::make_second_range(bindings)));
  }

  /// Type variables scope over the bodies only under ScopedTypeVariables, and what bodies mention orders nothing.
  void resolveBodies(function_ref<const Scheme *(const Variable &)> signatureOf) const {
    Scope scope(resolver);
    if (!resolver.has(Extension::ScopedTypeVariables)) scope.hideTypeVariables();
    std::optional<unsigned> decl = std::exchange(resolver.currentDecl, std::nullopt);
    for (FunctionBinding *function : llvm::make_second_range(bindings))
      resolveFunction(resolver, *function, signatureOf(*function->variable));
    resolver.currentDecl = decl;
  }

private:
  void add(FunctionBinding &function, GlobalName owner) {
    Variable &variable = *function.variable;
    if (auto [first, isNew] = bindings.insert({variable.name, &function}); !isNew)
      resolver.diagnostics.report(variable.span, DuplicateDefinition, variable.name)
          .add(FirstOnLine, resolver.lineOf(first->second->span));
    if (!owner) return;
    const Entity *method = findMember(resolver, Space::Value, owner, variable.name);
    if (method && method->sort == Entity::Sort::Method)
      variable.global = method->name;
    else
      suggestAmong(resolver.reportGap(variable.span, NotAMember, variable.name.text(), "a method", owner.name),
                   variable.name, resolver.globals.childrenOf(owner));
  }

  Resolver &resolver;
  llvm::MapVector<Name, FunctionBinding *> bindings;
};

void resolveRequirement(Resolver &resolver, Requirement &requirement, GlobalName owner) {
  for (Requirement *part : requirement.parts) resolveRequirement(resolver, *part, owner);
  if (requirement.form != Requirement::Form::Method) return;
  const SourceName &name = requirement.method.source;
  if (const Entity *method = findMember(resolver, Space::Value, owner, name.name))
    requirement.method.global = method->name;
  else
    resolver.diagnostics.report(name.span, NotAMember, name.str(), "a method", owner.name);
}

using Methods = llvm::MapVector<Name, Method>;

void attachDefaultSignature(Resolver &resolver, SignatureDecl &signature, Methods &methods) {
  for (const SourceName &name : signature.names) {
    auto *found = methods.find(name.name);
    if (found == methods.end() || !found->second.defaultBinding)
      resolver.diagnostics.report(name.span, LacksBinding, "default signature", name.str());
    else if (std::exchange(found->second.defaultSignature, &signature.type))
      resolver.diagnostics.report(name.span, DuplicateAnnotation, name.name, "default signature");
  }
}

Methods resolveMethodSignatures(Resolver &resolver, ClassDecl &decl, const MethodBindings &defaults) {
  Methods methods;
  List<SignatureDecl *> signatures = declsOfSort<SignatureDecl>(resolver, decl.written);
  for (SignatureDecl *signature : signatures) {
    resolveScheme(resolver, signature->type);
    if (signature->isDefault) continue;
    for (const SourceName &name : signature->names) {
      Variable variable{name.name, name.span, {resolver.module.name, name.name}, &signature->type};
      methods[name.name] = {resolver.arena.make<Variable>(variable), nullptr, defaults.find(name.name)};
    }
  }
  for (SignatureDecl *signature : signatures)
    if (signature->isDefault) attachDefaultSignature(resolver, *signature, methods);
  return methods;
}

void resolveMethods(Resolver &resolver, ClassDecl &decl) {
  MethodBindings defaults(resolver, decl.written, decl.head.name);
  Methods methods = resolveMethodSignatures(resolver, decl, defaults);
  decl.methods = resolver.arena.copy(llvm::to_vector(llvm::make_second_range(methods)));
  for (PragmaDecl *pragma : declsOfSort<PragmaDecl>(resolver, decl.written)) {
    if (pragma->kind != PragmaDecl::Kind::Minimal) {
      attachPragma(resolver, *pragma, [&](Name name) { return defaults.binderOf(name); });
      continue;
    }
    resolveRequirement(resolver, *pragma->minimal, decl.head.name);
    if (std::exchange(decl.minimal, pragma->minimal))
      resolver.diagnostics.report(pragma->span, DuplicateAnnotation, decl.head.name.name, "MINIMAL pragma");
  }
  defaults.resolveBodies([&](const Variable &variable) -> const Scheme * {
    Method method = methods.lookup(variable.name);
    return method.defaultSignature ? method.defaultSignature : method.variable ? method.variable->signature : nullptr;
  });
}

void annotateInstanceMethods(Resolver &resolver, InstanceDecl &instance, const MethodBindings &methods) {
  auto binderOf = [&](Name name) { return methods.binderOf(name); };
  for (Decl *decl : instance.written) {
    if (auto *signature = dyn_cast<SignatureDecl>(decl)) {
      resolver.need(Extension::InstanceSigs, decl->span, "a type signature in an instance");
      attachSignature(resolver, *signature, binderOf);
    } else if (auto *pragma = dyn_cast<PragmaDecl>(decl)) {
      attachPragma(resolver, *pragma, binderOf);
    } else if (isa<FixityDecl>(decl)) {
      resolver.diagnostics.report(decl->span, Misplaced, "a fixity declaration", "an instance");
    }
  }
}

} // namespace

void resolveClass(Resolver &resolver, ClassDecl &decl) {
  decl.familyDefaults = declsOfSort<TypeInstanceDecl>(resolver, decl.written);
  for (TypeInstanceDecl *instance : decl.familyDefaults) resolveEquation(resolver, instance->equation, decl.head.name);

  Scope scope(resolver);
  bindHead(resolver, decl.head);
  resolveTypes(resolver, decl.context);
  for (FunctionalDependency &dependency : decl.dependencies)
    for (VarType *variable : llvm::concat<VarType *>(dependency.from, dependency.to))
      resolveTypeVariable(resolver, *variable);

  SmallVector<TypeVariable *, 4> variables;
  for (const Local *local : resolver.typeVariables.visible()) variables.push_back(local->typeVariable);
  decl.families = declsOfSort<FamilyDecl>(resolver, decl.written);
  for (FamilyDecl *family : decl.families) resolveFamily(resolver, *family, variables);
  resolveMethods(resolver, decl);
}

GlobalName bindInstanceHead(Resolver &resolver, InstanceHead &head) {
  if (!head.hasForall) {
    FreeVariables free(resolver);
    free.add(head.context);
    free.add(head.type);
    head.implicit = free.bind();
  }
  bindBinders(resolver, head.binders);
  resolveTypes(resolver, head.context,
               head.context.size() == 1 && isa<WildcardType>(head.context[0]) ? WithWildcards : TypePlace());
  resolveType(resolver, head.type);
  ConType *named = expectHead(resolver, head.type, "a class");
  return named ? named->name.global : GlobalName();
}

void resolveInstance(Resolver &resolver, InstanceDecl &instance) {
  Scope scope(resolver);
  GlobalName owner = bindInstanceHead(resolver, instance.head);
  if (instance.head.context.size() == 1 && isa<WildcardType>(instance.head.context[0]))
    resolver.diagnostics.report(instance.head.context[0]->span, MisplacedWildcard);

  instance.typeInstances = declsOfSort<TypeInstanceDecl>(resolver, instance.written);
  instance.dataInstances = declsOfSort<DataInstanceDecl>(resolver, instance.written);
  for (TypeInstanceDecl *member : instance.typeInstances) resolveEquation(resolver, member->equation, owner);
  for (DataInstanceDecl *member : instance.dataInstances) resolveDataInstance(resolver, *member, owner);

  MethodBindings methods(resolver, instance.written, owner);
  instance.methods = methods.all();
  std::optional<unsigned> decl = std::exchange(resolver.currentDecl, std::nullopt);
  annotateInstanceMethods(resolver, instance, methods);
  methods.resolveBodies([](const Variable &variable) { return variable.signature; });
  resolver.currentDecl = decl;
}

} // namespace matcha::frontend
