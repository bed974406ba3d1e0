// Inferring and generalising a binding group.
//
// Note [Members of a group]
// A group is checked under one implication, in which each of its variables is monomorphic. Generalisation then picks
// skolems `as` and givens `ds`, and every member becomes a definition of its own, `f = /\as. \ds. body`, in which a use
// of the member `g` is `g @as ds`. So mutually recursive functions stay plain functions. Where the type of `f` does not
// mention all of `as`, or a signature gives it another, that definition is hidden and `f` is an instance of it.
//
// A pattern binding contributes a member for each variable, and one for the thunk that they share.
#include "ir/Substitute.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/terms/BindingSite.h"
#include "typecheck/terms/Bindings.h"
#include "typecheck/terms/Clauses.h"
#include "typecheck/terms/LazyMatch.h"
#include "typecheck/terms/Messages.h"
#include "typecheck/terms/Patterns.h"

#include <deque>

namespace matcha::tc {
namespace {

using ir::Term;

struct Member : Monomorphic {
  /// Null for the shared thunk of a pattern binding.
  const ast::Variable *source = nullptr;
  Span span;
  Term *value = nullptr;
  bool forced = false;
  /// Whether it is defined without parameters.
  bool isConstant = true;
};

/// A pattern binding whose right side is yet to be checked.
struct Destructuring {
  const ast::PatternBinding *binding;
  TypeRef type;
  LazyMatch match;
  Member *whole;
};

/// The pattern of a binding without its outer bangs.
const ast::Pattern *withoutBangs(const ast::Pattern *pattern) {
  while (const auto *bang = dyn_cast<ast::BangPattern>(pattern)) pattern = bang->pattern;
  return pattern;
}

bool isVariable(const ast::Pattern *pattern) {
  while (const auto *annotated = dyn_cast<ast::AnnotatedPattern>(pattern)) pattern = annotated->pattern;
  return isa<ast::VarPattern>(pattern);
}

Term *checkPatternRhs(Checker &checker, const ast::PatternBinding &binding, TypeRef type) {
  return checkPolymorphic(checker.inference, type, {Origin::Reason::HigherRank, binding.span}, [&](TypeRef body) {
    Expected expected(body);
    return checkRhs(checker, binding.rhs, {MatchSource::Syntax::PatternBinding, binding.span}, expected);
  });
}

class GroupInference {
public:
  GroupInference(Checker &checker, BindingSite &site, const ast::BindingGroup &group)
      : checker(checker), inference(checker.inference), build(checker.build), site(site), group(group),
        generalising(site.generalises(group)) {}

  void run() {
    if (generalising) {
      implication = inference.collect(groupOrigin(), [&](Implication &) { checkBindings(); });
      SmallVector<TypeRef, 4> types;
      for (const Member &member : members) types.push_back(member.type);
      generalise(inference, *implication, types, restriction());
      checker.dependsOnRestricted |= llvm::any_of(types, [&](TypeRef type) { return isOpen(type); });
      site.emit(*implication);
    } else {
      checkBindings();
    }
    for (const Member &member : members)
      if (member.source) checker.setMonomorphic(member.source, nullptr);
    for (Member &member : members) define(member);
  }

private:
  Origin groupOrigin() const {
    const ast::Binding *first = group.bindings.front();
    ArrayRef<ast::Variable *> variables = ast::variablesOf(first);
    return {Origin::Reason::Inferred, first->span, variables.empty() ? Name() : variables.front()->name};
  }

  /// Whether a top-level type is left for later declarations to settle.
  bool isOpen(TypeRef type) const {
    return inference.level == 0 && ir::zonk(checker.context, type)->has(ir::Type::HasMeta);
  }

  Restriction restriction() const {
    if (const ast::Variable *first = members.front().source; first && first->isMonomorphic) return Restriction::Total;
    bool restricted = checker.has(frontend::Extension::MonomorphismRestriction) &&
                      llvm::any_of(members, [](const Member &member) { return member.isConstant; });
    return restricted ? Restriction::Monomorphism : Restriction::None;
  }

  // ---- Checking the bindings

  Member &addMember(const ast::Variable *source, Span span, TypeRef type) {
    Member &member = members.emplace_back();
    member.type = type;
    member.source = source;
    member.span = span;
    if (source && !source->signature) checker.setMonomorphic(source, &member);
    return member;
  }

  /// Every variable gets its monomorphic type before any right side is checked.
  void checkBindings() {
    for (const ast::Binding *binding : group.bindings)
      for (const ast::Variable *variable : ast::variablesOf(binding))
        if (group.recursive && !variable->signature) checker.setMonomorphic(variable, &notYetTyped);
    SmallVector<std::pair<const ast::FunctionBinding *, Member *>, 2> functions;
    for (const ast::Binding *binding : group.bindings)
      if (const auto *function = dyn_cast<ast::FunctionBinding>(binding))
        functions.emplace_back(function, &addMember(function->variable, function->span,
                                                    group.recursive ? inference.freshType() : nullptr));
    std::vector<Destructuring> patterns;
    for (const ast::Binding *binding : group.bindings)
      if (const auto *pattern = dyn_cast<ast::PatternBinding>(binding)) patterns.push_back(checkLeftSide(*pattern));

    for (auto [function, member] : functions) {
      Expected expected = member->type ? Expected(member->type) : Expected(inference);
      member->value = checkFunctionBinding(checker, *function, expected);
      member->type = expected.type(inference);
      member->isConstant = function->clauses.front().patterns.empty();
    }
    for (Destructuring &pattern : patterns)
      pattern.whole->value = pattern.match.whole(checkPatternRhs(checker, *pattern.binding, pattern.type)).term;
  }

  Destructuring checkLeftSide(const ast::PatternBinding &binding) {
    const ast::Pattern *source = withoutBangs(binding.pattern);
    bool strict = source != binding.pattern;
    Expected expected(inference);
    SmallVector<Typed, 4> values;
    SmallVector<const ast::Variable *, 4> variables;
    const Pattern *pattern = nullptr;
    {
      uint32_t level = inference.level;
      LocalScope scope(checker);
      pattern = checkPattern(checker, scope, source, expected);
      for (const Visible &local : scope.variables().vec()) {
        variables.push_back(local.source);
        values.push_back(exportVariable(local, level));
      }
    }
    if (strict && !isVariable(source) && !isa<ConstructorPattern>(pattern))
      pattern = makePattern<BangPattern>(checker.arena, pattern);

    TypeRef type = expected.type(inference);
    auto demand = strict && !isVariable(source) ? LazyMatch::Demand::Forced : LazyMatch::Demand::OnUse;
    LazyMatch match(checker, pattern, type, values, binding.span, demand);
    Member &whole = addMember(match.isDirect() ? variables.front() : nullptr, binding.span, match.wholeType());
    whole.forced = strict;
    for (auto [index, variable] : llvm::enumerate(variables)) {
      if (variable->signature && !variable->global) checker.bind(variable, site.declared[variable].binder.local);
      if (match.isDirect()) break;
      addMember(variable, binding.span, values[index].type).value =
          match.select(index, checker.occurrence(whole, binding.span).term);
    }
    return {&binding, type, match, &whole};
  }

  /// A variable of a pattern, at a type that makes sense at `level`, outside the pattern's implications.
  Typed exportVariable(const Visible &local, uint32_t level) {
    Typed value{build.var(local.variable), local.variable->type};
    TypeRef type = value.type;
    if (local.source->signature)
      type = monomorphicSignature(*local.source, level);
    else if (inference.level != level)
      type = checker.context.meta(checker.builtins.type, level);
    return {subsume(inference, value, type, {Origin::Reason::Pattern, local.source->span}), type};
  }

  /// What a signature says of a pattern's variable inside the group. The rest is checked after generalisation.
  TypeRef monomorphicSignature(const ast::Variable &variable, uint32_t level) {
    TypeRef type = site.declared[&variable].signature.type;
    while (generalising && isPolymorphic(inference, type)) {
      if (auto qualified = checker.builtins.asDictFunction(type)) {
        refuseRestrictedContext(variable);
        type = qualified->body;
      }
      type = ir::instantiateWhile(checker.context, type, [&](const ir::ForAllType &binder, TypeRef kind) {
        return checker.context.meta(kind, level, ir::Meta::Flavour::Variable, binder.name);
      });
    }
    return type;
  }

  void refuseRestrictedContext(const ast::Variable &variable) {
    if (!checker.has(frontend::Extension::MonomorphismRestriction)) return;
    checker.diagnostics.report(variable.span, messages::RestrictedSignature, variable.name)
        .add(messages::LiftRestriction);
    throw Abandon();
  }

  // ---- Defining the members

  TypeRef quantify(ArrayRef<const ir::TyVar *> variables, ArrayRef<ir::Variable *> givens, TypeRef type) {
    for (const ir::Variable *given : llvm::reverse(givens)) type = checker.builtins.dictFunction(given->type, type);
    if (variables.empty() && inference.level > 0) return type;
    return ir::forAll(checker.context, variables, ir::zonk(checker.context, type), ir::Visibility::Inferred);
  }

  /// The type of a member, over just the skolems that it mentions and the givens that concern those.
  TypeRef ownType(const Member &member) {
    llvm::SetVector<const ir::TyVar *> mentioned;
    ir::collectVariables(member.type, mentioned);
    DenseSet<const ir::Variable *> relevant;
    for (bool grown = true; std::exchange(grown, false);) {
      for (const ir::Variable *given : implication->givenDictionaries) {
        llvm::SetVector<const ir::TyVar *> own;
        ir::collectVariables(given->type, own);
        auto isShared = [&](const ir::TyVar *skolem) { return own.contains(skolem) && mentioned.contains(skolem); };
        if (llvm::none_of(implication->skolems, isShared) || !relevant.insert(given).second) continue;
        mentioned.set_union(own);
        grown = true;
      }
    }
    auto skolems = llvm::make_filter_range(implication->skolems, [&](auto *one) { return mentioned.contains(one); });
    auto givens =
        llvm::make_filter_range(implication->givenDictionaries, [&](auto *one) { return relevant.contains(one); });
    return quantify(llvm::to_vector(skolems), llvm::to_vector(givens), member.type);
  }

  /// See Note [Members of a group].
  void define(Member &member) {
    static const Name patternName("pattern");
    TypeRef general =
        implication ? quantify(implication->skolems, implication->givenDictionaries, member.type) : member.type;
    Binder visible =
        member.source ? declareVariable(member, general) : site.declareHidden(patternName, member.span, general);
    Typed own = visible.use(build, member.span);
    bool isGeneral = ir::identical(own.type, general);
    Binder binder = isGeneral ? visible : site.declareHidden(member.source->name, member.span, general);
    site.define(binder, close(member, binder));
    if (!isGeneral) {
      Origin origin{member.source->signature ? Origin::Reason::Signature : Origin::Reason::Inferred, member.span,
                    member.source->name};
      site.define(visible, origin,
                  [&] { return subsume(inference, binder.use(build, member.span), own.type, origin); });
    }
    if (member.forced) site.force(binder, member.span);
  }

  Binder declareVariable(const Member &member, TypeRef general) {
    if (member.source->signature) return site.declared[member.source].binder;
    bool polymorphic = implication && !implication->skolems.empty();
    TypeRef type = polymorphic && members.size() > 1 ? ownType(member) : general;
    if (polymorphic) checkInferredType(inference, type, member.source->name, member.source->span);
    return site.declare(*member.source, type);
  }

  /// The value of a member's definition. Gives the member's occurrences their meaning.
  Term *close(Member &member, Binder binder) {
    if (!implication) {
      for (Occurrence *occurrence : member.occurrences) occurrence->meaning = binder.use(build, occurrence->span).term;
      return member.value;
    }
    Term *value = member.value;
    if (members.size() == 1 && member.isConstant && !implication->givenDictionaries.empty())
      value = tieKnot(member);
    else
      for (Occurrence *occurrence : member.occurrences) occurrence->meaning = instanceInGroup(binder, occurrence->span);
    return checker.arena.make<Generalised>(implication, value, member.type);
  }

  Term *instanceInGroup(Binder binder, Span span) {
    Term *term = binder.use(build, span).term;
    for (TypeRef skolem : implication->skolems) term = build.tyApp(term, skolem);
    for (ir::Variable *given : implication->givenDictionaries) term = build.app(term, build.var(given));
    return term;
  }

  /// An overloaded constant that uses itself must share itself, under its dictionaries.
  Term *tieKnot(Member &member) {
    if (member.occurrences.empty()) return member.value;
    ir::Variable *self = build.variable(member.source->name, member.type);
    for (Occurrence *occurrence : member.occurrences) occurrence->meaning = build.var(self);
    return build.let(ir::Recursion::Recursive, ir::Binding{self, member.value}, build.var(self));
  }

  Checker &checker;
  Inference &inference;
  ir::Builder &build;
  BindingSite &site;
  const ast::BindingGroup &group;
  bool generalising;
  /// Null unless the group is generalised.
  Implication *implication = nullptr;
  std::deque<Member> members;
  Monomorphic notYetTyped;
};

/// The variable of a binding that is just a variable with a signature, or null.
const ast::Variable *declaredVariable(const ast::Binding *binding) {
  const ast::Variable *variable = nullptr;
  if (const auto *function = dyn_cast<ast::FunctionBinding>(binding))
    variable = function->variable;
  else if (const auto *pattern = dyn_cast<ast::VarPattern>(withoutBangs(cast<ast::PatternBinding>(binding)->pattern)))
    variable = pattern->variable;
  return variable && variable->signature ? variable : nullptr;
}

} // namespace

void checkGroup(Checker &checker, BindingSite &site, const ast::BindingGroup &group) {
  const ast::Binding *binding = group.bindings.front();
  const ast::Variable *variable = declaredVariable(binding);
  if (!variable) return GroupInference(checker, site, group).run();

  BindingSite::Declared declared = site.declared[variable];
  const auto *pattern = dyn_cast<ast::PatternBinding>(binding);
  site.define(declared.binder, {Origin::Reason::Signature, binding->span, variable->name}, [&] {
    if (pattern) return checkPatternRhs(checker, *pattern, declared.signature.type);
    return checkAgainstSignature(checker, *cast<ast::FunctionBinding>(binding), declared.signature,
                                 Origin::Reason::Signature);
  });
  if (pattern && isa<ast::BangPattern>(pattern->pattern)) site.force(declared.binder, binding->span);
}

} // namespace matcha::tc
