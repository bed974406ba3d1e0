#include "typecheck/derive/Derive.h"

#include "frontend/ast/Module.h"
#include "ir/Substitute.h"
#include "typecheck/decls/Instances.h"
#include "typecheck/derive/Contexts.h"
#include "typecheck/derive/Newtype.h"
#include "typecheck/derive/Stock.h"
#include "typecheck/report/LostInstances.h"

namespace matcha::tc {
namespace deriving {
namespace {

using ast::Strategy;
using frontend::Extension;

/// When a newtype takes over its representation's instance of a stock class without being told to.
enum class Inherited : uint8_t { Always, UnderExtension, Never };

struct StockClass {
  GlobalName name;
  Generated (*generate)(const Subject &);
  Inherited inherited;
  std::optional<Extension> extension;
};

const StockClass *findStock(const ir::TyCon *cls) {
  static const StockClass classes[] = {
      {nameOf(KnownType::Eq), deriveEq, Inherited::Always},
      {nameOf(KnownType::Ord), deriveOrd, Inherited::Always},
      {nameOf(KnownType::Bounded), deriveBounded, Inherited::Always},
      {nameOf(KnownType::Ix), deriveIx, Inherited::Always},
      {nameOf(KnownType::Enum), deriveEnum, Inherited::UnderExtension},
      {nameOf(KnownType::Show), deriveShow, Inherited::Never},
      {nameOf(KnownType::Read), deriveRead, Inherited::Never},
      {nameOf(KnownType::Functor), deriveFunctor, Inherited::UnderExtension, Extension::DeriveFunctor},
      {nameOf(KnownType::Foldable), deriveFoldable, Inherited::UnderExtension, Extension::DeriveFoldable},
      {nameOf(KnownType::Traversable), deriveTraversable, Inherited::Never, Extension::DeriveTraversable},
      {{"GHC.Generics", "Generic"}, deriveGeneric, Inherited::Never, Extension::DeriveGeneric},
      {{"GHC.Generics", "Generic1"}, deriveGeneric1, Inherited::Never, Extension::DeriveGeneric},
  };
  const auto *found = llvm::find_if(classes, [&](const StockClass &stock) { return stock.name == cls->name; });
  return found == std::end(classes) ? nullptr : found;
}

bool isNewtype(const Subject &subject) { return subject.request.data && subject.request.data->isNewtype(); }

Strategy chooseStrategy(const Subject &subject, const StockClass *stock) {
  if (subject.request.strategy != Strategy::Unspecified) return subject.request.strategy;
  bool generalised = subject.inference.extensions.has(Extension::GeneralizedNewtypeDeriving);
  bool anyClass = subject.inference.extensions.has(Extension::DeriveAnyClass);
  bool canInherit = isNewtype(subject) && reducedRepresentation(subject);
  if (stock) {
    bool inherits = stock->inherited == Inherited::Always ||
                    (stock->inherited == Inherited::UnderExtension && generalised && !anyClass);
    return inherits && canInherit ? Strategy::Newtype : Strategy::Stock;
  }
  if (anyClass) {
    if (generalised && canInherit)
      subject.inference.diagnostics.report(subject.request.span, AmbiguousStrategy, subject.request.cls->name.name);
    return Strategy::Anyclass;
  }
  return generalised && isNewtype(subject) ? Strategy::Newtype : Strategy::Stock;
}

/// Standalone deriving must not break an abstract type open.
void requireVisibleConstructors(const Subject &subject) {
  if (!subject.request.standalone) return;
  for (const Constructor &constructor : subject.constructors)
    if (constructor.name().module.text() != ir::BuiltinModule &&
        !subject.inference.scope->seesValue(constructor.name()))
      subject.refuse(HiddenConstructor, constructor.name().name);
}

/// What the class's default signatures ask of an instance that defines nothing.
std::vector<TypeRef> defaultsConstraints(const Subject &subject) {
  ir::Context &context = subject.inference.context;
  std::vector<TypeRef> constraints;
  for (const MethodInfo &method : subject.inference.environment.findClass(subject.request.cls)->methods) {
    if (!method.defaultMethod) continue;
    TypeRef type = ir::instantiate(context, method.defaultMethod->type, subject.request.arguments);
    type = context.builtins.asDictFunction(type)->body;
    // A constraint on the method's own variables cannot stand in the context, so inference drops it.
    type = ir::instantiateWhile(
        context, type, [&](const ir::ForAllType &binder, TypeRef kind) { return context.tyVar(binder.name, kind); });
    for (; auto qualified = context.builtins.asDictFunction(type); type = qualified->body)
      constraints.push_back(qualified->context);
  }
  return constraints;
}

struct Plan {
  DerivedInstance instance;
  std::vector<TypeRef> constraints;
};

InstanceBody declare(const Subject &subject) {
  const DerivingRequest &request = subject.request;
  return declareInstance(subject.inference, {.cls = request.cls,
                                             .variables = request.variables,
                                             .context = request.context.value_or(std::vector<TypeRef>()),
                                             .arguments = request.arguments,
                                             .overlap = request.overlap,
                                             .span = request.span});
}

Plan planStock(const Subject &subject, const StockClass *stock) {
  if (!stock) {
    bool wrapsOneField = subject.constructors.size() == 1 && subject.constructors[0].fields.size() == 1;
    subject.complain()
        .add(NotStock, subject.request.cls->name.name)
        .add(isNewtype(subject) ? UseNewtypeDeriving
             : wrapsOneField    ? MakeNewtype
                                : UseAnyClass);
    throw Abandon();
  }
  if (!subject.request.data) subject.refuse(NotData);
  if (stock->extension) subject.require(*stock->extension, fmt::format("deriving `{}`", stock->name.name));
  requireVisibleConstructors(subject);
  Generated generated = stock->generate(subject);
  llvm::append_range(generated.constraints, datatypeConstraints(subject));
  InstanceBody body = declare(subject);
  body.methods = std::move(generated.methods);
  return {{std::move(body)}, std::move(generated.constraints)};
}

Plan planNewtype(const Subject &subject) {
  if (!isNewtype(subject)) subject.refuse(NotNewtype);
  if (subject.request.strategy == Strategy::Newtype)
    subject.require(Extension::GeneralizedNewtypeDeriving, "the newtype strategy");
  requireVisibleConstructors(subject);
  TypeRef representation = reducedRepresentation(subject);
  if (!representation) subject.refuse(NoEtaReduction);
  inheritAssociatedTypes(subject, representation);
  Plan plan{{declare(subject), inheritMethods(subject, representation)}};
  if (!plan.instance.generated.empty()) plan.constraints.push_back(subject.constraintOn(representation));
  return plan;
}

Plan planAnyClass(const Subject &subject) {
  subject.require(Extension::DeriveAnyClass, "the anyclass strategy");
  InstanceBody body = declare(subject);
  declareDefaultEquations(subject.inference, *body.info);
  return {{std::move(body)}, defaultsConstraints(subject)};
}

Plan plan(const Subject &subject) {
  const StockClass *stock = findStock(subject.request.cls);
  switch (chooseStrategy(subject, stock)) {
  case Strategy::Newtype: return planNewtype(subject);
  case Strategy::Anyclass: return planAnyClass(subject);
  default: return planStock(subject, stock);
  }
}

} // namespace
} // namespace deriving

std::vector<DerivedInstance> derive(Inference &inference, ArrayRef<DerivingRequest> requests) {
  std::vector<DerivedInstance> instances;
  instances.reserve(requests.size());
  std::vector<deriving::OpenInstance> open;
  for (const DerivingRequest &request : requests) {
    // Every type is Typeable already.
    if (request.cls->name == nameOf(KnownType::Typeable)) continue;
    try {
      deriving::Plan plan = deriving::plan(deriving::Subject(inference, request));
      instances.push_back(std::move(plan.instance));
      if (!request.context) open.push_back({&request, &instances.back().body, std::move(plan.constraints)});
    } catch (const Abandon &) {
      loseInstance(inference, *request.cls, request.arguments);
    }
  }
  deriving::inferContexts(inference, open);
  return instances;
}

} // namespace matcha::tc
