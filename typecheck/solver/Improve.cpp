#include "typecheck/solver/Improve.h"

#include "ir/Substitute.h"
#include "typecheck/solver/Dictionaries.h"
#include "typecheck/solver/Equate.h"
#include "typecheck/solver/Match.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {

using namespace ir;

namespace {

SmallVector<TypeRef, 4> select(ArrayRef<TypeRef> arguments, ArrayRef<unsigned> positions) {
  SmallVector<TypeRef, 4> selected;
  for (unsigned position : positions) selected.push_back(arguments[position]);
  return selected;
}

/// Whether a class, or one above it, has a functional dependency or may have an equality.
bool mayImprove(SolverMemory &memory, const ClassInfo &cls) {
  auto [known, isNew] = memory.improves.try_emplace(cls.tycon, true);
  if (!isNew) return known->second;
  bool result = !cls.dependencies.empty() || llvm::any_of(cls.superclasses, [&](TypeRef superclass) {
    const ClassInfo *above = memory.classOf(superclass);
    return !above || mayImprove(memory, *above);
  });
  return memory.improves[cls.tycon] = result;
}

class Improver {
public:
  Improver(Scope &scope, MutableArrayRef<Wanted *> stuck)
      : scope(scope), memory(scope.memory), context(memory.context), stuck(stuck) {}

  std::vector<Wanted *> run() {
    try {
      applyRules();
    } catch (const Overflow &) {
      // Improvement proves nothing, so the wanteds that it could not help are still there to be reported.
      memory.budget.restart();
    }
    memory.metas.scratchFrom = UINT32_MAX;
    return std::move(found);
  }

private:
  /// A stuck application of a family, and what it must equal.
  struct Call {
    TypeRef application;
    TypeRef result;
  };

  void applyRules() {
    size_t solvedBefore = memory.metas.trail.size();
    for (Wanted *wanted : stuck)
      if (wanted && !wanted->overflow && wanted->form != Wanted::Form::Dictionary) noteEquality(wanted);
    for (Wanted *wanted : stuck)
      if (wanted && !wanted->overflow && wanted->form == Wanted::Form::Dictionary) improveDictionary(*wanted);
    constexpr size_t MostImplied = 200;
    for (size_t next = 0; next < equalities.size() && next < stuck.size() + MostImplied; ++next)
      improveEquality(*equalities[next]);
    if (memory.metas.trail.size() == solvedBefore) completeWanteds();
  }

  void noteEquality(Wanted *wanted) {
    if (wanted->role == Role::Nominal) equalities.push_back(wanted);
  }

  /// Solves what it can of an implied equality. One that cannot hold is an error, and the rest may imply more.
  void imply(const Wanted &source, TypeRef lhs, TypeRef rhs) {
    if (identical(lhs, rhs)) return;
    Wanted::Form form = source.form == Wanted::Form::KindEquality ? source.form : Wanted::Form::Equality;
    auto *implied = context.arena.make<Wanted>(Wanted{.form = form, .lhs = lhs, .rhs = rhs, .origin = source.origin});
    implied->parent = &source;
    implied->derived = true;
    std::vector<Wanted *> residue;
    Equator(memory, &scope, *implied, residue).prove();
    for (Wanted *part : residue) {
      auto repeats = [&](const Wanted *old) { return old && old->derived && old->origin.span == part->origin.span; };
      if (!isInsoluble(memory, *part))
        noteEquality(part);
      else if (llvm::none_of(stuck, repeats) && llvm::none_of(found, repeats))
        found.push_back(part);
    }
  }

  /// Gives each variable that is still unbound a new metavariable, and returns the whole substitution.
  Substitution complete(ArrayRef<const TyVar *> variables, ArrayRef<TypeRef> bindings) {
    Substitution substitution(context);
    for (auto [variable, binding] : llvm::zip(variables, bindings)) {
      TypeRef type = binding;
      if (!type) {
        type = context.meta(substitution.apply(variable->kind), scope.level, Meta::Flavour::Mono, variable->name);
        memory.metas.scratchFrom = std::min(memory.metas.scratchFrom, type->id);
      }
      substitution.bind(variable, type);
    }
    return substitution;
  }

  void improveDictionary(const Wanted &wanted) {
    TypeRef predicate = memory.metas.zonk(wanted.predicate);
    const ClassInfo *cls = memory.classOf(predicate);
    if (!cls || !mayImprove(memory, *cls)) return;
    llvm::SetVector<TypeRef> implied;
    implied.insert(predicate);
    collectImplied(scope, predicate, implied);
    for (TypeRef constraint : implied) {
      auto sides = context.builtins.asBoxedEquality(constraint);
      if (sides && sides->role == Role::Nominal) imply(wanted, sides->lhs, sides->rhs);
      if (const ClassInfo *each = memory.classOf(constraint))
        for (const FunctionalDependency &dependency : each->dependencies)
          applyDependency(wanted, memory.metas.zonk(constraint), dependency);
    }
  }

  void applyDependency(const Wanted &wanted, TypeRef constraint, const FunctionalDependency &dependency) {
    Spine spine = spineOf(constraint);
    auto determining = select(spine.arguments, dependency.from);
    auto agreeWith = [&](ArrayRef<TypeRef> other) {
      for (unsigned position : dependency.to) imply(wanted, spine.arguments[position], other[position]);
    };
    scope.findGiven([&](const Given &given) {
      if (headOfZonked(given.predicate) != spine.head) return false;
      Spine other = spineOf(memory.metas.zonk(given.predicate));
      if (llvm::equal(select(other.arguments, dependency.from), determining, identical)) agreeWith(other.arguments);
      return false;
    });
    // The key is no well-kinded type: it only needs to be shared by equal lists.
    auto [first, isNew] = dependents.try_emplace({&dependency, context.apps(spine.head, determining)}, constraint);
    if (!isNew) agreeWith(spineOf(first->second).arguments);

    SmallVector<TypeRef, 6> known(spine.arguments.size(), context.builtins.any);
    for (unsigned position : dependency.from) known[position] = spine.arguments[position];
    for (const InstanceInfo *instance : memory.instances.unifiable(spine.con(), known)) {
      SmallVector<TypeRef, 6> bindings;
      auto patterns = select(instance->arguments, dependency.from);
      if (match(context, instance->variables, patterns, determining, bindings, memory.kinds) != Matching::Matched)
        continue;
      Substitution substitution = complete(instance->variables, bindings);
      SmallVector<TypeRef, 6> head;
      for (TypeRef argument : instance->arguments) head.push_back(substitution.apply(argument));
      agreeWith(head);
    }
  }

  std::vector<bool> injectivePositions(const TyCon *family) {
    if (family->flavour == TyCon::Flavour::BuiltinFamily || Context::isLambda(family)) return {};
    const FamilyInfo *info = memory.inference.environment.findFamily(family);
    return info ? info->injective : std::vector<bool>();
  }

  void improveEquality(const Wanted &wanted) {
    TypeRef lhs = memory.metas.zonk(wanted.lhs);
    TypeRef rhs = memory.metas.zonk(wanted.rhs);
    if (saturatedFamily(lhs) && saturatedFamily(lhs) == saturatedFamily(rhs)) return equalCalls(wanted, lhs, rhs);
    for (Call call : {Call{lhs, rhs}, Call{rhs, lhs}})
      if (const TyCon *family = saturatedFamily(call.application))
        if (family->flavour == TyCon::Flavour::BuiltinFamily || !injectivePositions(family).empty())
          improveCall(wanted, call);
  }

  void improveCall(const Wanted &wanted, const Call &call) {
    const TyCon *family = saturatedFamily(call.application);
    auto [first, isNew] = callsByResult.try_emplace({family, call.result->canonical}, call.application);
    if (!isNew) equalCalls(wanted, call.application, first->second);
    if (scope.equalities && wanted.form == Wanted::Form::Equality)
      for (const auto &[left, right] : scope.equalities->rules.byLeft) {
        if (saturatedFamily(left) == family && identical(right.type, call.result))
          equalCalls(wanted, call.application, left);
        if (saturatedFamily(right.type) == family && identical(left, call.result))
          equalCalls(wanted, call.application, right.type);
      }
    if (family->flavour == TyCon::Flavour::BuiltinFamily)
      return improveArithmetic(context, call.application, call.result,
                               [&](TypeRef a, TypeRef b) { imply(wanted, a, b); });
    if (memory.isOpaque(call.result) || isa<Meta>(call.result)) return;
    ArrayRef<const Axiom *> equations = memory.instances.equations(family).equations;
    for (size_t index = 0; index < equations.size(); ++index) invert(wanted, call, equations.take_front(index + 1));
  }

  void equalCalls(const Wanted &wanted, TypeRef first, TypeRef second) {
    if (saturatedFamily(first)->flavour == TyCon::Flavour::BuiltinFamily)
      return improveArithmeticPair(first, second, [&](TypeRef a, TypeRef b) { imply(wanted, a, b); });
    equalAtInjectivePositions(wanted, spineOf(first), spineOf(second).arguments);
  }

  void equalAtInjectivePositions(const Wanted &wanted, const Spine &call, ArrayRef<TypeRef> others) {
    std::vector<bool> injective = injectivePositions(call.con());
    for (size_t position = 0; position < std::min(injective.size(), others.size()); ++position)
      if (injective[position]) imply(wanted, call.arguments[position], others[position]);
  }

  /// If the last of `equations` could have given the call's result, the call's arguments are that equation's.
  void invert(const Wanted &wanted, const Call &call, ArrayRef<const Axiom *> equations) {
    const Axiom &equation = *equations.back();
    Unifier unifier(context, memory.kinds);
    unifier.isRigid = [&](TypeRef type) { return !llvm::is_contained(equation.variables, type); };
    unifier.injectivePositions = [&](const TyCon *family) { return injectivePositions(family); };
    if (unifier.unify(equation.rhs, call.result) == Unifiability::SurelyApart) return;
    SmallVector<TypeRef, 6> bindings;
    for (const TyVar *variable : equation.variables) {
      TypeRef binding = unifier.apply(variable);
      bindings.push_back(binding == variable ? nullptr : binding);
    }
    Substitution substitution = complete(equation.variables, bindings);
    SmallVector<TypeRef, 6> arguments;
    for (TypeRef pattern : equation.patterns) arguments.push_back(substitution.apply(pattern));

    auto takesPrecedence = [&](const Axiom *earlier) {
      return !memory.instances.agree(earlier, &equation) && !apart(context, earlier->patterns, arguments, memory.kinds);
    };
    if (equation.family->flavour == TyCon::Flavour::OpenFamily || llvm::none_of(equations.drop_back(), takesPrecedence))
      equalAtInjectivePositions(wanted, spineOf(call.application), arguments);
  }

  /// The rules SubstS and SkolemS: the wanted equalities are completed like givens, to see what they say of each other.
  void completeWanteds() {
    auto isUseless = [&](const Wanted *wanted) {
      auto isOpenCall = [&](TypeRef side) {
        side = memory.metas.zonk(side);
        return side->has(Type::HasMeta) && memory.isOpaque(side);
      };
      return wanted->form != Wanted::Form::Equality || (!isOpenCall(wanted->lhs) && !isOpenCall(wanted->rhs));
    };
    llvm::erase_if(equalities, isUseless);
    if (equalities.empty()) return;

    Completion completion(memory, scope.equalities, scope.level + 1);
    std::vector<std::pair<const Wanted *, Equation>> discoveries;
    const Wanted *current = nullptr;
    completion.intercept = [&](const Equation &equation) {
      auto isSolvable = [&](TypeRef side, TypeRef other) {
        const auto *meta = dyn_cast<Meta>(side);
        return meta && scope.isTouchable(meta) && !(memory.isOpaque(other) && memory.metas.obstacle(meta, other));
      };
      bool solvable = isSolvable(equation.lhs, equation.rhs) || isSolvable(equation.rhs, equation.lhs);
      if (solvable) discoveries.emplace_back(current, equation);
      return solvable;
    };
    for (const Wanted *wanted : equalities) {
      current = wanted;
      completion.add({wanted->lhs, wanted->rhs, wanted->proof});
      if (completion.contradiction) break;
    }
    if (completion.contradiction) discoveries.emplace_back(current, *completion.contradiction);
    bool hasEvidence = llvm::none_of(equalities, [](const Wanted *wanted) { return wanted->derived; });
    if (discoveries.empty() && hasEvidence) rewriteDictionaries(completion);
    for (const auto &[source, equation] : discoveries) imply(*source, equation.lhs, equation.rhs);
  }

  /// With `F α ~ Int` wanted, `Show (F α)` is `Show Int`. The evidence rests on the hole of the equality.
  void rewriteDictionaries(Completion &completion) {
    if (!completion.rules.frozen.empty()) return;
    auto isWantedCall = [&](TypeRef part) { return !isa<Meta>(part) && completion.rules.byLeft.contains(part); };
    for (Wanted *&wanted : stuck) {
      if (!wanted || wanted->overflow || wanted->form != Wanted::Form::Dictionary) continue;
      TypeRef predicate = memory.metas.zonk(wanted->predicate);
      if (!findPart(predicate, Type::HasMeta, isWantedCall)) continue;
      Reduction reduced = completion.rewriter.normal(predicate);
      if (!reduced.proof) continue;
      Wanted *rewritten = rewriteDictionary(scope, *std::exchange(wanted, nullptr), reduced);
      rewritten->depth += memory.budget.openStepCost;
      found.push_back(rewritten);
    }
  }

  Scope &scope;
  SolverMemory &memory;
  Context &context;
  MutableArrayRef<Wanted *> stuck;
  std::vector<Wanted *> found;
  /// The stuck nominal equalities, and then the implied ones that were stuck too.
  std::vector<Wanted *> equalities;
  /// The first wanted constraint with the given determining arguments.
  DenseMap<std::pair<const FunctionalDependency *, TypeRef>, TypeRef> dependents;
  DenseMap<std::pair<const TyCon *, TypeRef>, TypeRef> callsByResult;
};

} // namespace

std::vector<Wanted *> improve(Scope &scope, MutableArrayRef<Wanted *> stuck) { return Improver(scope, stuck).run(); }

} // namespace matcha::tc
