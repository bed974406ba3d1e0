#include "typecheck/report/Complaint.h"

#include "ir/Substitute.h"
#include "typecheck/report/Synonyms.h"
#include "typecheck/solver/WorkList.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::tc {

using namespace ir;
using namespace unsolved;

Complaint::Complaint(const Scope &scope, const Wanted &wanted)
    : scope(scope), memory(scope.memory), diagnostics(memory.inference.diagnostics), wanted(wanted), root(&wanted),
      whole(&wanted), span(wanted.origin.span), show(memory.context) {
  while (root->parent) root = root->parent;
  while (whole->parent && whole->parent->form != Wanted::Form::Dictionary && whole->parent->derived == whole->derived)
    whole = whole->parent;
  for (const Scope *outer = &scope; !span && outer->implication; outer = outer->outer)
    span = outer->implication->origin.span;
}

/// The expected type is a parameter's, or comes from a signature around it. The type that was found is that of the
/// expression's head; if that is a variable without a signature, it too comes from one around it.
std::vector<const SynonymInfo *> Complaint::synonymsFor(Side side) const {
  constexpr size_t LongestName = 100;
  StringRef text = span && span.end - span.begin < LongestName ? diagnostics.sources.text(span) : "";
  Name head(text.split(' ').first);
  auto isThisUse = [&](const PolymorphicUse &use) { return use.name == head; };
  bool isPatternVariable = !text.empty() && llvm::isLower(text.front()) && !text.contains(' ') &&
                           !memory.inference.signatures.contains(head) &&
                           llvm::none_of(memory.inference.polymorphicUses, isThisUse);
  SmallVector<Name> names;
  if (side == Side::Found && !isPatternVariable)
    names.push_back(head);
  else if (side == Side::Expected && wanted.origin.reason == Origin::Reason::Argument)
    names.push_back(wanted.origin.name);
  else
    for (const Scope *outer = &scope; outer->implication; outer = outer->outer)
      names.push_back(outer->implication->origin.name);
  return synonymsInSignatures(memory.inference, names);
}

void Complaint::report() {
  if (wanted.overflow) return reportOverflow(*wanted.overflow);
  if (scope.equalities && scope.equalities->overflow) return reportOverflow(*scope.equalities->overflow);
  if (reportCustomMessage()) return;
  if (const Meta *meta = wanted.origin.reason == Origin::Reason::Ambiguity ? firstMeta() : nullptr)
    return reportAmbiguousSignature(meta);
  if (wanted.form == Wanted::Form::Dictionary)
    reportDictionary();
  else
    reportEquality();
}

bool Complaint::reportCustomMessage() {
  for (TypeRef type : typesOf(wanted)) {
    if (auto message = customMessage(memory, memory.metas.zonk(type), UnderFamilies::Search)) {
      addOrigin(diagnostics.report(span, CustomTypeError, *message));
      return true;
    }
  }
  return false;
}

void Complaint::reportOverflow(const TyCon &culprit) {
  std::string goal = show(typesOf(*root).front());
  if (root->form != Wanted::Form::Dictionary) goal += " ~ " + show(root->rhs);
  Diagnostic &diagnostic = diagnostics.report(span, ReductionLimit, culprit.name.name).add(WhileSolving, goal);
  addOrigin(diagnostic);
  diagnostic.add(RaiseDepth);
}

void Complaint::reportAmbiguousSignature(const Meta *meta) {
  std::string variable = meta->name ? meta->name.str() : show(meta);
  Diagnostic &diagnostic = diagnostics.report(span, AmbiguousSignature, describeBinder(wanted.origin), variable);
  for (TypeRef type : typesOf(wanted)) {
    type = memory.metas.zonk(type);
    if (wanted.form == Wanted::Form::Dictionary || !type->has(Type::HasMeta) || !memory.isOpaque(type)) continue;
    diagnostic.add(NotInjective, headOfZonked(type) == meta ? variable : show(headOfZonked(type)));
    break;
  }
  diagnostic.add(AllowAmbiguity);
}

/// The code of a derived method has the span of its instance.
bool Complaint::isDerived() const {
  const Scope *outer = &scope;
  while (outer->implication && outer->implication->origin.reason != Origin::Reason::Instance) outer = outer->outer;
  return outer->implication && outer->implication->origin.span == span && wanted.origin.reason == Origin::Reason::Use;
}

void Complaint::addOrigin(Diagnostic &diagnostic) {
  std::string reason =
      isDerived() ? "required by a field, to derive the instance" : explainOrigin(diagnostics.sources, wanted);
  if (!reason.empty()) diagnostic.add(Because, reason);
  std::stable_partition(diagnostic.remarks.begin(), diagnostic.remarks.end(),
                        [](const Diagnostic::Line &line) { return line.label == "note"; });
}

void Complaint::addStuckCalls(Diagnostic &diagnostic, TypeRef type) {
  TypeRef call =
      findPart(type, Type::HasFamily, [](TypeRef part) { return !part->looseDepth && saturatedFamily(part); });
  if (call && (!scope.equalities || !scope.equalities->rules.frozen.contains(call)))
    for (const std::string &line : explainStuck(scope, call, show, Detail::Obstacles)) diagnostic.add(Because, line);
  addUncertainty(diagnostic);
}

void Complaint::addUncertainty(Diagnostic &diagnostic) {
  if (!scope.equalities || !scope.equalities->discardedLoopy) return;
  unsigned depth = memory.inference.options.loopyDepth.value_or(Completion::DefaultLoopyDepth);
  diagnostic.add(Uncertain).add(RaiseLoopyDepth, 2 * depth + 1);
}

void Complaint::suggestContext(Diagnostic &diagnostic, ArrayRef<TypeRef> types, const std::string &constraint) {
  llvm::SetVector<const TyVar *> skolems;
  for (TypeRef type : types) {
    if (type->has(Type::HasMeta)) return;
    collectVariables(type, skolems);
  }
  const Implication *innermost = nullptr;
  for (const TyVar *skolem : skolems)
    if (const Implication *binder = binderOf(skolem); binder && (!innermost || binder->level > innermost->level))
      innermost = binder;
  if (!innermost) return;
  switch (innermost->origin.reason) {
  case Origin::Reason::Pattern:
    // Its context can mention only its own variables.
    if (llvm::any_of(skolems, [&](const TyVar *skolem) { return binderOf(skolem) != innermost; })) break;
    diagnostic.add(AddToContext, constraint,
                   fmt::format("the context of the constructor `{}`", innermost->origin.name));
    break;
  case Origin::Reason::Instance:
  case Origin::Reason::Superclass:
  case Origin::Reason::Deriving:
    if (wanted.origin.reason != Origin::Reason::Deriving)
      diagnostic.add(AddToContext, constraint, "the context of the instance");
    else
      diagnostic.add(DeriveStandalone);
    break;
  case Origin::Reason::Signature:
  case Origin::Reason::Method: diagnostic.add(AddToContext, constraint, describeBinder(innermost->origin)); break;
  default: break;
  }
}

const Implication *Complaint::binderOf(const TyVar *skolem) const {
  for (const Scope *outer = &scope; outer->implication; outer = outer->outer)
    if (llvm::is_contained(outer->implication->skolems, skolem)) return outer->implication;
  return nullptr;
}

std::string Complaint::describe(const Implication &implication) const {
  const Origin &origin = implication.origin;
  return describeBinder(origin) + whereIs(diagnostics.sources, origin.source ? origin.source : origin.span);
}

const Meta *Complaint::firstMeta() const {
  llvm::SetVector<const Meta *> metas, ofKinds;
  collectMetas(wanted, metas);
  for (const Meta *meta : metas) ir::collectMetas(meta->kind, ofKinds);
  const auto *found = llvm::find_if(metas, [&](const Meta *meta) { return !ofKinds.contains(meta); });
  return found == metas.end() ? nullptr : *found;
}

} // namespace matcha::tc
