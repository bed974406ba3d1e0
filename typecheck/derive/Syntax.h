// Builders for the resolved syntax of derived methods. Every node gets the span of the `deriving` that asked for it.
#pragma once

#include "typecheck/derive/Subject.h"

namespace matcha::tc::deriving {

using ast::Expr;
using ast::Pattern;
using ast::Variable;
using Methods = std::vector<ast::FunctionBinding *>;

/// A constructor pattern with a variable for each field.
struct Unpacked {
  Pattern *pattern;
  SmallVector<Variable *, 4> fields;
};

class Syntax {
public:
  explicit Syntax(const Subject &subject)
      : subject(subject), arena(subject.inference.context.arena), span(subject.request.span) {}

  Variable *fresh(StringRef name);

  Expr *use(Variable *variable);
  Expr *global(GlobalName name);
  Expr *constructor(GlobalName name);
  Expr *boolean(bool value);
  Expr *integer(size_t value);
  Expr *string(StringRef text);
  Expr *list(ArrayRef<Expr *> elements);
  Expr *pair(Expr *first, Expr *second) { return tuple({first, second}); }
  Expr *tuple(ArrayRef<Expr *> components);
  Expr *apply(Expr *function, ArrayRef<Expr *> arguments);
  Expr *call(KnownValue function, ArrayRef<Expr *> arguments = {});
  /// A call of one of the class's own methods.
  Expr *call(StringRef method, ArrayRef<Expr *> arguments = {});
  Expr *lambda(ArrayRef<Variable *> parameters, Expr *body);
  /// `\name -> body(name)`.
  Expr *lambda(StringRef name, function_ref<Expr *(Expr *)> body);
  Expr *caseOf(Expr *scrutinee, ArrayRef<ast::Clause> alternatives);
  /// `[body | pattern <- source, ...]`.
  Expr *comprehension(Expr *body, ArrayRef<std::pair<Variable *, Expr *>> generators);
  /// The position of a value's constructor.
  Expr *tagOf(Variable *value) { return call(KnownValue::ConstructorTag, {use(value)}); }

  Pattern *wildcard();
  Pattern *bind(Variable *variable);
  Pattern *matchInteger(size_t value);
  Pattern *matchTuple(ArrayRef<Pattern *> components);
  Pattern *matchConstructor(GlobalName name, ArrayRef<Pattern *> arguments = {});
  Unpacked unpack(const Constructor &constructor, StringRef prefix);

  ast::Clause clause(ArrayRef<Pattern *> patterns, Expr *body);
  ast::FunctionBinding *method(StringRef name, ArrayRef<ast::Clause> clauses);
  /// `name leading... value = case value of ...`, with an alternative for each constructor.
  ast::FunctionBinding *methodByCases(StringRef name, ArrayRef<Variable *> leading,
                                      function_ref<Expr *(const Constructor &, ArrayRef<Variable *>)> body);

private:
  ast::Reference reference(GlobalName name) const { return {name, {{}, name.name, span}}; }
  ast::Literal number(size_t value);

  const Subject &subject;
  Arena &arena;
  Span span;
};

} // namespace matcha::tc::deriving
