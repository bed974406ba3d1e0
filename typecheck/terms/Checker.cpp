#include "typecheck/terms/Checker.h"

#include "ir/Substitute.h"
#include "support/InternalError.h"
#include "typecheck/report/ShowType.h"
#include "typecheck/solver/Shape.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/terms/Messages.h"

namespace matcha::tc {
namespace {

/// How many of the innermost variables a typed hole lists.
constexpr size_t ListedBindings = 8;

/// Gives up on a declaration that uses another, which failed or was not found.
[[noreturn]] void abandonFor(const Diagnostics &diagnostics, GlobalName missing) {
  if (diagnostics.errorCount() == 0) internalError("`{}` is in scope, but was never declared", missing.str());
  throw Abandon();
}

/// Removes the wanteds that `test` picks, at any depth.
void withdraw(WantedSet &wanted, function_ref<bool(const Wanted &)> test) {
  llvm::erase_if(wanted.simple, [&](const Wanted *one) { return test(*one); });
  for (Implication *inner : wanted.implications) withdraw(inner->wanted, test);
}

/// Removes what is wanted under a match whose givens rest on an unknown type, as they might have proved it.
void withdrawUnderUnknown(ir::Context &context, WantedSet &wanted) {
  auto isOpen = [&](TypeRef type) { return ir::zonk(context, type)->has(ir::Type::HasMeta); };
  for (Implication *inner : wanted.implications) {
    if (llvm::any_of(inner->givenProofs, [&](const ir::CoVar *proof) { return isOpen(proof->proposition); }) ||
        llvm::any_of(inner->givenDictionaries, [&](const ir::Variable *given) { return isOpen(given->type); }))
      inner->wanted = {};
    withdrawUnderUnknown(context, inner->wanted);
  }
}

/// Whether a wanted might have been solved, had more been known of its metavariables.
bool awaitsUnknown(ir::Context &context, const Wanted &wanted) {
  auto isOpen = [&](TypeRef type) { return ir::zonk(context, type)->has(ir::Type::HasMeta); };
  if (wanted.predicate) return isOpen(wanted.predicate);
  auto isSettled = [&](TypeRef type) { return isGenerative(ir::headOf(type)); };
  return (isOpen(wanted.lhs) || isOpen(wanted.rhs)) && !(isSettled(wanted.lhs) && isSettled(wanted.rhs));
}

} // namespace

void Checker::bind(const ast::Variable *source, ir::Variable *variable) {
  locals[source] = variable;
  visible.push_back({source, variable});
}

void Checker::setMonomorphic(const ast::Variable *source, Monomorphic *member) {
  (source->global ? monomorphicGlobals[source->global] : monomorphicLocals[source]) = member;
}

Typed Checker::occurrence(Monomorphic &member, Span span) {
  if (!member.type) {
    diagnostics.report(span, messages::ViewInOwnGroup);
    throw Abandon();
  }
  return {member.occurrences.emplace_back(arena.make<Occurrence>(span)), member.type};
}

Typed Checker::lookup(const ast::VarExpr &variable) {
  if (!variable.local) return lookupGlobal(variable.name.global, variable.span);
  if (Monomorphic *member = monomorphicLocals.lookup(variable.local)) return occurrence(*member, variable.span);
  ir::Variable *local = locals.lookup(variable.local);
  if (!local) internalError("`{}` is used outside its scope", variable.local->name);
  return {build.var(local), local->type};
}

Typed Checker::lookupGlobal(GlobalName name, Span span) {
  if (!name) abandonFor(diagnostics, name);
  if (Monomorphic *member = monomorphicGlobals.lookup(name)) return occurrence(*member, span);
  const ir::Global *global = context.findGlobal(name);
  if (!global && !inference.environment.constructorsWith(name).empty()) {
    diagnostics.report(span, messages::ExistentialField, name.name, "used as a function")
        .add(messages::UsePatternInstead);
    throw Abandon();
  }
  if (!global || !global->type) abandonFor(diagnostics, name);
  TypeRef type = global->type;
  if (type->has(ir::Type::HasMeta)) {
    type = ir::zonk(context, type);
    dependsOnRestricted |= type->has(ir::Type::HasMeta);
  }
  return {build.global(global, span), type};
}

const ConstructorInfo &Checker::constructor(GlobalName name) {
  const ConstructorInfo *info = name ? inference.environment.findConstructor(name) : nullptr;
  if (!info) abandonFor(diagnostics, name);
  return *info;
}

Typed Checker::known(KnownValue value, Span span) { return lookupGlobal(nameOf(value), span); }

Typed Checker::method(KnownValue method, TypeRef type, const Origin &origin) {
  type = ir::resolve(type);
  Typed selector = known(method, origin.span);
  ir::QualifiedType instance = *builtins.asDictFunction(ir::instantiate(context, selector.type, type));
  ir::Term *&dictionary = dictionaries[{&inference.wanted(), instance.context}];
  if (!dictionary) dictionary = wantDictionary(inference, instance.context, origin);
  return {build.app(build.tyApp(selector.term, type), dictionary), instance.body};
}

void Checker::addHole(const ast::HoleExpr &hole, TypeRef type) {
  holes.push_back({&hole, type, ArrayRef(visible).take_back(ListedBindings).vec()});
}

/// The constraints that wait for the hole's type are part of its fault, and are withdrawn.
void Checker::report(const TypedHole &hole, WantedSet &unsolved) {
  TypeShower show(context);
  Diagnostic &error = diagnostics.report(hole.source->span, messages::HoleFound, hole.source->name, show(hole.type));
  llvm::SetVector<const ir::Meta *> unknown;
  ir::collectMetas(hole.type, unknown);
  withdraw(unsolved, [&](const Wanted &wanted) {
    TypeRef predicate = wanted.predicate;
    if (!predicate) return false;
    llvm::SetVector<const ir::Meta *> own;
    ir::collectMetas(predicate, own);
    bool waits = llvm::any_of(own, [&](const ir::Meta *meta) { return unknown.contains(meta); });
    if (waits) error.add(messages::HoleNeeds, show(predicate));
    return waits;
  });
  for (const Visible &local : llvm::reverse(hole.scope))
    error.add(messages::BindingInScope, local.source->name, show(local.variable->type));
  TypeRef type = ir::zonk(context, hole.type);
  size_t fits = 0;
  for (const ir::Global *global : inference.module.globals)
    if (global->type && ir::identical(global->type, type) && !global->name.name.text().starts_with("$") &&
        fits++ < ListedBindings)
      error.add(messages::FitsHole, global->name.name);
}

bool Checker::attempt(function_ref<void()> checkPart) {
  try {
    checkPart();
    return true;
  } catch (const Abandon &) {
    incomplete = true;
    return false;
  }
}

bool Checker::solve(Implication &implication) {
  bool whole = holes.empty() && !incomplete;
  if (dependsOnRestricted || !whole) simplify(inference, implication);
  for (const TypedHole &hole : holes) report(hole, implication.wanted);
  holes.clear();
  if (!whole) withdrawUnderUnknown(context, implication.wanted);
  if (std::exchange(incomplete, false))
    withdraw(implication.wanted, [&](const Wanted &wanted) { return awaitsUnknown(context, wanted); });
  if (dependsOnRestricted)
    inference.topLevel.implications.push_back(&implication);
  else
    whole &= solveCompletely(inference, implication);
  if (inference.topLevel.empty()) inference.polymorphicUses.clear();
  return whole;
}

ir::Term *Checker::checkDeclaration(const Origin &origin, function_ref<ir::Term *()> generate) {
  try {
    ir::Term *body = nullptr;
    Implication *implication = inference.collect(origin, [&](Implication &) { body = generate(); });
    return solve(*implication) ? arena.make<EvidenceHole>(implication, body) : nullptr;
  } catch (const Abandon &) {
    return nullptr;
  }
}

} // namespace matcha::tc
