// Walks over types: substitution, opening and closing binders, free variables, and kinds. Each visits a shared node
// once, skips what its summary rules out, and looks through solved metavariables.
#pragma once

#include "ir/Context.h"
#include "ir/Rewrite.h"

#include <llvm/ADT/SetVector.h>

namespace matcha::ir {

/// A map from variables to locally closed types and to coercions. It remembers its results, until it is extended.
class Substitution {
public:
  explicit Substitution(Context &context) : context(context) {}
  Substitution(Context &context, ArrayRef<const TyVar *> variables, ArrayRef<TypeRef> types);

  void bind(const TyVar *variable, TypeRef type);
  void bind(const CoVar *variable, CoercionRef coercion);
  /// Null if the variable is not bound.
  TypeRef lookup(const TyVar *variable) const { return types.lookup(variable); }

  TypeRef apply(TypeRef type);
  CoercionRef apply(CoercionRef coercion);

private:
  CoercionRef rebuild(CoercionRef coercion);
  void forget();

  Context &context;
  uint64_t mask = 0;
  llvm::SmallDenseMap<const TyVar *, TypeRef, 8> types;
  DenseMap<const CoVar *, CoercionRef> coercions;
  TypeMemo typeResults;
  DenseMap<CoercionRef, CoercionRef> coercionResults;
};

/// `forall variables. body`. A metavariable that is still unsolved must never be solved with one of the variables.
TypeRef forAll(Context &context, ArrayRef<const TyVar *> variables, TypeRef body,
               Visibility visibility = Visibility::Specified);
TypeRef forAll(Context &context, ArrayRef<const TyVar *> variables, ArrayRef<Visibility> visibilities, TypeRef body);

/// The body of a `forall`, with `argument` for its variable.
TypeRef instantiate(Context &context, const ForAllType &type, TypeRef argument);
/// Strips one leading `forall` for each argument, in a single walk.
TypeRef instantiate(Context &context, TypeRef type, ArrayRef<TypeRef> arguments);
/// Strips leading `forall`s, in a single walk, for as long as `choose` supplies an argument. It is given the binder
/// and its instantiated kind, and returns null to stop.
TypeRef instantiateWhile(Context &context, TypeRef type, function_ref<TypeRef(const ForAllType &, TypeRef)> choose);

/// Replaces every solved metavariable. The kinds of variables are left alone.
TypeRef zonk(Context &context, TypeRef type);

/// Adds the free variables, or the unsolved metavariables, from left to right, each after those of its kind.
void collectVariables(TypeRef type, llvm::SetVector<const TyVar *> &found);
void collectMetas(TypeRef type, llvm::SetVector<const Meta *> &found);

/// The kind of a well-kinded, locally closed type; it checks nothing. `expose`, if given, reduces the kind of a
/// function that is not yet an arrow or a `forall`. Null if the kind stays hidden.
TypeRef kindOf(Context &context, TypeRef type, function_ref<TypeRef(TypeRef)> expose = {});

/// A constructor as seen by a case on a given type.
struct ConstructorInstance {
  SmallVector<TypeRef, 2> propositions;
  SmallVector<TypeRef, 4> fields;
  TypeRef result = nullptr;
};

/// The parts of a constructor's type, given its universals followed by its existentials.
ConstructorInstance instantiate(Context &context, const DataCon &constructor, ArrayRef<TypeRef> arguments);

} // namespace matcha::ir
