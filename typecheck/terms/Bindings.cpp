#include "typecheck/terms/Bindings.h"

#include "ir/Substitute.h"
#include "support/Activity.h"
#include "typecheck/terms/BindingSite.h"
#include "typecheck/terms/Clauses.h"
#include "typecheck/terms/Terms.h"

namespace matcha::tc {
namespace {

using ir::Term;

void forEachVariable(const ast::BindingComponent &component, function_ref<void(const ast::Variable &)> visit) {
  for (const ast::BindingGroup &group : component.groups)
    for (const ast::Binding *binding : group.bindings)
      for (const ast::Variable *variable : ast::variablesOf(binding)) visit(*variable);
}

/// The `let`s of one block of local bindings.
class LocalSite final : public BindingSite {
public:
  explicit LocalSite(Checker &checker) : checker(checker) {}

  void beginComponent(const ast::BindingComponent &component) {
    auto recursion = component.recursive ? ir::Recursion::Recursive : ir::Recursion::NonRecursive;
    bool continues =
        !lets.empty() && !component.recursive && lets.back().recursion == recursion && lets.back().forced.empty();
    if (!continues) lets.push_back({recursion});
  }

  Term *wrap(Term *body, TypeRef type) {
    for (const Let &let : llvm::reverse(lets)) {
      for (Term *forced : llvm::reverse(let.forced)) body = checker.build.caseOf(forced, type, {}, body);
      body = checker.build.let(let.recursion, let.bindings, body);
    }
    return body;
  }

  Binder declare(const ast::Variable &variable, TypeRef type) override {
    Binder binder = declareHidden(variable.name, variable.span, type);
    checker.bind(&variable, binder.local);
    return binder;
  }
  Binder declareHidden(Name hint, Span, TypeRef type) override { return {.local = checker.build.variable(hint, type)}; }
  void define(Binder binder, const Origin &, function_ref<Term *()> generate) override { define(binder, generate()); }
  void define(Binder binder, Term *value) override { lets.back().bindings.push_back({binder.local, value}); }
  void force(Binder binder, Span span) override {
    Typed value = instantiate(checker.inference, binder.use(checker.build, span), {Origin::Reason::Pattern, span});
    lets.back().forced.push_back(value.term);
  }
  void emit(Implication &implication) override { checker.inference.wanted().implications.push_back(&implication); }
  bool generalises(const ast::BindingGroup &group) const override {
    return group.closed || !checker.has(frontend::Extension::MonoLocalBinds);
  }

private:
  struct Let {
    ir::Recursion recursion;
    SmallVector<ir::Binding, 2> bindings;
    SmallVector<Term *, 1> forced;
  };

  Checker &checker;
  SmallVector<Let, 1> lets;
};

/// The globals of a module. Each definition is solved by itself, so that one's errors stay its own.
class TopLevelSite final : public BindingSite {
public:
  explicit TopLevelSite(Inference &inference) : inference(inference) {}

  void declareSignatures(const ast::BindingComponent &component) {
    Checker checker(inference);
    forEachVariable(component, [&](const ast::Variable &variable) {
      WorkingOn activity(variable.global);
      try {
        declareSignature(checker, *this, variable);
      } catch (const Abandon &) {
        failed.insert(&variable);
      }
    });
  }

  void check(const ast::BindingGroup &group) {
    auto hasFailed = [&](const ast::Variable *variable) { return failed.contains(variable); };
    for (const ast::Binding *binding : group.bindings)
      if (llvm::any_of(ast::variablesOf(binding), hasFailed)) return;
    ArrayRef<ast::Variable *> variables = ast::variablesOf(group.bindings.front());
    WorkingOn activity(variables.empty() ? GlobalName() : variables.front()->global);
    Checker checker(inference);
    current = &checker;
    try {
      checkGroup(checker, *this, group);
    } catch (const Abandon &) {
      // Its variables without signatures stay undeclared, so that their users are given up too.
      return;
    }
  }

  Binder declare(const ast::Variable &variable, TypeRef type) override {
    Binder binder = add(variable.global, variable.span, type);
    binder.global->inlining = inliningOf(variable);
    return binder;
  }
  Binder declareHidden(Name hint, Span span, TypeRef type) override {
    return add({inference.module.name, Name(fmt::format("${}{}", hint, ++hiddenCount))}, span, type);
  }
  void define(Binder binder, const Origin &origin, function_ref<Term *()> generate) override {
    define(binder, current->checkDeclaration(origin, generate));
  }
  void define(Binder binder, Term *value) override { binder.global->body = value; }
  /// The resolver refuses a strict binding here.
  void force(Binder, Span) override {}
  void emit(Implication &implication) override {
    if (!current->solve(implication)) throw Abandon();
  }
  bool generalises(const ast::BindingGroup &) const override { return true; }

private:
  Binder add(GlobalName name, Span span, TypeRef type) {
    auto *global = inference.context.arena.make<ir::Global>(ir::Global{.name = name, .type = type, .span = span});
    inference.context.declare(inference.module, global);
    return {.global = global};
  }

  Inference &inference;
  /// The checker of the group at hand.
  Checker *current = nullptr;
  /// The variables whose signatures are wrong.
  DenseSet<const ast::Variable *> failed;
  unsigned hiddenCount = 0;
};

} // namespace

ir::Inlining inliningOf(const ast::Variable &variable) {
  if (variable.inlining == ast::Inlining::Inline) return ir::Inlining::Always;
  return variable.inlining == ast::Inlining::NoInline ? ir::Inlining::Never : ir::Inlining::Default;
}

void declareSignature(Checker &checker, BindingSite &site, const ast::Variable &variable) {
  if (!variable.signature) return;
  Signature signature = checkSignature(checker.inference, *variable.signature, variable.name);
  Binder binder = site.declare(variable, signature.type);
  site.declared[&variable] = {binder, std::move(signature)};
}

Term *checkFunctionBinding(Checker &checker, const ast::FunctionBinding &binding, Expected &expected) {
  return checkFunction(checker, binding.clauses.front().patterns.size(), binding.clauses,
                       {MatchSource::Syntax::Function, binding.span, binding.variable->name}, expected);
}

Term *checkAgainstSignature(Checker &checker, const ast::FunctionBinding &binding, const Signature &signature,
                            Origin::Reason reason) {
  Origin origin{.reason = reason, .span = binding.span, .name = binding.variable->name, .source = signature.span};
  return checkPolymorphic(checker.inference, signature, origin, [&](TypeRef body) {
    Expected expected(body, origin);
    return checkFunctionBinding(checker, binding, expected);
  });
}

Term *checkLocalBindings(Checker &checker, const ast::Bindings &bindings, Expected &expected,
                         function_ref<Term *()> checkBody) {
  if (bindings.components.empty()) return checkBody();
  LocalScope scope(checker);
  LocalSite site(checker);
  for (const ast::BindingComponent &component : bindings.components) {
    site.beginComponent(component);
    forEachVariable(component, [&](const ast::Variable &variable) { declareSignature(checker, site, variable); });
    for (const ast::BindingGroup &group : component.groups) checkGroup(checker, site, group);
  }
  Term *body = checkBody();
  return site.wrap(body, expected.type(checker.inference));
}

void checkTopLevelBindings(Inference &inference, const ast::Bindings &bindings) {
  TopLevelSite site(inference);
  for (const ast::BindingComponent &component : bindings.components) site.declareSignatures(component);
  for (const ast::BindingComponent &component : bindings.components)
    for (const ast::BindingGroup &group : component.groups) site.check(group);
}

} // namespace matcha::tc
