#include "ir/Compute.h"
#include "test/unit/ir/Fixture.h"

namespace matcha::ir {
namespace {

using TypeTest = CoreTest;

TEST_F(TypeTest, EqualNodesAreOneNodeAfterTheTableGrows) {
  std::vector<TypeRef> first;
  first.reserve(5000);
  for (int index = 0; index < 5000; ++index) first.push_back(builtins.listOf(context.nat(std::to_string(index))));
  for (int index = 0; index < 5000; ++index)
    EXPECT_EQ(first[index], builtins.listOf(context.nat(std::to_string(index))));
  EXPECT_EQ(context.nat("007"), context.nat("7"));
  EXPECT_NE(context.nat("7"), context.symbol("7"));
}

TEST_F(TypeTest, TheNamesOfBindersDoNotMatter) {
  const TyVar *a = variable("a"), *b = variable("b");
  TypeRef first = builtins.listOf(forAll(context, a, a));
  TypeRef second = builtins.listOf(forAll(context, b, b, Visibility::Inferred));
  EXPECT_NE(first, second);
  EXPECT_TRUE(identical(first, second));
  EXPECT_FALSE(identical(forAll(context, {a, b}, a), forAll(context, {a, b}, b)));
}

TEST_F(TypeTest, InstantiationReachesTheKindsOfLaterBinders) {
  const TyVar *k = variable("k"), *a = variable("a", k);
  TypeRef type = forAll(context, {k, a}, context.apps(builtins.equal, {k, a, a}));
  EXPECT_EQ(show(context, instantiate(context, type, builtins.natKind)), "forall (a :: Nat). a ~ a");
}

TEST_F(TypeTest, WalksVisitASharedNodeOnce) {
  const TyVar *a = variable("a");
  TypeRef large = doubled(a, 200), expected = doubled(builtins.intType, 200);
  EXPECT_EQ(Substitution(context, a, builtins.intType).apply(large), expected);
  EXPECT_EQ(instantiate(context, forAll(context, a, large), builtins.intType), expected);
  llvm::SetVector<const TyVar *> found;
  collectVariables(large, found);
  EXPECT_EQ(found.size(), 1U);
}

TEST_F(TypeTest, WalksLookThroughSolvedMetavariables) {
  const TyVar *a = variable("a");
  const Meta *meta = context.meta(builtins.type, 0);
  meta->solution = a;
  EXPECT_EQ(zonk(context, builtins.listOf(meta)), builtins.listOf(a));
  EXPECT_EQ(forAll(context, a, builtins.listOf(meta)), forAll(context, a, builtins.listOf(a)));
}

TEST_F(TypeTest, SubstitutionInACoercionCapturesNothing) {
  const TyVar *a = variable("a"), *b = variable("b");
  const CoVar *proof = context.coVar({}, builtins.equality(builtins.type, {builtins.intType, builtins.boolType}));
  CoercionRef inner = context.makeArrow(context.refl(builtins.tuple({a, b})), proof);
  const auto *result = cast<ForAllCo>(Substitution(context, b, a).apply(context.makeForAll(a, inner)));
  EXPECT_NE(result->variable, a);
  EXPECT_EQ(result->body, context.makeArrow(context.refl(builtins.tuple({result->variable, a})), proof));
}

TEST_F(TypeTest, AMessageTellsNamesakesApart) {
  const TyVar *bound = variable("a");
  EXPECT_EQ(show(context, forAll(context, bound, builtins.tuple({bound, variable("a")}))), "forall a1. (a1, a)");
}

TEST_F(TypeTest, LambdasWithTheSameContentAreOneFamily) {
  const TyVar *a = variable("a"), *b = variable("b");
  TypeRef kind = builtins.function(builtins.unmatchable, builtins.type, builtins.type);
  EXPECT_EQ(context.lambdaFamily(kind, a, builtins.listOf(a)), context.lambdaFamily(kind, b, builtins.listOf(b)));
  EXPECT_NE(context.lambdaFamily(kind, a, builtins.listOf(a)), context.lambdaFamily(kind, a, a));
}

TEST_F(TypeTest, BuiltinFamiliesCompute) {
  auto step = [&](StringRef family, ArrayRef<TypeRef> arguments) {
    TypeRef result = compute(context, context.findTyCon({BuiltinModule, family}), arguments);
    return result ? show(context, result) : "stuck";
  };
  auto nat = [&](StringRef digits) { return context.nat(digits); };
  const TyVar *n = variable("n", builtins.natKind);
  EXPECT_EQ(step("^", {nat("2"), nat("100")}), "1267650600228229401496703205376");
  EXPECT_EQ(step("^", {nat("0"), nat("0")}), "1");
  EXPECT_EQ(step("^", {nat("0"), nat("99999999999999999999")}), "0");
  EXPECT_EQ(step("^", {nat("2"), nat("99999999999999999999")}), "stuck");
  EXPECT_EQ(step("-", {nat("2"), nat("3")}), "stuck");
  EXPECT_EQ(step("Div", {nat("7"), nat("2")}), "3");
  EXPECT_EQ(step("Mod", {nat("7"), nat("0")}), "stuck");
  EXPECT_EQ(step("Log2", {nat("1024")}), "10");
  EXPECT_EQ(step("Log2", {nat("0")}), "stuck");
  EXPECT_EQ(step("CmpNat", {nat("9"), nat("10")}), "'LT");
  EXPECT_EQ(step("CmpSymbol", {context.symbol("9"), context.symbol("10")}), "'GT");
  EXPECT_EQ(step("AppendSymbol", {context.symbol("a"), context.symbol("b")}), "\"ab\"");
  EXPECT_EQ(step("+", {nat("0"), n}), "n");
  EXPECT_EQ(step("*", {n, nat("0")}), "0");
  EXPECT_EQ(step("<=?", {n, n}), "'True");
  EXPECT_EQ(step("+", {nat("1"), n}), "stuck");
}

} // namespace
} // namespace matcha::ir
