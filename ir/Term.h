// FC_M's terms, with data, case, let, join points and literals. Terms are trees in Context's arena; Build.h makes them.
#pragma once

#include "ir/Coercion.h"

namespace matcha::ir {

struct DataCon;
struct Global;

/// A local term variable. Variables differ by address, and each is bound once.
struct Variable {
  /// For display only.
  Name name;
  /// Of kind `Type`, or `Constraint` for a dictionary.
  TypeRef type = nullptr;
};

struct Literal {
  enum class Form : uint8_t { Int, Char, Double, Float, Integer, String };

  Form form = Form::Int;
  /// The value of an Int, or the code point of a Char.
  int64_t integer = 0;
  /// The value of a Double or Float.
  double real = 0;
  /// An Integer in decimal, or a String in UTF-8, where NUL and surrogates are encoded like any other code point.
  StringRef text;
};

struct Term {
  enum class Form : uint8_t {
    Var,
    Global,
    Con,
    Literal,
    Lambda,
    App,
    TyLambda,
    TyApp,
    CoLambda,
    CoApp,
    Cast,
    Let,
    Case,
    Join,
    Jump,
    Hole
  };

  explicit Term(Form form) : form(form) {}

  Form form;
  /// Set on the uses of globals in a user's module, so that a call can be pointed at.
  Span span;
};

struct VarTerm : NodeOf<Term, Term::Form::Var> {
  Variable *variable = nullptr;
};

struct GlobalTerm : NodeOf<Term, Term::Form::Global> {
  const Global *global = nullptr;
};

/// A curried function of type `constructor->type`. Once saturated, it forces its strict fields.
struct ConTerm : NodeOf<Term, Term::Form::Con> {
  const DataCon *constructor = nullptr;
};

struct LiteralTerm : NodeOf<Term, Term::Form::Literal> {
  Literal literal;
};

/// Has type `τ -> σ`, or `τ => σ` if the parameter is a dictionary.
struct Lambda : NodeOf<Term, Term::Form::Lambda> {
  Variable *parameter = nullptr;
  Term *body = nullptr;
};

struct App : NodeOf<Term, Term::Form::App> {
  Term *function = nullptr;
  Term *argument = nullptr;
};

/// `Λa:κ. e`, and `Λm. e`.
struct TyLambda : NodeOf<Term, Term::Form::TyLambda> {
  const TyVar *parameter = nullptr;
  Term *body = nullptr;
};

struct TyApp : NodeOf<Term, Term::Form::TyApp> {
  Term *function = nullptr;
  TypeRef argument = nullptr;
};

struct CoLambda : NodeOf<Term, Term::Form::CoLambda> {
  const CoVar *parameter = nullptr;
  Term *body = nullptr;
};

struct CoApp : NodeOf<Term, Term::Form::CoApp> {
  Term *function = nullptr;
  CoercionRef argument = nullptr;
};

/// `e |> γ`, where γ is nominal or representational.
struct Cast : NodeOf<Term, Term::Form::Cast> {
  Term *operand = nullptr;
  CoercionRef coercion = nullptr;
};

struct Binding {
  Variable *variable = nullptr;
  Term *value = nullptr;
};

enum class Recursion : uint8_t { NonRecursive, Recursive };

/// Lazy bindings. Non-recursive ones are in sequence: each sees those before it.
struct Let : NodeOf<Term, Term::Form::Let> {
  Recursion recursion = Recursion::NonRecursive;
  MutableArrayRef<Binding> bindings;
  Term *body = nullptr;
};

/// One constructor with all that it holds, or, when `constructor` is null, an Int or Char literal.
struct Alternative {
  const DataCon *constructor = nullptr;
  Literal literal;
  MutableArrayRef<const TyVar *> existentials;
  MutableArrayRef<const CoVar *> proofs;
  MutableArrayRef<Variable *> fields;
  Term *body = nullptr;
};

/// Forces the scrutinee and branches. Without `otherwise`, the alternatives cover every constructor. With only
/// `otherwise`, the scrutinee may have any type: this is `seq`.
struct Case : NodeOf<Term, Term::Form::Case> {
  Term *scrutinee = nullptr;
  TypeRef resultType = nullptr;
  MutableArrayRef<Alternative> alternatives;
  Term *otherwise = nullptr;
};

/// The name of a join point, with the type of its value.
struct Label {
  Name name;
  TypeRef type = nullptr;
};

/// `join label = value in body`: where a failed match falls through to. `value` does not see `label`.
struct Join : NodeOf<Term, Term::Form::Join> {
  Label *label = nullptr;
  Term *value = nullptr;
  Term *body = nullptr;
};

/// Has the label's type. It stands only in tail position: under the bodies of Let, Case and Join, and Join's value.
struct Jump : NodeOf<Term, Term::Form::Jump> {
  Label *label = nullptr;
};

/// A term that inference has yet to finish. The type checker derives its own nodes from this one; none is left in
/// finished core.
struct Hole : NodeOf<Term, Term::Form::Hole> {};

} // namespace matcha::ir
