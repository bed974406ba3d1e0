#include "typecheck/solver/Default.h"

#include "ir/Substitute.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/solver/WorkList.h"

namespace matcha::tc {

using namespace ir;
using frontend::Extension;

namespace {

bool isMatchability(SolverMemory &memory, const Meta *meta) {
  return resolve(meta->kind) == memory.context.builtins.matchability;
}

/// The metavariable that keeps the root of a type from being split, or null.
const Meta *blocker(SolverMemory &memory, TypeRef type) {
  const auto *application = dyn_cast<AppType>(memory.metas.zonk(type));
  if (!application || memory.classify(*application) != Application::Undecided) return nullptr;
  TypeRef kind = memory.kindOf(application->function);
  auto function = kind ? memory.context.builtins.asFunction(memory.normalKind(kind)) : std::nullopt;
  return function ? dyn_cast<Meta>(resolve(function->matchability)) : nullptr;
}

/// `sides` are those of stuck equalities.
bool defaultBlockers(SolverMemory &memory, ArrayRef<TypeRef> sides, uint32_t level) {
  llvm::SetVector<const Meta *> blockers, learnable;
  for (TypeRef side : sides) {
    const Meta *meta = blocker(memory, side);
    if (!meta || meta->level < level) continue;
    blockers.insert(meta);
    ir::collectMetas(cast<AppType>(memory.metas.zonk(side))->argument, learnable);
  }
  if (blockers.empty()) return false;
  const Meta *first = blockers.front();
  blockers.set_subtract(learnable);
  return defaultMatchabilities(memory, blockers.empty() ? ArrayRef(first) : blockers.getArrayRef(), level);
}

/// Solves the matchabilities at which two kinds differ, and nothing else.
void alignMatchabilities(SolverMemory &memory, TypeRef left, TypeRef right) {
  left = resolve(left);
  right = resolve(right);
  if (left == right || !((left->summary | right->summary) & Type::HasMeta)) return;
  for (auto [one, other] : {std::pair(left, right), std::pair(right, left)})
    if (const auto *meta = dyn_cast<Meta>(one); meta && isMatchability(memory, meta))
      if (memory.metas.solve(meta, other)) return;
  auto leftFunction = memory.context.builtins.asFunction(left);
  auto rightFunction = memory.context.builtins.asFunction(right);
  if (!leftFunction || !rightFunction) return;
  alignMatchabilities(memory, leftFunction->matchability, rightFunction->matchability);
  alignMatchabilities(memory, leftFunction->parameter, rightFunction->parameter);
  alignMatchabilities(memory, leftFunction->result, rightFunction->result);
}

/// Takes a given equality apart as far as is known to be sound, and adds the sides of the parts that must wait.
void splitGiven(SolverMemory &memory, TypeRef lhs, TypeRef rhs, SmallVectorImpl<TypeRef> &waiting,
                DenseSet<std::pair<TypeRef, TypeRef>> &seen) {
  lhs = memory.metas.zonk(lhs);
  rhs = memory.metas.zonk(rhs);
  TypeRef leftKind = memory.kindOf(lhs);
  TypeRef rightKind = memory.kindOf(rhs);
  if (leftKind && rightKind) alignMatchabilities(memory, leftKind, rightKind);
  const auto *left = dyn_cast<AppType>(lhs);
  const auto *right = dyn_cast<AppType>(rhs);
  if (!left || !right || lhs == rhs || !seen.insert({lhs, rhs}).second) return;
  auto isStuck = [&](TypeRef side) { return memory.isOpaque(side) && !blocker(memory, side); };
  if (isStuck(lhs) || isStuck(rhs)) return;
  if (blocker(memory, lhs) || blocker(memory, rhs)) return waiting.append({lhs, rhs});
  splitGiven(memory, left->function, right->function, waiting, seen);
  splitGiven(memory, left->argument, right->argument, waiting, seen);
}

bool isAmong(const TyCon *cls, std::initializer_list<KnownType> known) {
  return llvm::any_of(known, [&](KnownType type) { return cls->name == nameOf(type); });
}

class ClassDefaulter {
public:
  explicit ClassDefaulter(Scope &scope)
      : scope(scope), memory(scope.memory), extensions(memory.inference.extensions),
        extended(extensions.has(Extension::ExtendedDefaultRules)) {}

  bool run(ArrayRef<Wanted *> stuck, uint32_t level) {
    // For each metavariable, its classes with any kind arguments.
    llvm::MapVector<const Meta *, llvm::SmallSetVector<TypeRef, 4>> groups;
    llvm::SetVector<const Meta *> entangled;
    for (const Wanted *wanted : stuck) {
      if (const AppType *constraint = asUnary(*wanted))
        groups[cast<Meta>(constraint->argument)].insert(constraint->function);
      else if (!extended)
        collectMetas(*wanted, entangled);
    }
    bool progressed = false;
    for (const auto &[meta, classes] : groups)
      if (meta->level >= level && !entangled.contains(meta) && isDefaultable(classes.getArrayRef()))
        progressed |= choose(meta, classes.getArrayRef());
    return progressed;
  }

private:
  const AppType *asUnary(const Wanted &wanted) {
    if (wanted.form != Wanted::Form::Dictionary) return nullptr;
    const auto *constraint = dyn_cast<AppType>(memory.metas.zonk(wanted.predicate));
    bool unary = constraint && isa<Meta>(constraint->argument) && memory.classOf(constraint) &&
                 writtenArguments(memory.context, spineOf(constraint)).size() == 1;
    return unary ? constraint : nullptr;
  }

  bool isNumeric(const TyCon *cls) const {
    using enum KnownType;
    return isAmong(cls, {Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat}) ||
           (extensions.has(Extension::OverloadedStrings) && isAmong(cls, {IsString}));
  }

  bool isDefaultable(ArrayRef<TypeRef> classes) const {
    using enum KnownType;
    bool anyNumeric = false, allStandard = true, anyInteractive = false;
    for (TypeRef applied : classes) {
      const auto *cls = cast<TyCon>(headOfZonked(applied));
      StringRef name = cls->name.name.text();
      bool monoidal =
          (name == "Semigroup" || name == "Monoid") && cls->name.module == nameOf(KnownValue::Mempty).module;
      anyNumeric |= isNumeric(cls);
      anyInteractive |= isAmong(cls, {Show, Eq, Ord, Foldable, Traversable});
      allStandard &= isNumeric(cls) || monoidal || isAmong(cls, {Eq, Ord, Enum, Ix, Bounded, Show, Read, IsString});
    }
    return extended ? anyNumeric || anyInteractive : anyNumeric && allStandard;
  }

  SmallVector<TypeRef> defaultTypes() const {
    if (const auto &declared = memory.inference.environment.defaultTypes) return llvm::to_vector(*declared);
    Builtins &builtins = memory.context.builtins;
    SmallVector<TypeRef> types;
    if (extended) types = {builtins.tuple({}), builtins.list};
    types.append({builtins.integerType, builtins.doubleType});
    if (extensions.has(Extension::OverloadedStrings)) types.push_back(builtins.string());
    return types;
  }

  bool choose(const Meta *meta, ArrayRef<TypeRef> classes) {
    for (TypeRef type : defaultTypes()) {
      auto fits = [&](TypeRef cls) { return holds(memory.context.app(cls, type)); };
      if (identical(memory.normalKind(meta->kind), memory.kindOf(type)) && llvm::all_of(classes, fits))
        return memory.metas.solve(meta, type);
    }
    return false;
  }

  /// Tries the constraint in an implication of its own, whose evidence is thrown away.
  bool holds(TypeRef predicate) {
    auto [known, isNew] = verdicts.try_emplace(predicate);
    if (!isNew) return known->second;
    DictionaryHole hole;
    Wanted wanted{.form = Wanted::Form::Dictionary, .predicate = predicate, .dictionary = &hole};
    Implication trial{.level = scope.level + 1, .wanted = {.simple = {&wanted}}};
    solveImplication(scope, trial);
    return known->second = trial.wanted.empty();
  }

  Scope &scope;
  SolverMemory &memory;
  const frontend::Extensions &extensions;
  bool extended;
  DenseMap<TypeRef, bool> verdicts;
};

} // namespace

bool defaultBlockingMatchabilities(SolverMemory &memory, ArrayRef<Wanted *> stuck, uint32_t level) {
  SmallVector<TypeRef> sides;
  for (const Wanted *wanted : stuck)
    if (wanted->form != Wanted::Form::Dictionary) sides.append({wanted->lhs, wanted->rhs});
  return defaultBlockers(memory, sides, level);
}

bool defaultMatchabilities(SolverMemory &memory, ArrayRef<const Meta *> metas, uint32_t level) {
  bool progressed = false;
  for (const Meta *meta : metas)
    if (!meta->solution && meta->level >= level && isMatchability(memory, meta))
      progressed |= memory.metas.solve(meta, memory.context.builtins.matchable);
  return progressed;
}

bool defaultByClasses(Scope &scope, ArrayRef<Wanted *> stuck, uint32_t level) {
  return ClassDefaulter(scope).run(stuck, level);
}

void settleMatchabilities(Inference &inference, ArrayRef<TypeRef> constraints) {
  SolverMemory &memory = enterSolver(inference);
  SmallVector<TypeRef> waiting;
  do {
    waiting.clear();
    DenseSet<std::pair<TypeRef, TypeRef>> seen;
    for (TypeRef constraint : constraints)
      if (auto sides = inference.builtins.asBoxedEquality(constraint); sides && sides->role == Role::Nominal)
        splitGiven(memory, sides->lhs, sides->rhs, waiting, seen);
  } while (defaultBlockers(memory, waiting, 0));
}

} // namespace matcha::tc
