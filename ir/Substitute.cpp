#include "ir/Substitute.h"

#include "ir/Prove.h"
#include "support/InternalError.h"

#include <llvm/ADT/SmallPtrSet.h>

namespace matcha::ir {
namespace {

/// A solved metavariable hides the variables of its solution from the summary.
bool mayMention(TypeRef type, uint64_t mask) { return (type->varMask & mask) || type->has(Type::HasMeta); }

struct Replace {
  static constexpr bool CountsBinders = false;
  const Substitution &substitution;
  uint64_t mask;

  bool affects(TypeRef type, uint32_t) const { return mayMention(type, mask); }
  TypeRef leaf(TypeRef type, uint32_t) const {
    const auto *variable = dyn_cast<TyVar>(type);
    TypeRef image = variable ? substitution.lookup(variable) : nullptr;
    return image ? image : type;
  }
};

struct Zonk {
  static constexpr bool CountsBinders = false;

  static bool affects(TypeRef type, uint32_t) { return type->has(Type::HasMeta); }
  static TypeRef leaf(TypeRef type, uint32_t) { return type; }
};

/// Turns the first `count` of the variables in `positions` into the indices of as many enclosing binders.
struct Abstract {
  static constexpr bool CountsBinders = true;
  Context &context;
  const llvm::SmallDenseMap<TypeRef, uint32_t, 8> &positions;
  uint32_t count;
  uint64_t mask;

  bool affects(TypeRef type, uint32_t) const { return mayMention(type, mask); }
  TypeRef leaf(TypeRef type, uint32_t depth) const {
    auto found = positions.find(type);
    if (found == positions.end() || found->second >= count) return type;
    return context.bound(depth + count - 1 - found->second);
  }
};

/// Replaces the loose indices. The last argument is for the innermost binder.
struct Open {
  static constexpr bool CountsBinders = true;
  ArrayRef<TypeRef> arguments;

  static bool affects(TypeRef type, uint32_t depth) { return type->looseDepth > depth; }
  TypeRef leaf(TypeRef type, uint32_t depth) const {
    uint32_t index = cast<BoundVar>(type)->index - depth;
    if (index >= arguments.size()) internalError("a type that is not locally closed was instantiated");
    return arguments[arguments.size() - 1 - index];
  }
};

TypeRef open(Context &context, TypeRef type, ArrayRef<TypeRef> arguments) {
  return rewrite(context, type, Open{arguments});
}

/// Finds the leaves of class `Leaf`, in types and in the kinds of their variables.
template <class Leaf> class Collector {
public:
  explicit Collector(llvm::SetVector<const Leaf *> &found) : found(found) {}

  void visit(TypeRef type) {
    type = resolve(type);
    if (!type->has(Type::HasVar | Type::HasMeta) || !seen.insert(type).second) return;
    if (const auto *app = dyn_cast<AppType>(type)) {
      visit(app->function);
      visit(app->argument);
    } else if (const auto *binder = dyn_cast<ForAllType>(type)) {
      visit(binder->kind);
      visit(binder->body);
    } else {
      visit(isa<TyVar>(type) ? cast<TyVar>(type)->kind : cast<Meta>(type)->kind);
      if (const auto *leaf = dyn_cast<Leaf>(type)) found.insert(leaf);
    }
  }

private:
  llvm::SetVector<const Leaf *> &found;
  llvm::SmallPtrSet<TypeRef, 16> seen;
};

/// The kind of a function of kind `kind`, once applied. Binders are instantiated together, as late as possible.
TypeRef resultKind(Context &context, TypeRef kind, ArrayRef<TypeRef> arguments, function_ref<TypeRef(TypeRef)> expose) {
  SmallVector<TypeRef, 4> pending;
  auto step = [&](TypeRef argument) {
    if (const auto *binder = dyn_cast<ForAllType>(resolve(kind))) {
      pending.push_back(argument);
      kind = binder->body;
      return true;
    }
    auto function = context.builtins.asFunction(kind);
    if (function) kind = function->result;
    return function.has_value();
  };
  for (TypeRef argument : arguments) {
    if (step(argument)) continue;
    kind = open(context, kind, pending);
    pending.clear();
    if (step(argument)) continue;
    kind = expose ? expose(kind) : nullptr;
    if (!kind || !step(argument)) return nullptr;
  }
  return open(context, kind, pending);
}

TypeRef applicationKind(Context &context, TypeRef type, function_ref<TypeRef(TypeRef)> expose) {
  if (type->cachedKind) return type->cachedKind;
  Spine spine = spineOf(type);
  TypeRef headKind = kindOf(context, spine.head);
  if (!headKind) return nullptr;
  TypeRef kind = resultKind(context, headKind, spine.arguments, expose);
  // A kind that is still being inferred may yet be generalised, and a kind with metavariables will be zonked.
  if (kind && !kind->has(Type::HasMeta) && !headKind->has(Type::HasMeta)) type->cachedKind = kind;
  return kind;
}

} // namespace

Substitution::Substitution(Context &context, ArrayRef<const TyVar *> variables, ArrayRef<TypeRef> types)
    : context(context) {
  if (variables.size() != types.size()) internalError("{} types for {} variables", types.size(), variables.size());
  for (auto [variable, type] : llvm::zip(variables, types)) bind(variable, type);
}

void Substitution::forget() {
  typeResults.clear();
  if (!coercionResults.empty()) coercionResults = decltype(coercionResults)();
}

void Substitution::bind(const TyVar *variable, TypeRef type) {
  mask |= variable->varMask;
  types[variable] = type;
  forget();
}

void Substitution::bind(const CoVar *variable, CoercionRef coercion) {
  mask |= variable->varMask;
  coercions[variable] = coercion;
  forget();
}

TypeRef Substitution::apply(TypeRef type) {
  if (types.empty()) return type;
  return Rewriter<Replace>(context, typeResults, {*this, mask})(type);
}

CoercionRef Substitution::apply(CoercionRef coercion) {
  if (!(coercion->varMask & mask) && !coercion->has(Type::HasMeta | unsigned(Coercion::HasHole))) return coercion;
  if (CoercionRef known = coercionResults.lookup(coercion)) return known;
  CoercionRef result = rebuild(coercion);
  return coercionResults[coercion] = result;
}

CoercionRef Substitution::rebuild(CoercionRef coercion) {
  if (const auto *variable = dyn_cast<CoVar>(coercion)) {
    CoercionRef image = coercions.lookup(variable);
    return image ? image : coercion;
  }
  if (const auto *hole = dyn_cast<CoHole>(coercion)) return hole->solution ? apply(hole->solution) : coercion;
  if (const auto *binder = dyn_cast<ForAllCo>(coercion)) {
    const TyVar *renamed =
        context.tyVar(binder->variable->name, apply(binder->variable->kind), binder->variable->level);
    Substitution inner(context);
    inner.mask = mask;
    inner.types = types;
    inner.coercions = coercions;
    inner.bind(binder->variable, renamed);
    return forAllCo(context, renamed, inner.apply(binder->body));
  }
  return mapParts(
      context, coercion, [&](TypeRef part) { return apply(part); }, [&](CoercionRef part) { return apply(part); });
}

TypeRef forAll(Context &context, ArrayRef<const TyVar *> variables, TypeRef body, Visibility visibility) {
  return forAll(context, variables, SmallVector<Visibility, 16>(variables.size(), visibility), body);
}

TypeRef forAll(Context &context, ArrayRef<const TyVar *> variables, ArrayRef<Visibility> visibilities, TypeRef body) {
  if (variables.empty()) return body;
  llvm::SmallDenseMap<TypeRef, uint32_t, 8> positions;
  uint64_t mask = 0;
  for (auto [position, variable] : llvm::enumerate(variables)) {
    positions[variable] = position;
    mask |= variable->varMask;
  }
  uint32_t count = variables.size();
  body = rewrite(context, body, Abstract{context, positions, count, mask});
  while (count-- > 0) {
    TypeRef kind = rewrite(context, variables[count]->kind, Abstract{context, positions, count, mask});
    body = context.rawForAll(variables[count]->name, visibilities[count], kind, body);
  }
  return body;
}

TypeRef instantiate(Context &context, const ForAllType &type, TypeRef argument) {
  return open(context, type.body, argument);
}

TypeRef instantiate(Context &context, TypeRef type, ArrayRef<TypeRef> arguments) {
  while (!arguments.empty()) {
    size_t count = 0;
    for (const ForAllType *binder; count < arguments.size() && (binder = dyn_cast<ForAllType>(resolve(type))); ++count)
      type = binder->body;
    if (count == 0) internalError("a type is instantiated with more arguments than it has binders");
    type = open(context, type, arguments.take_front(count));
    arguments = arguments.drop_front(count);
  }
  return type;
}

TypeRef instantiateWhile(Context &context, TypeRef type, function_ref<TypeRef(const ForAllType &, TypeRef)> choose) {
  SmallVector<TypeRef, 8> arguments;
  while (const auto *binder = dyn_cast<ForAllType>(resolve(type))) {
    TypeRef argument = choose(*binder, open(context, binder->kind, arguments));
    if (!argument) break;
    arguments.push_back(argument);
    type = binder->body;
  }
  return arguments.empty() ? type : open(context, type, arguments);
}

TypeRef zonk(Context &context, TypeRef type) { return rewrite(context, type, Zonk{}); }

void collectVariables(TypeRef type, llvm::SetVector<const TyVar *> &found) { Collector<TyVar>(found).visit(type); }

void collectMetas(TypeRef type, llvm::SetVector<const Meta *> &found) { Collector<Meta>(found).visit(type); }

TypeRef kindOf(Context &context, TypeRef type, function_ref<TypeRef(TypeRef)> expose) {
  type = resolve(type);
  switch (type->form) {
  case Type::Form::Con: return cast<TyCon>(type)->kind;
  case Type::Form::Var: return cast<TyVar>(type)->kind;
  case Type::Form::Meta: return cast<Meta>(type)->kind;
  case Type::Form::App: return applicationKind(context, type, expose);
  case Type::Form::ForAll: return context.builtins.type;
  case Type::Form::Nat: return context.builtins.natKind;
  case Type::Form::Symbol: return context.builtins.symbolKind;
  case Type::Form::Bound: break;
  }
  internalError("the kind of a type that is not locally closed was asked for");
}

ConstructorInstance instantiate(Context &context, const DataCon &constructor, ArrayRef<TypeRef> arguments) {
  const Builtins &builtins = context.builtins;
  ConstructorInstance instance;
  TypeRef rest = instantiate(context, constructor.type, arguments);
  auto qualified = [&](std::optional<QualifiedType> parts) {
    if (!parts) internalError("the type of {} does not have the shape of a constructor's", constructor.name.str());
    rest = parts->body;
    return parts->context;
  };
  for (uint32_t index = 0; index < constructor.proofCount; ++index)
    instance.propositions.push_back(qualified(builtins.asProofFunction(rest)));
  for (size_t index = 0; index < constructor.fieldCount(); ++index) {
    auto function = builtins.asFunction(rest);
    instance.fields.push_back(
        qualified(function ? QualifiedType{function->parameter, function->result} : builtins.asDictFunction(rest)));
  }
  instance.result = rest;
  return instance;
}

} // namespace matcha::ir
