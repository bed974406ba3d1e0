// Completion: turns given equalities into rules that, with the top-level equations, rewrite equal types to one normal
// form. This is section 4 of "Type Checking with Open Type Functions".
//
// Note [Frozen applications]
// `a ~ [F a]` cannot be a rule as it stands. The paper's Skolem rule names `F a` by a new constant α, and goes on with
// `a ~ [α]` and `α ~ F [α]`. Here the application is its own name: it is marked as frozen, and then neither the
// rewriter nor the occurs check looks inside it. No constant has to be substituted away afterwards.
//
// An equation is loopy if it needs the Skolem rule and its left side is frozen already. `-floopy-depth` says how many
// times in a row that may happen; then the equation is no longer made into a rule.
#pragma once

#include "typecheck/solver/Rewriter.h"

#include <llvm/ADT/SetVector.h>

#include <deque>

namespace matcha::tc {

struct Equation {
  TypeRef lhs;
  TypeRef rhs;
  CoercionRef proof;
  ir::Role role = ir::Role::Nominal;
  /// Whether it was a rule until its right side could be rewritten. Turning those round could go on for ever.
  bool oriented = false;
};

class Completion {
public:
  static constexpr unsigned DefaultLoopyDepth = 3;

  /// Starts from what `outer` has, if there is one. The new equations belong to an implication at `level`.
  Completion(SolverMemory &memory, const Completion *outer, uint32_t level);
  Completion(const Completion &) = delete;

  void add(const Equation &equation);

  /// A proof from the equations that are not rules, between two normal forms; or null.
  CoercionRef proveByLeftovers(TypeRef lhs, TypeRef rhs, ir::Role role) const;
  /// Rewrites the head of a type by a representational given, if one applies.
  std::optional<Reduction> rewriteRepresentation(TypeRef type);

  Rules rules;
  Rewriter rewriter;
  /// Equations that could be neither taken apart nor oriented. They remain usable as they stand.
  std::vector<Equation> leftovers;
  /// Representational equations, oriented from a variable or an opaque type.
  std::vector<Equation> representations;
  /// The first new equation that cannot hold.
  std::optional<Equation> contradiction;
  bool discardedLoopy = false;
  /// A family whose reduction did not end, so that an equation had to be dropped.
  const ir::TyCon *overflow = nullptr;
  /// Whether an equation was left whole because its parts have different kinds.
  bool equatesKinds = false;
  /// Whether a new equation says something about types from outside the implication.
  bool constrainsOutside = false;
  /// If set, it is offered each equation between normal forms first, and may claim it.
  std::function<bool(const Equation &)> intercept;

private:
  void process(Equation equation);
  void processRepresentational(Equation equation);
  bool decompose(const Equation &equation);
  bool decomposeByRoles(const Equation &equation);
  /// How much better a type serves as a left side than others; zero if it cannot be one.
  unsigned rank(TypeRef type, TypeRef other) const;
  Equation orient(const Equation &equation) const;
  Equation flipped(const Equation &equation) const;
  Equation rewritten(const Equation &equation, const Reduction &lhs, const Reduction &rhs) const;
  bool occurs(TypeRef part, TypeRef type) const;
  /// Whether `part` occurs where a rule could rewrite it. With `guards`, an occurrence inside an opaque type does not
  /// count, and the outermost such type is collected instead.
  bool search(TypeRef part, TypeRef type, DenseSet<TypeRef> &seen, SmallVectorImpl<TypeRef> *guards) const;
  void applySkolemRule(const Equation &equation);
  void addRule(const Equation &equation);
  void keep(const Equation &equation);
  void contradict(const Equation &equation);
  void noteReach(const Equation &equation);

  SolverMemory &memory;
  ir::Context &context;
  uint32_t level;
  std::deque<Equation> pending;
  /// How many equations have gone back to `pending` since the last was added.
  unsigned revisions = 0;
};

/// Whether a zonked type mentions a metavariable, or a skolem from outside the implication at `level`.
bool mentionsOutside(TypeRef type, uint32_t level);

} // namespace matcha::tc
