// One program on its way to linted core: finds the modules that a root file imports, and takes each through the front
// end and the type checker, after its imports.
#pragma once

#include "driver/Settings.h"
#include "typecheck/Typecheck.h"
#include "typecheck/solver/Profile.h"

#include <deque>

namespace matcha::driver {

/// One of the user's modules.
struct Unit {
  enum class State : uint8_t { Loading, Ready, Failed };

  std::string path;
  ast::Module *syntax = nullptr;
  tc::CheckedModule checked;
  State state = State::Loading;
};

/// How far the root module is taken.
enum class Goal : uint8_t {
  /// Names are resolved, in the imports too, and nothing is type-checked.
  Syntax,
  Core,
  /// Core with a `main`.
  Program,
};

class Compilation {
public:
  Compilation(const Settings &settings, std::string libraryFolder);
  explicit Compilation(const Settings &settings);
  /// Prints any diagnostics that are left, and the profile of families if it was asked for.
  ~Compilation();

  /// Reads Haskell, or core text if the path ends in `.fc`. False if there were errors. Core that comes back is linted.
  bool load(StringRef path, Goal goal);
  /// Reads core text, whatever the file is called.
  bool loadCoreText(StringRef path);

  /// Compiles one more module, typed at the prompt, in the scope of `previous`, if there is one. Null after an error.
  Unit *extend(ast::Module &module, const Unit *previous, Goal goal);

  /// Null for core text.
  Unit *root() { return units.empty() ? nullptr : &units.front(); }
  /// Each after its imports, so the root is last.
  ArrayRef<const ir::Module *> modules() const { return cores; }
  /// A value of the root module, or one written `Module.name`. Null if there is none.
  const ir::Global *findValue(StringRef name);
  /// The program's entry. Null if the root module has none.
  const ir::Global *entry();
  /// Every file of the user's that was read.
  ArrayRef<std::string> inputs() const { return inputPaths; }

  template <class... Args> Diagnostic &report(const Error<Args...> &error, const std::type_identity_t<Args> &...args) {
    return diagnostics.report({}, error, args...);
  }
  void flushDiagnostics();

  const Settings &settings;
  const std::string libraryFolder;
  SourceManager sources;
  Diagnostics diagnostics{sources};
  ModuleStore library{libraryFolder};
  ir::Context context{library};
  frontend::Frontend frontend{sources, diagnostics, library};
  tc::Environment environment{context};
  /// Whether diagnostics are dropped, and not printed.
  bool muted = false;

private:
  std::optional<std::string> read(StringRef path);
  Unit &parse(StringRef path);
  void compile(Unit &unit, Goal goal, const Unit *previous = nullptr);
  bool loadImport(ast::Import &import, Goal goal);
  std::optional<std::string> findSource(Name module) const;
  void chooseSearchPath(const Unit &root);
  void keepApartFromLibrary(ast::Module &module);
  void reportCycle(const Unit &target, Span span);
  Settings settingsFor(const ast::Module &module);
  void lintOwnCore();

  tc::FamilyProfile familyProfile;
  std::deque<Unit> units;
  /// By the name that imports use. Null for a module that is not the user's.
  DenseMap<Name, Unit *> unitsByName;
  std::vector<const Unit *> importChain;
  std::vector<std::string> searchPath;
  std::vector<std::string> inputPaths;
  std::vector<const ir::Module *> cores;
  /// How many of those have been linted. The prompt adds more.
  size_t lintedCount = 0;
};

inline bool isCoreText(StringRef path) { return path.ends_with(".fc"); }

} // namespace matcha::driver
