// Generic traversals of the erased IR.
#pragma once

#include "backend/erased/Build.h"

namespace matcha::backend {

/// The bindings of a Let or Join; none for any other node.
MutableArrayRef<Binding> bindingsOf(Expr *expr);

/// The atoms of one node, with the fields that a Let stores. A label is not an atom.
void forEachAtom(Expr *expr, function_ref<void(Atom &)> visit);
/// The variables that one node binds, with the parameters of its functions.
void forEachBinder(Expr *expr, function_ref<void(Variable *)> visit);
/// The expressions directly inside one node, with the bodies of its objects.
void forEachChild(Expr *expr, function_ref<void(Expr *&)> visit);
/// Every node, each before its children.
void forEachNode(Expr *expr, function_ref<void(Expr *)> visit);
/// Every atom inside an object.
void forEachAtomWithin(Object *object, function_ref<void(Atom &)> visit);
/// The nodes that end an expression, those of its join points included.
void forEachTail(Expr *&expr, function_ref<void(Expr *&)> visit);

using Renaming = DenseMap<const Variable *, Atom>;

/// Replaces variables in place.
void substitute(Object *object, const Renaming &renaming);
/// A copy with new binders, in which the free variables that `renaming` holds are replaced.
Expr *clone(Builder &builder, const Expr *expr, Renaming &renaming);
Object *clone(Builder &builder, const Object *object, Renaming &renaming);

} // namespace matcha::backend
