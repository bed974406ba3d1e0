// Optimises each global when it is first needed, so that what a function calls is finished before the function is,
// and code that nothing reaches is never touched.
#pragma once

#include "backend/opt/Fusion.h"
#include "backend/opt/Guidance.h"
#include "backend/opt/Instances.h"
#include "backend/opt/Phase.h"

namespace matcha::backend {

/// Is told of each global that a pass has changed, so that it can be verified.
using PassObserver = std::function<void(const Global &, StringRef pass)>;

class Definitions {
public:
  /// `firstPhase` is Minimal or Early.
  Definitions(GlobalTable &table, Phase firstPhase, PassObserver observer)
      : table(table), builder(table.builder), fusion(table), instances(table), firstPhase(firstPhase),
        observer(std::move(observer)) {}

  /// Takes a global through the first phase, which settles its form, alias and unfolding. If that is under way, the
  /// global is recursive.
  void prepare(Global &global);
  /// Takes a global through the phases before Late.
  void complete(Global &global);
  /// Simplifies a global until little changes. Its object is then a new one.
  void simplify(Global &global, Phase phase);

  /// The optimised object of a function or constructor; null until it is prepared.
  Object *unfolding(Global &global);
  /// The function that instances of a global are made from, with its occurrences analysed. It may be null.
  const Function *source(Global &global);
  /// What to inline in place of a recursive function. It may be null.
  const Function *copyableForm(Global &global);
  const Guidance &guidance(const Object &object);
  bool isPrepared(const Global &global) const;

  GlobalTable &table;
  Builder &builder;
  Fusion fusion;
  Instances instances;

private:
  struct State {
    bool isRunning = false;
    bool isPrepared = false;
    bool isComplete = false;
    /// The object as it was before any optimisation.
    const Function *source = nullptr;
  };

  bool splitStatic(Global &global);
  void conclude(Global &global);

  Phase firstPhase;
  PassObserver observer;
  /// The global that is being prepared.
  const Global *current = nullptr;
  DenseMap<const Global *, State> states;
  DenseMap<const Global *, const Function *> copyableForms;
  DenseMap<const Object *, const Guidance *> guidances;
};

} // namespace matcha::backend
