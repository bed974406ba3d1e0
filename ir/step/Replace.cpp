#include "ir/step/Replace.h"

namespace matcha::ir::step {

const TyVar *Replacement::rename(const TyVar *variable) {
  const TyVar *renamed = context.tyVar(variable->name, types.apply(variable->kind));
  bind(variable, renamed);
  return renamed;
}

const CoVar *Replacement::rename(const CoVar *variable) {
  const CoVar *renamed = context.coVar(variable->name, types.apply(variable->proposition));
  bind(variable, renamed);
  return renamed;
}

Variable *Replacement::rename(const Variable *variable) {
  Variable *renamed = build.variable(variable->name, types.apply(variable->type));
  bind(variable, build.var(renamed));
  return renamed;
}

template <class Node, class Make> Term *Replacement::abstraction(const Node &node, Make make) {
  auto *parameter = rename(node.parameter);
  return (build.*make)(parameter, apply(node.body));
}

Term *Replacement::apply(Term *term) {
  switch (term->form) {
  case Term::Form::Var: return terms.lookup(cast<VarTerm>(term)->variable);
  case Term::Form::Jump: return terms.lookup(cast<Jump>(term)->label);
  case Term::Form::Lambda: return abstraction(*cast<Lambda>(term), &Builder::lambda);
  case Term::Form::TyLambda: return abstraction(*cast<TyLambda>(term), &Builder::tyLambda);
  case Term::Form::CoLambda: return abstraction(*cast<CoLambda>(term), &Builder::coLambda);
  case Term::Form::App: return build.app(apply(cast<App>(term)->function), apply(cast<App>(term)->argument));
  case Term::Form::TyApp:
    return build.tyApp(apply(cast<TyApp>(term)->function), types.apply(cast<TyApp>(term)->argument));
  case Term::Form::CoApp:
    return build.coApp(apply(cast<CoApp>(term)->function), types.apply(cast<CoApp>(term)->argument));
  case Term::Form::Cast: return build.cast(apply(cast<Cast>(term)->operand), types.apply(cast<Cast>(term)->coercion));
  case Term::Form::Let: return let(*cast<Let>(term));
  case Term::Form::Case: return caseOf(*cast<Case>(term));
  case Term::Form::Join: return join(*cast<Join>(term));
  case Term::Form::Global:
  case Term::Form::Con:
  case Term::Form::Literal:
  case Term::Form::Hole: break;
  }
  return term;
}

Term *Replacement::let(const Let &term) {
  SmallVector<Binding> bindings(term.bindings.begin(), term.bindings.end());
  for (Binding &binding : bindings) binding.variable = rename(binding.variable);
  for (Binding &binding : bindings) binding.value = apply(binding.value);
  return build.let(term.recursion, bindings, apply(term.body));
}

Term *Replacement::caseOf(const Case &term) {
  Term *scrutinee = apply(term.scrutinee);
  SmallVector<Alternative, 2> alternatives;
  for (const Alternative &old : term.alternatives) {
    Alternative copy = build.alternative(old.constructor, old.existentials, old.proofs, old.fields, nullptr);
    for (const TyVar *&existential : copy.existentials) existential = rename(existential);
    for (const CoVar *&proof : copy.proofs) proof = rename(proof);
    for (Variable *&field : copy.fields) field = rename(field);
    copy.literal = old.literal;
    copy.body = apply(old.body);
    alternatives.push_back(copy);
  }
  Term *otherwise = term.otherwise ? apply(term.otherwise) : nullptr;
  return build.caseOf(scrutinee, types.apply(term.resultType), alternatives, otherwise);
}

Term *Replacement::join(const Join &term) {
  Term *value = apply(term.value);
  Label *label = build.label(term.label->name, types.apply(term.label->type));
  bind(term.label, build.jump(label));
  return build.join(label, value, apply(term.body));
}

} // namespace matcha::ir::step
