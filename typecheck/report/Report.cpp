#include "typecheck/report/Report.h"

#include "support/InternalError.h"
#include "typecheck/report/Complaint.h"
#include "typecheck/report/LostInstances.h"
#include "typecheck/solver/Equate.h"
#include "typecheck/solver/WorkList.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// One fault often leaves several wanteds. The surest signs of it are reported first, and silence the others.
enum class Certainty : uint8_t {
  /// It needs an instance whose refusal has been reported.
  Excused,
  Overflow,
  /// A false equality.
  Mismatch,
  /// A false equality that others imply, or an unproved constraint in which all types are known.
  Unproved,
  /// An unknown type is involved, which another fault may have left unknown.
  UnknownInEquality,
  UnknownInClass,
};

Certainty certaintyOf(SolverMemory &memory, const Wanted &wanted) {
  if (wanted.overflow) return Certainty::Overflow;
  auto isExcused = [&](TypeRef type) { return needsLostInstance(memory.inference, memory.metas.zonk(type)); };
  if (llvm::any_of(typesOf(wanted), isExcused)) return Certainty::Excused;
  if (isInsoluble(memory, wanted)) return wanted.derived ? Certainty::Unproved : Certainty::Mismatch;
  auto isOpen = [&](TypeRef type) { return memory.metas.zonk(type)->has(Type::HasMeta); };
  if (llvm::none_of(typesOf(wanted), isOpen))
    return wanted.form == Wanted::Form::Dictionary ? Certainty::Unproved : Certainty::Mismatch;
  return wanted.form == Wanted::Form::Dictionary ? Certainty::UnknownInClass : Certainty::UnknownInEquality;
}

/// Whether its givens would have said more with an instance that was refused.
bool restsOnLostInstance(SolverMemory &memory, const Implication &implication) {
  auto isAffected = [&](TypeRef type) {
    return type->has(Type::HasFamily) && needsLostInstance(memory.inference, memory.metas.zonk(type));
  };
  return llvm::any_of(implication.givenProofs, [&](const CoVar *proof) { return isAffected(proof->proposition); }) ||
         llvm::any_of(implication.givenDictionaries, [&](const Variable *given) { return isAffected(given->type); });
}

/// Reports what is left of one declaration.
class Reporter {
public:
  void run(Scope &scope, const WantedSet &wanted) {
    unsigned present = survey(scope.memory, wanted);
    visit(scope, wanted, Certainty::Overflow);
    if (reported) return;
    visit(scope, wanted, Certainty::Mismatch);
    visit(scope, wanted, Certainty::Unproved);
    if (present & bit(Certainty::Excused)) return;
    if (!reported) visit(scope, wanted, Certainty::UnknownInEquality);
    if (!reported) visit(scope, wanted, Certainty::UnknownInClass);
  }

private:
  static unsigned bit(Certainty certainty) { return 1U << unsigned(certainty); }

  /// Returns a bit for each certainty in the set, and notes those of its implications.
  unsigned survey(SolverMemory &memory, const WantedSet &wanted) {
    unsigned found = 0;
    for (const Wanted *each : wanted.simple) found |= bit(certaintyOf(memory, *each));
    for (const Implication *implication : wanted.implications) {
      unsigned inside =
          restsOnLostInstance(memory, *implication) ? bit(Certainty::Excused) : survey(memory, implication->wanted);
      found |= contents[implication] = inside;
    }
    return found;
  }
  void visit(Scope &scope, const WantedSet &wanted, Certainty certainty) {
    std::vector<Wanted *> simple = wanted.simple;
    llvm::stable_sort(simple,
                      [](const Wanted *a, const Wanted *b) { return a->origin.span.begin < b->origin.span.begin; });
    llvm::erase_if(simple, [&](const Wanted *each) { return certaintyOf(scope.memory, *each) != certainty; });
    if (certainty == Certainty::Unproved) dropConsequences(scope, simple);
    for (const Wanted *each : simple)
      if (isNew(scope.memory, *each, certainty)) report(scope, *each);
    for (Implication *implication : wanted.implications) {
      if (!(contents.lookup(implication) & bit(certainty))) continue;
      Scope inner(scope, *implication);
      visit(inner, implication->wanted, certainty);
    }
  }

  /// Drops a missing dictionary if its type was in a mismatch, or if it is a superclass of another that is missing.
  void dropConsequences(const Scope &scope, std::vector<Wanted *> &missing) {
    auto predicateOf = [&](const Wanted *wanted) {
      return wanted->form == Wanted::Form::Dictionary ? scope.memory.metas.zonk(wanted->predicate) : nullptr;
    };
    llvm::SetVector<TypeRef> implied;
    for (const Wanted *wanted : missing) {
      TypeRef predicate = predicateOf(wanted);
      // Where the type is known, each of the classes needs an instance of its own.
      if (!predicate || isValue(predicate) || implied.contains(predicate)) continue;
      collectImplied(scope, predicate, implied);
      implied.remove(predicate);
    }
    llvm::erase_if(missing, [&](const Wanted *wanted) {
      const auto *constraint = dyn_cast_or_null<AppType>(predicateOf(wanted));
      return constraint && (implied.contains(constraint) || mismatched.contains(constraint->argument));
    });
  }

  /// False if the same place, the same constraint or the same unknown type has been complained of.
  bool isNew(SolverMemory &memory, const Wanted &wanted, Certainty certainty) {
    bool fresh = places.insert(wanted.origin.span.begin).second;
    if (wanted.overflow) return subjects.insert(wanted.overflow).second && fresh;
    if (wanted.form == Wanted::Form::Dictionary) fresh &= subjects.insert(memory.metas.zonk(wanted.predicate)).second;
    if (certainty < Certainty::UnknownInEquality) return fresh;
    llvm::SetVector<const Meta *> metas;
    collectMetas(wanted, metas);
    for (const Meta *meta : metas) fresh &= unknowns.insert(meta).second;
    return fresh;
  }

  void report(const Scope &scope, const Wanted &wanted) {
    reported = true;
    if (wanted.form == Wanted::Form::Equality)
      for (TypeRef side : typesOf(wanted)) mismatched.insert(scope.memory.metas.zonk(side));
    scope.memory.budget.restart();
    try {
      Complaint(scope, wanted).report();
    } catch (const Overflow &overflow) {
      Wanted looping = wanted;
      looping.overflow = overflow.culprit;
      Complaint(scope, looping).report();
    }
  }

  bool reported = false;
  DenseMap<const Implication *, unsigned> contents;
  /// Where the spans start.
  DenseSet<uint32_t> places;
  DenseSet<TypeRef> subjects;
  DenseSet<const Meta *> unknowns;
  DenseSet<TypeRef> mismatched;
};

} // namespace

void reportUnsolved(Scope &scope, const WantedSet &wanted) {
  // At the top level each implication is a declaration of its own, unless they share an unknown type.
  WantedSet entangled{.simple = wanted.simple};
  for (Implication *implication : wanted.implications) {
    llvm::SetVector<const Meta *> metas;
    for (const Wanted *each : floatingWanteds(scope.memory, implication->wanted, UINT32_MAX, UnderEqualities::Include))
      if (certaintyOf(scope.memory, *each) >= Certainty::UnknownInEquality) collectMetas(*each, metas);
    if (llvm::any_of(metas, [&](const Meta *meta) { return meta->level <= scope.level; }))
      entangled.implications.push_back(implication);
    else
      Reporter().run(scope, {.implications = {implication}});
  }
  Reporter().run(scope, entangled);
  if (scope.memory.inference.diagnostics.errorCount() == 0)
    internalError("a constraint is unsolved, but no error says so");
}

void warnOfContradiction(const Scope &scope) {
  const Origin &origin = scope.implication->origin;
  if (origin.reason == Origin::Reason::Ambiguity || origin.reason == Origin::Reason::Deriving) return;
  for (const Scope *outer = scope.outer; outer->implication; outer = outer->outer)
    if (outer->implication->origin.reason == Origin::Reason::Deriving) return;
  Diagnostics &diagnostics = scope.memory.inference.diagnostics;
  TypeShower show(scope.memory.context);
  std::string lhs = show(scope.contradiction->lhs);
  diagnostics.report(origin.span, unsolved::InaccessibleCode, lhs, show(scope.contradiction->rhs))
      .add(unsolved::Because, "the equality comes from " + describeBinder(origin));
}

bool reportCustomTypeError(Inference &inference, TypeRef type, Span span) {
  SolverMemory &memory = enterSolver(inference);
  if (!memory.metas.zonk(type)->has(Type::HasFamily)) return false;
  // Only a module that can see `TypeError` pays for the normal form.
  if (!llvm::is_contained(inference.context.importClosure(inference.module.name), nameOf(KnownType::TypeError).module))
    return false;
  std::optional<std::string> message = customMessage(memory, memory.normalKind(type), UnderFamilies::Skip);
  if (message) inference.diagnostics.report(span, unsolved::CustomTypeError, *message);
  return message.has_value();
}

} // namespace matcha::tc
