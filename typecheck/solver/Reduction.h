// A type together with the proof that another reduced to it, and the ways to put such proofs together.
//
// Note [Null is refl]
// Inside the solver a null coercion stands for reflexivity. Most types do not change, and for those no node is built.
#pragma once

#include "ir/Prove.h"

namespace matcha::tc {

using ir::CoercionRef;
using ir::TypeRef;

struct Reduction {
  TypeRef type;
  /// `original ~ type`.
  CoercionRef proof = nullptr;
};

inline CoercionRef orRefl(ir::Context &context, CoercionRef proof, TypeRef type) {
  return proof ? proof : context.refl(type);
}

inline CoercionRef flip(ir::Context &context, CoercionRef proof) { return proof ? ir::sym(context, proof) : nullptr; }

inline CoercionRef chain(ir::Context &context, CoercionRef first, CoercionRef second) {
  return !first ? second : !second ? first : context.makeTrans(first, second);
}

inline Reduction then(ir::Context &context, const Reduction &first, const Reduction &second) {
  return {second.type, chain(context, first.proof, second.proof)};
}

/// From `middle`, between two reducts, a proof between the types that they came from.
inline CoercionRef between(ir::Context &context, const Reduction &left, CoercionRef middle, const Reduction &right) {
  return chain(context, left.proof, chain(context, middle, flip(context, right.proof)));
}

/// Congruence, where `application` is the left side.
inline CoercionRef congruence(ir::Context &context, const ir::AppType &application, CoercionRef function,
                              CoercionRef argument) {
  if (!function && !argument) return nullptr;
  return context.makeApp(orRefl(context, function, application.function),
                         orRefl(context, argument, application.argument));
}

/// What an application reduces to when its two parts do.
inline Reduction rebuild(ir::Context &context, const ir::AppType &application, const Reduction &function,
                         const Reduction &argument) {
  CoercionRef proof = congruence(context, application, function.proof, argument.proof);
  return {proof ? context.app(function.type, argument.type) : &application, proof};
}

} // namespace matcha::tc
