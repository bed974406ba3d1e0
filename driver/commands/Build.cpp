// The commands that generate code: `build`, `run`, and the compilation of a library module.
#include "driver/Commands.h"
#include "driver/Compilation.h"
#include "driver/Executable.h"
#include "driver/Files.h"
#include "driver/Messages.h"
#include "driver/Output.h"
#include "ir/serial/Save.h"
#include "support/Timing.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

#include <cstring>

namespace matcha::driver {
namespace {

/// The root file's name without its ending.
std::string defaultOutput(StringRef source) {
  StringRef ending = llvm::sys::path::extension(source);
  return ending.empty() ? source.str() + ".out" : source.drop_back(ending.size()).str();
}

bool mayWrite(Compilation &compilation, StringRef path) {
  bool looksLikeSource = llvm::is_contained({".hs", ".lhs", ".fc"}, llvm::sys::path::extension(destinationOf(path)));
  bool isSource =
      (looksLikeSource && llvm::sys::fs::exists(path)) ||
      llvm::any_of(compilation.inputs(), [&](StringRef input) { return llvm::sys::fs::equivalent(input, path); });
  if (isSource) compilation.report(OutputIsSource, path);
  return !isSource;
}

bool written(Compilation &compilation, StringRef path, std::error_code fault) {
  if (fault) compilation.report(CannotWrite, path, fault.message());
  return !fault;
}

bool writeDepfile(Compilation &compilation, StringRef depfile, StringRef output) {
  auto breaksRule = [](StringRef path) { return path.contains('\n'); };
  if (!breaksRule(output) && llvm::none_of(compilation.inputs(), breaksRule))
    return written(compilation, depfile, writeAtomically(depfile, makeRule(output, compilation.inputs())));
  compilation.report(CannotWrite, depfile, "a rule cannot name a path that has a line break");
  return false;
}

bool isSamePath(StringRef first, StringRef second) {
  auto whole = [](StringRef path) {
    llvm::SmallString<256> text(destinationOf(path));
    std::ignore = llvm::sys::fs::make_absolute(text);
    llvm::sys::path::remove_dots(text, /*remove_dot_dot=*/true);
    return text;
  };
  return whole(first) == whole(second) && whole(first) != "/dev/null";
}

} // namespace

ExitStatus buildCommand(const Invocation &invocation) {
  const Settings &settings = invocation.settings;
  StringRef source = invocation.operands[0], depfile = settings.depfile;
  std::string output = settings.output.empty() ? defaultOutput(source) : settings.output;
  if (!depfile.empty() && isSamePath(output, depfile))
    throw UsageError("the executable and the file of `-MF` must differ");
  Compilation compilation(settings);
  if (!compilation.load(source, Goal::Program) || !mayWrite(compilation, output) ||
      (!depfile.empty() && !mayWrite(compilation, depfile)))
    return ExitStatus::BadInput;
  // The executable comes last, so that any failure leaves the old one.
  std::optional<std::string> executable = linkProgram(compilation);
  bool built = executable && (depfile.empty() || writeDepfile(compilation, depfile, output)) &&
               written(compilation, output, writeAtomically(output, *executable, 0777));
  return built ? ExitStatus::Success : ExitStatus::BadInput;
}

ExitStatus runCommand(const Invocation &invocation) {
  StringRef source = invocation.operands[0];
  Compilation compilation(invocation.settings);
  if (!compilation.load(source, Goal::Program)) return ExitStatus::BadInput;
  std::optional<std::string> executable = linkProgram(compilation);
  if (!executable) return ExitStatus::BadInput;
  std::optional<MemoryExecutable> program = MemoryExecutable::hold(compilation, std::move(*executable));
  if (!program) return ExitStatus::BadInput;

  compilation.flushDiagnostics();
  if (invocation.settings.timePasses) printToStderr(PassTimer::report());
  program->exec(llvm::sys::path::stem(source), invocation.programArguments);
  compilation.report(CannotRun, std::strerror(errno));
  return ExitStatus::BadInput;
}

ExitStatus compileLibraryCommand(const Invocation &invocation) {
  Settings settings = invocation.settings;
  if (settings.output.empty()) throw UsageError("`compile-library` needs -o");
  settings.parsing.isLibrary = settings.checking.library = true;
  Compilation compilation(settings, settings.output);
  if (!compilation.load(invocation.operands[0], Goal::Core)) return ExitStatus::BadInput;

  const Unit &unit = *compilation.root();
  const ir::Module &core = *unit.checked.core;
  ModuleWriter file;
  compilation.frontend.save(*unit.syntax, file);
  ir::saveModule(compilation.context, core, file);
  tc::save(unit.checked, file);
  std::string object = backend::compileLibrary(compilation.context, core, file, settings.backend);

  std::string objectPath = fmt::format("{}/{}.o", settings.output, core.name),
              modulePath = compilation.library.pathOf(core.name);
  bool saved = written(compilation, objectPath, writeAtomically(objectPath, object)) &&
               written(compilation, modulePath, writeAtomically(modulePath, file.finish()));
  return saved ? ExitStatus::Success : ExitStatus::BadInput;
}

} // namespace matcha::driver
