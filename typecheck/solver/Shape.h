// What the outermost form of a type promises about it: whether it can be taken apart, and whether it may yet reduce.
#pragma once

#include "ir/Context.h"

namespace matcha::tc {

using ir::TypeRef;

/// Zonks a kind and reduces its families. Without one, kinds are taken as they stand.
using KindNormaliser = function_ref<TypeRef(TypeRef)>;

/// How a function takes its argument.
enum class Application : uint8_t {
  Matchable,
  /// Its kind is a `forall`.
  Dependent,
  /// Includes a matchability that is a skolem.
  Unmatchable,
  /// A metavariable hides the matchability.
  Undecided,
};

Application classify(ir::Context &context, const ir::AppType &application, KindNormaliser normalise = {});

/// Whether the root of a type says nothing of what it equals: it is a family, saturated or not, or an application that
/// is not known to be matchable.
bool isOpaque(ir::Context &context, TypeRef type, KindNormaliser normalise = {});

/// The end of a zonked type's chain of functions, and the length of that chain.
inline TypeRef headOfZonked(TypeRef type) {
  const auto *application = dyn_cast<ir::AppType>(type);
  return application ? application->head : type;
}
inline uint32_t argumentCount(TypeRef type) {
  const auto *application = dyn_cast<ir::AppType>(type);
  return application ? application->argumentCount : 0;
}

/// Whether a head is a literal, or a constant other than a family.
inline bool isGenerative(TypeRef head) {
  const auto *tycon = dyn_cast<ir::TyCon>(head);
  return tycon ? !tycon->isFamily() : isa<ir::NatType, ir::SymbolType>(head);
}

/// The family at the head of a zonked type, if it has exactly the arguments that its equations take.
inline const ir::TyCon *saturatedFamily(TypeRef type) {
  const auto *tycon = dyn_cast<ir::TyCon>(headOfZonked(type));
  return tycon && tycon->isFamily() && tycon->arity == argumentCount(type) ? tycon : nullptr;
}

inline bool isConstraintTuple(TypeRef predicate) {
  const auto *tycon = dyn_cast<ir::TyCon>(headOfZonked(predicate));
  return tycon && ir::Builtins::isConstraintTuple(tycon);
}

/// Free of variables, metavariables and families: such types are equal only if they are identical.
inline bool isValue(TypeRef type) { return !type->has(ir::Type::HasVar | ir::Type::HasMeta | ir::Type::HasFamily); }

/// The first part of a zonked type, from the root down and left to right, that satisfies `wanted`; or null. It visits
/// a shared node once, and only nodes whose summary has one of the bits of `within`. Kinds of variables do not count.
TypeRef findPart(TypeRef type, unsigned within, function_ref<bool(TypeRef)> wanted);

/// The number of constants and variables in a zonked type, written out as a tree; at most `limit`.
size_t sizeOf(TypeRef type, size_t limit = 10000);

/// The arguments of a constant that source code writes, which leaves out kinds and matchabilities.
SmallVector<TypeRef, 6> writtenArguments(ir::Context &context, const ir::Spine &spine);
/// As `sizeOf`, of what source code writes.
size_t writtenSize(ir::Context &context, TypeRef type, size_t limit = 10000);

} // namespace matcha::tc
