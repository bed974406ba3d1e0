// Any bytes are a Haskell module, or get diagnostics that can be shown.
#include "frontend/Frontend.h"

using namespace matcha;

namespace {

/// With all the syntax that an extension can add.
frontend::ParseOptions permissiveOptions() {
  frontend::ParseOptions options;
  for (StringRef word :
       {"BlockArguments", "DataKinds", "DatatypeContexts", "DefaultSignatures", "DerivingStrategies",
        "FunctionalDependencies", "GADTs", "LambdaCase", "MultiWayIf", "NPlusKPatterns", "RecordWildCards",
        "RoleAnnotations", "TypeFamilyDependencies", "TypeLambdas", "UnicodeSyntax", "ViewPatterns"})
    options.extensions.apply(word);
  return options;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  StringRef bytes(reinterpret_cast<const char *>(data), size);
  // The preprocessor is another program, and would read any file that the input names. NULs may be those of UTF-16.
  std::string letters = bytes.str();
  std::erase(letters, '\0');
  if (StringRef(letters).contains_insensitive("cpp")) return -1;

  static ModuleStore library(MATCHA_LIBRARY_DIR);
  static const frontend::ParseOptions options = permissiveOptions();
  SourceManager sources;
  Diagnostics diagnostics(sources);
  diagnostics.policy.apply("-Wall");
  frontend::Frontend frontend(sources, diagnostics, library);
  ast::Module &module = frontend.parse(bytes.contains("\n>") ? "Fuzz.lhs" : "Fuzz.hs", bytes, options);
  if (!module.isBroken && frontend.resolve(module) && !module.hasGaps) {
    frontend.reportUnused(module);
    frontend::print(module);
    ModuleWriter file;
    frontend.save(module, file);
  }
  for (const Diagnostic &diagnostic : diagnostics.take()) render(diagnostic, sources);
  return 0;
}
