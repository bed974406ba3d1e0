#include "driver/Compilation.h"

#include "driver/Files.h"
#include "driver/Messages.h"
#include "driver/Output.h"
#include "ir/lint/Lint.h"
#include "ir/text/Parse.h"
#include "support/InternalError.h"
#include "support/Timing.h"
#include "typecheck/exceptions/Promises.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

namespace matcha::driver {
namespace {

/// `Data/Map` for `Data.Map`.
std::string pathOfModule(Name module) {
  std::string path = module.str();
  std::replace(path.begin(), path.end(), '.', '/');
  return path;
}

} // namespace

Compilation::Compilation(const Settings &settings, std::string libraryFolder)
    : settings(settings), libraryFolder(std::move(libraryFolder)) {}

Compilation::Compilation(const Settings &settings) : Compilation(settings, driver::libraryFolder()) {}

Compilation::~Compilation() {
  flushDiagnostics();
  if (settings.profileFamilies) printToStderr(familyProfile.report());
}

void Compilation::flushDiagnostics() {
  if (muted) diagnostics.take();
  printDiagnostics(diagnostics, settings.diagnostics);
}

bool Compilation::load(StringRef path, Goal goal) {
  if (isCoreText(path)) return loadCoreText(path);
  Unit &unit = parse(path);
  if (unit.state == Unit::State::Failed) return false;
  unitsByName[unit.syntax->name] = &unit;
  chooseSearchPath(unit);
  compile(unit, goal);
  if (unit.state == Unit::State::Failed) return false;
  lintOwnCore();
  if (goal != Goal::Syntax)
    for (const Unit &checked : units) exceptions::checkPromises(environment, *checked.syntax, diagnostics);
  return diagnostics.errorCount() == 0;
}

Unit *Compilation::extend(ast::Module &module, const Unit *previous, Goal goal) {
  Unit &unit = units.emplace_back("", &module);
  unitsByName[module.name] = &unit;
  if (!previous) chooseSearchPath(unit);
  compile(unit, goal, previous);
  if (unit.state == Unit::State::Failed) return nullptr;
  lintOwnCore();
  unsigned errors = diagnostics.errorCount();
  exceptions::checkPromises(environment, module, diagnostics);
  return diagnostics.errorCount() == errors ? &unit : nullptr;
}

bool Compilation::loadCoreText(StringRef path) {
  std::optional<std::string> text = read(path);
  if (!text) return false;
  {
    PassTimer timer("parse core");
    auto parsed = ir::parseModules(context, sources.add(path.str(), std::move(*text)), diagnostics);
    if (!parsed) return false;
    cores.assign(parsed->begin(), parsed->end());
  }
  PassTimer timer("lint");
  for (const ir::Refusal &refusal : ir::lint(context, cores, ir::Trust::User)) ir::report(diagnostics, refusal);
  return diagnostics.errorCount() == 0;
}

std::optional<std::string> Compilation::read(StringRef path) {
  auto buffer =
      llvm::MemoryBuffer::getFile(path, /*IsText=*/false, /*RequiresNullTerminator=*/false, /*IsVolatile=*/true);
  if (!buffer) {
    report(CannotRead, path, buffer.getError().message());
    return std::nullopt;
  }
  inputPaths.push_back(path.str());
  return (*buffer)->getBuffer().str();
}

Unit &Compilation::parse(StringRef path) {
  PassTimer timer("parse");
  Unit &unit = units.emplace_back(path.str());
  diagnostics.policy = settings.warnings;
  if (std::optional<std::string> bytes = read(path)) unit.syntax = &frontend.parse(path, *bytes, settings.parsing);
  if (!unit.syntax || unit.syntax->isBroken)
    unit.state = Unit::State::Failed;
  else
    llvm::append_range(inputPaths, unit.syntax->includes);
  return unit;
}

/// The top of the root's hierarchy, if it is `A/B.hs` holding `A.B`; the root's own folder; then `-i`.
void Compilation::chooseSearchPath(const Unit &root) {
  if (settings.checking.library) return;
  StringRef folder = llvm::sys::path::parent_path(root.path);
  StringRef top = folder;
  std::string hierarchy = llvm::sys::path::parent_path(pathOfModule(root.syntax->name)).str();
  if (!hierarchy.empty() && top.consume_back(hierarchy) && (top.empty() || top.ends_with("/")))
    searchPath.push_back(top.str());
  searchPath.push_back(folder.str());
  llvm::append_range(searchPath, settings.importFolders);
}

std::optional<std::string> Compilation::findSource(Name module) const {
  for (const std::string &folder : searchPath) {
    for (StringRef ending : {".hs", ".lhs"}) {
      llvm::SmallString<256> path(folder);
      llvm::sys::path::append(path, pathOfModule(module) + ending);
      if (llvm::sys::fs::is_regular_file(path)) return std::string(path);
    }
  }
  return std::nullopt;
}

/// The library's code goes on using its own `Numeric` when the user has one too, so the user's gets another name.
void Compilation::keepApartFromLibrary(ast::Module &module) {
  if (!settings.checking.library && (module.name.text() == ir::BuiltinModule || library.find(module.name)))
    module.name = Name(module.name.str() + "'user");
}

void Compilation::reportCycle(const Unit &target, Span span) {
  std::string cycle;
  for (const Unit *unit : llvm::make_range(llvm::find(importChain, &target), importChain.end()))
    cycle += fmt::format("{} -> ", unit->syntax->writtenName);
  diagnostics.report(span, ImportCycle, cycle + target.syntax->writtenName.str());
}

bool Compilation::loadImport(ast::Import &import, Goal goal) {
  auto [slot, isNew] = unitsByName.try_emplace(import.module);
  Unit *unit = slot->second;
  if (std::optional<std::string> path = isNew ? findSource(import.module) : std::nullopt) {
    unit = &parse(*path);
    bool isAnother = unit->state != Unit::State::Failed && unit->syntax->name != import.module;
    // `Type/Prelude.hs` beside the root is `Type.Prelude`, and does not hide the library's `Prelude`.
    if (isAnother && library.find(import.module)) {
      units.pop_back();
      return true;
    }
    slot->second = unit;
    if (isAnother) {
      diagnostics.report(import.moduleSpan, WrongModuleName, *path, unit->syntax->name, import.module);
      unit->state = Unit::State::Failed;
    }
    if (unit->state != Unit::State::Failed) compile(*unit, goal);
  }
  if (!unit) return true;
  if (unit->state == Unit::State::Loading) reportCycle(*unit, import.span);
  if (unit->state != Unit::State::Ready) return false;
  import.module = unit->syntax->name;
  return true;
}

Settings Compilation::settingsFor(const ast::Module &module) {
  Settings own = settings;
  if (settings.profileFamilies) own.checking.familyProfile = &familyProfile;
  for (const std::string &word : module.options) {
    try {
      applyPragmaOption(own, word);
    } catch (const UsageError &mistake) {
      diagnostics.report(module.nameSpan, BadPragmaOption, mistake.what());
    }
  }
  return own;
}

void Compilation::compile(Unit &unit, Goal goal, const Unit *previous) {
  ast::Module &module = *unit.syntax;
  keepApartFromLibrary(module);
  importChain.push_back(&unit);
  bool importsReady = true;
  for (ast::Import &import : module.imports) importsReady &= loadImport(import, std::min(goal, Goal::Core));
  importChain.pop_back();
  unit.state = Unit::State::Failed;
  if (!importsReady) return;

  unsigned errors = diagnostics.errorCount();
  Settings own = settingsFor(module);
  // `-Wall` is for files: at the prompt nothing has a signature, or a use yet.
  diagnostics.policy = previous ? WarningPolicy() : own.warnings;
  bool resolved = (PassTimer("resolve"), frontend.resolve(module, previous ? previous->syntax : nullptr));
  if (resolved && goal != Goal::Syntax) {
    PassTimer timer("type-check");
    tc::Purpose purpose = goal == Goal::Program ? tc::Purpose::Program : tc::Purpose::Module;
    unit.checked = tc::checkModule(environment, module, diagnostics, own.checking, purpose);
    if (diagnostics.errorCount() == errors && !module.hasGaps) frontend.reportUnused(module);
    cores.push_back(unit.checked.core);
  }
  if (resolved && diagnostics.errorCount() == errors && !module.hasGaps) unit.state = Unit::State::Ready;
  flushDiagnostics();
}

void Compilation::lintOwnCore() {
  PassTimer timer("lint");
  std::string refusals;
  for (const ir::Refusal &refusal :
       ir::lint(context, ArrayRef(cores).drop_front(std::exchange(lintedCount, cores.size())),
                settings.checking.library ? ir::Trust::Library : ir::Trust::User))
    refusals += "\n" + refusal.str();
  if (!refusals.empty()) internalError("the type checker's core fails lint:{}", refusals);
}

const ir::Global *Compilation::findValue(StringRef name) {
  for (const ir::Module *module : llvm::reverse(cores))
    for (const ir::Global *global : module->globals)
      if ((module == cores.back() && global->name.name.text() == name) || global->name.str() == name) return global;
  return nullptr;
}

const ir::Global *Compilation::entry() {
  ir::TypeRef action = context.app(context.builtins.io, context.builtins.tuple({}));
  for (StringRef name : {"$main", "main"})
    if (const ir::Global *global = findValue(name); global && ir::identical(global->type, action)) return global;
  return nullptr;
}

} // namespace matcha::driver
