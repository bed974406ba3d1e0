// The nodes that the parser makes and the resolver removes.
#pragma once

#include "frontend/ast/Decl.h"

namespace matcha::ast {

/// An operand in a sequence of operators, with the operator before it.
template <class Node> struct InfixItem {
  /// Null for the first item. In a pattern, a constructor without arguments.
  Node *op = nullptr;
  /// Where a prefix minus stands before the operand, if one does.
  Span minus;
  Node *operand = nullptr;
};

struct ParenType : NodeOf<Type, Type::Form::Paren> {
  Type *inner;
};

Type *withoutParentheses(Type *type);

struct InfixType : NodeOf<Type, Type::Form::Infix> {
  List<InfixItem<Type>> items;
};

/// `!t`, `~t` or `{-# UNPACK #-} !t`, which is right only as a constructor's field.
struct StrictType : NodeOf<Type, Type::Form::Strict> {
  Type *inner;
  Strictness strictness;
  Unpacking unpacking;
};

struct ParenPattern : NodeOf<Pattern, Pattern::Form::Paren> {
  Pattern *inner;
};

struct InfixPattern : NodeOf<Pattern, Pattern::Form::Infix> {
  List<InfixItem<Pattern>> items;
};

struct ParenExpr : NodeOf<Expr, Expr::Form::Paren> {
  Expr *inner;
};

struct InfixExpr : NodeOf<Expr, Expr::Form::Infix> {
  List<InfixItem<Expr>> items;
};

/// Patterns are first read as expressions. This is the syntax that only a pattern can have.
struct PatternSyntaxExpr : NodeOf<Expr, Expr::Form::PatternSyntax> {
  enum class Kind : uint8_t { As, Lazy, Bang, View };

  Kind kind;
  /// The variable of an as-pattern, or the view.
  Expr *left;
  Expr *inner;
};

/// A pattern binding, or all the adjacent clauses of a function.
struct ValueDecl : NodeOf<Decl, Decl::Form::Value> {
  Binding *binding;
};

/// `f, g :: type`, or in a class `default f :: type`.
struct SignatureDecl : NodeOf<Decl, Decl::Form::Signature> {
  List<SourceName> names;
  Scheme type;
  bool isDefault = false;
};

struct FixityDecl : NodeOf<Decl, Decl::Form::Fixity> {
  Fixity fixity;
  List<SourceName> names;
};

/// A pragma about named things.
struct PragmaDecl : NodeOf<Decl, Decl::Form::Pragma> {
  enum class Kind : uint8_t { Inlining, Throws, Specialise, Minimal, Deprecated };

  Kind kind;
  List<SourceName> names;
  Inlining inlining = Inlining::Default;
  ThrowsPragma *throws = nullptr;
  Requirement *minimal = nullptr;
  /// The types of a SPECIALISE pragma.
  List<Scheme> types;
};

struct KindSignatureDecl : NodeOf<Decl, Decl::Form::KindSignature> {
  SourceName name;
  Scheme kind;
};

struct RolesDecl : NodeOf<Decl, Decl::Form::Roles> {
  SourceName name;
  RoleAnnotation annotation;
};

} // namespace matcha::ast
