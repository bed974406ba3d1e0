// The declarations that core cannot do without. They belong to the module `Matcha.Builtin`, which has no source and
// which every module sees. Their names there are given beside them.
#pragma once

#include "ir/Decl.h"

namespace matcha::ir {

class Context;

inline constexpr StringRef BuiltinModule = "Matcha.Builtin";

struct FunctionType {
  TypeRef matchability;
  TypeRef parameter;
  TypeRef result;
};

/// `context => body`, for a dictionary or a proof.
struct QualifiedType {
  TypeRef context;
  TypeRef body;
};

struct Equality {
  TypeRef lhs;
  TypeRef rhs;
  Role role = Role::Nominal;
};

class Builtins {
public:
  explicit Builtins(Context &context);

  const TyCon *type;        // Type :: Type
  const TyCon *constraint;  // Constraint :: Type
  const TyCon *proposition; // Proposition :: Type
  const TyCon *natKind;     // Nat :: Type
  const TyCon *symbolKind;  // Symbol :: Type
  const TyCon *any;         // Any :: forall k. k, a closed family with no equations: a type that nothing constrains

  const TyCon *matchability; // data Matchability = Matchable | Unmatchable
  const TyCon *matchable;    // 'Matchable
  const TyCon *unmatchable;  // 'Unmatchable

  /// The result of an arrow, like the body of a `forall`, may also be of kind `Constraint`: a dictionary function has
  /// the type `forall a. Eq a => Eq [a]`. The whole is always of kind `Type`.
  const TyCon *arrow;      // -> :: Matchability -> Type -> Type -> Type
  const TyCon *dictArrow;  // => :: Constraint -> Type -> Type
  const TyCon *proofArrow; // =># :: Proposition -> Type -> Type

  const TyCon *nominalEq;          // ~# :: forall k. k -> k -> Proposition
  const TyCon *representationalEq; // ~R# :: forall k. k -> k -> Proposition
  /// Source equalities are classes that box a proof, so that they can be abstracted over like any constraint.
  const TyCon *equal;          // ~ :: forall k. k -> k -> Constraint
  const TyCon *coercible;      // Coercible :: forall k. k -> k -> Constraint
  const DataCon *equalCon;     // Equal# :: forall k (a :: k) (b :: k). (a ~# b) => a ~ b
  const DataCon *coercibleCon; // Coercible# :: forall k (a :: k) (b :: k). (a ~R# b) => Coercible a b

  const TyCon *intType, *charType, *doubleType, *floatType, *integerType; // Int, Char, Double, Float, Integer
  const TyCon *io;                                                        // IO :: Type -> Type

  const TyCon *boolType; // data Bool = False | True
  const DataCon *falseCon, *trueCon;
  const TyCon *ordering; // data Ordering = LT | EQ | GT
  const TyCon *list;     // data [] a = [] | a : [a]
  const DataCon *nilCon, *consCon;

  // The families of Compute.h are found by name: + - * ^ Div Mod Log2 CmpNat CmpSymbol AppendSymbol <=?
  // Each constructor of a data type above, or of a tuple, is also promoted: 'True, '[], ':, '(,).

  /// `()`, `(,)`, `(,,)` and so on, made on demand. The type and its constructor have the same name.
  const DataCon *tupleCon(size_t size);
  const TyCon *promotedTuple(size_t size);
  /// `(%%)`, `(%,%)` and so on: a conjunction of constraints, whose dictionary has a field for each.
  const DataCon *constraintTupleCon(size_t size);

  TypeRef function(TypeRef parameter, TypeRef result);
  TypeRef function(TypeRef matchability, TypeRef parameter, TypeRef result);
  TypeRef dictFunction(TypeRef constraint, TypeRef body);
  TypeRef proofFunction(TypeRef proposition, TypeRef body);
  /// The proposition `lhs ~# rhs` or `lhs ~R# rhs`.
  TypeRef equality(TypeRef kind, Equality sides);
  TypeRef listOf(TypeRef element);
  TypeRef string();
  /// A lone component stands for itself.
  TypeRef tuple(ArrayRef<TypeRef> components);
  TypeRef constraintTuple(ArrayRef<TypeRef> components);
  TypeRef typeOf(const Literal &literal);

  /// Each looks through solved metavariables.
  std::optional<FunctionType> asFunction(TypeRef candidate) const;
  std::optional<QualifiedType> asDictFunction(TypeRef candidate) const;
  std::optional<QualifiedType> asProofFunction(TypeRef candidate) const;
  /// A proposition.
  std::optional<Equality> asEquality(TypeRef candidate) const;
  /// `a ~ b` or `Coercible a b`.
  std::optional<Equality> asBoxedEquality(TypeRef candidate) const;

  static bool isTuple(const TyCon *tycon);
  static bool isConstraintTuple(const TyCon *tycon);

  /// Declares the tuple that has this name, as a type, constructor or promoted constructor, if there is one.
  void declareTupleNamed(StringRef name);

private:
  void declareKinds();
  void declareEqualities();
  void declareData();
  void declareFamilies();
  TyCon *declareConstant(StringRef name, TyCon::Flavour flavour, TypeRef kind, ArrayRef<Role> roles = {});
  DataDecl *newData(const TyCon *tycon, ArrayRef<const TyVar *> variables);
  DataCon *newConstructor(DataDecl *data, StringRef name, ArrayRef<TypeRef> fields);
  void finishData(DataDecl *data, ArrayRef<DataCon *> constructors);
  const TyCon *declareEnumeration(const TyCon *tycon, ArrayRef<StringRef> names);
  const DataCon *declareBox(const TyCon *box, const TyCon *proof, StringRef name);
  const DataCon *declareTuple(StringRef name, size_t size, TypeRef sort);

  Context &context;
  Module &module;
  DenseMap<size_t, const DataCon *> tuples, constraintTuples;
};

} // namespace matcha::ir
