#include "ir/serial/Save.h"
#include "test/unit/ir/Fixture.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/raw_ostream.h>

namespace matcha::ir {
namespace {

const std::string Library = R"(matcha core 1

module L

data Box :: Type -> Type
  of a
  | Box :: forall a. exists b. (a ~# [b]) =># !b -> Box a

newtype Age :: Type = Int

open family F arity 1 :: Type ->> Type

axiom FList :: forall a. F [a] ~ Lambda1 a

value open :: forall a. Box a -> F a =
  \@a (box :: Box a) ->
    join other :: F a = open @a box in
    case box return F a of {
      Box @b {co1 :: a ~# [b]} (x :: b) ->
        letrec y :: (b, Age) = (,) @b @Age x (1 |> sym (unwrap Age)) in
        y |> sym (trans ((refl F) co1) (trans (axiom FList (refl b)) (axiom Lambda1 (refl b))));
      _ -> jump other }

value literals :: (Double, Integer, [Char]) = (,,) @Double @Integer @[Char] 1.5 -7n "text"

foreign cosine :: Double -> Double = ccall "cos" double -> double

lambda Lambda1 :: Type ->> Type
  of a = (a, Age)
)";

struct SerialTest : testing::Test {
  void SetUp() override {
    ASSERT_FALSE(llvm::sys::fs::createUniqueDirectory("matcha-serial", folder));
    Core source;
    std::vector<Module *> modules = source.parse(Library);
    ASSERT_EQ(source.brokenRule(modules), "");
    ModuleWriter file;
    saveModule(source.context, *modules.at(0), file);
    install(bytes = file.finish());
  }
  void TearDown() override { EXPECT_FALSE(llvm::sys::fs::remove_directories(folder)); }

  void install(StringRef contents) {
    std::error_code error;
    llvm::raw_fd_ostream(std::string(folder) + "/L.mi", error) << contents;
    ASSERT_FALSE(error);
  }

  /// Loads all of the library's module, and gathers what it finds.
  static Module loadAll(Context &context) {
    Module module{Name("L")};
    for (StringRef name : {"Box", "Age", "F"})
      if (const TyCon *tycon = context.findTyCon({"L", name})) module.tycons.push_back(tycon);
    for (StringRef name : {"Box", "Age"})
      if (const DataDecl *data = context.findData({"L", name})) module.dataDecls.push_back(data);
    for (const TyCon *family : context.extendedFamilies(module.name))
      llvm::append_range(module.axioms, context.instances(family, module.name));
    for (StringRef name : {"open", "literals", "cosine"})
      if (const Global *global = context.findGlobal({"L", name})) {
        context.body(*global);
        module.globals.push_back(const_cast<Global *>(global));
      }
    return module;
  }

  llvm::SmallString<128> folder;
  std::string bytes;
};

TEST_F(SerialTest, AModuleComesBackAsItWasWritten) {
  Core reader{std::string(folder)};
  Module module = loadAll(reader.context);
  EXPECT_EQ(printModules(reader.context, &module), Library);
}

TEST_F(SerialTest, ABodyIsLoadedOnlyOnRequest) {
  Core reader{std::string(folder)};
  const Global *global = reader.context.findGlobal({"L", "open"});
  EXPECT_EQ(global->body, nullptr);
  EXPECT_NE(reader.context.body(*global), nullptr);
  EXPECT_EQ(reader.context.findGlobal({"L", "missing"}), nullptr);
}

TEST_F(SerialTest, AnInstanceIsComparedWithThoseOfTheLibrary) {
  Core reader{std::string(folder)};
  EXPECT_EQ(reader.brokenRule(reader.parse("matcha core 1\nmodule T\nimport L\naxiom A :: L.F [Int] ~ Int\n")),
            "D_Compatible");
}

TEST_F(SerialTest, DamageIsDetectedOrHarmless) {
  size_t detected = 0;
  for (size_t position = 0; position < bytes.size(); ++position) {
    std::string damaged = bytes;
    damaged[position] = char(damaged[position] ^ (1 + position % 7));
    install(damaged);
    try {
      Core reader{std::string(folder)};
      loadAll(reader.context);
    } catch (const BadModuleFile &) {
      ++detected;
    }
  }
  EXPECT_GT(detected, bytes.size() / 4);
}

} // namespace
} // namespace matcha::ir
