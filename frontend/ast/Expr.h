// Expressions, patterns and value bindings. See Note [The resolved tree] in Ast.h.
#pragma once

#include "frontend/ast/Type.h"

namespace matcha::ast {

struct Decl;
struct Expr;

enum class Inlining : uint8_t { Default, Inline, Inlinable, NoInline };

/// `{-# THROWS f E1, E2 #-}`.
struct ThrowsPragma {
  Span span;
  /// Type constructors, apart from the built-in labels `PatternMatchFail`, `DivideByZero` and `ErrorCall`: where no
  /// such type is in scope, their `global` is empty.
  List<Reference> exceptions;
};

/// The binder of a term variable. Its identity is its address.
struct Variable {
  Name name;
  Span span;
  /// Set for a top-level binder, whose occurrences carry this name and not the binder. The binder of an instance's
  /// method, or of a default method, has the name of the class's method.
  GlobalName global;
  /// From a signature declaration, or null. Variables of its outer `forall` may occur in the binding.
  Scheme *signature = nullptr;
  Inlining inlining = Inlining::Default;
  ThrowsPragma *throws = nullptr;
  /// Whether its inferred type must not be generalised at all.
  bool isMonomorphic = false;
};

// ---- Patterns

struct Pattern {
  enum class Form : uint8_t {
    Wildcard,
    Var,
    Literal,
    Con,
    Record,
    Tuple,
    List,
    As,
    Lazy,
    Bang,
    View,
    Annotated,
    NPlusK,
    // Parser only.
    Paren,
    Infix,
  };

  explicit Pattern(Form form) : form(form) {}
  Form form;
  Span span;
};

struct WildcardPattern : NodeOf<Pattern, Pattern::Form::Wildcard> {};

struct VarPattern : NodeOf<Pattern, Pattern::Form::Var> {
  Variable *variable;
};

struct LiteralPattern : NodeOf<Pattern, Pattern::Form::Literal> {
  Literal literal;
};

/// A constructor with positional arguments, prefix or infix. Their number is not checked.
struct ConPattern : NodeOf<Pattern, Pattern::Form::Con> {
  Reference constructor;
  List<Pattern *> arguments;
};

/// `label = value` in braces. The label is a record field and is not repeated; that it belongs to the constructor is
/// not checked.
template <class Value> struct FieldUse {
  Reference label;
  Value *value = nullptr;
};

/// `C {f = p}`, or `C {}`.
struct RecordPattern : NodeOf<Pattern, Pattern::Form::Record> {
  Reference constructor;
  List<FieldUse<Pattern>> fields;
  /// Where `..` stood, if it did.
  Span writtenDots;
};

/// Two or more components. `()` is a constructor.
struct TuplePattern : NodeOf<Pattern, Pattern::Form::Tuple> {
  List<Pattern *> components;
};

/// One or more elements. `[]` is a constructor.
struct ListPattern : NodeOf<Pattern, Pattern::Form::List> {
  List<Pattern *> elements;
};

struct AsPattern : NodeOf<Pattern, Pattern::Form::As> {
  Variable *variable;
  Pattern *pattern;
};

struct LazyPattern : NodeOf<Pattern, Pattern::Form::Lazy> {
  Pattern *pattern;
};

struct BangPattern : NodeOf<Pattern, Pattern::Form::Bang> {
  Pattern *pattern;
};

/// `(view -> pattern)`. The view may use variables that are bound to its left.
struct ViewPattern : NodeOf<Pattern, Pattern::Form::View> {
  Expr *view;
  Pattern *pattern;
};

/// `(pattern :: type)`. The scheme's implicit variables are not quantified: the pattern binds them, each to some type,
/// for itself and whatever its term variables scope over. In a pattern binding there are none.
struct AnnotatedPattern : NodeOf<Pattern, Pattern::Form::Annotated> {
  Pattern *pattern;
  Scheme type;
};

/// `n + k`.
struct NPlusKPattern : NodeOf<Pattern, Pattern::Form::NPlusK> {
  Variable *variable;
  Literal literal;
};

// ---- Bindings

struct Binding {
  enum class Form : uint8_t { Function, Pattern };

  explicit Binding(Form form) : form(form) {}
  Form form;
  Span span;
};

/// Bindings that are inferred together (Haskell 2010, 4.5.1): they are strongly connected when references to variables
/// with signatures are ignored.
struct BindingGroup {
  List<Binding *> bindings;
  /// Whether the group refers to one of its own variables that has no signature.
  bool recursive = false;
  /// For MonoLocalBinds: each free variable is top-level, or is let-bound and either has a signature without free type
  /// variables or belongs to a closed group.
  bool closed = true;
};

/// Bindings that are strongly connected by all references, so that they make one `let` or `letrec`.
struct BindingComponent {
  /// Each needs only the inferred types of those before it.
  List<BindingGroup> groups;
  bool recursive = false;
};

/// The contents of a `let`, a `where` or the top level.
struct Bindings {
  /// Each refers only to itself and to those before it.
  List<BindingComponent> components;
  List<Decl *> written;
};

/// A statement of a `do` block, a qualifier of a comprehension, or a guard.
struct Statement {
  enum class Form : uint8_t { Bind, Let, Expr };

  Form form = Form::Expr;
  Span span;
  /// For Bind: `pattern <- expr`.
  Pattern *pattern = nullptr;
  /// For Bind and Expr.
  Expr *expr = nullptr;
  /// For Let.
  Bindings bindings;
};

struct GuardedExpr {
  Span span;
  /// Empty if the body is not guarded.
  List<Statement> guards;
  Expr *body = nullptr;
};

/// What follows the patterns of a clause or an alternative.
struct Rhs {
  List<GuardedExpr> bodies;
  Bindings where;
};

/// A clause of a function, or with exactly one pattern an alternative of a `case`.
struct Clause {
  Span span;
  List<Pattern *> patterns;
  Rhs rhs;
};

/// All clauses have the same number of patterns. `x = e` is one clause with none.
struct FunctionBinding : NodeOf<Binding, Binding::Form::Function> {
  Variable *variable;
  List<Clause> clauses;
};

/// Any other binding, including `!x = e`, `(x) = e` and `x :: t = e`.
struct PatternBinding : NodeOf<Binding, Binding::Form::Pattern> {
  Pattern *pattern;
  Rhs rhs;
  /// What the pattern binds, from left to right.
  List<Variable *> variables;
};

/// What a binding binds.
ArrayRef<Variable *> variablesOf(const Binding *binding);

// ---- Expressions

struct Expr {
  enum class Form : uint8_t {
    Var,
    Con,
    Literal,
    Hole,
    App,
    TypeApp,
    Negate,
    LeftSection,
    RightSection,
    Lambda,
    LambdaCase,
    Let,
    If,
    MultiWayIf,
    Case,
    Do,
    Tuple,
    List,
    Sequence,
    Comprehension,
    Record,
    Update,
    Annotated,
    // Parser only.
    Paren,
    Infix,
    PatternSyntax,
  };

  explicit Expr(Form form) : form(form) {}
  Form form;
  Span span;
};

/// Either `local` or `name.global` is set.
struct VarExpr : NodeOf<Expr, Expr::Form::Var> {
  Variable *local = nullptr;
  Reference name;
};

/// Also `()`, `[]`, `(:)` and `(,)`.
struct ConExpr : NodeOf<Expr, Expr::Form::Con> {
  Reference name;
};

struct LiteralExpr : NodeOf<Expr, Expr::Form::Literal> {
  Literal literal;
};

/// A typed hole: `_`, or `_name` where no such variable is in scope. The type checker reports it.
struct HoleExpr : NodeOf<Expr, Expr::Form::Hole> {
  Name name;
};

/// `a + b` is `(+) a b`, in which the inner application spans `a +`.
struct AppExpr : NodeOf<Expr, Expr::Form::App> {
  Expr *function;
  Expr *argument;
};

struct TypeAppExpr : NodeOf<Expr, Expr::Form::TypeApp> {
  Expr *function;
  Type *argument;
};

/// `-operand`, which means the Prelude's `negate`.
struct NegateExpr : NodeOf<Expr, Expr::Form::Negate> {
  Expr *operand;
};

/// `(operand op)`. Under PostfixOperators it means `op operand`.
struct LeftSectionExpr : NodeOf<Expr, Expr::Form::LeftSection> {
  Expr *operand;
  Expr *op;
};

/// `(op operand)`.
struct RightSectionExpr : NodeOf<Expr, Expr::Form::RightSection> {
  Expr *op;
  Expr *operand;
};

struct LambdaExpr : NodeOf<Expr, Expr::Form::Lambda> {
  List<Pattern *> patterns;
  Expr *body;
};

struct LambdaCaseExpr : NodeOf<Expr, Expr::Form::LambdaCase> {
  List<Clause> alternatives;
};

struct LetExpr : NodeOf<Expr, Expr::Form::Let> {
  Bindings bindings;
  Expr *body;
};

struct IfExpr : NodeOf<Expr, Expr::Form::If> {
  Expr *condition;
  Expr *whenTrue;
  Expr *whenFalse;
};

struct MultiWayIfExpr : NodeOf<Expr, Expr::Form::MultiWayIf> {
  List<GuardedExpr> alternatives;
};

struct CaseExpr : NodeOf<Expr, Expr::Form::Case> {
  Expr *scrutinee;
  List<Clause> alternatives;
};

/// There is a last statement, and it is an expression.
struct DoExpr : NodeOf<Expr, Expr::Form::Do> {
  List<Statement> statements;
};

/// Two or more components. In a tuple section the missing ones are null.
struct TupleExpr : NodeOf<Expr, Expr::Form::Tuple> {
  List<Expr *> components;
};

/// One or more elements.
struct ListExpr : NodeOf<Expr, Expr::Form::List> {
  List<Expr *> elements;
};

/// `[from, then .. to]`. The last two may be null.
struct SequenceExpr : NodeOf<Expr, Expr::Form::Sequence> {
  Expr *from;
  Expr *then;
  Expr *to;
};

struct ComprehensionExpr : NodeOf<Expr, Expr::Form::Comprehension> {
  Expr *body;
  List<Statement> qualifiers;
};

/// `C {f = e}`.
struct RecordExpr : NodeOf<Expr, Expr::Form::Record> {
  Reference constructor;
  List<FieldUse<Expr>> fields;
  /// Where `..` stood, if it did.
  Span writtenDots;
};

/// `record {f = e}`, with at least one field.
struct UpdateExpr : NodeOf<Expr, Expr::Form::Update> {
  Expr *record;
  List<FieldUse<Expr>> fields;
};

/// `expr :: type`. Variables of the type's outer `forall` may occur in the expression.
struct AnnotatedExpr : NodeOf<Expr, Expr::Form::Annotated> {
  Expr *expr;
  Scheme type;
};

} // namespace matcha::ast
