// FC_M's types. One language serves for types, kinds and matchabilities, with `Type :: Type`.
//
// Note [Types are locally nameless]
// A `forall` refers to its own variable by de Bruijn index, and every free variable is a TyVar. Nodes are hash-consed
// by Context, so a type's `canonical` address identifies it up to the names and visibility of its binders. Outside
// `ir/Substitute`, types are locally closed: to look under a `forall`, instantiate it; to build one, abstract a TyVar.
//
// Arrows are ordinary constants. `a -> b` is `Arrow Matchable a b`, `c => t` is `DictArrow c t`, and FC_M's `φ ⇒ τ`
// is `ProofArrow φ τ`. Builtins.h builds them and takes them apart.
#pragma once

#include "support/Name.h"
#include "support/Source.h"

namespace matcha::ir {

struct Coercion;
struct Type;
using TypeRef = const Type *;

/// How source code supplies the argument of a `forall`: never, with `@`, or always. Core ignores it.
enum class Visibility : uint8_t { Inferred, Specified, Required };

/// Ordered from the finest equality to the coarsest: evidence at one role serves at any later one.
enum class Role : uint8_t { Nominal, Representational, Phantom };

struct Type {
  enum class Form : uint8_t { Con, Var, Meta, Bound, App, ForAll, Nat, Symbol };
  /// What occurs in a node. The kinds of its variables and the solutions of its metavariables do not count.
  enum Summary : uint8_t { HasVar = 1, HasMeta = 2, HasFamily = 4, HasForAll = 8 };

  explicit Type(Form form) : form(form) {}
  Type(const Type &) = delete;

  bool has(unsigned anyOf) const { return summary & anyOf; }

  Form form;
  uint8_t summary = 0;
  /// How many enclosing `forall`s the indices in this node reach. Zero when it is locally closed.
  uint32_t looseDepth = 0;
  /// Order of creation: unique, dense and reproducible. Use it, not the address, for sorting and for side tables.
  uint32_t id = 0;
  /// A Bloom filter of the TyVars in this node.
  uint64_t varMask = 0;
  TypeRef canonical = this;

  /// Caches for Context::refl and for kindOf. Lint trusts neither.
  mutable const Coercion *cachedRefl = nullptr;
  mutable TypeRef cachedKind = nullptr;
};

/// Equality up to the names of bound variables. It does not look through solved metavariables.
inline bool identical(TypeRef a, TypeRef b) { return a->canonical == b->canonical; }

/// A type constant. Decl.h has what is declared about it.
struct TyCon : NodeOf<Type, Type::Form::Con> {
  enum class Flavour : uint8_t {
    /// Has no constructors, yet has values, or is a kind: `Int`, `IO`, `Type`, the arrows.
    Primitive,
    /// Includes classes, whose dictionaries are data of kind `Constraint`.
    Data,
    Newtype,
    /// Generative like any data type. Each instance is a DataDecl of its own.
    DataFamily,
    /// A data constructor used as a type. Its name starts with `'`.
    Promoted,
    OpenFamily,
    /// Includes a synonym, for where it is not saturated, and a lifted type lambda.
    ClosedFamily,
    /// Computed by `ir/Compute`: arithmetic, comparison and symbols.
    BuiltinFamily,
  };

  bool isFamily() const { return flavour >= Flavour::OpenFamily; }
  /// The role of the argument at `index`, counting kind arguments.
  Role role(size_t index) const { return index < roles.size() ? roles[index] : Role::Nominal; }

  GlobalName name;
  Flavour flavour = Flavour::Data;
  /// For a family, how many arguments its equations take, counting kind arguments.
  uint32_t arity = 0;
  /// Closed, and free of metavariables.
  TypeRef kind = nullptr;
  ArrayRef<Role> roles;
  Span span;
};

/// A free type variable: bound by a term, a coercion or a declaration, or a skolem during inference.
struct TyVar : NodeOf<Type, Type::Form::Var> {
  /// For display only: variables differ by address.
  Name name;
  /// Inference overwrites a kind with its zonked form.
  mutable TypeRef kind = nullptr;
  /// How many implications enclose the binder. Only inference reads it.
  mutable uint32_t level = 0;
};

/// A unification variable. None is left in finished core.
struct Meta : NodeOf<Type, Type::Form::Meta> {
  enum class Flavour : uint8_t {
    /// Stands for any type without a `forall`.
    Mono,
    /// Stands only for a variable.
    Variable,
  };

  Flavour flavour = Flavour::Mono;
  Name name;
  mutable TypeRef kind = nullptr;
  mutable TypeRef solution = nullptr;
  /// It is touchable, and may mention skolems, up to this depth of implications.
  mutable uint32_t level = 0;
};

struct BoundVar : NodeOf<Type, Type::Form::Bound> {
  uint32_t index = 0;
};

/// The one application form: of constructors, families and variables, to types, kinds and matchabilities.
struct AppType : NodeOf<Type, Type::Form::App> {
  TypeRef function = nullptr;
  TypeRef argument = nullptr;
  /// The end of the chain of `function`s, and the length of that chain.
  TypeRef head = nullptr;
  uint32_t argumentCount = 0;
};

struct ForAllType : NodeOf<Type, Type::Form::ForAll> {
  Name name;
  Visibility visibility = Visibility::Specified;
  TypeRef kind = nullptr;
  /// Not locally closed: index 0 is the bound variable.
  TypeRef body = nullptr;
};

struct NatType : NodeOf<Type, Type::Form::Nat> {
  /// Decimal, without leading zeros.
  StringRef digits;
};

struct SymbolType : NodeOf<Type, Type::Form::Symbol> {
  /// UTF-8.
  StringRef text;
};

/// Looks through solved metavariables at the root.
inline TypeRef resolve(TypeRef type) {
  for (const Meta *meta; (meta = dyn_cast<Meta>(type)) && meta->solution;) type = meta->solution;
  return type;
}

/// A type as a head that is not an application, and all its arguments.
struct Spine {
  TypeRef head;
  SmallVector<TypeRef, 6> arguments;

  /// Null unless the head is a constant.
  const TyCon *con() const { return dyn_cast<TyCon>(head); }
};

/// Both look through solved metavariables along the spine.
Spine spineOf(TypeRef type);
TypeRef headOf(TypeRef type);

} // namespace matcha::ir
