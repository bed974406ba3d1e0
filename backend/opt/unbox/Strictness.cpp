#include "backend/opt/unbox/Strictness.h"

#include "backend/erased/Walk.h"
#include "backend/opt/unbox/DemandLattice.h"
#include "backend/opt/unbox/Demands.h"
#include "backend/opt/unbox/Packing.h"
#include "backend/opt/unbox/Workers.h"

namespace matcha::backend {
namespace {

class DemandPlanner {
public:
  DemandPlanner(Builder &builder, const Demands &demands)
      : builder(builder), lattice(builder.arena), demands(demands) {}

  /// Empty if the function is best left as it is.
  std::optional<Convention> convention(const Function &code, const Signature &signature, size_t limit) {
    if (signature.diverges) return std::nullopt;
    SmallVector<Shape, 8> shapes;
    size_t count = code.parameters.size();
    bool isUseful = false;
    for (auto [parameter, demand] : llvm::zip(code.parameters, signature.parameters)) {
      Shape shape = Shape::opaque(parameter->slot);
      for (unsigned depth = MaxShapeDepth; depth > 0 && parameter->sort != Variable::Sort::World; --depth) {
        Shape candidate = shapeFor(demand, parameter->slot, depth);
        size_t parts = partsOf(candidate).size();
        if (parts > 1 && count + parts - 1 > limit) continue;
        shape = candidate;
        count = count + parts - 1;
        break;
      }
      isUseful |= shape.form != Shape::Form::Opaque;
      shapes.push_back(shape);
    }
    if (!isUseful) return std::nullopt;
    return Convention{{}, builder.arena.copy(shapes)};
  }

  /// Makes strict thunks into Binds, and plans the local workers.
  void rewrite(Expr *&node) {
    for (Binding binding : bindingsOf(node)) {
      auto signature = demands.signatures.find(binding.variable);
      if (signature == demands.signatures.end()) continue;
      size_t limit = isa<Join>(node) ? MaxJoinParameters : MaxWorkerParameters;
      if (auto chosen = convention(codeOf(binding), signature->second, limit)) plan.locals[binding.variable] = *chosen;
    }
    if (auto *let = dyn_cast<Let>(node); let && demands.strictThunks.contains(let->bindings[0].variable)) {
      let->bindings[0].variable->slot = Slot::value();
      node = builder.bind(let->bindings[0].variable, bodyOf(let->bindings[0].object), let->body);
    }
    forEachChild(node, [&](Expr *&child) { rewrite(child); });
    if (auto *join = dyn_cast<Join>(node); join && join->recursion == Recursion::Recursive) node = prepareLoop(join);
  }

  WorkerPlan plan{Split::ByDemand};

private:
  Shape shapeFor(const Demand *demand, Slot slot, unsigned depth) {
    if (!demand) return {};
    const Constructor *constructor = demand->constructor;
    bool isUnpackable = constructor && depth > 0 && (demand->strict || slot.evaluated);
    if (!isUnpackable || (demand->boxed && !builder.isBox(constructor))) return Shape::opaque(slot);
    SmallVector<Shape, 8> fields;
    for (auto [field, fieldSlot] : llvm::zip(demand->fields, constructor->fields))
      fields.push_back(shapeFor(demand->whole ? lattice.both(field, &Returned) : field, fieldSlot, depth - 1));
    return Shape::data(builder.arena.copy(ArrayRef(Shape::Variant{constructor, builder.arena.copy(fields)})));
  }

  /// Evaluates and unpacks, once and before a loop, the outer variables that the loop surely takes apart.
  Expr *prepareLoop(Join *loop) {
    const auto &strict = demands.loopDemands.at(loop->bindings[0].variable);
    if (strict.empty()) return loop;
    Sequence code(builder);
    DenseSet<const Variable *> seen;
    auto prepare = [&](Expr *node) {
      const auto *eval = dyn_cast<Eval>(node);
      const auto *match = dyn_cast<Case>(node);
      Variable *variable = eval ? eval->operand.variable() : match ? match->scrutinee.variable() : nullptr;
      const Demand *demand = strict.lookup(variable);
      if (demand && seen.insert(variable).second) force(code, variable, *demand);
    };
    for (Binding binding : loop->bindings) forEachNode(codeOf(binding).body, prepare);
    return code.finish(loop);
  }

  void force(Sequence &code, Atom value, const Demand &demand) {
    if (!demand.constructor) return void(code.evaluate(value));
    Variables fields = code.unpack(value, demand.constructor);
    for (auto [field, fieldDemand] : llvm::zip(fields, demand.fields))
      if (isStrict(fieldDemand)) force(code, field, *fieldDemand);
  }

  Builder &builder;
  DemandLattice lattice;
  const Demands &demands;
};

} // namespace

void exploitStrictness(GlobalTable &table, ArrayRef<Global *> globals) {
  Demands demands = analyseDemands(table.builder, globals);
  DemandPlanner planner(table.builder, demands);
  for (Global *global : globals) {
    if (auto *thunk = dyn_cast<Thunk>(global->object)) planner.rewrite(thunk->body);
    auto *code = dyn_cast<Function>(global->object);
    if (!code) continue;
    planner.rewrite(code->body);
    if (auto convention = planner.convention(*code, *global->knowledge->signature, MaxWorkerParameters))
      planWorker(table, *global, Split::ByDemand, *convention);
  }
  for (Global *global : globals) splitWorkers(table.builder, *global, planner.plan);
}

} // namespace matcha::backend
