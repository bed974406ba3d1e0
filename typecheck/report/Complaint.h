// The message for one unsolved wanted.
#pragma once

#include "typecheck/report/Explain.h"
#include "typecheck/report/Messages.h"

namespace matcha::tc {

class Complaint {
public:
  Complaint(const Scope &scope, const Wanted &wanted);

  void report();

private:
  // Complaint.cpp
  bool reportCustomMessage();
  void reportOverflow(const ir::TyCon &culprit);
  void reportAmbiguousSignature(const ir::Meta *meta);
  /// Ends a message: says why the constraint arose, and puts the facts before the cures.
  void addOrigin(Diagnostic &diagnostic);
  enum class Side : uint8_t { Found, Expected };
  std::vector<const SynonymInfo *> synonymsFor(Side side) const;
  /// Whether the wanted comes from a method that the compiler wrote.
  bool isDerived() const;
  void addStuckCalls(Diagnostic &diagnostic, TypeRef type);
  /// Says so if a loopy given was discarded, as a proof may then exist.
  void addUncertainty(Diagnostic &diagnostic);
  /// Suggests the context in which a constraint on skolems could be given.
  void suggestContext(Diagnostic &diagnostic, ArrayRef<TypeRef> types, const std::string &constraint);
  /// The implication that binds a skolem, or null.
  const Implication *binderOf(const ir::TyVar *skolem) const;
  std::string describe(const Implication &implication) const;
  /// The first metavariable that is written in the wanted, or else one of its kinds; or null.
  const ir::Meta *firstMeta() const;

  // Equalities.cpp
  void reportEquality();
  bool needsKindEquality(TypeRef lhs, TypeRef rhs);
  Diagnostic &reportKindEquality();
  Diagnostic &reportUnsolvedMeta(const ir::Meta *meta, TypeRef type);
  Diagnostic *reportInferredVariable(TypeRef variable, TypeRef type);
  Diagnostic &reportObstacle(TypeRef variable, TypeRef type, const Obstacle &obstacle);
  Diagnostic &reportStuck(TypeRef call, TypeRef other);
  Diagnostic &reportMismatch(TypeRef actual, TypeRef expected);
  Diagnostic &reportNotCoercible(TypeRef from, TypeRef to);
  void addWhole(Diagnostic &diagnostic, TypeRef lhs, TypeRef rhs);
  /// Shows what was found and what was expected, with their kind arguments if they would otherwise look the same.
  std::pair<std::string, std::string> contrast(TypeRef first, TypeRef second);

  // Classes.cpp
  void reportDictionary();
  Diagnostic &reportMissing(TypeRef predicate);
  Diagnostic &reportOverlap(TypeRef predicate, ArrayRef<const InstanceInfo *> rivals);

  // Hints.cpp
  void hintAtMismatch(Diagnostic &diagnostic, TypeRef actual, TypeRef expected);
  void hintAtKind(Diagnostic &diagnostic, TypeRef actual, TypeRef expected);
  void hintAtArrow(Diagnostic &diagnostic, TypeRef expected);
  void hintAtAction(Diagnostic &diagnostic, TypeRef actual, TypeRef expected);
  void hintAtScopedVariable(Diagnostic &diagnostic, TypeRef actual, TypeRef expected);
  void hintAtUnknownType(Diagnostic &diagnostic);
  void hintAtInstance(Diagnostic &diagnostic, const ir::AppType &constraint);

  const Scope &scope;
  SolverMemory &memory;
  Diagnostics &diagnostics;
  const Wanted &wanted;
  /// The constraint as it was first stated.
  const Wanted *root;
  /// The outermost equality of which the wanted is a part.
  const Wanted *whole;
  Span span;
  TypeShower show;
};

} // namespace matcha::tc
