#include "typecheck/kinds/Matchability.h"

#include "ir/Substitute.h"
#include "typecheck/kinds/KindMemory.h"
#include "typecheck/solver/Shape.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// The type as an unsolved matchability, if inference invented it at `level` or deeper.
const Meta *asUnknown(const Builtins &builtins, TypeRef type, uint32_t level) {
  const auto *meta = dyn_cast_or_null<Meta>(type ? resolve(type) : nullptr);
  bool unknown = meta && meta->level >= level && meta->flavour == Meta::Flavour::Mono &&
                 resolve(meta->kind) == builtins.matchability;
  return unknown ? meta : nullptr;
}

/// Null if the function's kind is not an arrow.
TypeRef matchabilityOf(Inference &inference, const AppType &application) {
  TypeRef kind = kindOf(inference, application.function);
  std::optional<FunctionType> arrow = kind ? inference.builtins.asFunction(kind) : std::nullopt;
  return arrow ? resolve(arrow->matchability) : nullptr;
}

} // namespace

void defaultMatchabilities(Inference &inference, ArrayRef<TypeRef> parts) {
  // See Note [Staged defaulting in signatures].
  if (std::vector<TypeRef> equalities = std::exchange(kindMemory(inference).equalities, {}); !equalities.empty())
    settleMatchabilities(inference, equalities);

  llvm::SetVector<const Meta *> metas;
  for (TypeRef part : parts) collectMetas(part, metas);
  for (const Meta *meta : metas)
    if (asUnknown(inference.builtins, meta, inference.level + 1)) meta->solution = inference.builtins.matchable;
}

void makeApplicationsMatchable(Inference &inference, TypeRef pattern) {
  findPart(zonk(inference.context, pattern), Type::HasVar | Type::HasMeta, [&](TypeRef part) {
    const auto *application = dyn_cast<AppType>(part);
    if (!application || isa<TyCon>(application->head) || application->looseDepth > 0) return false;
    if (const Meta *meta = asUnknown(inference.builtins, matchabilityOf(inference, *application), inference.level))
      meta->solution = inference.builtins.matchable;
    return false;
  });
}

} // namespace matcha::tc
