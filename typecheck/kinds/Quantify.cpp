#include "typecheck/kinds/Quantify.h"

#include "typecheck/kinds/Elaborate.h"
#include "typecheck/kinds/Matchability.h"
#include "typecheck/kinds/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc {

using namespace ir;

std::pair<Binders, ast::Type *> splitScheme(const ast::Scheme &scheme) {
  const auto *quantified = dyn_cast<ast::ForallType>(scheme.body);
  if (!quantified || quantified->visible) return {{scheme.implicit, {}}, scheme.body};
  return {{scheme.implicit, quantified->binders}, quantified->body};
}

void Telescope::add(const TyVar *variable, Visibility visibility, const ast::TypeVariable *binder) {
  variables.push_back(variable);
  visibilities.push_back(visibility);
  binders.push_back(binder);
}

void Telescope::append(const Telescope &inner) {
  llvm::append_range(variables, inner.variables);
  llvm::append_range(visibilities, inner.visibilities);
  llvm::append_range(binders, inner.binders);
}

TypeRef Telescope::close(Context &context, TypeRef body) const {
  body = zonk(context, body);
  return variables.empty() ? body : forAll(context, variables, visibilities, body);
}

namespace {

using MetaSet = llvm::SetVector<const Meta *>;

/// Brings the binders into scope, as whatever `make` makes of a name and a kind.
void bindAll(Inference &inference, Binders binders, function_ref<TypeRef(Name, TypeRef)> make) {
  for (const ast::TypeVariable *variable : binders.implicit)
    inference.typeVariables[variable] = make(variable->name, inference.freshType());
  for (const ast::TypeBinder &binder : binders.written) {
    TypeRef kind = binder.kind ? checkKind(inference, binder.kind) : inference.freshType();
    if (isa<ForAllType>(kind)) demand(inference, Extension::RankNTypes, binder.span, "a variable of polymorphic kind");
    inference.typeVariables[binder.variable] = make(binder.variable->name, kind);
  }
}

/// Checks `body` under the binders. The skolems count among the parts, so that their kinds are not overlooked.
Implication *enter(Inference &inference, Span span, Binders binders, ScopeBody body, Parts &parts) {
  Implication *scope = inference.collect({Origin::Reason::Kind, span}, [&](Implication &inner) {
    bindAll(inference, binders,
            [&](Name name, TypeRef kind) { return inner.skolems.emplace_back(inference.freshSkolem(name, kind)); });
    body(parts);
  });
  for (const TyVar *skolem : scope->skolems) parts.push_back(skolem->kind);
  if (!scope->wanted.empty()) simplify(inference, *scope);
  return scope;
}

/// The unsolved metavariables that belong to a scope inside the current one.
MetaSet innerMetas(Inference &inference, ArrayRef<TypeRef> parts) {
  MetaSet metas;
  for (TypeRef part : parts) collectMetas(part, metas);
  metas.remove_if([&](const Meta *meta) { return meta->level <= inference.level; });
  return metas;
}

/// Whether the outer metavariables of a constraint may yet be solved by what surrounds it.
bool waitsForOuterScope(Inference &inference, const WantedSet &wanted) {
  MetaSet metas;
  for (const Wanted *equality : wanted.simple)
    for (TypeRef side : {equality->lhs, equality->rhs})
      if (side) collectMetas(side, metas);
  return llvm::any_of(metas, [&](const Meta *meta) { return meta->level <= inference.level; }) ||
         llvm::any_of(wanted.implications,
                      [&](const Implication *nested) { return waitsForOuterScope(inference, nested->wanted); });
}

void settle(Inference &inference, Implication &scope) {
  if (scope.wanted.empty()) return;
  if (inference.level > 0 && waitsForOuterScope(inference, scope.wanted))
    inference.wanted().implications.push_back(&scope);
  else if (!solveCompletely(inference, scope))
    throw Abandon();
}

/// Something of this kind is about to be bound outside `skolems`.
void checkNoEscape(Inference &inference, TypeRef kind, ArrayRef<const TyVar *> skolems, Span span) {
  for (const TyVar *variable : variablesOf(kind)) {
    if (!llvm::is_contained(skolems, variable)) continue;
    TypeShower shower(inference.context);
    refuse(inference, span, messages::CannotGeneralise, shower(kind), shower(variable));
  }
}

Telescope telescopeOf(Inference &inference, Binders binders, ArrayRef<const TyVar *> skolems, Span span) {
  for (const TyVar *skolem : skolems) skolem->kind = zonk(inference.context, skolem->kind);
  Telescope telescope;
  ArrayRef<const TyVar *> implicit = skolems.take_front(binders.implicit.size());
  llvm::SmallDenseMap<const TyVar *, const ast::TypeVariable *, 8> sources;
  for (auto [skolem, source] : llvm::zip(implicit, binders.implicit)) sources[skolem] = source;
  for (const TyVar *skolem : sortByDependency(implicit))
    telescope.add(skolem, implicitVisibility(inference.builtins, *skolem), sources.lookup(skolem));
  for (auto [skolem, binder] : llvm::zip(skolems.drop_front(implicit.size()), binders.written))
    telescope.add(skolem, binder.inferred ? Visibility::Inferred : Visibility::Specified, binder.variable);
  checkTelescope(inference, telescope.variables, span);
  return telescope;
}

Telescope sorted(const Telescope &telescope) {
  DenseMap<const TyVar *, size_t> positions;
  for (auto [position, variable] : llvm::enumerate(telescope.variables)) positions[variable] = position;
  Telescope result;
  for (const TyVar *variable : sortByDependency(telescope.variables))
    result.add(variable, telescope.visibilities[positions[variable]], telescope.binders[positions[variable]]);
  return result;
}

/// Without PolyKinds an unknown kind is `Type`. In a pattern, only what classifies something is taken for a kind.
void defaultKinds(Inference &inference, ArrayRef<TypeRef> parts, Generalising mode) {
  MetaSet metas = innerMetas(inference, parts);
  if (mode == Generalising::Pattern) {
    Parts kinds;
    for (const Meta *meta : metas) kinds.push_back(meta->kind);
    for (const TyVar *variable : variablesOf(parts)) kinds.push_back(variable->kind);
    metas = innerMetas(inference, kinds);
  }
  for (const Meta *meta : metas)
    if (meta->flavour == Meta::Flavour::Mono && resolve(meta->kind) == inference.builtins.type)
      meta->solution = inference.builtins.type;
}

} // namespace

Telescope underBinders(Inference &inference, Span span, Binders binders, ScopeBody body) {
  Parts parts;
  Implication *scope = enter(inference, span, binders, body, parts);
  if (scope->wanted.empty())
    for (const Meta *meta : innerMetas(inference, parts)) checkNoEscape(inference, meta->kind, scope->skolems, span);
  else
    inference.wanted().implications.push_back(scope);
  for (TypeRef part : parts) promote(part, inference.level);
  return telescopeOf(inference, binders, scope->skolems, span);
}

Telescope quantify(Inference &inference, Span span, Binders binders, Generalising mode, ScopeBody body) {
  Parts parts;
  Implication *scope = enter(inference, span, binders, body, parts);
  std::vector<const TyVar *> skolems = scope->skolems;
  settle(inference, *scope);
  Telescope telescope;
  for (const TyVar *variable : generaliseMetas(inference, parts, mode)) {
    if (mode == Generalising::Signature) checkNoEscape(inference, variable->kind, skolems, span);
    telescope.add(variable, Visibility::Inferred);
  }
  telescope.append(telescopeOf(inference, binders, skolems, span));
  return mode == Generalising::Pattern ? sorted(telescope) : telescope;
}

void settled(Inference &inference, Span span, function_ref<void()> generate) {
  Parts parts;
  settle(inference, *enter(inference, span, {}, [&](Parts &) { generate(); }, parts));
}

std::vector<const Meta *> bindTentatively(Inference &inference, Binders binders) {
  std::vector<const Meta *> metas;
  bindAll(inference, binders, [&](Name name, TypeRef kind) {
    return metas.emplace_back(inference.context.meta(kind, inference.level, Meta::Flavour::Variable, name));
  });
  return metas;
}

std::vector<const TyVar *> generaliseMetas(Inference &inference, ArrayRef<TypeRef> parts, Generalising mode) {
  if (mode == Generalising::Signature) defaultMatchabilities(inference, parts);
  if (!inference.extensions.has(Extension::PolyKinds)) defaultKinds(inference, parts, mode);
  std::vector<const TyVar *> variables;
  for (const Meta *meta : innerMetas(inference, parts)) {
    TypeRef kind = zonk(inference.context, meta->kind);
    Name name = meta->name ? meta->name : Name(kind == inference.builtins.matchability ? "m" : "k");
    meta->solution = variables.emplace_back(inference.freshSkolem(name, kind));
  }
  return variables;
}

TypeRef finish(Inference &inference, TypeRef type) {
  Builtins &builtins = inference.builtins;
  defaultMatchabilities(inference, type);
  for (const Meta *meta : innerMetas(inference, type)) {
    TypeRef kind = zonk(inference.context, meta->kind);
    meta->solution = kind == builtins.type ? builtins.type : inference.context.app(builtins.any, kind);
  }
  return zonk(inference.context, type);
}

std::vector<const TyVar *> sortByDependency(ArrayRef<const TyVar *> variables) {
  if (llvm::none_of(variables, [](const TyVar *variable) { return variable->kind->has(Type::HasVar | Type::HasMeta); }))
    return variables;
  llvm::SmallDenseSet<const TyVar *, 8> members(variables.begin(), variables.end());
  std::vector<const TyVar *> ordered;
  for (const TyVar *variable : variablesOf(asTypes(variables)))
    if (members.contains(variable)) ordered.push_back(variable);
  return ordered;
}

void checkTelescope(Inference &inference, ArrayRef<const TyVar *> variables, Span span) {
  llvm::SmallDenseSet<const TyVar *, 8> unbound(variables.begin(), variables.end());
  for (const TyVar *variable : variables) {
    for (const TyVar *mentioned : variablesOf(variable->kind)) {
      if (!unbound.contains(mentioned)) continue;
      TypeShower shower(inference.context, {.explicitKinds = true});
      refuse(inference, span, messages::BadTelescope, shower.nameOf(variable), shower(variable->kind),
             shower.nameOf(mentioned));
    }
    unbound.erase(variable);
  }
}

} // namespace matcha::tc
