// Properties of entailment, on seeded random problems. That each test ends shows that the solver does.
#include "RandomProblem.h"
#include "ir/Prove.h"
#include "ir/Substitute.h"
#include "ir/lint/Lint.h"
#include "typecheck/report/ShowType.h"
#include "typecheck/solver/Solve.h"

#include <gtest/gtest.h>

#include <cstdlib>

namespace matcha::tc::testing {
namespace {

using namespace ir;

/// `MATCHA_SOLVER_SEEDS` asks for a longer search.
unsigned seedCount() {
  const char *chosen = std::getenv("MATCHA_SOLVER_SEEDS");
  return chosen ? std::atoi(chosen) : 300;
}

struct Verdict {
  bool solved;
  bool inconsistent;
  /// Whether the solver said that it had cut completion short.
  bool uncertain;
};

/// One random problem, with all that it takes to put questions about it to the solver and to lint.
class Trial {
public:
  Trial(Condition condition, unsigned seed) : problem(context, module, condition, seed) {}

  /// In the wanteds, the variables of `unknowns` stand for new metavariables. The proofs found go into the module.
  Verdict solve(ArrayRef<Equality> wanteds) {
    std::vector<Equality> goals;
    std::vector<CoercionRef> proofs;
    Implication *implication = inference.collect({}, [&](Implication &inner) {
      inner.skolems = problem.skolems;
      for (const Equality &given : problem.givens)
        inner.givenProofs.push_back(context.coVar(Name("g"), builtins.equality(builtins.type, given)));
      Substitution instantiation(context);
      for (const TyVar *unknown : unknowns) instantiation.bind(unknown, inference.freshType());
      for (const Equality &wanted : wanteds) {
        goals.push_back({instantiation.apply(wanted.lhs), instantiation.apply(wanted.rhs)});
        proofs.push_back(unify(inference, goals.back().lhs, goals.back().rhs, {}));
      }
    });
    Verdict verdict{.solved = solveCompletely(inference, *implication), .inconsistent = implication->inaccessible};
    for (const Diagnostic &diagnostic : diagnostics.take())
      for (const Diagnostic::Line &line : diagnostic.remarks)
        verdict.uncertain |= StringRef(line.text).contains("-floopy-depth");
    if (verdict.solved)
      for (auto [goal, proof] : llvm::zip(goals, proofs)) declareProof(*implication, goal, proof);
    return verdict;
  }

  /// Replaces a random part of the type by one of the unknowns.
  TypeRef obscure(TypeRef type) {
    Spine spine = spineOf(type);
    if (spine.arguments.empty() || problem.below(4) == 0) return unknowns[problem.below(unknowns.size())];
    TypeRef &argument = spine.arguments[problem.below(spine.arguments.size())];
    argument = obscure(argument);
    return context.apps(spine.head, spine.arguments);
  }

  std::string refusals() {
    std::string text;
    for (const Refusal &refusal : lint(context, &module, Trust::User)) text += refusal.str() + "\n";
    return text;
  }

  std::string describe(ArrayRef<Equality> wanteds) {
    TypeShower show(context);
    std::string text;
    for (const Axiom *axiom : module.axioms)
      text += fmt::format("\ninstance {} = {}", show(context.apps(axiom->family, axiom->patterns)), show(axiom->rhs));
    for (const Equality &given : problem.givens)
      text += fmt::format("\ngiven {} ~ {}", show(given.lhs), show(given.rhs));
    for (const Equality &wanted : wanteds) text += fmt::format("\nwanted {} ~ {}", show(wanted.lhs), show(wanted.rhs));
    return text;
  }

private:
  /// A metavariable that is still unsolved may be any type.
  TypeRef finish(TypeRef type) {
    llvm::SetVector<const Meta *> metas;
    collectMetas(type, metas);
    for (const Meta *meta : metas) meta->solution = builtins.intType;
    return zonk(context, type);
  }

  CoercionRef finish(CoercionRef proof) {
    if (const auto *hole = dyn_cast<CoHole>(proof)) return hole->solution ? finish(hole->solution) : proof;
    if (CoercionRef known = finished.lookup(proof)) return known;
    CoercionRef result = mapParts(
        context, proof, [&](TypeRef part) { return finish(part); }, [&](CoercionRef part) { return finish(part); });
    return finished[proof] = result;
  }

  /// `forall skolems. givens => lhs ~ rhs`, as a global for lint to check.
  void declareProof(const Implication &implication, const Equality &goal, CoercionRef proof) {
    Builder &build = inference.build;
    TypeRef arguments[] = {builtins.type, finish(goal.lhs), finish(goal.rhs)};
    TypeRef type = context.apps(builtins.equal, arguments);
    for (const CoVar *given : llvm::reverse(implication.givenProofs))
      type = builtins.proofFunction(given->proposition, type);
    Term *box = build.coApp(build.tyApp(build.con(builtins.equalCon), arguments), finish(proof));
    auto *global = context.arena.make<Global>();
    global->name = {module.name, Name(fmt::format("proof{}", module.globals.size()))};
    global->type = forAll(context, problem.skolems, type);
    global->body = build.tyLambda(problem.skolems, build.coLambda(implication.givenProofs, box));
    context.declare(module, global);
  }

  ModuleStore library{""};
  Context context{library};
  Builtins &builtins = context.builtins;
  Module &module = context.newModule(Name("Random"), {});
  SourceManager sources;
  Diagnostics diagnostics{sources};
  frontend::Extensions extensions;
  Environment environment{context};
  Inference inference{environment, module, diagnostics, extensions, {}};
  std::vector<const TyVar *> unknowns{context.tyVar(Name("u"), builtins.type), context.tyVar(Name("v"), builtins.type)};
  DenseMap<CoercionRef, CoercionRef> finished;

public:
  RandomProblem problem;
};

/// Some that hold, some with unknowns, and now and then one that is unlikely to hold.
std::vector<Equality> mixedWanteds(Trial &trial) {
  std::vector<Equality> wanteds;
  for (size_t count = 1 + trial.problem.below(3); count > 0; --count) {
    Equality wanted = trial.problem.below(8) == 0 ? trial.problem.arbitrary() : trial.problem.provable();
    if (trial.problem.below(3) == 0) wanted.lhs = trial.obscure(wanted.lhs);
    wanteds.push_back(wanted);
  }
  return wanteds;
}

TEST(Solver, EvidenceLints) {
  unsigned solved = 0;
  for (Condition condition : {Condition::Strong, Condition::Relaxed}) {
    for (unsigned seed = 0; seed < seedCount(); ++seed) {
      Trial trial(condition, seed);
      std::vector<Equality> wanteds = mixedWanteds(trial);
      solved += trial.solve(wanteds).solved;
      ASSERT_EQ(trial.refusals(), "") << "seed " << seed << trial.describe(wanteds);
    }
  }
  EXPECT_GT(solved, seedCount() / 2);
}

// With inconsistent givens, or once a loopy equation is discarded, the solver is incomplete, and says so.
TEST(Solver, OrderDoesNotMatter) {
  unsigned compared = 0;
  for (Condition condition : {Condition::Strong, Condition::Relaxed}) {
    for (unsigned seed = 0; seed < seedCount(); ++seed) {
      Trial trial(condition, seed);
      std::vector<Equality> wanteds = mixedWanteds(trial);
      Verdict first = trial.solve(wanteds);
      for (int round = 0; round < 3; ++round) {
        for (std::vector<Equality> *equalities : {&wanteds, &trial.problem.givens}) {
          trial.problem.shuffle(*equalities);
          for (Equality &equality : *equalities)
            if (trial.problem.below(2)) std::swap(equality.lhs, equality.rhs);
        }
        Verdict next = trial.solve(wanteds);
        if (first.uncertain || next.uncertain || (first.inconsistent && next.inconsistent)) continue;
        ++compared;
        ASSERT_EQ(first.solved, next.solved) << "seed " << seed << trial.describe(wanteds);
      }
    }
  }
  EXPECT_GT(compared, 2 * seedCount());
}

TEST(Solver, CompleteUnderTheStrongCondition) {
  unsigned consistent = 0;
  for (unsigned seed = 0; seed < seedCount(); ++seed) {
    Trial trial(Condition::Strong, seed);
    for (int round = 0; round < 6; ++round) {
      Equality wanted = trial.problem.provable();
      Verdict verdict = trial.solve(wanted);
      if (verdict.inconsistent) break;
      ++consistent;
      ASSERT_TRUE(verdict.solved) << "seed " << seed << trial.describe(wanted);
    }
    ASSERT_EQ(trial.refusals(), "") << "seed " << seed << trial.describe({});
  }
  EXPECT_GT(consistent, 2 * seedCount());
}

} // namespace
} // namespace matcha::tc::testing
