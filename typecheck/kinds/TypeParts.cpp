#include "typecheck/kinds/TypeParts.h"

#include "typecheck/kinds/KindMemory.h"
#include "typecheck/solver/Shape.h"

namespace matcha::tc {

using namespace ir;

OpenedType openType(Inference &inference, TypeRef type) {
  OpenedType opened;
  while (true) {
    type = instantiateWhile(inference.context, type, [&](const ForAllType &binder, TypeRef kind) {
      return opened.variables.emplace_back(inference.freshSkolem(binder.name, kind));
    });
    std::optional<QualifiedType> qualified = inference.builtins.asDictFunction(type);
    if (!qualified) break;
    opened.context.push_back(qualified->context);
    type = qualified->body;
  }
  opened.body = type;
  return opened;
}

TypeRef qualify(Builtins &builtins, ArrayRef<TypeRef> context, TypeRef body) {
  for (TypeRef constraint : llvm::reverse(context)) body = builtins.dictFunction(constraint, body);
  return body;
}

TypeRef functionOf(Builtins &builtins, ArrayRef<TypeRef> parameters, TypeRef result) {
  for (TypeRef parameter : llvm::reverse(parameters)) result = builtins.function(parameter, result);
  return result;
}

VariableSet variablesOf(ArrayRef<TypeRef> types) {
  VariableSet found;
  for (TypeRef type : types) collectVariables(type, found);
  return found;
}

bool mentionsAny(TypeRef type, const VariableSet &variables) {
  return !variables.empty() &&
         llvm::any_of(variablesOf(type), [&](const TyVar *variable) { return variables.contains(variable); });
}

namespace {

class DeterminedVariables {
public:
  DeterminedVariables(Inference &inference, Injectivity injectivity, VariableSet &found)
      : inference(inference), injectivity(injectivity), found(found) {}

  void visit(TypeRef type) {
    if (!type->has(Type::HasVar) || !seen.insert(type).second) return;
    if (const auto *variable = dyn_cast<TyVar>(type)) {
      visit(zonk(inference.context, variable->kind));
      found.insert(variable);
    } else if (const auto *quantified = dyn_cast<ForAllType>(type)) {
      visit(quantified->kind);
      visit(instantiate(inference.context, *quantified, inference.freshSkolem(quantified->name, quantified->kind)));
    } else if (const TyCon *family = saturatedFamily(type)) {
      visitCall(family, spineOf(type).arguments);
    } else if (const auto &application = *cast<AppType>(type); decomposes(application)) {
      visit(application.function);
      visit(application.argument);
    }
  }

private:
  bool decomposes(const AppType &application) {
    if (isGenerative(application.head)) return true;
    if (const auto *family = dyn_cast<TyCon>(application.head); family && application.argumentCount < family->arity)
      return false;
    return classify(inference.context, application) == Application::Matchable;
  }

  void visitCall(const TyCon *family, ArrayRef<TypeRef> arguments) {
    const FamilyInfo *info = injectivity == Injectivity::Trusted ? inference.environment.findFamily(family) : nullptr;
    if (!info) return;
    for (auto [injective, argument] : llvm::zip(info->injective, arguments))
      if (injective) visit(argument);
  }

  Inference &inference;
  Injectivity injectivity;
  VariableSet &found;
  llvm::SmallDenseSet<TypeRef, 32> seen;
};

} // namespace

void collectDetermined(Inference &inference, TypeRef type, Injectivity injectivity, VariableSet &found) {
  DeterminedVariables(inference, injectivity, found).visit(type);
}

SmallVector<bool, 8> visibleParameters(const Builtins &builtins, TypeRef kind, size_t count) {
  SmallVector<bool, 8> visible;
  while (visible.size() < count) {
    if (const auto *quantified = dyn_cast<ForAllType>(kind)) {
      visible.push_back(quantified->visibility == Visibility::Required);
      kind = quantified->body;
    } else {
      visible.push_back(true);
      if (std::optional<FunctionType> function = builtins.asFunction(kind)) kind = function->result;
    }
  }
  return visible;
}

SmallVector<TypeRef, 6> visibleArguments(const Builtins &builtins, const Spine &spine) {
  const TyCon *tycon = spine.con();
  if (!tycon) return spine.arguments;
  SmallVector<bool, 8> visible = visibleParameters(builtins, tycon->kind, spine.arguments.size());
  if (tycon == builtins.arrow && !visible.empty()) visible.front() = false;
  SmallVector<TypeRef, 6> arguments;
  for (auto [shown, argument] : llvm::zip(visible, spine.arguments))
    if (shown) arguments.push_back(argument);
  return arguments;
}

unsigned visibleArity(const Builtins &builtins, const TyCon &family) {
  return llvm::count(visibleParameters(builtins, family.kind, family.arity), true);
}

unsigned invisiblePrefix(TypeRef kind) {
  unsigned count = 0;
  for (const ForAllType *binder;
       (binder = dyn_cast<ForAllType>(resolve(kind))) && binder->visibility != Visibility::Required;
       kind = binder->body)
    ++count;
  return count;
}

bool isPolytype(Inference &inference, TypeRef type) {
  if (type->has(Type::HasForAll)) return true;
  llvm::SmallDenseSet<TypeRef, 16> seen;
  SmallVector<TypeRef, 16> pending{type};
  while (!pending.empty()) {
    const auto *application = dyn_cast<AppType>(pending.pop_back_val());
    if (!application || kindMemory(inference).monotypes.contains(application) || !seen.insert(application).second)
      continue;
    if (application->head == inference.builtins.dictArrow) return true;
    pending.append({application->function, application->argument});
  }
  return false;
}

TypeRef findUnmatchable(Context &context, TypeRef type) {
  return findPart(type, Type::HasFamily | Type::HasVar, [&](TypeRef part) {
    if (const auto *head = dyn_cast<TyCon>(headOfZonked(part))) return head->isFamily();
    const auto *application = dyn_cast<AppType>(part);
    return application && classify(context, *application) != Application::Matchable;
  });
}

void forEachCall(TypeRef type, function_ref<void(TypeRef)> visit) {
  findPart(type, Type::HasFamily, [&](TypeRef part) {
    if (saturatedFamily(part)) visit(part);
    return false;
  });
}

} // namespace matcha::tc
