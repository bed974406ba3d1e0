// The owner of all core in one compilation. It hash-conses types and coercions, and finds declarations by name,
// loading a library's from its module file on first use.
#pragma once

#include "ir/Builtins.h"
#include "ir/Decl.h"
#include "support/Arena.h"
#include "support/ModuleFile.h"

namespace matcha::ir {

inline constexpr StringRef LambdaModule = "Matcha.Lambda";

struct FamilyInstances;
struct ModuleEntry;

class Context {
public:
  explicit Context(ModuleStore &library);
  ~Context();

  // Types. A constant, variable or metavariable is new at each call; the other nodes are shared.

  /// A constant that no name finds until it is declared.
  TyCon *tycon(GlobalName name, TyCon::Flavour flavour, TypeRef kind, uint32_t arity = 0);
  const TyVar *tyVar(Name name, TypeRef kind, uint32_t level = 0);
  const Meta *meta(TypeRef kind, uint32_t level, Meta::Flavour flavour = Meta::Flavour::Mono, Name name = {});
  TypeRef app(TypeRef function, TypeRef argument);
  TypeRef apps(TypeRef function, ArrayRef<TypeRef> arguments);
  TypeRef nat(StringRef digits);
  TypeRef symbol(StringRef text);
  /// Raw nodes, for walks that go under binders. Elsewhere use `forAll` from Substitute.h.
  TypeRef bound(uint32_t index);
  TypeRef rawForAll(Name name, Visibility visibility, TypeRef kind, TypeRef body);

  // Coercions. `make` builds exactly the node asked for; Prove.h has builders that drop trivial steps.

  const CoVar *coVar(Name name, TypeRef proposition);
  const CoHole *coHole();
  CoercionRef refl(TypeRef type);
  CoercionRef makeSym(CoercionRef operand);
  CoercionRef makeTrans(CoercionRef first, CoercionRef second);
  CoercionRef makeArrow(CoercionRef parameter, CoercionRef result);
  CoercionRef makeProofArrow(TypeRef proposition, CoercionRef body);
  CoercionRef makeApp(CoercionRef function, CoercionRef argument);
  CoercionRef makeForAll(const TyVar *variable, CoercionRef body);
  CoercionRef makeAxiom(const Axiom *axiom, ArrayRef<CoercionRef> arguments);
  CoercionRef makeLeft(CoercionRef operand);
  CoercionRef makeRight(CoercionRef operand);
  CoercionRef makeInst(CoercionRef operand, TypeRef argument);
  CoercionRef makeCompute(TypeRef application);
  CoercionRef makeUnwrap(const DataDecl *newtype, ArrayRef<TypeRef> arguments);
  CoercionRef makePhantom(TypeRef lhs, TypeRef rhs);

  // Declarations. Each `declare` appends to the module, and makes the thing known by name.

  Module &newModule(Name name, std::vector<Name> imports);
  void declare(Module &module, const TyCon *tycon);
  /// Declares the constructors too.
  void declare(Module &module, const DataDecl *data);
  /// A closed family's equations are declared in order.
  void declare(Module &module, const Axiom *axiom);
  void declare(Module &module, Global *global);

  /// The family for `\parameters -> body`, where the parameters include all that a type lambda captures, and `kind`
  /// makes each unmatchable. Neither has a metavariable or another free variable.
  ///
  /// Note [Lambdas are known by their content]
  /// A lifted lambda is a closed family with one equation, shared like any other node: the same kind and body, up to
  /// renaming, give the same constant. It belongs to no module and is never declared. Its name, in `LambdaModule`,
  /// holds for this process only; module files and core text spell out its definition instead.
  const TyCon *lambdaFamily(TypeRef kind, ArrayRef<const TyVar *> parameters, TypeRef body);
  static bool isLambda(const TyCon *tycon) { return tycon->name.module.text() == LambdaModule; }

  /// Each is null if there is no such thing. They find built-in, declared and library things alike.
  const TyCon *findTyCon(GlobalName name);
  const DataDecl *findData(GlobalName name);
  const DataCon *findDataCon(GlobalName name);
  const Axiom *findAxiom(GlobalName name);
  const Global *findGlobal(GlobalName name);

  /// The declaration of a constant of flavour Data or Newtype.
  const DataDecl *dataDecl(const TyCon *tycon) { return findData(tycon->name); }
  /// The equations of a closed family, in order.
  ArrayRef<const Axiom *> equations(const TyCon *family);
  /// The instances of an open family, or of a data family, that `module` declares.
  ArrayRef<const Axiom *> instances(const TyCon *family, Name module);
  ArrayRef<const DataDecl *> dataInstances(const TyCon *family, Name module);
  /// The open and data families for which `module` declares instances.
  std::vector<const TyCon *> extendedFamilies(Name module);
  /// `module` and all that it imports, directly or not, with each module after its imports.
  ArrayRef<Name> importClosure(Name module);
  Term *body(const Global &global);
  /// Null unless `newModule` made it.
  Module *findModule(Name name);

  Arena arena;
  ModuleStore &library;

private:
  template <class Node> Node *newType();
  template <class Node> Node *newCoercion();
  template <class Node, class... Fields> CoercionRef internCoercion(std::pair<Fields Node::*, Fields>... fields);
  template <class Node> TypeRef internLiteral(StringRef Node::*field, StringRef text);
  template <class Thing, class Load> const Thing *find(DenseMap<GlobalName, const Thing *> &table, GlobalName, Load);
  ModuleEntry &entryOf(Name module);
  const FamilyInstances *instancesOf(const TyCon *family, Name module);
  FamilyInstances &extend(Name module, const TyCon *family);

  struct Tables;
  std::unique_ptr<Tables> tables;

public:
  Builtins builtins;
};

} // namespace matcha::ir
