// What is left to do once a module's types, classes and instance heads are declared: method bodies to check, and
// instances to derive.
#pragma once

#include "frontend/ast/Decl.h"
#include "typecheck/kinds/Signature.h"

namespace matcha::tc {

struct DefaultMethod {
  /// Declared, without a body. Has the type `forall class variables. Class variables => signature.type`.
  ir::Global *global = nullptr;
  /// The default signature, or else the method's. It is over the class's variables.
  Signature signature;
  ast::FunctionBinding *binding = nullptr;
};

struct ClassBody {
  const ClassInfo *info = nullptr;
  /// For `info->variables`.
  SourceBinders binders;
  std::vector<DefaultMethod> defaults;
};

/// An instance whose head and associated types are declared. Missing methods have been warned of.
struct InstanceBody {
  InstanceInfo *info = nullptr;
  /// The same as `info->dictionary`: declared, without a body.
  ir::Global *dictionary = nullptr;
  /// For `info->variables`. Empty for a derived instance.
  SourceBinders binders;
  /// Each binder's global name is that of a method of the class.
  std::vector<ast::FunctionBinding *> methods;
};

/// One class of a `deriving` clause, or a standalone declaration.
struct DerivingRequest {
  const ir::TyCon *cls = nullptr;
  /// Those of `arguments` and `context`, in dependency order.
  std::vector<const ir::TyVar *> variables;
  /// One for each variable of the class, kinds included. For a clause, the last is the declared type without as many
  /// trailing arguments as the class's kind asks for, and its kind variables are specialised to fit the class.
  std::vector<TypeRef> arguments;
  /// What the last argument's head declares. Null if that is not a data type, newtype or data instance.
  const ir::DataDecl *data = nullptr;
  /// What each variable of `data` stands for. A dropped argument is a fresh variable that is not among `variables`.
  std::vector<TypeRef> dataArguments;
  /// The variables that stand for the dropped arguments, in order.
  std::vector<const ir::TyVar *> dropped;
  /// Present if it was written: then it has been checked. Otherwise it is to be inferred.
  std::optional<std::vector<TypeRef>> context;
  bool standalone = false;
  ast::Strategy strategy = ast::Strategy::Unspecified;
  InstanceInfo::Overlap overlap;
  Span span;
};

struct Obligations {
  std::vector<ClassBody> classes;
  std::vector<InstanceBody> instances;
  std::vector<std::pair<const ir::DataDecl *, ArrayRef<ast::DerivedClass>>> derivingClauses;
};

} // namespace matcha::tc
