// Note [Tail calls survive]
// How a function gives its result depends on nothing but the result's shape. Functions that tail-call one another in
// a cycle have the same shape, so those calls need no repacking, and stay tail calls.
#include "backend/opt/unbox/Unbox.h"

#include "backend/erased/Walk.h"
#include "backend/opt/unbox/Packing.h"
#include "backend/opt/unbox/Shapes.h"
#include "backend/opt/unbox/Workers.h"

namespace matcha::backend {
namespace {

class ShapePlanner {
public:
  ShapePlanner(Builder &builder, Shapes shapes) : builder(builder), shapes(std::move(shapes)) {}

  std::optional<Convention> function(const Function &code) {
    Convention convention = parameters(code, MaxWorkerParameters);
    Shape result = fit(shapes.results.lookup(&code), Slot::lazy(), MaxWorkerResults);
    if (result.form == Shape::Form::Data) convention.result = result;
    return ifUseful(convention, code);
  }

  bool neverReturns(const Function &code) const { return shapes.results.lookup(&code).form == Shape::Form::Absent; }

  void planLocals(Expr *node) {
    for (Binding binding : bindingsOf(node)) {
      const auto *code = dyn_cast<Function>(binding.object);
      if (!code) continue;
      if (isa<Let>(node) && neverReturns(*code)) plan.diverging.insert(binding.variable);
      auto convention = isa<Let>(node) ? function(*code) : ifUseful(parameters(*code, MaxJoinParameters), *code);
      if (convention) plan.locals[binding.variable] = *convention;
    }
  }

  WorkerPlan plan{Split::ByShape};

private:
  /// The shape to travel in, for a value in `slot`, going no deeper than `depth`. An enumeration stays as it is.
  Shape trim(const Shape &shape, Slot slot, unsigned depth) {
    if (shape.form == Shape::Form::Absent || slot.rep != Rep::Pointer) return Shape::opaque(slot);
    auto hasFields = [](Shape::Variant variant) { return !variant.fields.empty(); };
    if (depth == 0 || llvm::none_of(shape.variants, hasFields))
      return Shape::opaque({Rep::Pointer, slot.evaluated || shape.slot.evaluated});
    SmallVector<Shape::Variant, 4> variants;
    for (const Shape::Variant &variant : shape.variants) {
      SmallVector<Shape, 8> fields;
      for (auto [field, fieldSlot] : llvm::zip(variant.fields, variant.constructor->fields))
        fields.push_back(trim(field, fieldSlot, depth - 1));
      variants.push_back({variant.constructor, builder.arena.copy(fields)});
    }
    return Shape::data(builder.arena.copy(variants));
  }

  /// The deepest version of a shape that has no more than `limit` parts.
  Shape fit(const Shape &shape, Slot slot, size_t limit) {
    for (unsigned depth = MaxShapeDepth;; --depth) {
      Shape trimmed = trim(shape, slot, depth);
      if (depth == 0 || partsOf(trimmed).size() <= limit) return trimmed;
    }
  }

  Convention parameters(const Function &code, size_t limit) {
    SmallVector<Shape, 8> chosen;
    size_t spare = limit - std::min(limit, code.parameters.size());
    for (const Variable *parameter : code.parameters) {
      Shape shape = parameter->sort == Variable::Sort::World ? Shape() : shapes.variables.lookup(parameter);
      // What is never taken apart would only have to be built again.
      chosen.push_back(parameter->occurrence.inspections ? fit(shape, parameter->slot, spare + 1)
                                                         : trim(shape, parameter->slot, 0));
      spare = spare + 1 - partsOf(chosen.back()).size();
    }
    return {{}, builder.arena.copy(chosen)};
  }

  static std::optional<Convention> ifUseful(const Convention &convention, const Function &code) {
    auto isChanged = [](auto pair) { return !isSame(std::get<0>(pair), Shape::opaque(std::get<1>(pair)->slot)); };
    if (!convention.result && llvm::none_of(llvm::zip(convention.parameters, code.parameters), isChanged))
      return std::nullopt;
    return convention;
  }

  Builder &builder;
  Shapes shapes;
};

} // namespace

void exploitShapes(GlobalTable &table, ArrayRef<Global *> globals) {
  ShapePlanner planner(table.builder, analyseShapes(table.builder, globals));
  for (Global *global : globals) {
    if (Expr *body = bodyOf(global->object)) forEachNode(body, [&](Expr *node) { planner.planLocals(node); });
    const auto *code = dyn_cast<Function>(global->object);
    if (!code) continue;
    global->knowledge->diverges |= planner.neverReturns(*code);
    if (auto convention = planner.function(*code)) planWorker(table, *global, Split::ByShape, *convention);
  }
  for (Global *global : globals) splitWorkers(table.builder, *global, planner.plan);
}

} // namespace matcha::backend
