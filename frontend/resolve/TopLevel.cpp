// Resolves a whole module: its imports, its own names, each declaration, and then its exports.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// The declarations that take part in the dependency analysis of types.
void resolveTypeLevel(Resolver &resolver, Decl *decl) {
  switch (decl->form) {
  case Decl::Form::Data: return resolveData(resolver, *cast<DataDecl>(decl));
  case Decl::Form::Synonym: return resolveSynonym(resolver, *cast<SynonymDecl>(decl));
  case Decl::Form::Family: return resolveFamily(resolver, *cast<FamilyDecl>(decl));
  case Decl::Form::Class: return resolveClass(resolver, *cast<ClassDecl>(decl));
  case Decl::Form::Instance: return resolveInstance(resolver, *cast<InstanceDecl>(decl));
  case Decl::Form::TypeInstance: return resolveEquation(resolver, cast<TypeInstanceDecl>(decl)->equation);
  case Decl::Form::DataInstance: return resolveDataInstance(resolver, *cast<DataInstanceDecl>(decl));
  case Decl::Form::KindSignature: return attachKindSignature(resolver, *cast<KindSignatureDecl>(decl));
  case Decl::Form::Roles: return attachRoles(resolver, *cast<RolesDecl>(decl));
  default: return;
  }
}

void resolveTypeGroups(Resolver &resolver) {
  for (auto [index, decl] : llvm::enumerate(resolver.module.written)) {
    resolver.currentDecl = unsigned(index);
    resolveTypeLevel(resolver, decl);
  }
  resolver.currentDecl.reset();
  resolver.module.typeGroups = groupTypes(resolver.module.written, resolver.mentions, resolver.arena);
}

void resolveOtherDecls(Resolver &resolver) {
  Module &module = resolver.module;
  SmallVector<DerivingDecl *> derivings;
  SmallVector<ForeignDecl *> foreigns;
  for (Decl *decl : module.written) {
    Scope scope(resolver);
    if (auto *deriving = dyn_cast<DerivingDecl>(decl)) {
      bindInstanceHead(resolver, deriving->head);
      derivings.push_back(deriving);
    } else if (auto *foreign = dyn_cast<ForeignDecl>(decl)) {
      resolveScheme(resolver, *foreign->variable->signature);
      foreigns.push_back(foreign);
    } else if (auto *defaults = dyn_cast<DefaultDecl>(decl)) {
      resolveTypes(resolver, defaults->types);
      if (const Decl *first = std::exchange(module.defaults, defaults))
        resolver.diagnostics.report(decl->span, DuplicateDefault).add(FirstOnLine, resolver.lineOf(first->span));
    }
  }
  module.derivings = resolver.arena.copy(derivings);
  module.foreigns = resolver.arena.copy(foreigns);
}

void checkDeprecation(Resolver &resolver, const PragmaDecl &pragma) {
  for (const SourceName &name : pragma.names)
    if (!resolver.definition(Space::Value, name.name) && !resolver.definition(Space::Type, name.name))
      resolver.reportGap(name.span, LacksBinding, "pragma", name.str());
}

void resolveValues(Resolver &resolver) {
  auto binderOf = [&](Name name) {
    Definition *definition = resolver.definition(Space::Value, name);
    return definition && definition->local ? definition->local->variable : nullptr;
  };
  for (Decl *decl : resolver.module.written) {
    if (auto *signature = dyn_cast<SignatureDecl>(decl)) attachSignature(resolver, *signature, binderOf);
    auto *pragma = dyn_cast<PragmaDecl>(decl);
    if (pragma && pragma->kind == PragmaDecl::Kind::Deprecated)
      checkDeprecation(resolver, *pragma);
    else if (pragma)
      attachPragma(resolver, *pragma, binderOf);
  }
  resolver.module.bindings.components = resolveBindingSet(resolver, resolver.topLevel);

  for (const BindingSet::Node &node : resolver.topLevel.nodes) {
    auto *pattern = dyn_cast<PatternBinding>(node.binding);
    if (pattern && isa<BangPattern>(pattern->pattern))
      resolver.diagnostics.report(pattern->pattern->span, Misplaced, "a strict binding", "the top level");
    for (const Local *local : node.variables)
      if (!local->variable->signature && resolver.diagnostics.wants(MissingSignature))
        resolver.diagnostics.report(local->span, MissingSignature, local->name);
  }
}

} // namespace

void resolveModule(Resolver &resolver) {
  resolver.excused.insert(resolver.module.unparsedNames.begin(), resolver.module.unparsedNames.end());
  if (!addImports(resolver)) return;
  resolver.mentions.resize(resolver.module.written.size());
  declareTopLevel(resolver);
  // What was looked up while names were still being declared may have become ambiguous since.
  for (auto &known : resolver.known) known.clear();
  resolveTypeGroups(resolver);
  resolveOtherDecls(resolver);
  resolveValues(resolver);
  for (BindingSet *set : resolver.localSets) markClosedGroups(*set);
  computeExports(resolver);
}

} // namespace matcha::frontend
