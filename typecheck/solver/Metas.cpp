#include "typecheck/solver/Metas.h"

#include "ir/Substitute.h"

namespace matcha::tc {

using namespace ir;

void promote(TypeRef type, uint32_t level) {
  llvm::SetVector<const Meta *> metas;
  collectMetas(type, metas);
  for (const Meta *meta : metas) meta->level = std::min(meta->level, level);
}

Metas::Entry &Metas::entry(TypeRef type) {
  if (type->id >= entries.size()) entries.resize(type->id + type->id / 2 + 256);
  return entries[type->id];
}

TypeRef Metas::zonkOpen(TypeRef type) {
  if (const auto *meta = dyn_cast<Meta>(type)) return meta->solution ? meta->solution = zonk(meta->solution) : meta;
  if (const Entry &known = entry(type); known.zonkedIn == epoch) return known.zonked;
  TypeRef result = type;
  if (const auto *application = dyn_cast<AppType>(type)) {
    TypeRef function = zonk(application->function);
    TypeRef argument = zonk(application->argument);
    if (function != application->function || argument != application->argument)
      result = context.app(function, argument);
  } else if (const auto *binder = dyn_cast<ForAllType>(type)) {
    TypeRef kind = zonk(binder->kind);
    result = context.rawForAll(binder->name, binder->visibility, kind, zonk(binder->body));
  }
  for (TypeRef node : {type, result}) {
    Entry &known = entry(node);
    known.zonkedIn = epoch;
    known.zonked = result;
  }
  return result;
}

TypeRef Metas::zonkSpine(TypeRef type) {
  type = resolve(type);
  const auto *application = dyn_cast<AppType>(type);
  if (!application || resolve(application->head) == application->head) return type;
  return context.app(zonkSpine(application->function), application->argument);
}

Obstacle Metas::obstacle(const Meta *meta, TypeRef type) {
  deeper.clear();
  if (meta->flavour == Meta::Flavour::Variable) {
    const auto *other = dyn_cast<Meta>(type);
    if (other ? other->flavour != Meta::Flavour::Variable : !isa<TyVar>(type)) return {Obstacle::Form::NotVariable};
  }
  ++checkCount;
  return check(meta, type, Part::Type);
}

Obstacle Metas::check(const Meta *meta, TypeRef type, Part part) {
  if (part == Part::Type && (type->has(Type::HasForAll) || headOfZonked(type) == context.builtins.dictArrow))
    return {Obstacle::Form::Polymorphic};
  if (!type->has(Type::HasVar | Type::HasMeta)) return {};
  if (type == meta) return {Obstacle::Form::Occurs};
  if (std::exchange(entry(type).checkedIn, checkCount) == checkCount) return {};

  if (const auto *application = dyn_cast<AppType>(type)) {
    Obstacle found = check(meta, application->function, part);
    return found ? found : check(meta, application->argument, part);
  }
  if (const auto *binder = dyn_cast<ForAllType>(type)) {
    Obstacle found = check(meta, binder->kind, part);
    return found ? found : check(meta, binder->body, part);
  }
  if (const auto *skolem = dyn_cast<TyVar>(type)) {
    if (skolem->level > meta->level) return {Obstacle::Form::Escapes, skolem};
    return check(meta, zonk(skolem->kind), Part::KindOfVariable);
  }
  const auto *other = cast<Meta>(type);
  if (other->level > meta->level) deeper.push_back(other);
  return check(meta, zonk(other->kind), Part::KindOfVariable);
}

bool Metas::solve(const Meta *meta, TypeRef type) {
  if (obstacle(meta, type)) return false;
  for (const Meta *other : deeper) other->level = meta->level;
  meta->solution = type;
  if (meta->id < scratchFrom) trail.push_back(meta);
  forget();
  return true;
}

} // namespace matcha::tc
