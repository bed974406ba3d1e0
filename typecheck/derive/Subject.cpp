#include "typecheck/derive/Subject.h"

#include "ir/Substitute.h"
#include "typecheck/report/ShowType.h"
#include "typecheck/solver/Match.h"

namespace matcha::tc::deriving {
namespace {

/// Variables for the universals and then the existentials of a constructor.
SmallVector<const ir::TyVar *> openBinders(ir::Context &context, const ir::DataCon &worker, ArrayRef<TypeRef> given) {
  SmallVector<const ir::TyVar *> fresh;
  size_t next = 0;
  ir::instantiateWhile(context, worker.type, [&](const ir::ForAllType &binder, TypeRef kind) -> TypeRef {
    if (next == worker.universalCount + worker.existentialCount) return nullptr;
    if (next++ < given.size()) return given[next - 1];
    return fresh.emplace_back(context.tyVar(binder.name, kind));
  });
  return fresh;
}

/// The universals that make the constructor's result `target`. None if it fixes a kind that `target` leaves open.
SmallVector<TypeRef> universalsAt(ir::Context &context, const ir::DataCon &worker, TypeRef target) {
  SmallVector<const ir::TyVar *> variables = openBinders(context, worker, {});
  TypeRef result = ir::instantiate(context, worker, SmallVector<TypeRef>(variables.begin(), variables.end())).result;
  SmallVector<TypeRef> universals;
  Matching outcome = match(context, ArrayRef(variables).take_front(worker.universalCount), result, target, universals);
  if (outcome != Matching::Matched || llvm::is_contained(universals, nullptr)) universals.clear();
  return universals;
}

Constructor constructorAt(ir::Context &context, const ConstructorInfo &info, TypeRef target) {
  Constructor constructor{&info};
  SmallVector<TypeRef> arguments = universalsAt(context, *info.worker, target);
  llvm::append_range(constructor.existentials, openBinders(context, *info.worker, arguments));
  llvm::append_range(arguments, constructor.existentials);
  ir::ConstructorInstance parts = ir::instantiate(context, *info.worker, arguments);
  llvm::append_range(constructor.context, parts.propositions);
  llvm::append_range(constructor.context, ArrayRef(parts.fields).drop_back(info.arity));
  llvm::append_range(constructor.fields, ArrayRef(parts.fields).take_back(info.arity));
  return constructor;
}

} // namespace

Subject::Subject(Inference &inference, const DerivingRequest &request) : inference(inference), request(request) {
  if (!request.data) return;
  ir::Substitution instance(inference.context, request.data->variables, request.dataArguments);
  for (const ConstructorInfo *info : inference.environment.constructorsOf(request.data)) {
    if (info->worker)
      constructors.push_back(constructorAt(inference.context, *info, instance.apply(request.data->head)));
    else
      constructors.push_back({info, {instance.apply(request.data->representation)}});
  }
}

bool Subject::isEnumeration() const {
  return !constructors.empty() &&
         llvm::all_of(constructors, [](const Constructor &one) { return one.fields.empty() && one.isPlain(); });
}

TypeRef Subject::constraintOn(TypeRef last) const {
  ir::Context &context = inference.context;
  return context.app(context.apps(request.cls, ArrayRef(request.arguments).drop_back()), last);
}

Diagnostic &Subject::complain() const {
  TypeRef head = inference.context.apps(request.cls, request.arguments);
  return inference.diagnostics.report(request.span, CannotDerive, showType(inference.context, head));
}

void Subject::require(frontend::Extension extension, StringRef feature) const {
  if (!frontend::require(inference.extensions, extension, inference.diagnostics, request.span, feature))
    throw Abandon();
}

bool mentions(TypeRef type, const ir::TyVar *variable) {
  return findPart(type, ir::Type::HasVar, [&](TypeRef part) { return part == variable; });
}

} // namespace matcha::tc::deriving
