// The type checker as the driver sees it: from a resolved module to core.
#pragma once

#include "frontend/Ast.h"
#include "typecheck/kinds/Elaborate.h"

namespace matcha::tc {

struct CheckedModule {
  /// Finished core, not yet linted. It means nothing if errors were reported.
  ir::Module *core = nullptr;
  /// For a program, `$main :: IO ()`, which runs its `main`.
  const ir::Global *entry = nullptr;
  /// The state in which checking ended, for later questions in the module's scope.
  std::unique_ptr<Inference> inference;
};

/// Whether a module must have a `main`. One named Main always must.
enum class Purpose : uint8_t { Module, Program };

/// Checks a module whose imports have been checked in the same environment, or belong to the library.
CheckedModule checkModule(Environment &environment, ast::Module &module, Diagnostics &diagnostics, Options options,
                          Purpose purpose = Purpose::Module);

/// Writes the module's part of the environment, as Section::Typecheck. Its core is written by `ir`.
void save(const CheckedModule &module, ModuleWriter &file);

/// The text of `matcha dump types`: the kinds, instances and types that the module declares.
std::string dumpTypes(const CheckedModule &module);

/// Checks a type of any kind in the module's scope. Its implicit variables, and the kinds that nothing determines,
/// become free variables. Families may be partially applied. Nothing after an error.
std::optional<KindedType> checkTypeInScope(CheckedModule &module, const ast::Scheme &type);

} // namespace matcha::tc
