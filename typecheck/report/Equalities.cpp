// The messages for unsolved equalities. The wanted is the part that differs; its ancestors have the whole types.
#include "typecheck/report/Complaint.h"
#include "typecheck/solver/Newtypes.h"
#include "typecheck/solver/WorkList.h"

namespace matcha::tc {

using namespace ir;
using namespace unsolved;

void Complaint::reportEquality() {
  TypeRef lhs = memory.metas.zonk(wanted.lhs);
  TypeRef rhs = memory.metas.zonk(wanted.rhs);
  Diagnostic *diagnostic = nullptr;
  if (needsKindEquality(lhs, rhs))
    diagnostic = &reportKindEquality().add(WholeEquality, show(lhs), show(rhs));
  else if (wanted.role != Role::Nominal)
    diagnostic = &reportNotCoercible(lhs, rhs);
  else if (isa<Meta>(lhs) && !memory.isOpaque(rhs))
    diagnostic = &reportUnsolvedMeta(cast<Meta>(lhs), rhs);
  else if (isa<Meta>(rhs) && !memory.isOpaque(lhs))
    diagnostic = &reportUnsolvedMeta(cast<Meta>(rhs), lhs);
  else if (memory.isOpaque(lhs))
    diagnostic = &reportStuck(lhs, rhs);
  else if (memory.isOpaque(rhs))
    diagnostic = &reportStuck(rhs, lhs);
  else
    diagnostic = reportInferredVariable(lhs, rhs);
  if (!diagnostic) diagnostic = reportInferredVariable(rhs, lhs);
  if (!diagnostic) diagnostic = &reportMismatch(lhs, rhs);
  addWhole(*diagnostic, lhs, rhs);
  addOrigin(*diagnostic);
}

Diagnostic &Complaint::reportKindEquality() {
  Diagnostic &diagnostic = diagnostics.report(span, Unsupported, "local equalities between kinds");
  if (memory.inference.extensions.has(frontend::Extension::PolyKinds)) diagnostic.add(FixKinds);
  return diagnostic;
}

bool Complaint::needsKindEquality(TypeRef lhs, TypeRef rhs) {
  if (!scope.equalities) return false;
  if (scope.equalities->equatesKinds) return true;
  if (wanted.form != Wanted::Form::KindEquality) return false;
  return scope.rewriter().normal(lhs).proof || scope.rewriter().normal(rhs).proof;
}

Diagnostic &Complaint::reportUnsolvedMeta(const Meta *meta, TypeRef type) {
  Obstacle obstacle = memory.metas.obstacle(meta, type);
  if (obstacle.form == Obstacle::Form::NotVariable)
    return reportMismatch(memory.metas.zonk(wanted.lhs), memory.metas.zonk(wanted.rhs));
  return reportObstacle(meta, type, obstacle);
}

/// A variable of an inferred type was a metavariable that could not be solved. The fault is what prevented that.
Diagnostic *Complaint::reportInferredVariable(TypeRef variable, TypeRef type) {
  const auto *skolem = dyn_cast<TyVar>(variable);
  const Implication *binder = skolem ? binderOf(skolem) : nullptr;
  if (!binder || binder->origin.reason != Origin::Reason::Inferred) return nullptr;
  Obstacle obstacle = memory.metas.obstacle(memory.context.meta(skolem->kind, skolem->level), type);
  if (findPart(type, Type::HasVar, [&](TypeRef part) { return part == skolem; })) obstacle = {Obstacle::Form::Occurs};
  return obstacle || scope.barrier > skolem->level ? &reportObstacle(skolem, type, obstacle) : nullptr;
}

/// With no obstacle in the type, the variable is untouchable.
Diagnostic &Complaint::reportObstacle(TypeRef variable, TypeRef type, const Obstacle &obstacle) {
  if (obstacle.form == Obstacle::Form::Escapes) {
    Diagnostic &diagnostic = diagnostics.report(span, SkolemEscape, show(obstacle.skolem));
    const Implication *binder = binderOf(obstacle.skolem);
    return diagnostic.add(BoundBy, binder ? describe(*binder) : "a `forall`");
  }
  std::string name = show(variable);
  if (obstacle.form == Obstacle::Form::Occurs) return diagnostics.report(span, OccursCheck, name, show(type));
  if (obstacle.form == Obstacle::Form::Polymorphic) return diagnostics.report(span, Impredicative, name, show(type));
  Diagnostic &diagnostic = diagnostics.report(span, Untouchable, name, show(type));
  const Scope *barrier = &scope;
  while (barrier->implication && barrier->level > scope.barrier) barrier = barrier->outer;
  if (barrier->implication) diagnostic.add(EqualityFrom, name, describe(*barrier->implication));
  return diagnostic.add(AddSignature);
}

Diagnostic &Complaint::reportStuck(TypeRef call, TypeRef other) {
  if (const auto *meta = dyn_cast<Meta>(other)) {
    Obstacle::Form obstacle = memory.metas.obstacle(meta, call).form;
    if (obstacle == Obstacle::Form::None || obstacle == Obstacle::Form::Escapes) return reportUnsolvedMeta(meta, call);
  }
  const auto *family = dyn_cast<TyCon>(headOfZonked(call));
  if (family && argumentCount(call) < family->arity)
    return reportMismatch(memory.metas.zonk(wanted.lhs), memory.metas.zonk(wanted.rhs));

  auto [shownCall, shownOther] = contrast(call, other);
  Diagnostic &diagnostic = diagnostics.report(span, StuckFamily, shownCall, shownOther);
  addStuckCalls(diagnostic, call);
  if (call->has(Type::HasMeta) || other->has(Type::HasMeta)) {
    if (!family || headOfZonked(other) == family) diagnostic.add(NotInjective, show(headOfZonked(call)));
    hintAtUnknownType(diagnostic);
    return diagnostic;
  }
  if (wanted.form == Wanted::Form::Equality)
    suggestContext(diagnostic, {call, other}, fmt::format("{} ~ {}", shownCall, shownOther));
  return diagnostic;
}

Diagnostic &Complaint::reportMismatch(TypeRef actual, TypeRef expected) {
  const Builtins &builtins = memory.context.builtins;
  bool ofKinds = wanted.form == Wanted::Form::KindEquality;
  bool ofArrows = memory.kindOf(actual) == builtins.matchability;
  // A matchability means little without the kind around it.
  bool inFull = ofArrows && whole->form != Wanted::Form::Dictionary;
  auto [found, wantedText] = inFull ? contrast(whole->lhs, whole->rhs) : contrast(actual, expected);
  bool symmetric = root->form == Wanted::Form::Dictionary || wanted.derived;
  Diagnostic &diagnostic = ofKinds     ? diagnostics.report(span, KindMismatch, wantedText, found)
                           : symmetric ? diagnostics.report(span, UnequalTypes, found, wantedText)
                                       : diagnostics.report(span, TypeMismatch, wantedText, found);
  if (ofArrows) hintAtArrow(diagnostic, expected);
  if (inFull) whole = &wanted;
  for (TypeRef side : {expected, actual})
    if (const auto *skolem = dyn_cast<TyVar>(headOfZonked(side)))
      if (const Implication *binder = binderOf(skolem)) diagnostic.add(Rigid, show(skolem), describe(*binder));
  addUncertainty(diagnostic);
  if (whole->role != Role::Nominal && !ofKinds) diagnostic.add(NominalRole);
  if (!symmetric) hintAtMismatch(diagnostic, actual, expected);
  return diagnostic;
}

Diagnostic &Complaint::reportNotCoercible(TypeRef from, TypeRef to) {
  auto [shownFrom, shownTo] = contrast(from, to);
  Diagnostic &diagnostic = diagnostics.report(span, NotCoercible, shownFrom, shownTo);
  for (TypeRef side : {from, to}) {
    if (auto use = asNewtype(memory, side))
      if (GlobalName hidden = hiddenConstructor(memory, use->declaration))
        diagnostic.add(HiddenConstructor, use->declaration->tycon->name.name, hidden.name);
    if (memory.isOpaque(side)) addStuckCalls(diagnostic, side);
  }
  if (isa<AppType>(from) && isa<TyVar>(headOfZonked(from))) diagnostic.add(UnknownRoles, show(headOfZonked(from)));
  if (firstMeta()) hintAtUnknownType(diagnostic);
  if (isa<TyVar>(from) || isa<TyVar>(to))
    suggestContext(diagnostic, {from, to}, fmt::format("Coercible {} {}", show.argument(from), show.argument(to)));
  return diagnostic;
}

void Complaint::addWhole(Diagnostic &diagnostic, TypeRef lhs, TypeRef rhs) {
  TypeRef wholeLhs = memory.metas.zonk(whole->lhs);
  TypeRef wholeRhs = memory.metas.zonk(whole->rhs);
  if (wholeLhs != lhs || wholeRhs != rhs) {
    auto [actual, expected] = contrast(wholeLhs, wholeRhs);
    if (whole->role != Role::Nominal)
      diagnostic.add(WholeCoercion, actual, expected);
    else if (whole != root)
      diagnostic.add(WholeEquality, actual, expected);
    else if (actual != expected)
      diagnostic.add(WholeTypes, expected, actual);
  }
  if (wanted.derived) {
    std::string source = show(typesOf(*root).front());
    if (root->form != Wanted::Form::Dictionary) source += " ~ " + show(root->rhs);
    diagnostic.add(ImpliedBy, source);
  } else if (root->form == Wanted::Form::Dictionary && !memory.context.builtins.asBoxedEquality(root->predicate)) {
    diagnostic.add(NeededFor, show(root->predicate));
  }
}

std::pair<std::string, std::string> Complaint::contrast(TypeRef first, TypeRef second) {
  std::pair<std::string, std::string> shown;
  for (bool explicitKinds : {false, true}) {
    show.options.explicitKinds = explicitKinds;
    show.options.synonyms = synonymsFor(Side::Found);
    shown.first = show(first);
    show.options.synonyms = synonymsFor(Side::Expected);
    shown.second = show(second);
    if (shown.first != shown.second) break;
  }
  show.options = {};
  return shown;
}

} // namespace matcha::tc
