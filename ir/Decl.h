// FC_M's declarations: data types, axioms and top-level values, and the module that holds them.
#pragma once

#include "ir/Term.h"

namespace matcha::ir {

/// A data constructor. Its type has the shape
///
///   forall universals. forall existentials. proofs => dictionaries => fields -> result
///
/// Note [Constructors are matched by their result]
/// `result` is a family-free pattern that mentions every universal and no existential. A case finds the universals by
/// matching it against the scrutinee's type. For an ordinary type it is `T a b`, and a GADT says the rest with proofs.
/// For an instance of a data family it is the instance's head, so those need no coercions. A constructor that fixes a
/// kind argument has that kind in its result: there are no kind coercions.
struct DataCon {
  GlobalName name;
  const DataDecl *parent = nullptr;
  /// Its position among the constructors of `parent`.
  uint32_t tag = 0;
  TypeRef type = nullptr;
  uint32_t universalCount = 0;
  uint32_t existentialCount = 0;
  uint32_t proofCount = 0;
  /// One entry for each field, dictionaries included.
  ArrayRef<bool> strict;
  Span span;

  size_t fieldCount() const { return strict.size(); }
};

/// A data type, newtype or class dictionary, or one instance of a data family.
struct DataDecl {
  /// The name of `tycon`, unless this is an instance of a family.
  GlobalName name;
  const TyCon *tycon = nullptr;
  /// In dependency order, kind variables included.
  ArrayRef<const TyVar *> variables;
  /// `tycon` fully applied: to `variables`, or to the instance's patterns over them.
  TypeRef head = nullptr;
  /// A newtype has a representation over `variables`, and no constructors: core wraps and unwraps it with casts.
  TypeRef representation = nullptr;
  ArrayRef<const DataCon *> constructors;
  Span span;

  bool isNewtype() const { return representation != nullptr; }
};

/// One equation of a type family: `forall variables. family patterns ~ rhs`.
struct Axiom {
  GlobalName name;
  const TyCon *family = nullptr;
  /// In dependency order. Each occurs in a pattern, or in the kind of a variable that does.
  ArrayRef<const TyVar *> variables;
  /// As many as the family's arity.
  ArrayRef<TypeRef> patterns;
  TypeRef rhs = nullptr;
  /// For a closed family, its position among the equations.
  uint32_t index = 0;
  Span span;
};

/// A value that is implemented outside core.
struct Foreign {
  enum class Convention : uint8_t { Primitive, CCall };
  /// How C sees a value. Every integer and Char is an Int in core, under any newtypes; Bool is Bool; Void is `()`.
  enum class Scalar : uint8_t {
    Void,
    Bool,
    Char,
    Int8,
    Int16,
    Int32,
    Int64,
    Word8,
    Word16,
    Word32,
    Word64,
    Float,
    Double
  };

  Convention convention = Convention::Primitive;
  Name symbol;
  /// For a C call: the signature, and whether the result is in `IO`.
  ArrayRef<Scalar> parameters;
  Scalar result = Scalar::Void;
  bool inIO = false;
};

enum class Inlining : uint8_t { Default, Always, Never };

/// A top-level value. All of a module's globals are mutually recursive.
struct Global {
  GlobalName name;
  TypeRef type = nullptr;
  /// Null for a foreign value. Read it through Context::body, which loads a library's on demand.
  mutable Term *body = nullptr;
  const Foreign *foreign = nullptr;
  Inlining inlining = Inlining::Default;
  Span span;
};

struct Module {
  Name name;
  /// The modules that it imports directly.
  std::vector<Name> imports;
  std::vector<const TyCon *> tycons;
  std::vector<const DataDecl *> dataDecls;
  std::vector<const Axiom *> axioms;
  std::vector<Global *> globals;
};

} // namespace matcha::ir
