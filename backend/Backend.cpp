#include "backend/Backend.h"

#include "backend/erased/Print.h"
#include "backend/erased/Verify.h"
#include "backend/erased/Walk.h"
#include "backend/llvm/Emit.h"
#include "backend/opt/Optimise.h"
#include "backend/store/Records.h"

namespace matcha::backend {
namespace {

/// The erased globals of some modules.
class Compilation {
public:
  Compilation(ir::Context &context, ArrayRef<const ir::Module *> modules, Name home, const Options &options)
      : table(builder, context.library, home), erased(erase(context, table, modules)), home(home), options(options) {
    if (options.verify)
      for (Erased each : erased) verify(*each.global, Nesting::Nested, "erasure");
  }

  Unit everything() const {
    Unit unit{home};
    for (Erased each : erased) unit.globals.push_back(each.global);
    return unit;
  }

  /// The library is written so that no function does costly work before it gives an action.
  Unit library() {
    for (Erased each : erased)
      if (each.yieldsAction && each.global->arity() > 0) takeDummyArgument(*each.global);
    return {home, optimiseLibrary(table, everything().globals, options)};
  }

  Unit program(const ir::Global *source) {
    if (!source) return {home, optimiseProgram(table, everything().globals, options)};
    Global *entry = table.require(source->name);
    // The entry runs once, and so does an action that only the entry mentions: neither has work to share.
    DenseSet<const Global *> runOnce{entry};
    forEachAtomWithin(entry->object, [&](Atom atom) {
      if (isWrapper(*entry) && atom.global() && atom.global()->knowledge->isUsedOnce) runOnce.insert(atom.global());
    });
    for (Erased each : erased)
      if (each.yieldsAction && each.global->arity() == 0 && runOnce.contains(each.global))
        takeDummyArgument(*each.global);
    return {home, optimiseProgram(table, entry, options), entry};
  }

private:
  /// Whether a global is one call of the library, such as `runMain main`.
  static bool isWrapper(const Global &global) {
    const auto *call = dyn_cast_or_null<Call>(bodyOf(global.object));
    return call && call->arguments.size() == 1 && call->callee.global() && call->callee.global()->knowledge->isImported;
  }

  void takeDummyArgument(Global &global) { builder.define(global, builder.etaExpand(global.object, {1, true})); }

  Builder builder;
  GlobalTable table;
  std::vector<Erased> erased;
  Name home;
  const Options &options;
};

Name homeOf(ArrayRef<const ir::Module *> modules, const ir::Global *entry) {
  return entry ? entry->name.module : modules.back()->name;
}

} // namespace

std::string compileLibrary(ir::Context &context, const ir::Module &module, ModuleWriter &file, const Options &options) {
  Compilation compilation(context, &module, module.name, options);
  Unit unit = compilation.library();
  std::string object = std::move(emit(unit, Output::Object, options.level)[0]);
  for (const Global *global : unit.globals)
    if (global->exported) writeGlobal(file, *global);
  return object;
}

std::vector<std::string> compileProgram(ir::Context &context, ArrayRef<const ir::Module *> modules,
                                        const ir::Global &entry, const Options &options) {
  Compilation compilation(context, modules, homeOf(modules, &entry), options);
  return emit(compilation.program(&entry), Output::Object, options.level);
}

std::string dumpProgram(ir::Context &context, ArrayRef<const ir::Module *> modules, const ir::Global *entry,
                        Stage stage, const Options &options) {
  Compilation compilation(context, modules, homeOf(modules, entry), options);
  if (stage == Stage::Erased) return print(compilation.everything());
  Unit unit = compilation.program(entry);
  if (stage == Stage::Optimised) return print(unit);
  return std::move(emit(unit, stage == Stage::Llvm ? Output::Llvm : Output::Assembly, options.level)[0]);
}

} // namespace matcha::backend
