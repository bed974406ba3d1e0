// The places in elaborated core that wait for the solver. Zonking replaces each of them.
#pragma once

#include "ir/Term.h"

namespace matcha::tc {

struct Implication;

/// Every ir::Hole that the type checker makes is one of these.
struct Pending : ir::Hole {
  enum class Reason : uint8_t { Dictionary, Evidence, Elaboration };

  explicit Pending(Reason reason) : reason(reason) {}

  Reason reason;
};

/// A wanted dictionary. Solutions may share subterms and hold further holes; zonking copies them.
struct DictionaryHole : Pending {
  DictionaryHole() : Pending(Reason::Dictionary) {}

  ir::Term *solution = nullptr;
};

/// `body`, in the scope of the evidence that the solver binds for `implication`.
struct EvidenceHole : Pending {
  EvidenceHole(const Implication *implication, ir::Term *body, ir::TypeRef type = nullptr)
      : Pending(Reason::Evidence), implication(implication), body(body), type(type) {}

  const Implication *implication;
  ir::Term *body;
  /// The type of `body`. It is needed only if the implication has givens.
  ir::TypeRef type;
};

} // namespace matcha::tc
