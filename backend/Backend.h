// The back end as the driver sees it: from linted core to object code.
#pragma once

#include "ir/Context.h"

namespace matcha::backend {

enum class Level : uint8_t { O0, O1, O2 };

struct Options {
  Level level = Level::O1;
  /// Check the erased IR after each pass. A fault is an internal error that names the pass.
  bool verify = false;
};

/// Where a dump stops.
enum class Stage : uint8_t { Erased, Optimised, Llvm, Assembly };

/// Optimises a library module, writes its records to Section::Backend of `file`, and gives its object file.
std::string compileLibrary(ir::Context &context, const ir::Module &module, ModuleWriter &file, const Options &options);

/// The object files of the program that runs `entry :: IO ()`, which belongs to one of the user's `modules`.
std::vector<std::string> compileProgram(ir::Context &context, ArrayRef<const ir::Module *> modules,
                                        const ir::Global &entry, const Options &options);

/// The text of a program at `stage`. With a null `entry` it shows every global of `modules`, used or not.
std::string dumpProgram(ir::Context &context, ArrayRef<const ir::Module *> modules, const ir::Global *entry,
                        Stage stage, const Options &options);

} // namespace matcha::backend
