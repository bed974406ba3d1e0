#include "ir/Simplify.h"
#include "test/unit/ir/Fixture.h"

#include <random>

namespace matcha::ir {
namespace {

using TextTest = CoreTest;

/// Short strings over the characters and words that the lexer treats specially.
std::string awkwardName(std::mt19937 &random) {
  constexpr StringRef Pieces[] = {"a",     "Z",        "_",      "1",   "'",      "`",       "\"",   "\\", "(", ")",
                                  "[",     "]",        ",",      ".",   ":",      "%",       "-",    ">",  "=", "@",
                                  "!",     "|",        "#",      "$",   "~",      "R",       " ",    "\n", "λ", "\xff",
                                  "where", "forall",   "type",   "let", "in",     "of",      "refl", "{",  ";", "co",
                                  "case",  "instance", "family", "Int", "global", "Lambda1", "join"};
  std::string name;
  for (unsigned length = 1 + random() % 3; length > 0; --length) name += Pieces[random() % std::size(Pieces)];
  return name;
}

/// A module in which one name is given to a thing of every sort.
Module &moduleAllNamed(Core &core, StringRef text) {
  Context &context = core.context;
  Builtins &builtins = core.builtins;
  Builder &build = core.build;
  Name name(text);
  Module &module = context.newModule(name, {});
  TypeRef binary = builtins.function(builtins.type, builtins.function(builtins.type, builtins.type));
  TyCon *tycon = context.tycon({name, name}, TyCon::Flavour::Data, binary);
  const TyVar *a = core.variable(text), *b = core.variable(text);
  TypeRef head = context.apps(tycon, {a, b});
  auto *data = context.arena.make<DataDecl>(DataDecl{tycon->name, tycon, context.arena.copy(std::array{a, b}), head});
  const auto *constructor =
      context.arena.make<DataCon>(DataCon{{name, name}, data, 0, forAll(context, {a, b}, head), 2});
  data->constructors = context.arena.copy(std::array{constructor});
  context.declare(module, tycon);
  context.declare(module, data);

  const TyCon *family = context.tycon({name, Name("Family")}, TyCon::Flavour::OpenFamily, builtins.type);
  const auto *axiom = context.arena.make<Axiom>(Axiom{{name, name}, family, {}, {}, builtins.string()});
  context.declare(module, family);
  context.declare(module, axiom);

  Global *global = core.define(module, text, family,
                               build.cast(build.stringLiteral(text), sym(context, axiomAt(context, axiom, {}))));
  Variable *x = build.variable(name, head);
  Alternative branch = build.alternative(constructor, {}, {}, {}, build.global(global));
  Variable *y = build.variable(name, head), *z = build.variable(name, family);
  Term *group = build.let(Recursion::Recursive, {{y, build.var(x)}, {z, global->body}},
                          build.caseOf(build.var(y), family, branch));
  Term *body = build.tyLambda({a, b}, build.lambda(x, group));
  core.define(module, "user", forAll(context, {a, b}, builtins.function(head, family)), body);
  return module;
}

TEST(Text, AnyNameSurvives) {
  std::mt19937 random(1);
  for (int round = 0; round < 800 && !HasFailure(); ++round) {
    std::string name = awkwardName(random);
    Core written, read;
    std::string text = printModules(written.context, &moduleAllNamed(written, name));
    SCOPED_TRACE(text);
    std::vector<Module *> modules = read.parse(text);
    ASSERT_EQ(modules.size(), 1U);
    EXPECT_EQ(modules[0]->name.text(), name);
    EXPECT_EQ(modules[0]->globals[0]->name.name.text(), name);
    EXPECT_EQ(read.brokenRule(modules), "");
    EXPECT_EQ(printModules(read.context, modules), text);
  }
}

TEST_F(TextTest, DeepTermsPrintInLinearSpace) {
  constexpr size_t Depth = 1000;
  Term *list = build.tyApp(build.con(builtins.nilCon), builtins.intType);
  for (size_t index = 0; index < Depth; ++index)
    list = build.app(build.tyApp(build.con(builtins.consCon), builtins.intType), {build.intLiteral(1), list});
  EXPECT_LT(show(context, list).size(), 80 * Depth);
}

TEST_F(TextTest, AHugeTypeIsCutShortInAMessage) {
  std::string text = show(context, doubled(builtins.intType, 200));
  EXPECT_LT(text.size(), 1000U);
  EXPECT_TRUE(StringRef(text).ends_with("..."));
}

/// The body of `\(x :: from) -> x |> evidence`, simplified.
std::string simplified(StringRef from, StringRef to, StringRef evidence) {
  Core core;
  std::vector<Module *> modules = core.parse(
      fmt::format("matcha core 1\nmodule T\nvalue f :: forall a b c. (a ~# b) =># (b ~# c) =># {0} -> {1} =\n"
                  "  \\@a @b @c {{co1 :: a ~# b}} {{co2 :: b ~# c}} (x :: {0}) -> x |> {2}\n",
                  from, to, evidence));
  EXPECT_EQ(core.brokenRule(modules), "");
  simplifyEvidence(core.context, modules);
  EXPECT_EQ(core.brokenRule(modules), "");
  return StringRef(show(core.context, modules.at(0)->globals[0]->body)).split("->").second.trim().str();
}

TEST(Simplify, TrivialStepsGo) {
  EXPECT_EQ(simplified("a", "a", "refl a"), "x");
  EXPECT_EQ(simplified("a", "b", "sym (sym co1)"), "x |> co1");
  EXPECT_EQ(simplified("a", "b", "trans (refl a) co1"), "x |> co1");
  EXPECT_EQ(simplified("a", "b", "right ((refl []) co1)"), "x |> co1");
}

TEST(Simplify, ChainsThatCancelGo) {
  EXPECT_EQ(simplified("a", "a", "co1 |> sym co1"), "x");
  EXPECT_EQ(simplified("a", "b", "trans (trans co1 co2) (sym co2)"), "x |> co1");
  EXPECT_EQ(simplified("b", "c", "trans (sym co1) (sym (trans (sym co2) (sym co1)))"), "x |> co2");
  EXPECT_EQ(simplified("[a]", "[b]", "(refl []) (trans co1 (trans co2 (sym co2)))"), "x |> (refl []) co1");
  EXPECT_EQ(simplified("a", "c", "co1 |> co2"), "x |> trans co1 co2");
}

} // namespace
} // namespace matcha::ir
