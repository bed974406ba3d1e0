#include "ir/lint/Unify.h"

#include "ir/lint/Linter.h"

namespace matcha::ir::kernel {
namespace {

/// Such a type equals only itself.
bool isInert(TypeRef type) { return !type->has(Type::HasVar | Type::HasFamily | Type::HasForAll); }

/// Finds a candidate for each variable. The caller checks that the candidates fit.
class Matcher {
public:
  explicit Matcher(Linter &linter) : linter(linter), found(linter.context) {}

  bool walk(TypeRef pattern, TypeRef target) {
    if (const auto *variable = dyn_cast<TyVar>(pattern)) {
      if (TypeRef earlier = found.lookup(variable)) return linter.kinds.sameKind(earlier, target);
      found.bind(variable, target);
      return walk(variable->kind, linter.kinds.kind(target));
    }
    // Only a kind can have these. They bind nothing, and are compared afterwards.
    if (isa<ForAllType>(pattern) || mayReduce(pattern)) return true;
    if (mayReduce(target)) target = linter.theory.normalise(target);
    const auto *app = dyn_cast<AppType>(pattern), *other = dyn_cast<AppType>(target);
    if (!app || !other || (pattern == target && isInert(pattern))) return identical(pattern, target);
    if (!seen.insert({pattern, target}).second) return true;
    return linter.kinds.isMatchable(*other) && walk(app->function, other->function) &&
           walk(app->argument, other->argument);
  }

  Linter &linter;
  Substitution found;

private:
  bool mayReduce(TypeRef type) {
    const auto *app = dyn_cast<AppType>(type);
    return app ? !linter.kinds.isMatchable(*app) : type->has(Type::HasFamily) && isa<TyCon>(type);
  }

  llvm::SmallDenseSet<std::pair<TypeRef, TypeRef>, 16> seen;
};

} // namespace

std::optional<SmallVector<TypeRef, 8>> match(Linter &linter, ArrayRef<const TyVar *> variables,
                                             ArrayRef<TypeRef> patterns, ArrayRef<TypeRef> targets) {
  if (patterns.size() != targets.size()) return std::nullopt;
  Matcher matcher(linter);
  for (auto [pattern, target] : llvm::zip(patterns, targets))
    if (!matcher.walk(pattern, target)) return std::nullopt;

  SmallVector<TypeRef, 8> images;
  for (const TyVar *variable : variables) {
    TypeRef image = images.emplace_back(matcher.found.lookup(variable));
    if (!image || !linter.kinds.sameKind(matcher.found.apply(variable->kind), linter.kinds.kind(image)))
      return std::nullopt;
  }
  return images;
}

bool Unifier::unify(ArrayRef<TypeRef> as, ArrayRef<TypeRef> bs) {
  return llvm::all_of(llvm::zip(as, bs), [&](auto pair) { return unify(std::get<0>(pair), std::get<1>(pair)); });
}

TypeRef Unifier::follow(TypeRef type) const {
  type = type->canonical;
  while (TypeRef next = bindings.lookup(type)) type = next;
  return type;
}

bool Unifier::isFlexible(TypeRef type) {
  if (const auto *app = dyn_cast<AppType>(type)) return !linter.kinds.isMatchable(*app);
  return isa<TyVar>(type) || (isa<TyCon>(type) && !isGenerative(type));
}

bool Unifier::unify(TypeRef a, TypeRef b) {
  a = follow(a);
  b = follow(b);
  if (a == b) return true;
  if (isInert(a) && isInert(b)) return false;
  if (isa<TyVar>(b) || !isFlexible(a)) std::swap(a, b);
  if (isFlexible(a)) {
    bindings[a] = b;
    return unify(linter.kinds.kind(a), linter.kinds.kind(b));
  }
  if (isa<ForAllType>(a) && isa<ForAllType>(b)) return true;
  const auto *app = dyn_cast<AppType>(a), *other = dyn_cast<AppType>(b);
  if (!app || !other) return false;
  // Meeting a pair again means sharing, or an infinite unifier.
  if (!assumed.insert({a, b}).second) return true;
  return unify(app->function, other->function) && unify(app->argument, other->argument);
}

struct Unifier::Expand {
  static constexpr bool CountsBinders = false;
  Unifier &unifier;
  /// Null while the variable's own binding is being expanded.
  DenseMap<TypeRef, TypeRef> &expansions;
  bool &infinite;

  static bool affects(TypeRef type, uint32_t) { return type->has(Type::HasVar); }
  TypeRef leaf(TypeRef variable, uint32_t) const {
    TypeRef bound = unifier.bindings.lookup(variable);
    if (!bound) return variable;
    if (auto [known, isNew] = expansions.try_emplace(variable); !isNew) {
      infinite |= !known->second;
      return known->second ? known->second : variable;
    }
    TypeRef expanded = rewrite(unifier.linter.context, bound, *this);
    return expansions[variable] = expanded;
  }
};

TypeRef Unifier::apply(TypeRef type) {
  DenseMap<TypeRef, TypeRef> expansions;
  bool infinite = false;
  TypeRef result = rewrite(linter.context, type, Expand{*this, expansions, infinite});
  return infinite ? nullptr : result;
}

} // namespace matcha::ir::kernel
