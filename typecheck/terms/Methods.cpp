// Default methods, instances, and the program's entry.
//
// Each method of an instance is a Global over the instance's variables and context. The dictionary is then one
// constructor applied to small terms, so selecting from a known dictionary needs no method's body.
#include "ir/Substitute.h"
#include "support/Activity.h"
#include "typecheck/elaborate/Constants.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/terms/Bindings.h"
#include "typecheck/terms/Terms.h"

namespace matcha::tc {
namespace {

using ir::Term;

class InstanceChecker {
public:
  InstanceChecker(Inference &inference, const InstanceBody &body)
      : inference(inference), context(inference.context), build(inference.build), body(body), instance(*body.info),
        cls(*inference.environment.findClass(instance.cls)) {}

  void check(ArrayRef<GeneratedMethod> generated) {
    DenseMap<GlobalName, const ast::FunctionBinding *> bindings;
    for (const ast::FunctionBinding *binding : body.methods) bindings[binding->variable->global] = binding;
    ir::Substitution atInstance(context, cls.variables, instance.arguments);
    for (const MethodInfo &method : cls.methods) {
      GlobalName name = method.selector->name;
      const auto *generator = llvm::find_if(generated, [&](const GeneratedMethod &one) { return one.method == name; });
      defineMethod(method, atInstance.apply(method.type), bindings.lookup(name),
                   generator == generated.end() ? nullptr : generator);
    }
    Checker checker(inference);
    body.dictionary->body = underInstance(checker, body.dictionary->type, [&](const Prefix &prefix, TypeRef head) {
      return buildDictionary(prefix, head);
    });
  }

private:
  /// A whole definition of `type`, which starts with the instance's variables and context.
  Term *underInstance(Checker &checker, TypeRef type, function_ref<Term *(const Prefix &, TypeRef)> generate) {
    Origin origin{Origin::Reason::Instance, instance.span, instance.cls->name.name};
    return checker.checkDeclaration(origin, [&] {
      Prefix prefix(inference);
      TypeRef rest = prefix.skolemise(type, instance.variables.size(), instance.context.size(), origin);
      bindTypeVariables(inference, body.binders, prefix.skolems);
      return prefix.wrap(generate(prefix, rest));
    });
  }

  Term *applyToPrefix(const ir::Global *global, const Prefix &prefix) {
    Term *term = build.global(global);
    for (TypeRef skolem : prefix.skolems) term = build.tyApp(term, skolem);
    for (ir::Variable *dictionary : prefix.dictionaries) term = build.app(term, build.var(dictionary));
    return term;
  }

  ir::Global *declareMethod(Name method, TypeRef type, Span span) {
    for (TypeRef predicate : llvm::reverse(instance.context)) type = inference.builtins.dictFunction(predicate, type);
    GlobalName name{inference.module.name, Name(fmt::format("{}${}", body.dictionary->name.name, method))};
    auto *global = context.arena.make<ir::Global>(
        ir::Global{.name = name, .type = ir::forAll(context, instance.variables, type), .span = span});
    context.declare(inference.module, global);
    methods.push_back(global);
    return global;
  }

  void defineMethod(const MethodInfo &method, TypeRef type, const ast::FunctionBinding *binding,
                    const GeneratedMethod *generator) {
    Name name = method.selector->name.name;
    ir::Global *global = declareMethod(name, type, binding ? binding->span : instance.span);
    if (binding) global->inlining = inliningOf(*binding->variable);
    Checker checker(inference);
    global->body = underInstance(checker, global->type, [&](const Prefix &prefix, TypeRef own) {
      if (binding) return checkMethod(checker, *binding, own);
      if (generator) return generator->generate(SmallVector<TypeRef, 4>(ArrayRef(prefix.skolems)), own);
      if (method.defaultMethod) return useDefault(method, prefix, own);
      return raiseFailure(inference, KnownValue::MissingMethod, own, instance.span,
                          fmt::format("No instance nor default method for class operation {}", name));
    });
  }

  /// An instance signature may be more general than the method's type.
  Term *checkMethod(Checker &checker, const ast::FunctionBinding &binding, TypeRef type) {
    const ast::Variable &variable = *binding.variable;
    if (!variable.signature) return checkAgainstSignature(checker, binding, {.type = type}, Origin::Reason::Method);
    Signature signature = checkSignature(inference, *variable.signature, variable.name);
    Term *term = checkAgainstSignature(checker, binding, signature, Origin::Reason::Signature);
    return subsume(inference, {term, signature.type}, type, {Origin::Reason::Method, signature.span, variable.name});
  }

  Term *useDefault(const MethodInfo &method, const Prefix &prefix, TypeRef type) {
    ir::Substitution renaming(context, instance.variables, SmallVector<TypeRef, 4>(ArrayRef(prefix.skolems)));
    SmallVector<TypeRef, 4> arguments;
    for (TypeRef argument : instance.arguments) arguments.push_back(renaming.apply(argument));
    Term *term =
        build.app(build.tyApp(build.global(method.defaultMethod), arguments), applyToPrefix(body.dictionary, prefix));
    TypeRef own =
        inference.builtins.asDictFunction(ir::instantiate(context, method.defaultMethod->type, arguments))->body;
    return subsume(inference, {term, own}, type, {Origin::Reason::Method, instance.span, method.selector->name.name});
  }

  Term *buildDictionary(const Prefix &prefix, TypeRef head) {
    inference.enclosing.back()->instanceHead = head;
    SmallVector<TypeRef, 6> arguments = ir::spineOf(head).arguments;
    ir::Substitution atInstance(context, cls.variables, arguments);
    Origin origin{Origin::Reason::Superclass, instance.span, instance.cls->name.name};
    Term *term = build.tyApp(build.con(cls.dictionary), arguments);
    for (TypeRef superclass : cls.superclasses)
      term = build.app(term, wantDictionary(inference, atInstance.apply(superclass), origin));
    for (const ir::Global *method : methods) term = build.app(term, applyToPrefix(method, prefix));
    return term;
  }

  Inference &inference;
  ir::Context &context;
  ir::Builder &build;
  const InstanceBody &body;
  const InstanceInfo &instance;
  const ClassInfo &cls;
  SmallVector<const ir::Global *, 8> methods;
};

} // namespace

void checkInstance(Inference &inference, const InstanceBody &body, ArrayRef<GeneratedMethod> generated) {
  WorkingOn activity(body.dictionary->name);
  InstanceChecker(inference, body).check(generated);
}

void checkDefaultMethods(Inference &inference, const ClassBody &body) {
  for (const DefaultMethod &method : body.defaults) {
    WorkingOn activity(method.global->name);
    Checker checker(inference);
    Origin origin{Origin::Reason::Declaration, method.binding->span, body.info->tycon->name.name};
    method.global->inlining = inliningOf(*method.binding->variable);
    method.global->body = checker.checkDeclaration(origin, [&] {
      Prefix prefix(inference);
      Signature signature = method.signature;
      signature.type = prefix.skolemise(method.global->type, body.info->variables.size(), 1, origin);
      bindTypeVariables(inference, body.binders, prefix.skolems);
      return prefix.wrap(checkAgainstSignature(checker, *method.binding, signature, Origin::Reason::Method));
    });
  }
}

void checkMain(Inference &inference, GlobalName main, Span span) {
  ir::Context &context = inference.context;
  ir::Builder &build = inference.build;
  if (const ir::Global *global = context.findGlobal(main); global && main.module == inference.module.name)
    span = global->span;
  auto *entry = context.arena.make<ir::Global>(
      ir::Global{.name = {inference.module.name, Name("$main")},
                 .type = context.app(inference.builtins.io, inference.builtins.tuple({})),
                 .span = span});
  context.declare(inference.module, entry);
  Checker checker(inference);
  Origin origin{Origin::Reason::Syntax, span, Name("the program's `main`")};
  entry->body = checker.checkDeclaration(origin, [&] {
    TypeRef result = inference.freshType();
    Term *action =
        subsume(inference, checker.lookupGlobal(main, span), context.app(inference.builtins.io, result), origin);
    return build.app(build.tyApp(checker.known(KnownValue::RunMain, span).term, result), action);
  });
}

} // namespace matcha::tc
