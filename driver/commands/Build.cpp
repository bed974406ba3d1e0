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

bool writeExecutable(Compilation &compilation, StringRef output) {
  std::string destination = destinationOf(output);
  TemporaryFile staged;
  return written(compilation, output, staged.createIn(stagingFolderFor(destination))) &&
         linkProgram(compilation, staged.path()) && written(compilation, output, staged.replace(destination, 0777));
}

} // namespace

ExitStatus buildCommand(const Invocation &invocation) {
  const Settings &settings = invocation.settings;
  StringRef source = invocation.operands[0], depfile = settings.depfile;
  std::string output = settings.output.empty() ? defaultOutput(source) : settings.output;
  Compilation compilation(settings);
  bool built = compilation.load(source, Goal::Program) && mayWrite(compilation, output) &&
               (depfile.empty() || mayWrite(compilation, depfile)) && writeExecutable(compilation, output);
  if (built && !depfile.empty())
    built = written(compilation, depfile, writeAtomically(depfile, makeRule(output, compilation.inputs())));
  return built ? ExitStatus::Success : ExitStatus::BadInput;
}

ExitStatus runCommand(const Invocation &invocation) {
  StringRef source = invocation.operands[0];
  Compilation compilation(invocation.settings);
  if (!compilation.load(source, Goal::Program)) return ExitStatus::BadInput;
  std::optional<MemoryExecutable> program = MemoryExecutable::link(compilation);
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
