// Declarations of types, classes and instances. See Note [The resolved tree] in Ast.h.
#pragma once

#include "frontend/ast/Expr.h"

namespace matcha::ast {

struct Decl {
  enum class Form : uint8_t {
    // Subclasses of TypeDecl.
    Data,
    Synonym,
    Family,
    Class,
    // Instances.
    Instance,
    TypeInstance,
    DataInstance,
    // Others.
    Deriving,
    Default,
    Foreign,
    // Parser only.
    Value,
    Signature,
    Fixity,
    Pragma,
    KindSignature,
    Roles,
  };

  explicit Decl(Form form) : form(form) {}
  Form form;
  Span span;
};

enum class RoleName : uint8_t { Inferred, Nominal, Representational, Phantom };

/// `type role T nominal _`. Its length, and whether the declaration may have one, are not checked.
struct RoleAnnotation {
  Span span;
  List<RoleName> roles;
};

/// `T (a :: k) b :: kind`.
struct TypeHead {
  GlobalName name;
  Span nameSpan;
  /// The free variables of the binders' kinds and of the result kind; for a synonym also those of an outermost kind
  /// annotation on its right side. An associated family lists here the variables of its class that it uses in kinds
  /// without binding them.
  List<TypeVariable *> implicit;
  List<TypeBinder> binders;
  /// Null if not given.
  Type *resultKind = nullptr;
  /// From `type T :: kind`, or null. Its variables do not scope over the declaration.
  Scheme *standaloneKind = nullptr;
  RoleAnnotation *roles = nullptr;
  Fixity fixity;
};

struct TypeDecl : Decl {
  using Decl::Decl;
  static bool classof(const Decl *decl) { return decl->form <= Form::Class; }

  TypeHead head;
};

template <Decl::Form Tag> struct TypeDeclOf : TypeDecl {
  TypeDeclOf() : TypeDecl(Tag) {}
  static bool classof(const Decl *decl) { return decl->form == Tag; }
};

// ---- Data types

enum class Strictness : uint8_t { Unmarked, Strict, Lazy };
enum class Unpacking : uint8_t { Unmarked, Unpack, NoUnpack };

struct Field {
  /// Empty unless the constructor is a record.
  GlobalName label;
  Span labelSpan;
  Type *type = nullptr;
  Strictness strictness = Strictness::Unmarked;
  Unpacking unpacking = Unpacking::Unmarked;
};

/// `forall binders. context => C fields`, or in GADT syntax `C :: forall binders. context => fields -> result`.
/// In GADT syntax the variables of the declaration's head are not in scope.
struct Constructor {
  GlobalName name;
  Span nameSpan;
  Span span;
  /// Only in GADT syntax without a `forall`.
  List<TypeVariable *> implicit;
  List<TypeBinder> binders;
  List<Type *> context;
  List<Field> fields;
  /// Null unless in GADT syntax.
  Type *result = nullptr;
  bool hasForall = false;
  bool isRecord = false;
  /// Declared infix; in GADT syntax, an operator with two fields and a fixity declaration.
  bool isInfix = false;
  Fixity fixity;
};

enum class Strategy : uint8_t { Unspecified, Stock, Newtype, Anyclass };

/// One class of a `deriving` clause, without its last argument. The variables of the declaration's head are in scope.
struct DerivedClass {
  Strategy strategy = Strategy::Unspecified;
  Scheme type;
};

/// What a data type and a data instance have in common. A newtype has one constructor; its fields are not counted.
struct DataBody {
  bool isNewtype = false;
  bool gadtSyntax = false;
  /// Under DatatypeContexts.
  List<Type *> context;
  List<Constructor> constructors;
  List<DerivedClass> deriving;
};

struct DataDecl : TypeDeclOf<Decl::Form::Data> {
  DataBody body;
};

struct SynonymDecl : TypeDeclOf<Decl::Form::Synonym> {
  Type *rhs = nullptr;
};

// ---- Families

/// The left side of a family's equation or of a data instance: `forall binders. F arguments`.
/// Inside a class instance, the instance's variables are in scope, and are not listed again.
struct FamilyPattern {
  Reference family;
  /// Without a `forall`: the free variables of `lhs`, and of an outermost kind annotation on the right side.
  List<TypeVariable *> implicit;
  List<TypeBinder> binders;
  bool hasForall = false;
  /// The family applied to its arguments: see `spineOf`.
  Type *lhs = nullptr;
};

struct Equation {
  Span span;
  FamilyPattern pattern;
  Type *rhs = nullptr;
};

/// `= result | result -> a b`.
struct Injectivity {
  Span span;
  /// Variables of the family's head.
  List<VarType *> determined;
  VarType *result = nullptr;
};

enum class FamilyFlavour : uint8_t { Data, Open, Closed };

struct FamilyDecl : TypeDeclOf<Decl::Form::Family> {
  FamilyFlavour flavour = FamilyFlavour::Open;
  /// From `= r` or `= (r :: kind)`, or null. The kind is the head's result kind.
  TypeVariable *resultVariable = nullptr;
  Injectivity *injectivity = nullptr;
  /// Of a closed family. Each is for this family, and the head's variables are not in scope in it.
  List<Equation> equations;
};

/// `type instance F a = t`. Whether F is an open family, and may have an instance here, is not checked, except that
/// inside a class or an instance F is associated with that class.
struct TypeInstanceDecl : NodeOf<Decl, Decl::Form::TypeInstance> {
  Equation equation;
};

/// `data instance D a :: kind = ...`, or a newtype instance.
struct DataInstanceDecl : NodeOf<Decl, Decl::Form::DataInstance> {
  FamilyPattern pattern;
  /// Null if not given.
  Type *resultKind = nullptr;
  DataBody body;
};

// ---- Classes

/// `a b -> c`.
struct FunctionalDependency {
  Span span;
  List<VarType *> from;
  List<VarType *> to;
};

struct Method {
  /// Has a global name and a signature, in which the class's variables are in scope.
  Variable *variable = nullptr;
  /// From `default m :: type`, or null. If there is one, there is a default binding.
  Scheme *defaultSignature = nullptr;
  /// Null if there is none. Its binder is its own, and has no signature; the variables of the outer `forall` of the
  /// default signature, or else of the method's signature, may occur in it.
  FunctionBinding *defaultBinding = nullptr;
};

/// The formula of a MINIMAL pragma.
struct Requirement {
  enum class Form : uint8_t { Method, All, Any };

  Form form = Form::All;
  Reference method;
  List<Requirement *> parts;
};

struct ClassDecl : TypeDeclOf<Decl::Form::Class> {
  List<Type *> context;
  List<FunctionalDependency> dependencies;
  List<Method> methods;
  List<FamilyDecl *> families;
  /// Default equations. They bind variables of their own: those of the class are not in scope.
  List<TypeInstanceDecl *> familyDefaults;
  /// Null if there is no pragma.
  Requirement *minimal = nullptr;
  List<Decl *> written;
};

enum class Overlap : uint8_t { Unmarked, Overlappable, Overlapping, Overlaps, Incoherent };

/// `forall binders. context => head`.
struct InstanceHead {
  Overlap overlap = Overlap::Unmarked;
  List<TypeVariable *> implicit;
  List<TypeBinder> binders;
  bool hasForall = false;
  List<Type *> context;
  /// A type constructor applied to arguments. That it is a class is not checked.
  Type *type = nullptr;
};

struct InstanceDecl : NodeOf<Decl, Decl::Form::Instance> {
  InstanceHead head;
  /// Each binds a different method of the class. A binder's signature is an instance signature.
  List<FunctionBinding *> methods;
  List<TypeInstanceDecl *> typeInstances;
  List<DataInstanceDecl *> dataInstances;
  List<Decl *> written;
};

/// `deriving instance context => C T`.
struct DerivingDecl : NodeOf<Decl, Decl::Form::Deriving> {
  Strategy strategy = Strategy::Unspecified;
  InstanceHead head;
};

// ---- Others

/// `default (Integer, Double)`.
struct DefaultDecl : NodeOf<Decl, Decl::Form::Default> {
  List<Type *> types;
};

enum class Convention : uint8_t { CCall, Prim };

/// `foreign import ccall "math.h sin" f :: type`.
struct ForeignDecl : NodeOf<Decl, Decl::Form::Foreign> {
  Convention convention = Convention::CCall;
  /// The function or primitive, without `static` or a header. It is the Haskell name if none was given.
  StringRef entity;
  /// Has a global name and a signature.
  Variable *variable = nullptr;
};

/// Type and class declarations that refer to each other, with the instances that can be checked once they are.
struct TypeGroup {
  /// Strongly connected, counting what standalone kind signatures mention. Empty only in a first group, which holds the
  /// instances that mention no type of this module.
  List<TypeDecl *> decls;
  /// InstanceDecl, TypeInstanceDecl and DataInstanceDecl, in source order. Each is in the earliest group that comes
  /// after all it mentions, where the methods of an instance do not count.
  List<Decl *> instances;
};

} // namespace matcha::ast
