#include "backend/opt/Optimise.h"

#include "backend/erased/Verify.h"
#include "backend/erased/Walk.h"
#include "backend/opt/Components.h"
#include "backend/opt/Definitions.h"
#include "backend/opt/Lift.h"
#include "backend/opt/Sink.h"
#include "backend/opt/share/FullLaziness.h"
#include "backend/opt/unbox/Strictness.h"
#include "backend/opt/unbox/Unbox.h"
#include "support/Activity.h"
#include "support/Timing.h"

#include <llvm/ADT/Sequence.h>
#include <llvm/ADT/SetVector.h>

namespace matcha::backend {
namespace {

/// The largest unfoldings that a library keeps: of any function, and of one that calls a parameter.
constexpr unsigned MaxKeptSize = 80, MaxKeptHigherOrderSize = 300;

void forEachLocalGlobal(Object *object, function_ref<void(Global *)> visit) {
  forEachAtomWithin(object, [&](Atom atom) {
    if (atom.global() && !atom.global()->knowledge->isImported) visit(atom.global());
  });
}

class Pipeline {
public:
  Pipeline(GlobalTable &table, ArrayRef<Global *> roots, const Options &options)
      : definitions(table, options.level == Level::O0 ? Phase::Minimal : Phase::Early,
                    [this](const Global &global, StringRef pass) { check(global, Nesting::Flat, pass); }),
        table(table), options(options) {
    for (Global *root : roots) exportGlobal(root);
  }

  /// Decides which unfoldings a library keeps, and exports what they mention.
  void exportUnfoldings() {
    PassTimer timer("inline");
    // The list grows as it is walked.
    for (size_t next = 0; next != roots.size(); ++next) {
      Global &global = *roots[next];
      definitions.prepare(global);
      if (const std::optional<Atom> &alias = global.knowledge->alias) exportGlobal(alias->global());
      if (!isWorthKeeping(global)) continue;
      kept.insert(&global);
      forEachLocalGlobal(global.knowledge->unfolding, [&](Global *used) { exportGlobal(used); });
    }
  }

  void dropOtherUnfoldings() {
    for (Global *global : roots)
      if (!kept.contains(global)) global->knowledge->unfolding = nullptr;
  }

  std::vector<Global *> run() {
    {
      PassTimer timer("inline");
      reach([&](Global &global) { definitions.complete(global); });
    }
    if (options.level != Level::O0) {
      strictness();
      if (isFullyLazy) fullLaziness();
      shapes();
    }
    PassTimer timer("lift");
    Lifter lifter(table);
    for (Global *global : globals) {
      WorkingOn activity(global->name);
      if (options.level != Level::O0) sinkAllocations(*global->object, Sinking::IntoBranches);
      lifter.lift(*global);
    }
    reach([&](Global &global) { check(global, Nesting::Flat, "lifting"); });
    return globals;
  }

  Definitions definitions;
  bool isFullyLazy = false;

private:
  void check(const Global &global, Nesting nesting, StringRef pass) const {
    if (options.verify) verify(global, nesting, pass);
  }

  void exportGlobal(Global *global) {
    if (global && !global->knowledge->isImported && !std::exchange(global->exported, true)) roots.push_back(global);
  }

  bool isWorthKeeping(Global &global) {
    Object *unfolding = global.knowledge->unfolding;
    const auto *code = dyn_cast_or_null<Function>(unfolding);
    if (!code) return unfolding != nullptr;
    if (global.knowledge->inlining != ir::Inlining::Default) return global.knowledge->inlining == ir::Inlining::Always;
    auto isDictionary = [](const Variable *parameter) { return parameter->sort == Variable::Sort::Dictionary; };
    if (llvm::any_of(code->parameters, isDictionary)) return true;
    const Guidance &guidance = definitions.guidance(*code);
    bool isHigherOrder = llvm::any_of(guidance.parameters, std::mem_fn(&Guidance::Parameter::isCalled));
    return guidance.size <= (isHigherOrder ? MaxKeptHigherOrderSize : MaxKeptSize);
  }

  /// Finds the globals that the roots reach, letting `visit` change each before it is searched.
  void reach(function_ref<void(Global &)> visit) {
    llvm::SetVector<Global *, std::vector<Global *>> found(roots.begin(), roots.end());
    for (size_t next = 0; next != found.size(); ++next) {
      WorkingOn activity(found[next]->name);
      visit(*found[next]);
      forEachLocalGlobal(found[next]->object, [&](Global *used) { found.insert(used); });
    }
    globals = found.takeVector();
  }

  /// The globals in groups that use one another, each after those that it uses.
  std::vector<std::vector<Global *>> dependencyOrder() const {
    DenseMap<const Global *, uint32_t> positions;
    for (auto [position, global] : llvm::enumerate(globals)) positions[global] = position;
    std::vector<Successors> graph(globals.size());
    for (auto [position, global] : llvm::enumerate(globals))
      forEachLocalGlobal(global->object, [&](Global *used) { graph[position].push_back(positions.at(used)); });
    std::vector<std::vector<Global *>> groups;
    for (const Component &component : findComponents(graph, llvm::to_vector(llvm::seq<uint32_t>(globals.size())))) {
      std::vector<Global *> &group = groups.emplace_back();
      for (uint32_t node : llvm::reverse(component.nodes)) group.push_back(globals[node]);
    }
    return groups;
  }

  /// Cleans up after a pass that has made workers. A worker of an exported function is exported too.
  void tidy(Split split, StringRef pass) {
    PassTimer timer("tidy");
    for (Global *global : globals)
      if (const std::optional<Convention> &convention = global->knowledge->convention(split);
          convention && global->exported)
        exportGlobal(convention->worker.global());
    reach([&](Global &global) {
      check(global, Nesting::Nested, pass);
      definitions.simplify(global, Phase::Late);
    });
  }

  void strictness() {
    PassTimer timer("strictness");
    for (const std::vector<Global *> &group : dependencyOrder()) {
      WorkingOn activity(group.front()->name);
      exploitStrictness(table, group);
    }
    tidy(Split::ByDemand, "strictness analysis");
  }

  void fullLaziness() {
    PassTimer timer("share");
    shareInvariantWork(table, definitions.fusion, dependencyOrder());
    reach([&](Global &global) { check(global, Nesting::Nested, "full laziness"); });
  }

  void shapes() {
    PassTimer timer("unbox");
    exploitShapes(table, globals);
    tidy(Split::ByShape, "shape analysis");
  }

  GlobalTable &table;
  const Options &options;
  std::vector<Global *> roots;
  std::vector<Global *> globals;
  DenseSet<const Global *> kept;
};

} // namespace

std::vector<Global *> optimiseProgram(GlobalTable &table, ArrayRef<Global *> roots, const Options &options) {
  Pipeline pipeline(table, roots, options);
  pipeline.definitions.fusion.isEnabled = true;
  pipeline.isFullyLazy = options.level == Level::O2;
  return pipeline.run();
}

std::vector<Global *> optimiseLibrary(GlobalTable &table, ArrayRef<Global *> roots, const Options &options) {
  Pipeline pipeline(table, roots, options);
  pipeline.exportUnfoldings();
  std::vector<Global *> globals = pipeline.run();
  pipeline.dropOtherUnfoldings();
  return globals;
}

} // namespace matcha::backend
