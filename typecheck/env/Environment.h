// What the type checker knows of top-level things beyond their core declarations. A variable, method or field needs
// nothing more than its ir::Global, whose type is its source type. A library's entries load on first use.
#pragma once

#include "ir/Context.h"

namespace matcha::tc {

using ir::TypeRef;

struct ConstructorInfo {
  GlobalName name;
  /// As the user wrote it: `forall variables. context => fields -> result`.
  TypeRef signature = nullptr;
  const ir::DataDecl *data = nullptr;
  /// Null for a newtype.
  const ir::DataCon *worker = nullptr;
  /// A function of type `signature`, or null where the worker has that type already.
  const ir::Global *wrapper = nullptr;
  /// How many fields a pattern has. They are the worker's last ones; those before are dictionaries.
  unsigned arity = 0;
  /// Empty unless it is a record.
  std::vector<GlobalName> labels;
  bool declaredInfix = false;
  /// Its declared fixity's precedence, for deriving.
  unsigned precedence = 9;
  /// How many of the first constraints of `signature` come from the data type's context. The worker stores none.
  unsigned datatypeContextSize = 0;
};

/// A synonym is expanded wherever it is saturated in source. Elsewhere it is the closed family `tycon`.
struct SynonymInfo {
  const ir::TyCon *tycon = nullptr;
  /// Kind variables included.
  std::vector<const ir::TyVar *> parameters;
  TypeRef rhs = nullptr;
};

struct FamilyInfo {
  const ir::TyCon *tycon = nullptr;
  /// For each argument, counting kind arguments, whether the result determines it. Empty without an annotation.
  std::vector<bool> injective;
  /// The class that it is associated with, if any.
  const ir::TyCon *owner = nullptr;
  /// For each argument of an associated family, the position of the class's variable that it repeats, if any.
  std::vector<std::optional<unsigned>> classPositions;
  /// The default equation of an associated family: a variable for each argument, and a right side over them or null.
  std::vector<const ir::TyVar *> defaultParameters;
  TypeRef defaultRhs = nullptr;
};

struct MethodInfo {
  /// Has the type `forall class variables. Class variables => type`.
  const ir::Global *selector = nullptr;
  /// Over the class's variables.
  TypeRef type = nullptr;
  /// Null if there is none. It has the selector's type, unless a default signature gives it another under the same
  /// prefix.
  const ir::Global *defaultMethod = nullptr;
};

/// Positions among a class's variables.
struct FunctionalDependency {
  std::vector<unsigned> from;
  std::vector<unsigned> to;
};

/// Which methods an instance must define: a method, or all or any of `parts`.
struct Requirement {
  enum class Form : uint8_t { Method, All, Any };

  Form form = Form::All;
  GlobalName method;
  std::vector<Requirement> parts;
};

struct ClassInfo {
  const ir::TyCon *tycon = nullptr;
  /// Its fields are the superclasses, then the methods.
  const ir::DataCon *dictionary = nullptr;
  /// Kind variables included.
  std::vector<const ir::TyVar *> variables;
  std::vector<TypeRef> superclasses;
  /// For each superclass, a global of type `forall variables. Class variables => superclass`.
  std::vector<const ir::Global *> superclassSelectors;
  std::vector<MethodInfo> methods;
  std::vector<FunctionalDependency> dependencies;
  /// Its associated types and data families.
  std::vector<const ir::TyCon *> families;
  Requirement minimal;
};

struct InstanceInfo {
  struct Overlap {
    bool overlappable = false;
    bool overlapping = false;
    bool incoherent = false;
  };

  const ir::TyCon *cls = nullptr;
  std::vector<const ir::TyVar *> variables;
  std::vector<TypeRef> context;
  /// Family-free patterns over `variables`, one for each variable of the class.
  std::vector<TypeRef> arguments;
  /// Has the type `forall variables. context => cls arguments`.
  const ir::Global *dictionary = nullptr;
  Overlap overlap;
  Span span;
};

enum class KnownType : uint8_t {
#define TYPE(identifier, module, name) identifier,
#define VALUE(identifier, module, name)
#include "typecheck/env/KnownNames.def"
#undef TYPE
#undef VALUE
};

enum class KnownValue : uint8_t {
#define TYPE(identifier, module, name)
#define VALUE(identifier, module, name) identifier,
#include "typecheck/env/KnownNames.def"
#undef TYPE
#undef VALUE
};

GlobalName nameOf(KnownType known);
GlobalName nameOf(KnownValue known);

/// One for each compilation: it outlives the modules.
class Environment {
public:
  explicit Environment(ir::Context &context);
  ~Environment();

  /// Each is null if there is no such thing. Built-in constructors are found too.
  const ConstructorInfo *findConstructor(GlobalName name);
  const SynonymInfo *findSynonym(GlobalName name);
  const FamilyInfo *findFamily(const ir::TyCon *family);
  const ClassInfo *findClass(const ir::TyCon *cls);
  /// All the constructors of a data type, newtype or data instance.
  ArrayRef<const ConstructorInfo *> constructorsOf(const ir::DataDecl *data);
  /// The constructors that have a field, or nothing if `label` is not a field.
  ArrayRef<const ConstructorInfo *> constructorsWith(GlobalName label);

  /// The instances of a class that `module` declares. For the current module the list grows, only ever at its end.
  /// With `head`, a library may leave out those whose last argument has another constant at its head.
  ArrayRef<const InstanceInfo *> instances(const ir::TyCon *cls, Name module, const ir::TyCon *head = nullptr);

  /// An internal error if the library lacks it.
  const ir::TyCon *known(KnownType type);
  /// Not for constructors.
  const ir::Global *known(KnownValue value);

  /// Each records a declaration of a module that is being checked, and returns the lasting copy.
  ConstructorInfo &add(ConstructorInfo constructor);
  SynonymInfo &add(SynonymInfo synonym);
  FamilyInfo &add(FamilyInfo family);
  ClassInfo &add(ClassInfo cls);
  /// The instance must last as long as the context. It belongs to the module of its dictionary.
  void add(const InstanceInfo *instance);
  /// The instances that a module of this compilation declares, in order.
  ArrayRef<const InstanceInfo *> declaredInstances(Name module);

  ir::Context &context;
  /// The current module's `default` declaration, if it has one.
  std::optional<std::vector<TypeRef>> defaultTypes;

private:
  struct Tables;
  std::unique_ptr<Tables> tables;
};

} // namespace matcha::tc
