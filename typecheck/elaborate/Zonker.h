// The walk that finishes terms. It rewrites them in place, through the slots that hold them.
//
// Note [Evidence on demand]
// The solver binds dictionaries and opens boxed equalities without knowing which will be used. While the body of an
// implication is finished, its evidence is only on offer: the first use of a variable copies its definition into the
// scope's list, after those that the definition uses. Leaving the scope binds that list, and nothing else.
#pragma once

#include "typecheck/Inference.h"
#include "typecheck/elaborate/Elaboration.h"
#include "typecheck/elaborate/TypeZonker.h"

#include <deque>

namespace matcha::tc {

class Zonker {
public:
  explicit Zonker(Inference &inference) : inference(inference), types(inference.context) {}

  /// Replaces the term in `slot` by finished core. A slot that holds a FallThrough is left for its match to fill, so
  /// slots must not move.
  void finish(ir::Term *&slot);
  /// Finishes a binder, after its scope: by then a pattern may have lent it a name.
  void finish(ir::Variable *binder);

  /// Makes uses of `variable` mean `target`, which is finished.
  void alias(const ir::Variable *variable, ir::Variable *target) { meanings[variable] = {.target = target}; }
  /// What a use of `variable` means.
  ir::Variable *use(ir::Variable *variable);

  /// Puts the evidence of an implication on offer. See Note [Evidence on demand].
  /// `sharedSkolems` are what its skolems were renamed to, if they were.
  void enter(const Implication &implication, ArrayRef<const ir::TyVar *> sharedSkolems = {});
  /// Binds what was used of the innermost implication's evidence around `body`, a finished term of `type`.
  void leave(ir::Term *&body, TypeRef type);

  /// What the implications that have been entered say of types.
  std::vector<ir::Equality> assumptions() const;

  Inference &inference;
  TypeZonker types;
  /// What is known at the place that is being finished.
  Facts facts;

private:
  struct Scope {
    const Implication *implication;
    ArrayRef<const ir::TyVar *> sharedSkolems;
    std::vector<ir::Binding> used;
    ir::Recursion recursion = ir::Recursion::NonRecursive;
  };

  struct Meaning {
    /// Null for evidence that has not been used.
    ir::Variable *target = nullptr;
    /// For a dictionary that the solver bound, until it is copied.
    const ir::Term *definition = nullptr;
    Scope *scope = nullptr;
  };

  void finishCase(ir::Case &node);
  void finishHole(ir::Term *&slot);
  void finishElaboration(ir::Term *&slot, Elaboration &node);
  ir::Term *finishLiteral(OverloadedLiteral &node);
  void finishGeneralised(ir::Term *&slot, const Generalised &node);
  ir::Term *copyDictionary(const ir::Term *term);
  void bindUnboxing(const Unboxing &unboxing, ir::Term *&body, TypeRef type);
  ir::Variable *copyOf(const ir::Variable *variable);

  DenseMap<const ir::Variable *, Meaning> meanings;
  std::deque<Scope> scopes;
};

} // namespace matcha::tc
