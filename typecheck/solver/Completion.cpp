#include "typecheck/solver/Completion.h"

#include "typecheck/solver/Memory.h"
#include "typecheck/solver/Newtypes.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using namespace ir;

namespace {

constexpr unsigned Variables = Type::HasVar | Type::HasMeta;

uint32_t levelOf(TypeRef variable) {
  const auto *meta = dyn_cast<Meta>(variable);
  return meta ? meta->level : cast<TyVar>(variable)->level;
}

} // namespace

bool mentionsOutside(TypeRef type, uint32_t level) {
  return findPart(type, Variables,
                  [&](TypeRef part) { return isa<Meta>(part) || (isa<TyVar>(part) && levelOf(part) < level); });
}

Completion::Completion(SolverMemory &memory, const Completion *outer, uint32_t level)
    : rewriter(memory, &rules), memory(memory), context(memory.context), level(level) {
  if (!outer) return;
  rules = outer->rules;
  leftovers = outer->leftovers;
  representations = outer->representations;
  discardedLoopy = outer->discardedLoopy;
  equatesKinds = outer->equatesKinds;
  overflow = outer->overflow;
}

void Completion::add(const Equation &equation) {
  // Equations that break the Relaxed Condition can keep completion going without any loopy one.
  constexpr unsigned MostRevisions = 20'000;
  revisions = 0;
  pending.push_back(equation);
  while (!pending.empty()) {
    Equation next = pending.front();
    pending.pop_front();
    next.lhs = memory.metas.zonk(next.lhs);
    next.rhs = memory.metas.zonk(next.rhs);
    try {
      if (revisions > MostRevisions)
        discardedLoopy = true;
      else if (next.role == Role::Nominal)
        process(next);
      else
        processRepresentational(next);
    } catch (const Overflow &caught) {
      memory.budget.restart();
      overflow = caught.culprit;
    }
  }
}

Equation Completion::flipped(const Equation &equation) const {
  return {equation.rhs, equation.lhs, flip(context, equation.proof), equation.role};
}

Equation Completion::rewritten(const Equation &equation, const Reduction &lhs, const Reduction &rhs) const {
  CoercionRef proof = chain(context, flip(context, lhs.proof), chain(context, equation.proof, rhs.proof));
  return {lhs.type, rhs.type, proof, equation.role};
}

void Completion::process(Equation equation) {
  if (identical(equation.lhs, equation.rhs)) return;
  Reduction lhs = rewriter.normal(equation.lhs);
  bool oriented = equation.oriented && !lhs.proof;
  equation = rewritten(equation, lhs, rewriter.normal(equation.rhs));
  if (identical(equation.lhs, equation.rhs) || (intercept && intercept(equation))) return;

  if (!oriented || occurs(equation.lhs, equation.rhs)) equation = orient(equation);
  if (rank(equation.lhs, equation.rhs) == 0) {
    if (!decompose(equation)) keep(equation);
  } else if (occurs(equation.lhs, equation.rhs)) {
    applySkolemRule(equation);
  } else {
    addRule(equation);
  }
}

unsigned Completion::rank(TypeRef type, TypeRef other) const {
  enum : unsigned { None, Unsaturated, Frozen, Variable, Stuck, LocalVariable };
  if (isa<TyVar, Meta>(type)) {
    // Eliminating a skolem of this implication keeps it from escaping, and says nothing about the outside.
    bool local = isa<TyVar>(type) && levelOf(type) >= level && mentionsOutside(other, level) && !occurs(type, other);
    return local ? LocalVariable : Variable;
  }
  if (rules.frozen.contains(type)) return Frozen;
  if (!memory.isOpaque(type)) return None;
  const auto *family = dyn_cast<TyCon>(headOfZonked(type));
  return family && argumentCount(type) < family->arity ? Unsaturated : Stuck;
}

Equation Completion::orient(const Equation &equation) const {
  auto weight = [&](TypeRef type, TypeRef other) {
    size_t second = isa<TyVar, Meta>(type) ? levelOf(type) : sizeOf(type);
    return std::tuple(rank(type, other), occurs(other, type), !isa<Meta>(type) && type->has(Type::HasMeta), second,
                      type->id);
  };
  return weight(equation.lhs, equation.rhs) < weight(equation.rhs, equation.lhs) ? flipped(equation) : equation;
}

/// Decomp and DecompFail. False if the equation has to stay whole.
bool Completion::decompose(const Equation &equation) {
  TypeRef leftHead = headOfZonked(equation.lhs);
  TypeRef rightHead = headOfZonked(equation.rhs);
  const auto *lhs = dyn_cast<AppType>(equation.lhs);
  const auto *rhs = dyn_cast<AppType>(equation.rhs);
  if (isa<ForAllType>(leftHead) && isa<ForAllType>(rightHead)) return false;
  if (!lhs || !rhs || (isGenerative(leftHead) && isGenerative(rightHead) && leftHead != rightHead)) {
    contradict(equation);
    return false;
  }
  // Parts of different kinds would need an equality between kinds.
  TypeRef leftKind = memory.kindOf(lhs->function);
  TypeRef rightKind = memory.kindOf(rhs->function);
  if (!leftKind || !rightKind || !identical(memory.normalKind(leftKind), memory.normalKind(rightKind)) ||
      (memory.classify(*lhs) != Application::Matchable && leftHead != rightHead)) {
    if (apart(context, equation.lhs, equation.rhs, memory.kinds))
      contradict(equation);
    else
      equatesKinds = true;
    return false;
  }
  // Depth first: a part that is shared has then become trivial by the time it is met again.
  pending.push_front({lhs->argument, rhs->argument, right(context, equation.proof)});
  pending.push_front({lhs->function, rhs->function, left(context, equation.proof)});
  return true;
}

bool Completion::occurs(TypeRef part, TypeRef type) const {
  DenseSet<TypeRef> seen;
  return !isValue(part) && search(part, type, seen, nullptr);
}

bool Completion::search(TypeRef part, TypeRef type, DenseSet<TypeRef> &seen, SmallVectorImpl<TypeRef> *guards) const {
  if (identical(part, type)) return true;
  if ((part->summary & ~type->summary) || (part->varMask & ~type->varMask)) return false;
  if (!isa<AppType, ForAllType>(type) || rules.frozen.contains(type) || !seen.insert(type).second) return false;
  if (const auto *quantified = dyn_cast<ForAllType>(type)) return search(part, quantified->body, seen, guards);
  const auto *application = cast<AppType>(type);
  bool closed = type->looseDepth == 0;
  if (guards && closed && memory.isOpaque(type)) {
    if (occurs(part, type)) guards->push_back(type);
    return false;
  }
  return search(part, application->function, seen, guards) ||
         (!(closed && memory.fixesKind(*application)) && search(part, application->argument, seen, guards));
}

void Completion::applySkolemRule(const Equation &equation) {
  SmallVector<TypeRef> guards;
  DenseSet<TypeRef> seen;
  if (search(equation.lhs, equation.rhs, seen, &guards)) {
    contradict(equation);
    return keep(equation);
  }
  unsigned depth = rules.frozen.lookup(equation.lhs);
  if (depth > memory.inference.options.loopyDepth.value_or(DefaultLoopyDepth)) {
    discardedLoopy = true;
    return keep(equation);
  }
  for (TypeRef guard : guards) rules.frozen[guard] = depth + 1;
  addRule(equation);
  for (TypeRef guard : guards) {
    Reduction thawed = rewriter.normalParts(*cast<AppType>(guard));
    ++revisions;
    if (thawed.proof) pending.push_back({guard, thawed.type, thawed.proof});
  }
}

/// Subst: whatever the new rule rewrites is completed again.
void Completion::addRule(const Equation &equation) {
  auto affected = [&](const Equation &old) {
    bool mentions = occurs(equation.lhs, old.lhs) || occurs(equation.lhs, old.rhs);
    if (mentions) pending.push_back(old);
    revisions += mentions;
    return mentions;
  };
  rules.byLeft.remove_if([&](const auto &rule) {
    return affected({rule.first, rule.second.type, rule.second.proof, Role::Nominal, /*oriented=*/true});
  });
  llvm::erase_if(leftovers, affected);
  llvm::erase_if(representations, affected);
  rules.add(equation.lhs, {equation.rhs, equation.proof});
  rewriter.forget();
  noteReach(equation);
}

void Completion::keep(const Equation &equation) {
  leftovers.push_back(equation);
  noteReach(equation);
}

void Completion::contradict(const Equation &equation) {
  if (!contradiction) contradiction = equation;
}

void Completion::noteReach(const Equation &equation) {
  if (isa<TyVar>(equation.lhs) && levelOf(equation.lhs) >= level) return;
  constrainsOutside = constrainsOutside || mentionsOutside(equation.lhs, level) || mentionsOutside(equation.rhs, level);
}

CoercionRef Completion::proveByLeftovers(TypeRef lhs, TypeRef rhs, Role role) const {
  SmallVector<Reduction> reached{{lhs}};
  for (size_t next = 0; next < reached.size(); ++next) {
    Reduction from = reached[next];
    if (identical(from.type, rhs)) return from.proof;
    auto follow = [&](const Equation &step) {
      auto isTarget = [&](const Reduction &known) { return identical(known.type, step.rhs); };
      if (llvm::none_of(reached, isTarget)) reached.push_back(then(context, from, {step.rhs, step.proof}));
    };
    for (const Equation &equation : leftovers) {
      if (equation.role > role) continue;
      if (identical(equation.lhs, from.type)) follow(equation);
      if (identical(equation.rhs, from.type)) follow(flipped(equation));
    }
  }
  return nullptr;
}

std::optional<Reduction> Completion::rewriteRepresentation(TypeRef type) {
  if (representations.empty() || isGenerative(headOfZonked(type))) return std::nullopt;
  Reduction normal = rewriter.normal(type);
  for (const Equation &equation : representations)
    if (identical(equation.lhs, normal.type)) return then(context, normal, {equation.rhs, equation.proof});
  const auto *application = dyn_cast<AppType>(normal.type);
  if (!application || memory.isOpaque(application)) return std::nullopt;
  std::optional<Reduction> function = rewriteRepresentation(application->function);
  if (!function) return std::nullopt;
  return then(context, normal, rebuild(context, *application, *function, {application->argument}));
}

void Completion::processRepresentational(Equation equation) {
  auto expose = [&](TypeRef type) {
    Reduction exposed = exposeRepresentation(memory, rewriter, this, type);
    return then(context, exposed, rewriter.normal(exposed.type));
  };
  Reduction lhs = expose(equation.lhs);
  equation = rewritten(equation, lhs, expose(equation.rhs));
  if (identical(equation.lhs, equation.rhs)) return;
  equation = orient(equation);
  if (rank(equation.lhs, equation.rhs) == 0) {
    if (!decomposeByRoles(equation)) keep(equation);
  } else if (occurs(equation.lhs, equation.rhs)) {
    keep(equation);
  } else {
    representations.push_back(equation);
    noteReach(equation);
  }
}

/// A newtype is not injective in its representation, so only data types are taken apart.
bool Completion::decomposeByRoles(const Equation &equation) {
  Spine lhs = spineOf(equation.lhs);
  Spine rhs = spineOf(equation.rhs);
  const TyCon *tycon = lhs.con();
  if (!tycon || tycon != rhs.con() || lhs.arguments.size() != rhs.arguments.size()) return false;
  if (tycon->flavour == TyCon::Flavour::Newtype || tycon->flavour == TyCon::Flavour::DataFamily) return false;
  SmallVector<Equation> parts;
  CoercionRef proof = equation.proof;
  const auto *prefix = dyn_cast<AppType>(equation.lhs);
  for (size_t index = lhs.arguments.size(); index-- > 0; prefix = dyn_cast<AppType>(prefix->function)) {
    bool differ = !identical(lhs.arguments[index], rhs.arguments[index]);
    if (differ && memory.classify(*prefix) != Application::Matchable) return false;
    if (differ && tycon->role(index) != Role::Phantom)
      parts.push_back({lhs.arguments[index], rhs.arguments[index], right(context, proof), tycon->role(index)});
    proof = left(context, proof);
  }
  pending.insert(pending.begin(), parts.begin(), parts.end());
  return true;
}

} // namespace matcha::tc
