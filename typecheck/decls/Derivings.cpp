#include "typecheck/decls/Derivings.h"

#include "typecheck/decls/Clashes.h"
#include "typecheck/decls/Headers.h"
#include "typecheck/decls/InstanceHeads.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"
#include "typecheck/report/LostInstances.h"
#include "typecheck/solver/Match.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using ir::TyCon;
using ir::TyVar;

namespace {

/// A class without its last argument.
struct PartialClass {
  std::vector<const TyVar *> variables;
  TypeRef type = nullptr;
  TypeRef argumentKind = nullptr;
};

PartialClass checkPartialClass(Inference &inference, const ast::Scheme &scheme) {
  auto [binders, written] = splitScheme(scheme);
  KindedType cls;
  Telescope telescope = quantify(inference, written->span, binders, Generalising::Signature, [&](Parts &parts) {
    cls = instantiateInvisible(inference, inferType(inference, written));
    parts.push_back(cls.type);
  });
  TypeRef type = ir::zonk(inference.context, cls.type);
  const auto *head = dyn_cast<TyCon>(ir::headOf(type));
  std::optional<ir::FunctionType> kind = inference.builtins.asFunction(ir::zonk(inference.context, cls.kind));
  if (!head || !inference.environment.findClass(head) || !kind || kind->result != inference.builtins.constraint)
    refuse(inference, written->span, messages::DerivedNotUnary, show(inference, type));
  return {std::move(telescope.variables), type, kind->parameter};
}

/// The head of a declaration without as many arguments as `kind` takes, or null if it has too few.
TypeRef dropArguments(const ir::Builtins &builtins, TypeRef head, TypeRef kind, Parts &dropped) {
  for (std::optional<ir::FunctionType> arrow; (arrow = builtins.asFunction(kind)); kind = arrow->result) {
    const auto *application = dyn_cast<ir::AppType>(head);
    if (!application) return nullptr;
    dropped.insert(dropped.begin(), application->argument);
    head = application->function;
  }
  return head;
}

/// A class that maps over a type's last parameter does so through the functions around it, such as `f` and `g` in
/// `f (g a)`. So their arguments must be of kind `Type`, though the declaration may leave that open.
void collectMappedKinds(Inference &inference, const ir::DataDecl &data, SmallVectorImpl<ir::Equality> &kinds) {
  Parts fields;
  if (data.isNewtype()) fields.push_back(data.representation);
  for (const ir::DataCon *constructor : data.constructors)
    if (constructor->existentialCount == 0 && constructor->universalCount == data.variables.size())
      llvm::append_range(fields, ir::instantiate(inference.context, *constructor, asTypes(data.variables)).fields);
  VariableSet last;
  last.insert(data.variables.back());
  for (TypeRef field : fields)
    findPart(field, ir::Type::HasVar, [&](TypeRef part) {
      const auto *application = dyn_cast<ir::AppType>(part);
      if (!application || part->looseDepth > 0 || !mentionsAny(application->argument, last)) return false;
      if (TypeRef kind = kindOf(inference, application->argument); isa<TyVar>(kind))
        kinds.push_back({kind, inference.builtins.type});
      return false;
    });
}

bool mapsOverLastParameter(TypeRef cls) {
  return llvm::is_contained({nameOf(KnownType::Functor), nameOf(KnownType::Foldable), nameOf(KnownType::Traversable)},
                            cast<TyCon>(ir::headOf(cls))->name);
}

/// New variables for the old, specialised just enough to make pairs of kinds over them equal.
ir::Substitution specialise(Inference &inference, ArrayRef<const TyVar *> variables, ArrayRef<ir::Equality> kinds,
                            Span span) {
  ir::Substitution substitution(inference.context);
  quantify(inference, span, {}, Generalising::Pattern, [&](Parts &parts) {
    for (const TyVar *variable : variables) {
      parts.push_back(inference.freshMeta(substitution.apply(variable->kind), variable->name));
      substitution.bind(variable, parts.back());
    }
    for (const ir::Equality &pair : kinds)
      expectKind(inference, substitution.apply(pair.lhs), substitution.apply(pair.rhs), span);
  });
  return substitution;
}

/// Finds the declaration of the last argument of a standalone request.
void findDeclaration(Inference &inference, DerivingRequest &request) {
  ir::Context &context = inference.context;
  TypeRef subject = request.arguments.back();
  const auto *head = dyn_cast<TyCon>(ir::headOf(subject));
  if (!head) return;
  Telescope dropped;
  subject =
      etaExpand(inference, {subject, normalise(inference, kindOf(inference, subject))}, dropped, request.span).type;

  std::vector<const ir::DataDecl *> candidates;
  if (head->flavour == TyCon::Flavour::DataFamily)
    candidates = dataInstancesLike(inference, subject);
  else if (const ir::DataDecl *data = context.dataDecl(head))
    candidates.push_back(data);
  for (const ir::DataDecl *data : candidates) {
    SmallVector<TypeRef, 6> arguments;
    if (match(context, data->variables, data->head, subject, arguments) != Matching::Matched) continue;
    request.data = data;
    request.dataArguments.assign(arguments.begin(), arguments.end());
    request.dropped = std::move(dropped.variables);
    return;
  }
  if (needsLostInstance(inference, ir::zonk(context, subject))) throw Abandon();
}

} // namespace

DerivingRequest checkDerivingClause(Inference &inference, const ir::DataDecl &data, const ast::DerivedClass &derived) {
  ir::Context &context = inference.context;
  Span span = derived.type.body->span;
  PartialClass cls = checkPartialClass(inference, derived.type);
  Parts dropped;
  TypeRef subject = dropArguments(inference.builtins, data.head, cls.argumentKind, dropped);
  TypeRef kind = subject ? kindOf(inference, subject) : nullptr;
  if (!kind || Unifier(context).unify(kind, cls.argumentKind) == Unifiability::SurelyApart)
    refuse(inference, span, messages::DerivedKindDiffers, show(inference, cls.type), show(inference, data.head));

  SmallVector<ir::Equality> kinds{{kind, cls.argumentKind}};
  if (mapsOverLastParameter(cls.type) && !data.variables.empty()) collectMappedKinds(inference, data, kinds);
  Parts everything{data.head, cls.type};
  llvm::append_range(everything, data.variables);
  ir::Substitution special = specialise(inference, variablesOf(everything).getArrayRef(), kinds, span);
  auto specialised = [&](TypeRef type) { return ir::zonk(context, special.apply(type)); };
  ir::Spine head = ir::spineOf(specialised(context.app(cls.type, subject)));
  VariableSet variables = variablesOf(head.arguments);

  DerivingRequest request{.cls = head.con(), .data = &data, .strategy = derived.strategy, .span = span};
  request.variables.assign(variables.begin(), variables.end());
  request.arguments.assign(head.arguments.begin(), head.arguments.end());
  for (const TyVar *variable : data.variables) request.dataArguments.push_back(specialised(variable));
  for (TypeRef argument : dropped) {
    const auto *variable = dyn_cast<TyVar>(specialised(argument));
    if (!variable || !variables.insert(variable))
      refuse(inference, span, messages::CannotDropArguments, show(inference, cls.type), show(inference, data.head));
    request.dropped.push_back(variable);
  }
  for (TypeRef argument : request.arguments) validatePattern(inference, argument, "the head of an instance", span);
  return request;
}

DerivingRequest checkStandaloneDeriving(Inference &inference, const ast::DerivingDecl &decl) {
  ArrayRef<ast::Type *> context = decl.head.context;
  bool infersContext = context.size() == 1 && isa<ast::WildcardType>(context.front());
  InstanceInfo instance = elaborateInstanceHead(inference, decl.head, context.drop_front(infersContext)).info;
  if (instance.cls->name != nameOf(KnownType::Typeable)) {
    validateInstanceHead(inference, instance, decl.head);
    if (!infersContext) validateInstanceContext(inference, instance);
  }
  DerivingRequest request{.cls = instance.cls,
                          .variables = std::move(instance.variables),
                          .arguments = std::move(instance.arguments),
                          .standalone = true,
                          .strategy = decl.strategy,
                          .overlap = instance.overlap,
                          .span = instance.span};
  if (!infersContext) request.context = std::move(instance.context);
  if (!request.arguments.empty()) findDeclaration(inference, request);
  return request;
}

} // namespace matcha::tc
