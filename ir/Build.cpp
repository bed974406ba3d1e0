#include "ir/Build.h"

namespace matcha::ir {
namespace {

/// A node with a value for each of two fields.
template <class Node, class First, class Second>
Term *pair(Arena &arena, First Node::*first, std::type_identity_t<First> firstValue, Second Node::*second,
           std::type_identity_t<Second> secondValue) {
  auto *node = arena.make<Node>();
  node->*first = firstValue;
  node->*second = secondValue;
  return node;
}

template <class Node, class Parameter> Term *abstractions(Arena &arena, ArrayRef<Parameter> parameters, Term *body) {
  for (Parameter parameter : llvm::reverse(parameters))
    body = pair(arena, &Node::parameter, parameter, &Node::body, body);
  return body;
}

template <class Node, class Argument> Term *applications(Arena &arena, Term *function, ArrayRef<Argument> arguments) {
  for (Argument argument : arguments) function = pair(arena, &Node::function, function, &Node::argument, argument);
  return function;
}

} // namespace

Variable *Builder::variable(Name name, TypeRef type) { return arena.make<Variable>(Variable{name, type}); }

Label *Builder::label(Name name, TypeRef type) { return arena.make<Label>(Label{name, type}); }

Term *Builder::var(Variable *variable) {
  auto *node = arena.make<VarTerm>();
  node->variable = variable;
  return node;
}

Term *Builder::global(const Global *global, Span span) {
  auto *node = arena.make<GlobalTerm>();
  node->global = global;
  node->span = span;
  return node;
}

Term *Builder::con(const DataCon *constructor) {
  auto *node = arena.make<ConTerm>();
  node->constructor = constructor;
  return node;
}

Term *Builder::literal(Literal literal) {
  auto *node = arena.make<LiteralTerm>();
  node->literal = literal;
  node->literal.text = arena.copyText(literal.text);
  return node;
}

Term *Builder::intLiteral(int64_t value) { return literal({.form = Literal::Form::Int, .integer = value}); }

Term *Builder::stringLiteral(StringRef text) { return literal({.form = Literal::Form::String, .text = text}); }

Term *Builder::lambda(ArrayRef<Variable *> parameters, Term *body) {
  return abstractions<Lambda>(arena, parameters, body);
}

Term *Builder::tyLambda(ArrayRef<const TyVar *> parameters, Term *body) {
  return abstractions<TyLambda>(arena, parameters, body);
}

Term *Builder::coLambda(ArrayRef<const CoVar *> parameters, Term *body) {
  return abstractions<CoLambda>(arena, parameters, body);
}

Term *Builder::app(Term *function, ArrayRef<Term *> arguments) { return applications<App>(arena, function, arguments); }

Term *Builder::tyApp(Term *function, ArrayRef<TypeRef> arguments) {
  return applications<TyApp>(arena, function, arguments);
}

Term *Builder::coApp(Term *function, ArrayRef<CoercionRef> arguments) {
  return applications<CoApp>(arena, function, arguments);
}

Term *Builder::cast(Term *operand, CoercionRef coercion) {
  return isa<ReflCo>(coercion) ? operand : pair(arena, &Cast::operand, operand, &Cast::coercion, coercion);
}

Term *Builder::let(Recursion recursion, ArrayRef<Binding> bindings, Term *body) {
  if (bindings.empty()) return body;
  auto *node = arena.make<Let>();
  node->recursion = recursion;
  node->bindings = arena.copy(bindings);
  node->body = body;
  return node;
}

Alternative Builder::alternative(const DataCon *constructor, ArrayRef<const TyVar *> existentials,
                                 ArrayRef<const CoVar *> proofs, ArrayRef<Variable *> fields, Term *body) {
  return {constructor, {}, arena.copy(existentials), arena.copy(proofs), arena.copy(fields), body};
}

Term *Builder::caseOf(Term *scrutinee, TypeRef resultType, ArrayRef<Alternative> alternatives, Term *otherwise) {
  auto *node = arena.make<Case>();
  node->scrutinee = scrutinee;
  node->resultType = resultType;
  node->alternatives = arena.copy(alternatives);
  node->otherwise = otherwise;
  return node;
}

Term *Builder::join(Label *label, Term *value, Term *body) {
  auto *node = arena.make<Join>();
  node->label = label;
  node->value = value;
  node->body = body;
  return node;
}

Term *Builder::jump(Label *label) {
  auto *node = arena.make<Jump>();
  node->label = label;
  return node;
}

} // namespace matcha::ir
