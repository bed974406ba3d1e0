// Any bytes in the place of a library's module file are read, or are reported as damaged.
#include "frontend/Frontend.h"
#include "support/InternalError.h"
#include "typecheck/env/Environment.h"

#include <llvm/Support/FileSystem.h>

#include <filesystem>
#include <fstream>

using namespace matcha;

namespace {

/// It has a data type, classes, instances, families and values.
constexpr StringRef Subject = "Data.Type.Equality";

/// A private folder that links to every module file of the library but the subject's.
class ScratchLibrary {
public:
  ScratchLibrary() {
    llvm::SmallString<128> made;
    if (llvm::sys::fs::createUniqueDirectory("matcha-fuzz", made)) internalError("cannot make a temporary folder");
    folder = made.str().str();
    for (const auto &entry : std::filesystem::directory_iterator(MATCHA_LIBRARY_DIR))
      if (entry.path().stem() != Subject.str())
        std::filesystem::create_symlink(entry.path(), folder / entry.path().filename());
  }
  ScratchLibrary(const ScratchLibrary &) = delete;
  ScratchLibrary &operator=(const ScratchLibrary &) = delete;
  ~ScratchLibrary() { llvm::sys::fs::remove_directories(folder.string()); }

  std::filesystem::path folder;
};

void readType(tc::Environment &environment, GlobalName name) {
  ir::Context &context = environment.context;
  environment.findSynonym(name);
  const ir::TyCon *tycon = context.findTyCon(name);
  if (!tycon) return;
  if (environment.findClass(tycon)) (void)environment.instances(tycon, Name(Subject));
  if (const ir::DataDecl *data = context.dataDecl(tycon)) (void)environment.constructorsOf(data);
  environment.findFamily(tycon);
  (void)context.equations(tycon);
  (void)context.instances(tycon, Name(Subject));
}

void readValue(tc::Environment &environment, GlobalName name) {
  environment.findConstructor(name);
  if (const ir::Global *global = environment.context.findGlobal(name)) environment.context.body(*global);
}

void readEverything(ModuleStore &library) {
  SourceManager sources;
  Diagnostics diagnostics(sources);
  frontend::Frontend frontend(sources, diagnostics, library);
  ast::Module &module =
      frontend.parse("Fuzz.hs", "{-# LANGUAGE NoImplicitPrelude #-}\nmodule Fuzz where\nimport " + Subject.str(), {});
  if (!frontend.resolve(module) || module.hasGaps) return;
  ir::Context context(library);
  tc::Environment environment(context);
  (void)context.importClosure(Name(Subject));
  for (const frontend::NameInScope &name : frontend.namesInScope(module))
    (name.isType ? readType : readValue)(environment, name.global);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const ScratchLibrary scratch;
  ModuleStore library(scratch.folder.string());
  std::ofstream(library.pathOf(Name(Subject)), std::ios::binary)
      .write(reinterpret_cast<const char *>(data), std::streamsize(size));
  try {
    readEverything(library);
  } catch (const BadModuleFile &) { // NOLINT(bugprone-empty-catch): this is the right answer to most inputs.
  }
  return 0;
}
