// Any bytes are refused as core text, or are core that lints, and that still does after printing and reading it back.
#include "ir/lint/Lint.h"
#include "ir/text/Parse.h"
#include "ir/text/Print.h"
#include "support/InternalError.h"

using namespace matcha;

namespace {

/// The text as it is printed. Nothing if it does not parse or lint.
std::optional<std::string> reprint(std::string text) {
  static ModuleStore library(MATCHA_LIBRARY_DIR);
  SourceManager sources;
  Diagnostics diagnostics(sources);
  ir::Context context(library);
  if (auto parsed = ir::parseModules(context, sources.add("fuzz.fc", std::move(text)), diagnostics)) {
    std::vector<const ir::Module *> modules(parsed->begin(), parsed->end());
    for (const ir::Refusal &refusal : ir::lint(context, modules, ir::Trust::User)) ir::report(diagnostics, refusal);
    if (diagnostics.errorCount() == 0) return ir::printModules(context, modules);
  }
  for (const Diagnostic &diagnostic : diagnostics.take()) render(diagnostic, sources);
  return std::nullopt;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  std::optional<std::string> printed = reprint(std::string(data, data + size));
  if (printed && reprint(*printed) != printed)
    internalError("this core does not read back as it was printed:\n{}", *printed);
  return 0;
}
