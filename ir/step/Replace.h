// Substitution in terms. The result has new binders throughout, so a closed term can be put anywhere inside it.
#pragma once

#include "ir/Build.h"
#include "ir/Substitute.h"

namespace matcha::ir::step {

class Replacement {
public:
  explicit Replacement(Context &context) : context(context), build(context), types(context) {}

  void bind(const TyVar *variable, TypeRef type) { types.bind(variable, type); }
  void bind(const CoVar *variable, CoercionRef coercion) { types.bind(variable, coercion); }
  void bind(const Variable *variable, Term *value) { terms[variable] = value; }
  /// Each jump to the label becomes `value`.
  void bind(const Label *label, Term *value) { terms[label] = value; }

  /// Every free variable of the term is bound here.
  Term *apply(Term *term);

private:
  const TyVar *rename(const TyVar *variable);
  const CoVar *rename(const CoVar *variable);
  Variable *rename(const Variable *variable);
  template <class Node, class Make> Term *abstraction(const Node &node, Make make);
  Term *let(const Let &term);
  Term *caseOf(const Case &term);
  Term *join(const Join &term);

  Context &context;
  Builder build;
  Substitution types;
  DenseMap<const void *, Term *> terms;
};

} // namespace matcha::ir::step
