#include "ir/lint/Linter.h"

#include "ir/text/Print.h"

#include <fmt/args.h>

namespace matcha::ir::kernel {

void Linter::refuse(const char *rule, const char *format, ArrayRef<std::string> arguments) {
  fmt::dynamic_format_arg_store<fmt::format_context> store;
  for (const std::string &argument : arguments) store.push_back(argument);
  throw Refusal{rule, declaration, span, fmt::vformat(format, store)};
}

std::string Linter::describe(TypeRef type) { return show(context, type); }

std::string Linter::describe(Role role) { return nameOf(role).str(); }

TypeRef Linter::checkType(TypeRef type) {
  scope.check(type);
  return kinds.kind(type);
}

void Linter::checkTermType(TypeRef type) {
  TypeRef kind = checkType(type);
  if (kind != builtins.type && !kinds.isInhabited(type)) refuse(NotInhabited, type, kind);
}

Equality Linter::checkCoercion(CoercionRef coercion) {
  scope.check(coercion);
  return coercions.ends(coercion);
}

void Linter::bind(const TyVar *variable) {
  scope.bind(variable);
  kinds.kind(variable);
}

void Linter::bind(const CoVar *variable) {
  scope.bind(variable);
  coercions.ends(variable);
}

void Linter::bind(const Variable *variable) {
  if (!variable->type) refuse(Unfinished, "variable without a type");
  checkTermType(variable->type);
  scope.bind(variable);
}

TypeRef Linter::functionType(TypeRef parameter, TypeRef result) {
  return kinds.isConstraint(parameter) ? builtins.dictFunction(parameter, result)
                                       : builtins.function(parameter, result);
}

} // namespace matcha::ir::kernel
