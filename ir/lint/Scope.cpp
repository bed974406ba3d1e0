#include "ir/Prove.h"
#include "ir/lint/Linter.h"

namespace matcha::ir::kernel {

void Scope::open(const void *variable, Name name) {
  Binder &binder = binders[variable];
  if (isOpen[binder]) linter.refuse(BoundTwice, name);
  binder = isOpen.size();
  isOpen.push_back(true);
  stack.emplace_back(variable, binder);
}

void Scope::closeTo(size_t size) {
  for (; stack.size() > size; stack.pop_back()) {
    binders.erase(stack.back().first);
    isOpen[stack.back().second] = false;
  }
}

void Scope::bind(const TyVar *variable) {
  check(variable->kind);
  open(variable, variable->name);
}

void Scope::bind(const CoVar *variable) {
  check(variable->proposition);
  open(variable, variable->name);
}

void Scope::bind(const Variable *variable) {
  check(variable->type);
  open(variable, variable->name);
}

Scope::Binder Scope::binderOf(const void *variable, Name name) {
  Binder binder = binders.lookup(variable);
  if (!isOpen[binder]) linter.refuse(NotInScope, name);
  return binder;
}

Scope::Binder Scope::innermost(TypeRef type) {
  if (!type->has(Type::HasVar)) return TopLevel;
  if (Binder known = entry(typeNeeds, type); isOpen[known]) return known;
  Binder binder = Unknown;
  if (const auto *variable = dyn_cast<TyVar>(type))
    binder = binderOf(variable, variable->name);
  else if (const auto *app = dyn_cast<AppType>(type))
    binder = std::max({innermost(app->function), innermost(app->argument)});
  else
    binder = std::max({innermost(cast<ForAllType>(type)->kind), innermost(cast<ForAllType>(type)->body)});
  return entry(typeNeeds, type) = binder;
}

Scope::Binder Scope::innermost(CoercionRef coercion) {
  if (!coercion->has(Type::HasVar | unsigned(Coercion::HasCoVar))) return TopLevel;
  if (Binder known = entry(coercionNeeds, coercion); isOpen[known]) return known;
  Binder binder = walk(coercion);
  return entry(coercionNeeds, coercion) = binder;
}

Scope::Binder Scope::walk(CoercionRef coercion) {
  if (const auto *variable = dyn_cast<CoVar>(coercion)) return binderOf(variable, variable->name);
  if (const auto *congruence = dyn_cast<ForAllCo>(coercion)) {
    Binder enclosing = stack.empty() ? TopLevel : stack.back().second;
    Region region(*this);
    bind(congruence->variable);
    // If the body needs this binder, that hides which others it needs, so assume that it needs them all.
    return std::max(innermost(congruence->variable->kind), std::min(innermost(congruence->body), enclosing));
  }
  Binder binder = TopLevel;
  auto include = [&](auto part) { binder = std::max(binder, innermost(part)); };
  forEachPart(coercion, include, include);
  return binder;
}

} // namespace matcha::ir::kernel
