// The faults that core text cannot express, and lint's work on shared and numerous things. Each rule that text can
// break has a lit test.
#include "test/unit/ir/Fixture.h"

namespace matcha::ir {
namespace {

struct LintTest : CoreTest {
  std::string brokenBy(TypeRef type, Term *body) {
    define(module, "f", type, body);
    return brokenRule(&module);
  }

  /// `\(x :: type) -> x`.
  Term *identity(TypeRef type) {
    Variable *x = build.variable(Name("x"), type);
    return build.lambda(x, build.var(x));
  }

  /// `let x = value in body`.
  Term *ignoring(TypeRef type, Term *value, Term *body) {
    return build.let(Recursion::NonRecursive, Binding{build.variable(Name("x"), type), value}, body);
  }

  Module &module = context.newModule(Name("T"), {});
  Term *one = build.intLiteral(1);
  TypeRef integer = builtins.intType;
};

TEST_F(LintTest, ATermVariableMustBeInScope) {
  EXPECT_EQ(brokenBy(integer, build.var(build.variable(Name("x"), integer))), "Ctx_Scope");
}

TEST_F(LintTest, ASharedTypeIsCheckedAgainOutsideItsBinder) {
  const TyVar *a = variable("a");
  TypeRef list = builtins.listOf(a), function = builtins.function(list, list);
  Term *outside = ignoring(function, identity(list), one);
  EXPECT_EQ(brokenBy(integer, ignoring(forAll(context, a, function), build.tyLambda(a, identity(list)), outside)),
            "Ctx_Scope");
}

TEST_F(LintTest, ASharedCoercionIsCheckedAgainOutsideItsBinder) {
  TypeRef absurd = builtins.equality(builtins.type, {builtins.boolType, integer});
  const CoVar *proof = context.coVar({}, absurd);
  Term *converted = build.cast(one, context.makeSym(proof));
  TypeRef guarded = builtins.proofFunction(absurd, builtins.boolType);
  EXPECT_EQ(brokenBy(builtins.boolType, ignoring(guarded, build.coLambda(proof, converted), converted)), "Ctx_Scope");
}

TEST_F(LintTest, SiblingsMayBindOneVariable) {
  const TyVar *a = variable("a");
  TypeRef type = forAll(context, a, builtins.function(a, a));
  EXPECT_EQ(brokenBy(type, ignoring(type, build.tyLambda(a, identity(a)), build.tyLambda(a, identity(a)))), "");
}

TEST_F(LintTest, ANestedBinderCannotCapture) {
  const TyVar *a = variable("a"), *b = variable("b");
  Variable *x = build.variable(Name("x"), a);
  TypeRef cheat = forAll(context, a, builtins.function(a, forAll(context, b, b)));
  EXPECT_EQ(brokenBy(cheat, build.tyLambda(a, build.lambda(x, build.tyLambda(a, build.var(x))))), "Ctx_Fresh");
}

TEST_F(LintTest, ASolvedMetavariableIsUnfinished) {
  const Meta *meta = context.meta(builtins.type, 0);
  meta->solution = integer;
  EXPECT_EQ(brokenBy(meta, one), "Ctx_Finished");
}

TEST_F(LintTest, AHoleIsUnfinished) { EXPECT_EQ(brokenBy(integer, build.cast(one, context.coHole())), "Ctx_Finished"); }

TEST_F(LintTest, AnAxiomMustBeDeclared) {
  Axiom forged{{"T", "Forged"}, builtins.intType, {}, {}, builtins.boolType};
  EXPECT_EQ(brokenBy(builtins.boolType, build.cast(one, context.makeAxiom(&forged, {}))), "Ctx_Declared");
}

TEST_F(LintTest, ANameIsDeclaredOnce) {
  define(module, "f", integer, one);
  EXPECT_EQ(brokenBy(integer, one), "D_Name");
}

TEST_F(LintTest, SharedEvidenceIsCheckedOnce) {
  const TyVar *a = variable("a");
  TypeRef proposition = builtins.equality(builtins.type, {a, integer});
  const CoVar *proof = context.coVar({}, proposition);
  TypeRef from = doubled(a, 200), to = doubled(integer, 200);
  Variable *x = build.variable(Name("x"), from);
  Term *body = build.lambda(x, build.cast(build.var(x), lift(context, from, a, proof)));
  EXPECT_EQ(brokenBy(forAll(context, a, builtins.proofFunction(proposition, builtins.function(from, to))),
                     build.tyLambda(a, build.coLambda(proof, body))),
            "");

  std::string text = printModules(context, &module);
  EXPECT_LT(text.size(), 50'000U);
  Core other;
  std::vector<Module *> reread = other.parse(text);
  EXPECT_EQ(other.brokenRule(reread), "");
  EXPECT_EQ(printModules(other.context, reread), text);
}

TEST_F(LintTest, OneConflictIsFoundAmongManyInstances) {
  std::string text = "matcha core 1\nmodule Many\nopen family F arity 2 :: Type ->> Nat ->> Type\n";
  for (int index = 0; index < 5000; ++index) text += fmt::format("axiom F{0} :: forall a. F [a] {0} ~ a\n", index);
  std::vector<Refusal> refusals = lint(context, parse(text + "axiom Late :: forall a. F a 4321 ~ a\n"), Trust::User);
  ASSERT_EQ(refusals.size(), 1U);
  EXPECT_EQ(refusals[0].str(), "D_Compatible refuses `Many.Late`: it overlaps `F4321`, and their right sides differ");
}

} // namespace
} // namespace matcha::ir
