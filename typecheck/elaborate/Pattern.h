// Patterns after type checking, as match compilation and coverage see them. Each has the type of the value that it
// meets: wherever the two would differ, a CastPattern or a ViewPattern stands between them.
#pragma once

#include "frontend/ast/Basic.h"
#include "typecheck/solver/Constraint.h"

namespace matcha::tc {

struct Pattern {
  enum class Form : uint8_t { Wildcard, Bind, Bang, Lazy, Cast, View, Literal, Constructor };

  explicit Pattern(Form form) : form(form) {}
  Form form;
};

struct WildcardPattern : NodeOf<Pattern, Pattern::Form::Wildcard> {};

/// `variable@inner`.
struct BindPattern : NodeOf<Pattern, Pattern::Form::Bind> {
  ir::Variable *variable;
  const Pattern *inner;
};

struct BangPattern : NodeOf<Pattern, Pattern::Form::Bang> {
  const Pattern *inner;
};

/// Always matches, and makes `bindings` in sequence. They know the value as `input`.
struct LazyPattern : NodeOf<Pattern, Pattern::Form::Lazy> {
  ir::Variable *input;
  ArrayRef<ir::Binding> bindings;
};

/// Matches `inner` against the value cast to `type`. This is also how a newtype's constructor matches.
struct CastPattern : NodeOf<Pattern, Pattern::Form::Cast> {
  CoercionRef coercion;
  TypeRef type;
  const Pattern *inner;
  /// The newtype's constructor, if it was one.
  Name newtype;
};

/// Matches `inner` against `view`, a term of `type` that knows the value as `input`.
struct ViewPattern : NodeOf<Pattern, Pattern::Form::View> {
  ir::Variable *input;
  ir::Term *view;
  TypeRef type;
  const Pattern *inner;
};

struct LiteralPattern : NodeOf<Pattern, Pattern::Form::Literal> {
  ast::Literal literal;
  /// The comparison through classes, of type Bool, which knows the value as `input`. It is used only if the type does
  /// not turn out to have literals in core, and both are null if it plainly has.
  ir::Variable *input;
  ir::Term *test;
};

struct ConstructorPattern : NodeOf<Pattern, Pattern::Form::Constructor> {
  const ir::DataCon *constructor;
  /// Its skolems and givens are what the constructor holds besides `fields`, and all to the right of this pattern is
  /// under it. Null if the constructor holds nothing else.
  const Implication *implication;
  ArrayRef<const Pattern *> fields;
  ArrayRef<TypeRef> fieldTypes;
};

/// A new pattern, from its own fields in order.
template <class Node, class... Fields> const Node *makePattern(Arena &arena, Fields &&...fields) {
  return arena.make<Node>(Node{{}, std::forward<Fields>(fields)...});
}

const Pattern *wildcard();

/// Whether a pattern can only succeed or diverge, going by the number of constructors of each type.
bool isIrrefutable(const Pattern *pattern);

} // namespace matcha::tc
