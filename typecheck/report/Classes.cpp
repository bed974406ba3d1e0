// The messages for unsolved dictionaries.
#include "typecheck/report/Complaint.h"
#include "typecheck/solver/Dictionaries.h"

namespace matcha::tc {

using namespace ir;
using namespace unsolved;

void Complaint::reportDictionary() {
  TypeRef predicate = memory.metas.zonk(wanted.predicate);
  const ClassInfo *cls = memory.classOf(predicate);
  InstanceChoice choice = cls ? chooseInstance(scope, predicate) : InstanceChoice();
  const Given *rival = cls ? findRivalGiven(scope, predicate) : nullptr;
  const Meta *meta = firstMeta();
  // With no instance in sight, an unknown argument is not the fault: nothing that it could become would help.
  bool hopeless = cls && meta && !rival && isa<AppType>(predicate) && !isa<Meta>(cast<AppType>(predicate)->argument) &&
                  cls->tycon->name != nameOf(KnownType::Typeable) &&
                  memory.instances.unifiable(cls->tycon, spineOf(predicate).arguments).empty();

  Diagnostic *diagnostic = nullptr;
  if (scope.equalities && scope.equalities->equatesKinds && predicate->has(Type::HasVar)) {
    diagnostic = &reportKindEquality().add(NeededFor, show(predicate));
  } else if (meta && !hopeless) {
    diagnostic = &diagnostics.report(span, AmbiguousType, show(meta), show(predicate));
    if (rival && choice.chosen) diagnostic->add(RivalGiven, show(rival->predicate));
    hintAtUnknownType(*diagnostic);
  } else if (!choice.rivals.empty()) {
    diagnostic = &reportOverlap(predicate, choice.rivals);
  } else {
    diagnostic = &reportMissing(predicate);
  }
  if (memory.metas.zonk(root->predicate) != predicate) diagnostic->add(NeededFor, show(root->predicate));
  addOrigin(*diagnostic);
}

Diagnostic &Complaint::reportMissing(TypeRef predicate) {
  std::string shown = show(predicate);
  auto isGenerativeType = [](TypeRef argument) { return isGenerative(headOfZonked(argument)); };
  bool concrete =
      memory.classOf(predicate) && llvm::all_of(writtenArguments(memory.context, spineOf(predicate)), isGenerativeType);
  Diagnostic &diagnostic = saturatedFamily(predicate) ? diagnostics.report(span, StuckConstraint, shown)
                           : concrete                 ? diagnostics.report(span, NoInstance, shown)
                                                      : diagnostics.report(span, NotGiven, shown);
  addStuckCalls(diagnostic, predicate);
  if (const Given *given = scope.findGiven([&](const Given &each) { return identical(each.predicate, predicate); })) {
    if (given->subclass) diagnostic.add(CircularSuperclass, show(given->subclass->predicate));
  }
  if (!concrete)
    suggestContext(diagnostic, predicate, shown);
  else if (const auto *constraint = dyn_cast<AppType>(predicate))
    hintAtInstance(diagnostic, *constraint);
  return diagnostic;
}

Diagnostic &Complaint::reportOverlap(TypeRef predicate, ArrayRef<const InstanceInfo *> rivals) {
  Diagnostic &diagnostic = diagnostics.report(span, OverlappingInstances, show(predicate));
  constexpr size_t MostShown = 4;
  for (const InstanceInfo *rival : rivals.take_front(MostShown))
    diagnostic.add(Candidate, showType(memory.context, memory.context.apps(rival->cls, rival->arguments)),
                   whereIs(diagnostics.sources, rival->span));
  if (isValue(predicate))
    diagnostic.add(MarkOverlap);
  else
    suggestContext(diagnostic, predicate, show(predicate));
  return diagnostic;
}

} // namespace matcha::tc
