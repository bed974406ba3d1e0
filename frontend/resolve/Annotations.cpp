// Signatures and pragmas, which are attached to the binders that they name.
#include "frontend/Spelling.h"
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

void resolveExceptions(Resolver &resolver, ThrowsPragma &throws) {
  for (Reference &exception : throws.exceptions) {
    std::string label = exception.source.str();
    if (const Entity *type = findGlobal(resolver, Space::Type, exception.source))
      exception.global = type->name;
    else if (label != "PatternMatchFail" && label != "DivideByZero" && label != "ErrorCall")
      reportNotInScope(resolver, Space::Type, exception.source, "exception type");
  }
}

Variable *expectBinder(Resolver &resolver, const SourceName &name, StringRef what, BinderLookup binderOf) {
  Variable *variable = name.qualifier ? nullptr : binderOf(name.name);
  if (variable || llvm::is_contained(resolver.module.unparsedNames, name.name)) return variable;
  Diagnostic &error = resolver.reportGap(name.span, LacksBinding, what, name.str());
  Speller speller(name.name.text());
  for (const Local *local : resolver.variables.visible()) speller.consider(local->name.text());
  for (const Entity *entity : resolver.gapCount < MaxErrorsWithSuggestions ? resolver.globals.own.all() : Entities())
    if (binderOf(entity->name.name)) speller.consider(entity->name.name.text());
  if (!speller.best().empty()) error.add(SimilarDefinition, speller.best());
  resolver.excused.insert(name.name);
  return nullptr;
}

void checkSpecialisation(Resolver &resolver, PragmaDecl &pragma, BinderLookup binderOf) {
  for (Scheme &type : pragma.types) resolveScheme(resolver, type);
  for (const SourceName &name : pragma.names)
    if (!binderOf(name.name)) lookupGlobal(resolver, Space::Value, name, "variable");
}

} // namespace

bool attachSignature(Resolver &resolver, SignatureDecl &signature, BinderLookup binderOf) {
  bool closed = resolveScheme(resolver, signature.type);
  for (const SourceName &name : signature.names) {
    Variable *variable = expectBinder(resolver, name, "type signature", binderOf);
    if (!variable) continue;
    if (variable->signature)
      resolver.diagnostics.report(name.span, DuplicateAnnotation, name.name, "type signature")
          .add(FirstOnLine, resolver.lineOf(variable->signature->body->span));
    variable->signature = &signature.type;
  }
  return closed;
}

void attachPragma(Resolver &resolver, PragmaDecl &pragma, BinderLookup binderOf) {
  switch (pragma.kind) {
  case PragmaDecl::Kind::Inlining:
    if (Variable *variable = expectBinder(resolver, pragma.names[0], "pragma", binderOf))
      variable->inlining = pragma.inlining;
    return;
  case PragmaDecl::Kind::Throws:
    resolveExceptions(resolver, *pragma.throws);
    if (Variable *variable = expectBinder(resolver, pragma.names[0], "THROWS pragma", binderOf);
        variable && std::exchange(variable->throws, pragma.throws))
      resolver.diagnostics.report(pragma.span, DuplicateAnnotation, variable->name, "THROWS pragma");
    return;
  case PragmaDecl::Kind::Specialise: return checkSpecialisation(resolver, pragma, binderOf);
  case PragmaDecl::Kind::Minimal:
    resolver.diagnostics.report(pragma.span, Misplaced, "a MINIMAL pragma", "anything but a class");
    return;
  case PragmaDecl::Kind::Deprecated:
    resolver.diagnostics.report(pragma.span, Misplaced, "a DEPRECATED or WARNING pragma", "another declaration");
    return;
  }
}

} // namespace matcha::frontend
