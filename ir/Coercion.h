// FC_M's coercions: proofs that two types are equal. A coercion does not store its two ends, so that evidence stays
// linear in the number of steps. Nodes are hash-consed by Context. docs/core.md gives the typing rules.
#pragma once

#include "ir/Type.h"

namespace matcha::ir {

struct Axiom;
struct DataDecl;
using CoercionRef = const Coercion *;

struct Coercion {
  enum class Form : uint8_t {
    Var,
    Refl,
    Sym,
    Trans,
    Arrow,
    ProofArrow,
    App,
    ForAll,
    Axiom,
    Left,
    Right,
    Inst,
    Compute,
    Unwrap,
    Phantom,
    Hole
  };
  /// The low bits are those of Type::Summary, for the types inside the node.
  enum Summary : uint8_t { HasCoVar = 16, HasHole = 32 };

  explicit Coercion(Form form) : form(form) {}
  Coercion(const Coercion &) = delete;

  bool has(unsigned anyOf) const { return summary & anyOf; }

  Form form;
  uint8_t summary = 0;
  /// Order of creation: unique, dense and reproducible.
  uint32_t id = 0;
  /// A Bloom filter of the TyVars and CoVars in this node.
  uint64_t varMask = 0;
};

struct CoVar : NodeOf<Coercion, Coercion::Form::Var> {
  Name name;
  /// What it proves: a type of kind `Proposition`. Inference overwrites it with its zonked form.
  mutable TypeRef proposition = nullptr;
};

struct ReflCo : NodeOf<Coercion, Coercion::Form::Refl> {
  TypeRef type = nullptr;
};

struct SymCo : NodeOf<Coercion, Coercion::Form::Sym> {
  CoercionRef operand = nullptr;
};

struct TransCo : NodeOf<Coercion, Coercion::Form::Trans> {
  CoercionRef first = nullptr;
  CoercionRef second = nullptr;
};

/// `γ1 -> γ2`, between function types: or between `c => t` types, when γ1 relates constraints.
struct ArrowCo : NodeOf<Coercion, Coercion::Form::Arrow> {
  CoercionRef parameter = nullptr;
  CoercionRef result = nullptr;
};

/// `φ ⇒ γ`.
struct ProofArrowCo : NodeOf<Coercion, Coercion::Form::ProofArrow> {
  TypeRef proposition = nullptr;
  CoercionRef body = nullptr;
};

/// `γ1 γ2`. Where the function's kind is a `forall`, both ends of γ2 must be the same kind or matchability: this is
/// Co_MApp. γ2 may be coarser than nominal only as far as the role of that parameter of the head constant allows.
struct AppCo : NodeOf<Coercion, Coercion::Form::App> {
  CoercionRef function = nullptr;
  CoercionRef argument = nullptr;
};

/// `∀a:κ. γ`, and `∀m. γ`.
struct ForAllCo : NodeOf<Coercion, Coercion::Form::ForAll> {
  const TyVar *variable = nullptr;
  CoercionRef body = nullptr;
};

/// `C(γ...)`, with one nominal coercion for each variable of the axiom.
struct AxiomCo : NodeOf<Coercion, Coercion::Form::Axiom> {
  const Axiom *axiom = nullptr;
  ArrayRef<CoercionRef> arguments;
};

/// `left` and `right` split an equality between matchable applications. A representational one splits only under the
/// same data type on both sides, and `right` then has the role of that parameter.
struct LeftCo : NodeOf<Coercion, Coercion::Form::Left> {
  CoercionRef operand = nullptr;
};

struct RightCo : NodeOf<Coercion, Coercion::Form::Right> {
  CoercionRef operand = nullptr;
};

/// `γ @ τ`, and `γ @ ν`.
struct InstCo : NodeOf<Coercion, Coercion::Form::Inst> {
  CoercionRef operand = nullptr;
  TypeRef argument = nullptr;
};

/// One step of a built-in family, such as `1 + 2 ~ 3`. Lint computes the right side again.
struct ComputeCo : NodeOf<Coercion, Coercion::Form::Compute> {
  TypeRef application = nullptr;
};

/// `N τ... ~R representation`, with one type for each variable of the newtype. Trailing ones may be left off where
/// both sides of the declaration end in those variables, and they occur nowhere else.
struct UnwrapCo : NodeOf<Coercion, Coercion::Form::Unwrap> {
  const DataDecl *newtype = nullptr;
  ArrayRef<TypeRef> arguments;
};

/// Relates any two types of one kind, at the phantom role. No cast accepts that role.
struct PhantomCo : NodeOf<Coercion, Coercion::Form::Phantom> {
  TypeRef lhs = nullptr;
  TypeRef rhs = nullptr;
};

/// Evidence that the solver has yet to supply. None is left in finished core.
struct CoHole : NodeOf<Coercion, Coercion::Form::Hole> {
  mutable CoercionRef solution = nullptr;
};

} // namespace matcha::ir
