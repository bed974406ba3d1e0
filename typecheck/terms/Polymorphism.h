// Moving between polymorphic types and their bodies: instantiation, skolemisation and simple subsumption.
#pragma once

#include "typecheck/kinds/Signature.h"

namespace matcha::tc {

struct Typed {
  ir::Term *term = nullptr;
  TypeRef type = nullptr;
};

/// Whether a type starts with a `forall` or a context.
bool isPolymorphic(Inference &inference, TypeRef type);

/// A variable for a dictionary, named after its class.
ir::Variable *dictionaryVariable(Inference &inference, TypeRef predicate);

/// Applies a term to fresh metavariables and wanted dictionaries, until its type is not polymorphic.
Typed instantiate(Inference &inference, Typed value, const Origin &origin);
/// The same, but stops at a variable that a visible type argument can be given for.
Typed instantiateInferred(Inference &inference, Typed value, const Origin &origin);

/// A term of `type`. `check` is given the body of that type, under its skolems and givens, and returns a term of it.
ir::Term *checkPolymorphic(Inference &inference, TypeRef type, const Origin &origin,
                           function_ref<ir::Term *(TypeRef)> check);
/// The same, with the signature's type variables in scope.
ir::Term *checkPolymorphic(Inference &inference, const Signature &signature, const Origin &origin,
                           function_ref<ir::Term *(TypeRef)> check);

/// `value` at the type `expected`, which must be no more general than its own.
ir::Term *subsume(Inference &inference, Typed value, TypeRef expected, const Origin &origin);

/// Implications that stay open for as long as this object lives.
class OpenImplications {
public:
  explicit OpenImplications(Inference &inference) : inference(inference), outerLevel(inference.level) {}
  OpenImplications(const OpenImplications &) = delete;
  ~OpenImplications() { close(); }

  /// Emits a new implication and enters it.
  Implication &open(const Origin &origin);
  void close();

private:
  Inference &inference;
  uint32_t outerLevel;
};

/// The binders that a term begins with, gathered from the outside in while its type is taken apart.
class Prefix {
public:
  explicit Prefix(Inference &inference) : inference(inference), implications(inference) {}

  /// Binds skolems and givens for the outer quantifiers and contexts of `type`, if it has any, and returns the rest.
  TypeRef skolemise(TypeRef type, const Origin &origin);
  /// The same for just so many quantifiers, and then so many constraints.
  TypeRef skolemise(TypeRef type, size_t quantifiers, size_t constraints, const Origin &origin);
  /// Binds a parameter. `coercion`, if given, takes the resulting function to the type that was expected.
  void bindParameter(ir::Variable *parameter, CoercionRef coercion = nullptr);
  /// Closes the implications, and puts the binders around `body`.
  ir::Term *wrap(ir::Term *body);

  SmallVector<const ir::TyVar *, 4> skolems;
  SmallVector<ir::Variable *, 4> dictionaries;

private:
  /// One of these is set.
  struct Step {
    const ir::TyVar *skolem = nullptr;
    ir::Variable *parameter = nullptr;
    CoercionRef cast = nullptr;
    EvidenceHole *evidence = nullptr;
  };

  TypeRef bindSkolems(TypeRef type, size_t limit, Implication &implication);
  TypeRef bindGivens(TypeRef type, size_t limit, Implication &implication);
  TypeRef bindEvidence(TypeRef type, const Implication &implication);

  Inference &inference;
  OpenImplications implications;
  SmallVector<Step, 8> steps;
};

} // namespace matcha::tc
