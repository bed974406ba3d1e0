// The classes whose instances the solver supplies: KnownNat, KnownSymbol and Typeable. Each has one method.
#include "typecheck/solver/Dictionaries.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// Builds the TypeRep of one type from those of its parts.
class TypeRepBuilder {
public:
  TypeRepBuilder(SolverMemory &memory, const ClassInfo &typeable, Subgoals &subgoals)
      : memory(memory), environment(memory.inference.environment), build(memory.inference.build), typeable(typeable),
        subgoals(subgoals) {}

  /// Null if the type has a variable or a family at its root.
  Term *representation(TypeRef type) {
    TypeRef kind = isa<Meta>(type) ? nullptr : memory.kindOf(type);
    if (!kind) return nullptr;
    kind = memory.normalKind(kind);
    if (kind == memory.context.builtins.natKind) return literal(KnownType::KnownNat, type);
    if (kind == memory.context.builtins.symbolKind) return literal(KnownType::KnownSymbol, type);
    if (type->has(Type::HasForAll) || memory.isOpaque(type)) return nullptr;
    if (llvm::any_of(spineOf(type).arguments, [&](TypeRef part) { return !memory.kindOf(part); })) return nullptr;
    const auto *application = dyn_cast<AppType>(type);
    if (application && memory.classify(*application) == Application::Matchable) {
      if (application->head == memory.context.builtins.dictArrow) return nullptr;
      Term *function = part(application->function);
      return build.app(build.global(environment.known(KnownValue::TypeRepApp)),
                       {function, part(application->argument)});
    }
    Spine spine = spineOf(type);
    if (!spine.con() || kind->has(Type::HasForAll)) return nullptr;
    return constant(spine.con()->name.module.text(), build.stringLiteral(spine.con()->name.name.text()),
                    spine.arguments);
  }

private:
  /// A natural or symbol is a constant whose name is what `show` makes of its value.
  Term *literal(KnownType knownClass, TypeRef type) {
    Context &context = memory.context;
    const TyCon *cls = environment.known(knownClass);
    const MethodInfo &method = environment.findClass(cls)->methods.front();
    Term *value =
        build.app(build.tyApp(build.global(method.selector), type), subgoals.dictionary(context.app(cls, type)));
    Term *show = subgoals.dictionary(context.app(environment.known(KnownType::Show), method.type));
    Term *showsPrec = build.tyApp(build.global(environment.known(KnownValue::ShowsPrec)), method.type);
    return constant("", build.app(showsPrec, {show, build.intLiteral(0), value, build.stringLiteral("")}), {});
  }

  Term *constant(StringRef module, Term *name, ArrayRef<TypeRef> kinds) {
    const Builtins &builtins = memory.context.builtins;
    TypeRef element = typeable.methods.front().type;
    Term *list = build.tyApp(build.con(builtins.nilCon), element);
    for (TypeRef kind : llvm::reverse(kinds))
      list = build.app(build.tyApp(build.con(builtins.consCon), element), {part(kind), list});
    return build.app(build.global(environment.known(KnownValue::TypeRepCon)),
                     {build.stringLiteral(module), name, list});
  }

  Term *part(TypeRef type) {
    TypeRef arguments[] = {memory.normalKind(memory.kindOf(type)), type};
    Term *dictionary = subgoals.dictionary(memory.context.apps(typeable.tycon, arguments));
    return build.app(build.tyApp(build.global(typeable.methods.front().selector), arguments), dictionary);
  }

  SolverMemory &memory;
  Environment &environment;
  Builder &build;
  const ClassInfo &typeable;
  Subgoals &subgoals;
};

} // namespace

Term *solveBuiltinClass(SolverMemory &memory, const ClassInfo &cls, TypeRef predicate, Subgoals &subgoals) {
  static const GlobalName knownNat = nameOf(KnownType::KnownNat);
  static const GlobalName knownSymbol = nameOf(KnownType::KnownSymbol);
  static const GlobalName typeable = nameOf(KnownType::Typeable);
  const auto *application = dyn_cast<AppType>(predicate);
  if (!application) return nullptr;

  Builder &build = memory.inference.build;
  Term *method = nullptr;
  if (const auto *number = dyn_cast<NatType>(application->argument); number && cls.tycon->name == knownNat)
    method = build.literal({.form = Literal::Form::Integer, .text = number->digits});
  else if (const auto *symbol = dyn_cast<SymbolType>(application->argument); symbol && cls.tycon->name == knownSymbol)
    method = build.stringLiteral(symbol->text);
  else if (cls.tycon->name == typeable)
    method = TypeRepBuilder(memory, cls, subgoals).representation(application->argument);
  return method ? build.app(build.tyApp(build.con(cls.dictionary), spineOf(predicate).arguments), method) : nullptr;
}

} // namespace matcha::tc
