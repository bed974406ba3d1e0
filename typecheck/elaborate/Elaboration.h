// The terms whose core depends on what the solver finds. Constraint generation makes them, and zonking expands them.
#pragma once

#include "typecheck/elaborate/Facts.h"
#include "typecheck/elaborate/Pattern.h"

namespace matcha::tc {

struct Elaboration : Pending {
  enum class Kind : uint8_t { Match, FallThrough, OverloadedLiteral, Generalised, Occurrence };

  explicit Elaboration(Kind kind) : Pending(Reason::Elaboration), kind(kind) {}
  Kind kind;
};

/// An empty place in compiled code, from which a match goes on with its next choice.
struct FailureSite {
  ir::Term **slot;
  Facts facts;
};

using FailureSites = SmallVector<FailureSite, 2>;

/// Gives up the row of a match whose guards all failed. It stands only in tail positions of that row's body.
struct FallThrough : Elaboration {
  FallThrough() : Elaboration(Kind::FallThrough) {}

  /// Set while its row is compiled.
  FailureSites *sites = nullptr;
};

struct MatchRow {
  Span span;
  ArrayRef<const Pattern *> patterns;
  ir::Term *body = nullptr;
  /// What stands in `body` where it gives up, or null if it has no guards.
  FallThrough *exit = nullptr;
  /// Whether the guards may all fail, going by their syntax.
  bool mayFail = false;
};

/// The syntax that a match comes from, for its warnings and its message at run time.
struct MatchSource {
  enum class Syntax : uint8_t {
    Function,
    Case,
    Lambda,
    MultiWayIf,
    PatternBinding,
    Update,
    // What the following miss is no cause for a warning.
    /// The guarded alternatives of one clause.
    Guards,
    /// A pattern in a guard, a `do` block or a comprehension.
    Statement,
    /// One more selection by a pattern binding, which has had its warnings.
    Selector,
  };

  Syntax syntax = Syntax::Case;
  Span span;
  /// The function's name.
  Name name;
};

/// Tries `rows` in order against the values of `columns`.
struct Match : Elaboration {
  Match() : Elaboration(Kind::Match) {}

  MatchSource source;
  ArrayRef<ir::Variable *> columns;
  /// If set, there is one column, and the match itself binds it to this term.
  ir::Term *subject = nullptr;
  MutableArrayRef<MatchRow> rows;
  TypeRef resultType = nullptr;
  /// What to do if no row applies. If null, the match raises an exception.
  ir::Term *failure = nullptr;
};

/// A literal whose type was not known in time. If that turns out to have literals in core, it is one.
struct OverloadedLiteral : Elaboration {
  OverloadedLiteral() : Elaboration(Kind::OverloadedLiteral) {}

  ast::Literal literal;
  TypeRef type = nullptr;
  /// `fromInteger`, `fromRational` or `fromString`, at `type` and with its dictionary.
  ir::Term *conversion = nullptr;
  /// Likewise `negate`, for the expression `-literal`. Otherwise null.
  ir::Term *negation = nullptr;
};

/// One member of an inferred group: `body`, abstracted over the skolems and the givens that generalisation chose, and
/// under the group's evidence. Each member gets its own copy of the dictionaries.
struct Generalised : Elaboration {
  Generalised(const Implication *implication, ir::Term *body, TypeRef type)
      : Elaboration(Kind::Generalised), implication(implication), body(body), type(type) {}

  const Implication *implication;
  ir::Term *body;
  /// The type of `body`.
  TypeRef type;
};

/// A use of a variable inside the group that defines it.
struct Occurrence : Elaboration {
  explicit Occurrence(Span where) : Elaboration(Kind::Occurrence) { span = where; }

  /// Set once the group is generalised.
  ir::Term *meaning = nullptr;
};

/// The hole that a term is, if it is one of the given kind.
inline Elaboration *asElaboration(ir::Term *term, Elaboration::Kind kind) {
  auto *hole = dyn_cast_or_null<ir::Hole>(term);
  if (!hole || static_cast<Pending *>(hole)->reason != Pending::Reason::Elaboration) return nullptr;
  auto *elaboration = static_cast<Elaboration *>(hole);
  return elaboration->kind == kind ? elaboration : nullptr;
}

} // namespace matcha::tc
