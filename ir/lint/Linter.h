// What the judgements of lint share. A judgement returns its conclusion, or else throws a Refusal.
#pragma once

#include "ir/lint/Coercions.h"
#include "ir/lint/Kinding.h"
#include "ir/lint/Lint.h"
#include "ir/lint/Scope.h"
#include "ir/lint/Theory.h"

namespace matcha::ir::kernel {

/// A node's entry in a table that is indexed by `id`. The reference lasts until the table is next used.
template <class Entry, class Node> Entry &entry(std::vector<Entry> &table, const Node *node) {
  if (node->id >= table.size()) table.resize(node->id + node->id / 2 + 256);
  return table[node->id];
}

class Linter {
public:
  Linter(Context &context, ArrayRef<const Module *> modules)
      : context(context), builtins(context.builtins), modules(modules) {}

  template <class... Args>
  [[noreturn]] void refuse(const Fault<Args...> &fault, const std::type_identity_t<Args> &...args) {
    refuse(fault.rule, fault.format, {describe(args)...});
  }

  /// Checks a type's scope and kinding, and gives its kind.
  TypeRef checkType(TypeRef type);
  /// The same for a type that terms may have.
  void checkTermType(TypeRef type);
  Equality checkCoercion(CoercionRef coercion);
  /// Each checks a variable's declaration, and brings it into scope.
  void bind(const TyVar *variable);
  void bind(const CoVar *variable);
  void bind(const Variable *variable);

  /// `parameter -> result`, or `parameter => result` if the parameter is a constraint.
  TypeRef functionType(TypeRef parameter, TypeRef result);

  Context &context;
  Builtins &builtins;
  /// The program, apart from the library.
  ArrayRef<const Module *> modules;

  Scope scope{*this};
  Kinding kinds{*this};
  Theory theory{*this};
  CoercionRules coercions{*this};

  /// Lifted lambdas belong to no module, so they are checked after the declaration that first mentions them.
  std::vector<const TyCon *> uncheckedLambdas;
  /// What a refusal points at.
  GlobalName declaration;
  Span span;

private:
  [[noreturn]] void refuse(const char *rule, const char *format, ArrayRef<std::string> arguments);
  std::string describe(TypeRef type);
  static std::string describe(Role role);
  static std::string describe(Name name) { return name.str(); }
  static std::string describe(GlobalName name) { return name.name.str(); }
  static std::string describe(StringRef text) { return text.str(); }
  static std::string describe(size_t count) { return std::to_string(count); }
};

/// The type of a term whose free variables are in scope.
TypeRef typeOf(Linter &linter, const Term *term);

/// The rules for declarations, in the order in which they are applied. Each may rely on those above it having passed
/// for the whole program.
void checkConstant(Linter &linter, const TyCon &tycon, Trust trust);
void checkAxiom(Linter &linter, const Axiom &axiom);
void checkData(Linter &linter, const DataDecl &data);
void checkSignature(Linter &linter, const Global &global, Trust trust);

/// D_Role, for a newtype's representation or a constructor's type after its universals. `head` has its variables.
void checkRoles(Linter &linter, TypeRef head, TypeRef contents);
/// D_Foreign.
void checkCCall(Linter &linter, TypeRef type, const Foreign &foreign);

} // namespace matcha::ir::kernel
