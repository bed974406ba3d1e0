#include "typecheck/solver/Match.h"

#include "ir/Substitute.h"

namespace matcha::tc {

using namespace ir;

namespace {

class Matcher {
public:
  Matcher(Context &context, ArrayRef<const TyVar *> variables, MutableArrayRef<TypeRef> bindings,
          KindNormaliser normalise)
      : context(context), variables(variables), bindings(bindings), normalise(normalise) {}

  Matching all(ArrayRef<TypeRef> patterns, ArrayRef<TypeRef> targets) {
    for (auto [pattern, target] : llvm::zip(patterns, targets))
      if (!walk(pattern, target)) return Matching::Apart;
    if (!blocked && (splitUnderVariable || llvm::is_contained(bindings, nullptr))) matchKinds();
    return blocked ? Matching::Blocked : Matching::Matched;
  }

private:
  /// False if the two are apart.
  bool walk(TypeRef pattern, TypeRef target) {
    if (const auto *variable = dyn_cast<TyVar>(pattern)) return bind(variable, target);
    if (!pattern->has(Type::HasVar) && identical(pattern, target)) return true;
    TypeRef patternHead = headOfZonked(pattern);
    TypeRef targetHead = headOfZonked(target);
    if (isGenerative(patternHead) && isGenerative(targetHead))
      return patternHead == targetHead && argumentCount(pattern) == argumentCount(target) &&
             walkArguments(pattern, target);
    // The kind of a variable may apply a family. It holds by the kinds of the patterns.
    if (inKinds && saturatedFamily(pattern)) return true;
    const auto *left = dyn_cast<AppType>(pattern);
    const auto *right = dyn_cast<AppType>(target);
    if (left && right && !isOpaque(context, target, normalise)) {
      splitUnderVariable = true;
      if (classify(context, *right, normalise) != classify(context, *left, normalise)) return block();
      return walk(left->function, right->function) && walk(left->argument, right->argument);
    }
    if (left && !right && isGenerative(target)) return false;
    return block();
  }

  bool walkArguments(TypeRef pattern, TypeRef target) {
    const auto *left = dyn_cast<AppType>(pattern);
    if (!left) return true;
    const auto *right = cast<AppType>(target);
    return walkArguments(left->function, right->function) && walk(left->argument, right->argument);
  }

  bool bind(const TyVar *variable, TypeRef target) {
    const auto *position = llvm::find(variables, variable);
    TypeRef known = variable;
    if (position != variables.end()) {
      TypeRef &binding = bindings[position - variables.begin()];
      if (!binding) binding = target;
      known = binding;
    }
    if (identical(known, target)) return true;
    if (inKinds && normalise && identical(normalise(known), target)) return true;
    return isValue(known) && isValue(target) ? false : block();
  }

  /// Goes from the last variable to the first, as a kind mentions only earlier ones.
  void matchKinds() {
    inKinds = true;
    for (size_t index = variables.size(); index-- > 0 && !blocked;) {
      if (!bindings[index]) continue;
      TypeRef kind = kindOf(context, bindings[index], normalise);
      if (kind) kind = normalise ? normalise(kind) : zonk(context, kind);
      if (!kind || !matchKind(zonk(context, variables[index]->kind), kind)) blocked = true;
    }
  }

  bool matchKind(TypeRef pattern, TypeRef kind) {
    if (pattern->has(Type::HasForAll)) return true;
    return walk(normalise ? normalise(pattern) : pattern, kind);
  }

  bool block() {
    blocked = true;
    return true;
  }

  Context &context;
  ArrayRef<const TyVar *> variables;
  MutableArrayRef<TypeRef> bindings;
  KindNormaliser normalise;
  bool blocked = false;
  /// Only then can a variable meet a type of another kind.
  bool splitUnderVariable = false;
  bool inKinds = false;
};

} // namespace

Matching match(Context &context, ArrayRef<const TyVar *> variables, ArrayRef<TypeRef> patterns,
               ArrayRef<TypeRef> targets, SmallVectorImpl<TypeRef> &bindings, KindNormaliser normalise) {
  bindings.assign(variables.size(), nullptr);
  return Matcher(context, variables, bindings, normalise).all(patterns, targets);
}

} // namespace matcha::tc
