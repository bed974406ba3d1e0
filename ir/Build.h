// Builders for terms.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

class Builder {
public:
  explicit Builder(Context &context) : arena(context.arena) {}

  Variable *variable(Name name, TypeRef type);
  Label *label(Name name, TypeRef type);

  Term *var(Variable *variable);
  Term *global(const Global *global, Span span = {});
  Term *con(const DataCon *constructor);
  /// Copies the literal's text.
  Term *literal(Literal literal);
  Term *intLiteral(int64_t value);
  Term *stringLiteral(StringRef text);

  Term *lambda(ArrayRef<Variable *> parameters, Term *body);
  Term *tyLambda(ArrayRef<const TyVar *> parameters, Term *body);
  Term *coLambda(ArrayRef<const CoVar *> parameters, Term *body);
  Term *app(Term *function, ArrayRef<Term *> arguments);
  Term *tyApp(Term *function, ArrayRef<TypeRef> arguments);
  Term *coApp(Term *function, ArrayRef<CoercionRef> arguments);
  /// Just the operand, if the coercion is `refl`.
  Term *cast(Term *operand, CoercionRef coercion);

  /// Just the body, if there are no bindings.
  Term *let(Recursion recursion, ArrayRef<Binding> bindings, Term *body);
  Alternative alternative(const DataCon *constructor, ArrayRef<const TyVar *> existentials,
                          ArrayRef<const CoVar *> proofs, ArrayRef<Variable *> fields, Term *body);
  Term *caseOf(Term *scrutinee, TypeRef resultType, ArrayRef<Alternative> alternatives, Term *otherwise = nullptr);
  Term *join(Label *label, Term *value, Term *body);
  Term *jump(Label *label);

private:
  Arena &arena;
};

} // namespace matcha::ir
