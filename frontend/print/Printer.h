// Prints a resolved tree as Haskell in which nothing is left to context: top-level names are qualified, applications
// and arrows are parenthesised, blocks have braces, and implicit binders are shown as `forall? a b.`. Local binders of
// the same name are told apart by a suffix, as in `x#2`.
#pragma once

#include "frontend/Ast.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::frontend {

/// Unlike the operands of `+`, the items of a braced list are evaluated in order, which the suffixes depend on.
inline std::string concat(std::initializer_list<std::string> parts) { return llvm::join(parts, ""); }

class Printer {
public:
  std::string type(const ast::Type *type);
  std::string scheme(const ast::Scheme &scheme);
  /// Each ends with a space unless it is empty.
  std::string implicit(ArrayRef<ast::TypeVariable *> variables);
  std::string forall(ArrayRef<ast::TypeBinder> binders);
  std::string context(ArrayRef<ast::Type *> constraints);
  /// Each starts with a space unless it is empty.
  std::string binders(ArrayRef<ast::TypeBinder> binders);
  std::string kind(const ast::Type *kind);

  std::string pattern(const ast::Pattern *pattern);
  std::string expr(const ast::Expr *expr);
  /// Signatures, pragmas and clauses, one to an item.
  std::vector<std::string> binding(const ast::Binding *binding);
  std::vector<std::string> annotations(const ast::Variable *variable);

  std::string name(const ast::TypeVariable *variable) { return local(variable, variable->name); }
  std::string name(const ast::Variable *variable);
  static std::string name(GlobalName global);
  static std::string literal(const ast::Literal &literal);
  /// Starts the suffixes afresh.
  void forgetLocals();

  template <class Range, class Show> static std::string join(const Range &items, StringRef separator, Show show) {
    std::string text;
    llvm::ListSeparator before(separator);
    for (const auto &item : items) (text += StringRef(before)) += show(item);
    return text;
  }

private:
  std::string local(const void *binder, Name name);
  std::string types(ArrayRef<ast::Type *> types);
  std::string patterns(ArrayRef<ast::Pattern *> patterns, StringRef separator);
  std::string exprs(ArrayRef<ast::Expr *> exprs);
  std::string statements(ArrayRef<ast::Statement> statements, StringRef separator);
  std::string guarded(ArrayRef<ast::GuardedExpr> bodies, StringRef separator);
  std::string rhs(const ast::Rhs &rhs, StringRef separator);
  std::string alternatives(ArrayRef<ast::Clause> alternatives);
  std::string block(const ast::Bindings &bindings);
  std::string fields(ArrayRef<ast::FieldUse<ast::Expr>> fields);

  DenseMap<const void *, unsigned> suffixes;
  DenseMap<Name, unsigned> counts;
};

} // namespace matcha::frontend
