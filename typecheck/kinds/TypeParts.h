// Taking finished types apart, and putting them together.
#pragma once

#include "ir/Substitute.h"
#include "typecheck/Inference.h"

namespace matcha::tc {

using VariableSet = llvm::SetVector<const ir::TyVar *>;

/// A type without its leading `forall`s and contexts, however they alternate.
struct OpenedType {
  std::vector<const ir::TyVar *> variables;
  std::vector<TypeRef> context;
  TypeRef body = nullptr;
};

/// Opens a type with fresh skolems of the current level.
OpenedType openType(Inference &inference, TypeRef type);

/// `context => body`.
TypeRef qualify(ir::Builtins &builtins, ArrayRef<TypeRef> context, TypeRef body);
/// `parameters -> result`.
TypeRef functionOf(ir::Builtins &builtins, ArrayRef<TypeRef> parameters, TypeRef result);

inline SmallVector<TypeRef, 6> asTypes(ArrayRef<const ir::TyVar *> variables) {
  return {variables.begin(), variables.end()};
}

/// The free variables, each after those of its kind.
VariableSet variablesOf(ArrayRef<TypeRef> types);
bool mentionsAny(TypeRef type, const VariableSet &variables);

/// Whether the variables under a type family count as determined by its result.
enum class Injectivity : uint8_t { Ignored, Trusted };

/// Adds the variables that are known once the zonked `type` is: those that are not only under type functions.
void collectDetermined(Inference &inference, TypeRef type, Injectivity injectivity, VariableSet &found);

/// For each of the first `count` arguments of something of this kind, whether source code writes it without `@`.
SmallVector<bool, 8> visibleParameters(const ir::Builtins &builtins, TypeRef kind, size_t count);
/// The arguments of a constant that source code writes without `@`.
SmallVector<TypeRef, 6> visibleArguments(const ir::Builtins &builtins, const ir::Spine &spine);
/// How many arguments a family or synonym must be given.
unsigned visibleArity(const ir::Builtins &builtins, const ir::TyCon &family);
/// How many `forall`s at the front of a kind take invisible arguments.
unsigned invisiblePrefix(TypeRef kind);

/// Whether a zonked type has a `forall` or a context anywhere.
bool isPolytype(Inference &inference, TypeRef type);

/// The first part of a zonked type without `forall`s that a pattern cannot have: a family, or an application that is
/// not matchable. Null if there is none.
TypeRef findUnmatchable(ir::Context &context, TypeRef type);

/// Calls `visit` once for each distinct application of a family to exactly its arguments in a zonked type without
/// `forall`s, outermost first.
void forEachCall(TypeRef type, function_ref<void(TypeRef)> visit);

} // namespace matcha::tc
