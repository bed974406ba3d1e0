// Types and kinds, as written. See Note [The resolved tree] in Ast.h.
//
// Note [Type variables]
// A TypeVariable is bound in exactly one place: a TypeBinder, or a list named `implicit`, which holds the variables
// that no enclosing scope binds, in the order of their first occurrence. Occurrences point to it, so lexical scoping
// (ScopedTypeVariables, the forall-or-nothing rule, class and instance heads) is already decided. The one exception
// is the head of an associated family, whose binders reuse the variables of its class.
#pragma once

#include "frontend/ast/Basic.h"

namespace matcha::ast {

struct TypeVariable {
  Name name;
  Span span;
};

struct Type {
  enum class Form : uint8_t {
    Var,
    Con,
    App,
    KindApp,
    Function,
    Forall,
    Qualified,
    List,
    Tuple,
    PromotedList,
    PromotedTuple,
    Annotated,
    Literal,
    Wildcard,
    Lambda,
    // Parser only.
    Paren,
    Infix,
    Strict,
  };

  explicit Type(Form form) : form(form) {}
  Form form;
  Span span;
};

/// `a`, `(a :: k)`, `{a}` or `{a :: k}`.
struct TypeBinder {
  TypeVariable *variable = nullptr;
  /// Null if not given.
  Type *kind = nullptr;
  /// In braces, so that type application skips it. The resolver refuses braces where GHC does.
  bool inferred = false;
  Span span;
};

/// A type that quantifies over its free variables. An explicit outer `forall` is part of the body.
struct Scheme {
  List<TypeVariable *> implicit;
  Type *body = nullptr;
};

struct VarType : NodeOf<Type, Type::Form::Var> {
  TypeVariable *variable = nullptr;
  Name written;
};

/// A type constructor, class, family or synonym, or a promoted data constructor. Among the built-in ones are `->`
/// (the matchable arrow, written `(->)`), `->>` (written `(->>)`), `~`, `[]`, `(,)`, `:`, and `Type` for a star.
struct ConType : NodeOf<Type, Type::Form::Con> {
  Reference name;
  /// The name is that of a data constructor, whether or not it was written with a tick.
  bool promoted = false;
};

struct AppType : NodeOf<Type, Type::Form::App> {
  Type *function;
  Type *argument;
};

/// `function @kind`.
struct KindAppType : NodeOf<Type, Type::Form::KindApp> {
  Type *function;
  Type *kind;
};

enum class Arrow : uint8_t {
  Matchable,   ///< `->`
  Unmatchable, ///< `->>`, `↠` or `~>`
  Explicit,    ///< `-> @m` or `->{m}`
};

struct FunctionType : NodeOf<Type, Type::Form::Function> {
  Type *parameter;
  Type *result;
  Arrow arrow = Arrow::Matchable;
  /// Only for an explicit arrow.
  Type *matchability = nullptr;
};

/// `forall a b. body`, or if visible `forall a b -> body`.
struct ForallType : NodeOf<Type, Type::Form::Forall> {
  List<TypeBinder> binders;
  Type *body;
  bool visible = false;
};

/// `(c, d) => body`. The outer tuple is split up; `() => body` has an empty context.
struct QualifiedType : NodeOf<Type, Type::Form::Qualified> {
  List<Type *> context;
  Type *body;
};

/// `[element]`, which is always the type of lists.
struct ListType : NodeOf<Type, Type::Form::List> {
  Type *element;
};

/// `()` or `(a, b)`: a tuple of types or of constraints, as its kind decides.
struct TupleType : NodeOf<Type, Type::Form::Tuple> {
  List<Type *> components;
};

/// `'[]`, `'[a]` or `[a, b]`.
struct PromotedListType : NodeOf<Type, Type::Form::PromotedList> {
  List<Type *> elements;
};

/// `'()` or `'(a, b)`.
struct PromotedTupleType : NodeOf<Type, Type::Form::PromotedTuple> {
  List<Type *> components;
};

/// `type :: kind`.
struct AnnotatedType : NodeOf<Type, Type::Form::Annotated> {
  Type *type;
  Type *kind;
};

/// A natural number or a string.
struct LiteralType : NodeOf<Type, Type::Form::Literal> {
  Literal literal;
};

/// `_`. The resolver lets it through in the arguments of family equations, in type applications, in pattern
/// signatures, and as the whole context of a standalone deriving declaration.
struct WildcardType : NodeOf<Type, Type::Form::Wildcard> {};

/// `\x (y :: k) -> body`.
struct LambdaType : NodeOf<Type, Type::Form::Lambda> {
  List<TypeBinder> binders;
  Type *body;
};

struct TypeArgument {
  Type *type;
  /// Written with `@`.
  bool invisible = false;
};

/// A type seen as a head that is not an application, with its arguments in order.
struct TypeSpine {
  Type *head;
  SmallVector<TypeArgument, 4> arguments;
};
TypeSpine spineOf(Type *type);

/// Calls `visit` on each type directly inside `type`, from left to right, including the kinds of its binders.
void forEachChild(const Type *type, function_ref<void(Type *)> visit);

} // namespace matcha::ast
