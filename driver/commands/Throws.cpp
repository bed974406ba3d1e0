// `matcha throws`: exception types, or the sites that can raise, as text or as JSON.
#include "driver/commands/Throws.h"

#include "driver/Commands.h"
#include "driver/Compilation.h"
#include "driver/Messages.h"
#include "driver/Output.h"
#include "frontend/Lexical.h"
#include "support/Timing.h"
#include "typecheck/exceptions/Raisers.h"
#include "typecheck/exceptions/ShowValue.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/Support/JSON.h>

namespace matcha::driver {
namespace {

using exceptions::Chains;
using exceptions::Raiser;

/// Whether the compiler made this name, as it does for an instance's methods. Operators such as `$!` are the user's.
bool isGenerated(Name name) { return name.text().contains('$') && llvm::any_of(name.text(), llvm::isAlpha); }

/// The values that the root module's source names, in source order.
std::vector<const ir::Global *> ownValues(Compilation &compilation) {
  std::vector<const ir::Global *> globals;
  if (Unit *root = compilation.root()) {
    for (const ast::BindingComponent &component : root->syntax->bindings.components)
      for (const ast::BindingGroup &group : component.groups)
        for (const ast::Binding *binding : group.bindings)
          for (const ast::Variable *variable : ast::variablesOf(binding))
            globals.push_back(compilation.context.findGlobal(variable->global));
  }
  llvm::stable_sort(globals, [](const ir::Global *a, const ir::Global *b) { return a->span.begin < b->span.begin; });
  return globals;
}

exceptions::Detail detailFor(const ThrowsSettings &wanted) {
  return wanted.inFull ? exceptions::Detail::Explicit : exceptions::Detail::Readable;
}

std::string oneLine(StringRef text) { return llvm::join(llvm::split(text, '\n'), "\\n"); }

llvm::json::Value toJson(StringRef text) { return llvm::json::isUTF8(text) ? text.str() : llvm::json::fixUTF8(text); }

llvm::json::Object located(Span span, const SourceManager &sources) {
  if (!span) return {};
  Location where = sources.locate(span);
  return llvm::json::Object{{"file", toJson(where.path)}, {"line", where.line}, {"column", where.column}};
}

llvm::json::Value toJson(const Raiser &raiser, const SourceManager &sources) {
  llvm::json::Array chain;
  for (const Raiser::Step &step : raiser.chain) {
    llvm::json::Object call = located(step.reference, sources);
    call["calls"] = toJson(step.callee->name.str());
    chain.push_back(std::move(call));
  }
  llvm::json::Object site = located(raiser.site.span, sources);
  site["label"] = toJson(raiser.site.text.text());
  site["exception"] = raiser.site.type ? toJson(raiser.site.type.name.text()) : nullptr;
  site["chain"] = std::move(chain);
  return site;
}

std::string describeAsJson(exceptions::Analysis &analysis, const ir::Global &global, const Compilation &compilation) {
  llvm::json::Array sites;
  for (const Raiser &raiser : raisersOf(analysis, global, Chains::Wanted))
    sites.push_back(toJson(raiser, compilation.sources));
  std::string line;
  llvm::raw_string_ostream(line) << llvm::json::Value(
      llvm::json::Object{{"name", toJson(global.name.name.text())},
                         {"type", toJson(showExceptionType(analysis, global, detailFor(compilation.settings.throws)))},
                         {"sites", std::move(sites)}});
  return line + "\n";
}

} // namespace

std::string describeSites(exceptions::Analysis &analysis, const ir::Global &global, Chains chains,
                          const SourceManager &sources) {
  std::string text;
  for (const Raiser &raiser : raisersOf(analysis, global, chains)) {
    text += fmt::format("{}: {}\n", sources.locate(raiser.site.span).str(), oneLine(raiser.site.text.text()));
    for (const Raiser::Step &step : raiser.chain)
      if (step.reference && step.reference.begin != raiser.site.span.begin && !isGenerated(step.callee->name.name))
        text += fmt::format("  through `{}`, at {}\n", step.callee->name.name, sources.locate(step.reference).str());
  }
  return text;
}

ExitStatus throwsCommand(const Invocation &invocation) {
  StringRef path = invocation.operands[0];
  Compilation compilation(invocation.settings);
  if (isCoreText(path)) throw UsageError("`throws` reads Haskell, not core text");
  if (!compilation.load(path, Goal::Core)) return ExitStatus::BadInput;

  std::vector<const ir::Global *> globals =
      invocation.operands.size() == 1 ? ownValues(compilation) : std::vector<const ir::Global *>();
  for (StringRef name : llvm::drop_begin(invocation.operands))
    if (!globals.emplace_back(compilation.findValue(name))) compilation.report(NoSuchValue, path, name);
  if (compilation.diagnostics.errorCount() > 0) return ExitStatus::BadInput;

  PassTimer timer("exception analysis");
  const ThrowsSettings &wanted = invocation.settings.throws;
  exceptions::Analysis analysis(compilation.environment);
  llvm::StringSet<> printed;
  for (const ir::Global *global : globals) {
    Name name = global->name.name;
    if (wanted.json) {
      printResult(describeAsJson(analysis, *global, compilation));
    } else if (wanted.why) {
      std::string sites = describeSites(analysis, *global, Chains::Wanted, compilation.sources);
      printResult(globals.size() > 1 && !sites.empty() ? fmt::format("-- {}\n{}", name, sites) : sites);
    } else if (wanted.sites) {
      std::string sites = describeSites(analysis, *global, Chains::Omitted, compilation.sources);
      for (StringRef line : llvm::split(sites, '\n'))
        if (!line.empty() && printed.insert(line).second) printResult(line.str() + "\n");
    } else {
      printResult(fmt::format(fmt::runtime(frontend::isOperator(name.text()) ? "({}) :: {}\n" : "{} :: {}\n"), name,
                              showExceptionType(analysis, *global, detailFor(wanted))));
    }
  }
  return ExitStatus::Success;
}

} // namespace matcha::driver
