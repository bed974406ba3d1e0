// What constraint generation hands to the solver: wanteds, and implications that nest them under givens.
#pragma once

#include "ir/Decl.h"
#include "typecheck/Holes.h"

namespace matcha::tc {

using ir::CoercionRef;
using ir::TypeRef;

/// Why a constraint arose, or why skolems and givens are in scope. Messages are written from this, later.
struct Origin {
  enum class Reason : uint8_t {
    Expression,    // an expression has the type that its context expects
    Argument,      // argument `index` (from 1) of the function `name`
    FunctionShape, // something is applied to, or defined with, `index` arguments
    Pattern,       // a pattern fits what it matches; as a scope, a match on the constructor `name`
    Use,           // a use of `name` needs its context
    Literal,       // an overloaded literal
    Syntax,        // `do`, a range, a negation, a condition: `name` says which
    Signature,     // the signature of `name`, or an expression's if there is no name
    Inferred,      // the inferred type of `name`
    HigherRank,    // an argument or result that must be polymorphic
    Ambiguity,     // the check that the type of `name` is not ambiguous
    Instance,      // an instance declaration
    Superclass,    // the superclasses of an instance
    Method,        // the method `name` of an instance, or its default
    Deriving,      // a derived instance of the class `name`
    Kind,          // a type has the kind that its context expects
    Declaration,   // the declaration of the type `name`
  };

  Reason reason = Reason::Expression;
  Span span;
  Name name;
  unsigned index = 0;
  /// Where the expectation comes from, such as a signature, if that is known.
  Span source;
};

struct Wanted {
  enum class Form : uint8_t {
    /// `lhs ~ rhs` at `role`, to be proved in `proof`.
    Equality,
    /// `lhs ~ rhs` between kinds. It must hold by top-level reduction alone, and has no evidence.
    KindEquality,
    /// A dictionary for `predicate`, which is any type of kind `Constraint`.
    Dictionary,
  };

  Form form;
  ir::Role role = ir::Role::Nominal;
  TypeRef lhs = nullptr;
  TypeRef rhs = nullptr;
  const ir::CoHole *proof = nullptr;
  TypeRef predicate = nullptr;
  DictionaryHole *dictionary = nullptr;

  Origin origin;
  /// The wanted from which this one was split or rewritten; for an equality, the root has the actual and expected
  /// types.
  const Wanted *parent = nullptr;
  unsigned depth = 0;
  /// It follows from other constraints and needs no evidence: it is solved only for what that tells of metavariables.
  bool derived = false;
  /// The family or class at which solving it ran into the limit on depth or work.
  const ir::TyCon *overflow = nullptr;
};

struct WantedSet {
  std::vector<Wanted *> simple;
  std::vector<Implication *> implications;

  bool empty() const { return simple.empty() && implications.empty(); }
};

/// Opens a boxed equality, `case dictionary of Equal# proof -> ...`, or a tuple, `case dictionary of (%,%) fields`.
struct Unboxing {
  ir::Term *dictionary;
  const ir::DataCon *constructor;
  /// Null for a tuple.
  const ir::CoVar *proof;
  std::vector<ir::Variable *> fields;
  /// The type of `dictionary`, so that the solver opens it only once.
  TypeRef predicate;
};

/// What the solver binds for an implication, outermost first: the unboxings in order, then one recursive group.
struct Evidence {
  std::vector<Unboxing> unboxings;
  std::vector<ir::Binding> dictionaries;
};

/// `forall skolems. givens => wanted`. The terms that it governs bind the skolems and the givens.
struct Implication {
  /// One more than the level outside. Its skolems, and the metavariables made inside it, have this level.
  uint32_t level = 0;
  std::vector<const ir::TyVar *> skolems;
  std::vector<const ir::CoVar *> givenProofs;
  std::vector<ir::Variable *> givenDictionaries;
  WantedSet wanted;
  Evidence evidence;
  Origin origin;
  /// Set where the superclasses of an instance are wanted: `cls arguments`. They may not be taken from the superclasses
  /// of a given that is as large, which could be built from this very instance.
  TypeRef instanceHead = nullptr;
  /// Whether its givens were found to contradict each other, and a warning was given.
  bool inaccessible = false;
};

} // namespace matcha::tc
