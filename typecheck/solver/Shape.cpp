#include "typecheck/solver/Shape.h"

#include "ir/Substitute.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// The kind of a constant after `count` arguments, with its binders left dangling. Null if it takes a substitution to
/// tell.
TypeRef kindAfter(const Builtins &builtins, const TyCon &tycon, uint32_t count) {
  TypeRef kind = resolve(tycon.kind);
  for (; count > 0; --count) {
    if (const auto *quantified = dyn_cast<ForAllType>(kind)) {
      kind = resolve(quantified->body);
    } else if (headOfZonked(kind) == builtins.arrow) {
      kind = resolve(cast<AppType>(kind)->argument);
    } else {
      return nullptr;
    }
  }
  return kind;
}

std::optional<Application> classifyByKind(const Builtins &builtins, TypeRef kind) {
  if (!kind) return std::nullopt;
  if (isa<ForAllType>(resolve(kind))) return Application::Dependent;
  std::optional<FunctionType> function = builtins.asFunction(kind);
  if (!function) return std::nullopt;
  TypeRef matchability = resolve(function->matchability);
  if (matchability == builtins.matchable) return Application::Matchable;
  if (isa<BoundVar>(matchability)) return std::nullopt;
  return matchability->has(Type::HasMeta) ? Application::Undecided : Application::Unmatchable;
}

TypeRef search(TypeRef type, unsigned within, function_ref<bool(TypeRef)> wanted,
               llvm::SmallDenseSet<TypeRef, 16> &seen) {
  if (!type->has(within)) return nullptr;
  if (isa<AppType, ForAllType>(type) && !seen.insert(type).second) return nullptr;
  if (wanted(type)) return type;
  if (const auto *application = dyn_cast<AppType>(type)) {
    TypeRef found = search(application->function, within, wanted, seen);
    return found ? found : search(application->argument, within, wanted, seen);
  }
  if (const auto *quantified = dyn_cast<ForAllType>(type)) {
    TypeRef found = search(quantified->kind, within, wanted, seen);
    return found ? found : search(quantified->body, within, wanted, seen);
  }
  return nullptr;
}

} // namespace

Application classify(Context &context, const AppType &application, KindNormaliser normalise) {
  if (const auto *tycon = dyn_cast<TyCon>(application.head); tycon && tycon->kind) {
    TypeRef kind = kindAfter(context.builtins, *tycon, application.argumentCount - 1);
    if (auto plain = classifyByKind(context.builtins, kind)) return *plain;
  }
  if (application.looseDepth > 0) return Application::Undecided;
  TypeRef kind = kindOf(context, application.function, normalise);
  if (kind && normalise) kind = normalise(kind);
  return classifyByKind(context.builtins, kind).value_or(Application::Undecided);
}

bool isOpaque(Context &context, TypeRef type, KindNormaliser normalise) {
  TypeRef head = headOfZonked(type);
  if (isGenerative(head)) return false;
  if (const auto *family = dyn_cast<TyCon>(head); family && argumentCount(type) <= family->arity) return true;
  const auto *application = dyn_cast<AppType>(type);
  if (!application) return false;
  // A variable whose kind is a `forall` may stand for a family.
  return classify(context, *application, normalise) != Application::Matchable;
}

TypeRef findPart(TypeRef type, unsigned within, function_ref<bool(TypeRef)> wanted) {
  llvm::SmallDenseSet<TypeRef, 16> seen;
  return search(type, within, wanted, seen);
}

size_t sizeOf(TypeRef type, size_t limit) {
  if (const auto *quantified = dyn_cast<ForAllType>(type)) return sizeOf(quantified->body, limit);
  const auto *application = dyn_cast<AppType>(type);
  if (!application) return 1;
  size_t size = sizeOf(application->function, limit);
  return size >= limit ? limit : size + sizeOf(application->argument, limit - size);
}

SmallVector<TypeRef, 6> writtenArguments(Context &context, const Spine &spine) {
  SmallVector<TypeRef, 6> written;
  for (auto [index, argument] : llvm::enumerate(spine.arguments)) {
    TypeRef kind = spine.con() ? kindAfter(context.builtins, *spine.con(), index) : nullptr;
    const auto *binder = dyn_cast_or_null<ForAllType>(kind);
    bool hidden =
        binder ? binder->visibility != Visibility::Required : spine.head == context.builtins.arrow && index == 0;
    if (!hidden) written.push_back(argument);
  }
  return written;
}

size_t writtenSize(Context &context, TypeRef type, size_t limit) {
  size_t size = 1;
  for (TypeRef argument : writtenArguments(context, spineOf(type)))
    if (size < limit) size += writtenSize(context, argument, limit - size);
  return size;
}

} // namespace matcha::tc
