// D_Foreign: the type of a C function is made of the scalars in its signature, under any newtypes. Otherwise a call of
// C's identity function could stand for any cast.
#include "ir/Substitute.h"
#include "ir/lint/Linter.h"

namespace matcha::ir::kernel {
namespace {

/// A recursive newtype has no representation to arrive at.
constexpr unsigned DeepestNewtype = 1000;

TypeRef representationOf(Linter &linter, TypeRef type) {
  Context &context = linter.context;
  for (unsigned depth = 0; depth < DeepestNewtype; ++depth) {
    type = linter.theory.normalise(instantiateWhile(
        context, type, [&](const ForAllType &binder, TypeRef kind) { return context.tyVar(binder.name, kind); }));
    auto instance = linter.theory.declarationOf(type);
    if (!instance || !instance->declaration->isNewtype()) break;
    const DataDecl &newtype = *instance->declaration;
    type = Substitution(context, newtype.variables, instance->arguments).apply(newtype.representation);
  }
  return type;
}

bool fits(Linter &linter, TypeRef declared, Foreign::Scalar scalar) {
  Builtins &builtins = linter.builtins;
  TypeRef type = representationOf(linter, declared);
  switch (scalar) {
  case Foreign::Scalar::Void: return type == builtins.tuple({});
  case Foreign::Scalar::Bool: return type == builtins.boolType;
  case Foreign::Scalar::Float: return type == builtins.floatType;
  case Foreign::Scalar::Double: return type == builtins.doubleType;
  case Foreign::Scalar::Char: return type == builtins.charType || type == builtins.intType;
  default: return type == builtins.intType;
  }
}

} // namespace

void checkCCall(Linter &linter, TypeRef type, const Foreign &foreign) {
  TypeRef rest = type;
  for (Foreign::Scalar parameter : foreign.parameters) {
    auto arrow = linter.builtins.asFunction(representationOf(linter, rest));
    if (!arrow || !fits(linter, arrow->parameter, parameter)) linter.refuse(BadForeign, type);
    rest = arrow->result;
  }
  if (foreign.inIO) {
    const auto *action = dyn_cast<AppType>(representationOf(linter, rest));
    if (!action || action->function != linter.builtins.io) linter.refuse(BadForeign, type);
    rest = action->argument;
  }
  if (!fits(linter, rest, foreign.result)) linter.refuse(BadForeign, type);
}

} // namespace matcha::ir::kernel
