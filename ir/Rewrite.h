// The one traversal that rebuilds types. Substitution, abstraction, instantiation and zonking are rules for it.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

/// The results of a rewrite, by node and depth of binders. Most types are tiny, and a table would cost more than the
/// walk, so the first few results are not kept. That bounds the repeated work by a constant.
class TypeMemo {
public:
  TypeRef find(TypeRef type, uint32_t depth) const { return skipped < Patience ? nullptr : kept.lookup({type, depth}); }

  TypeRef keep(TypeRef type, uint32_t depth, TypeRef result) {
    if (skipped < Patience)
      ++skipped;
    else
      kept.try_emplace({type, depth}, result);
    return result;
  }

  void clear() {
    skipped = 0;
    if (!kept.empty()) kept = decltype(kept)();
  }

private:
  static constexpr unsigned Patience = 48;
  unsigned skipped = 0;
  DenseMap<std::pair<TypeRef, uint32_t>, TypeRef> kept;
};

/// A rule has three members:
///
///   static constexpr bool CountsBinders;          // whether the other two look at `depth`
///   bool affects(TypeRef type, uint32_t depth);   // false only if nothing in the node can change
///   TypeRef leaf(TypeRef type, uint32_t depth);   // the replacement of a variable or index
///
/// A solved metavariable that the rule affects is replaced by its rewritten solution.
template <class Rule> class Rewriter {
public:
  Rewriter(Context &context, TypeMemo &memo, Rule rule) : context(context), memo(memo), rule(rule) {}

  TypeRef operator()(TypeRef type, uint32_t depth = 0) {
    if (!rule.affects(type, depth)) return type;
    type = resolve(type);
    if (!isa<AppType, ForAllType>(type)) return rule.leaf(type, depth);
    if (TypeRef known = memo.find(type, depth)) return known;
    return memo.keep(type, depth, rebuild(type, depth));
  }

private:
  TypeRef rebuild(TypeRef type, uint32_t depth) {
    if (const auto *app = dyn_cast<AppType>(type)) {
      TypeRef function = (*this)(app->function, depth);
      TypeRef argument = (*this)(app->argument, depth);
      return function == app->function && argument == app->argument ? type : context.app(function, argument);
    }
    const auto *binder = cast<ForAllType>(type);
    TypeRef kind = (*this)(binder->kind, depth);
    TypeRef body = (*this)(binder->body, depth + Rule::CountsBinders);
    if (kind == binder->kind && body == binder->body) return type;
    return context.rawForAll(binder->name, binder->visibility, kind, body);
  }

  Context &context;
  TypeMemo &memo;
  Rule rule;
};

template <class Rule> TypeRef rewrite(Context &context, TypeRef type, Rule rule) {
  if (!rule.affects(type, 0)) return type;
  TypeMemo memo;
  return Rewriter<Rule>(context, memo, rule)(type);
}

} // namespace matcha::ir
