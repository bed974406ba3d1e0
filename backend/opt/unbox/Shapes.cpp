// The walk goes forwards, from "no value gets here". A global is walked again whenever something that it read grows.
#include "backend/opt/unbox/Shapes.h"

#include "backend/erased/Walk.h"
#include "backend/opt/simplify/Fold.h"
#include "backend/opt/unbox/Limits.h"
#include "backend/opt/unbox/Packing.h"

#include <llvm/ADT/SetVector.h>

namespace matcha::backend {
namespace {

constexpr size_t MaxVariants = 3;
constexpr size_t MaxFields = 8;
/// How many operations and branches a cheap thunk may have.
constexpr int MaxSpeculation = 10;

using Form = Shape::Form;

class ShapeLattice {
public:
  explicit ShapeLattice(Arena &arena) : arena(arena) {}

  Shape data(const Constructor *constructor, ArrayRef<Shape> fields) {
    if (constructor->isRecursive || constructor->isDictionary || fields.size() > MaxFields)
      return Shape::opaque(Slot::value());
    return truncate(make(Shape::Variant{constructor, arena.copy(fields)}), MaxShapeDepth);
  }

  Shape join(const Shape &a, const Shape &b) {
    if (a.form == Form::Absent || b.form == Form::Absent || isSame(a, b)) return a.form == Form::Absent ? b : a;
    Shape opaque = Shape::opaque({a.slot.rep, a.slot.evaluated && b.slot.evaluated});
    if (a.form == Form::Opaque || b.form == Form::Opaque) return opaque;
    const Constructor *x = a.variants[0].constructor, *y = b.variants[0].constructor;
    if (x->family != y->family || x->name.module != y->name.module) return opaque;

    SmallVector<Shape::Variant, 4> variants(a.variants);
    for (const Shape::Variant &variant : b.variants) {
      auto *place = llvm::find_if(
          variants, [&](Shape::Variant each) { return each.constructor->tag >= variant.constructor->tag; });
      if (place == variants.end() || place->constructor != variant.constructor) {
        variants.insert(place, variant);
        continue;
      }
      SmallVector<Shape, 8> fields;
      for (auto [p, q] : llvm::zip(place->fields, variant.fields)) fields.push_back(join(p, q));
      place->fields = arena.copy(fields);
    }
    return variants.size() > MaxVariants ? opaque : make(variants);
  }

private:
  Shape make(ArrayRef<Shape::Variant> variants) { return Shape::data(arena.copy(variants)); }

  static unsigned depthOf(const Shape &shape) {
    unsigned below = 0;
    for (const Shape::Variant &variant : shape.variants)
      for (const Shape &field : variant.fields) below = std::max(below, depthOf(field));
    return below + (shape.form == Form::Data);
  }

  Shape truncate(const Shape &shape, unsigned depth) {
    if (depthOf(shape) <= depth) return shape;
    if (depth == 0) return Shape::opaque(Slot::value());
    SmallVector<Shape::Variant, 4> variants;
    for (const Shape::Variant &variant : shape.variants) {
      SmallVector<Shape, 8> fields;
      for (const Shape &field : variant.fields) fields.push_back(truncate(field, depth - 1));
      variants.push_back({variant.constructor, arena.copy(fields)});
    }
    return make(variants);
  }

  Arena &arena;
};

bool isLazy(const Shape &shape) { return shape.form == Form::Opaque && shape.slot.isLazy(); }

class ShapeAnalysis {
public:
  explicit ShapeAnalysis(Builder &builder) : lattice(builder.arena) {}

  Shapes run(ArrayRef<Global *> globals) {
    for (Global *global : globals) survey(*global);
    for (Global *global : globals)
      if (global->exported) escape(global);
    waiting.insert(globals.begin(), globals.end());
    while (!waiting.empty()) {
      for (Global *global : waiting.takeVector()) {
        current = global;
        object(global->object);
      }
    }
    return std::move(shapes);
  }

private:
  /// Finds the local functions, and those functions that escape.
  void survey(Global &global) {
    current = &global;
    if (const auto *data = dyn_cast<Construct>(global.object)) return escapeAll(data->fields);
    forEachNode(bodyOf(global.object), [&](Expr *node) {
      for (Binding binding : bindingsOf(node))
        if (const auto *code = dyn_cast<Function>(binding.object)) locals[binding.variable] = code;
      const auto *call = dyn_cast<Call>(node);
      if (!call || !targetOf(*call)) return forEachAtom(node, [&](Atom atom) { escape(atom); });
      escapeAll(call->arguments);
      if (call->callee.global()) callers[call->callee.global()].insert(&global);
    });
  }

  const Function *functionOf(Atom atom) const {
    return atom.global() ? dyn_cast_or_null<Function>(atom.global()->object) : locals.lookup(atom.variable());
  }

  const Function *targetOf(const Call &call) const {
    const Function *code = functionOf(call.callee);
    return code && code->parameters.size() == call.arguments.size() ? code : nullptr;
  }

  void escape(Atom atom) {
    if (const Function *code = functionOf(atom))
      for (const Variable *parameter : code->parameters) shapes.variables[parameter] = Shape::opaque(parameter->slot);
  }

  void escapeAll(ArrayRef<Atom> atoms) {
    for (Atom atom : atoms) escape(atom);
  }

  bool grow(Shape &shape, const Shape &more) {
    Shape joined = lattice.join(shape, more);
    return !isSame(std::exchange(shape, joined), joined);
  }

  Shape shapeOf(Atom atom) {
    if (const Variable *variable = atom.variable()) return shapes.variables.lookup(variable);
    if (const Constructor *constructor = atom.constructor()) return lattice.data(constructor, {});
    const Constructor *constructor = atom.global() ? atom.global()->constructor : nullptr;
    if (!constructor) return Shape::opaque(atom.slot());
    SmallVector<Shape, 8> fields;
    for (Slot slot : constructor->fields) fields.push_back(Shape::opaque(slot));
    return lattice.data(constructor, fields);
  }

  /// Whether any parameter grew.
  bool pass(const Function &code, ArrayRef<Atom> arguments) {
    bool hasGrown = false;
    for (auto [parameter, argument] : llvm::zip(code.parameters, arguments)) {
      Shape shape = shapeOf(argument);
      hasGrown |= grow(shapes.variables[parameter], shape);
    }
    return hasGrown;
  }

  Shape call(const Call &call) {
    Global *global = call.callee.global();
    if (const Function *code = targetOf(call)) {
      if (pass(*code, call.arguments)) waiting.insert(global ? global : current);
      return shapes.results.lookup(code);
    }
    if (global && global->arity() == call.arguments.size()) {
      if (global->knowledge->diverges) return {};
      const std::optional<Convention> &convention = global->knowledge->convention(Split::ByShape);
      if (convention && convention->result) return *convention->result;
    }
    return Shape::opaque({Rep::Pointer, !call.isAction()});
  }

  /// Whether code may run early, given the shapes of its variables.
  bool isCheap(Expr *node, int &budget) {
    if (const auto *eval = dyn_cast<Eval>(node)) return !isLazy(shapeOf(eval->operand));
    if (const auto *operation = dyn_cast<Operation>(node)) return isSpeculable(*operation) && --budget >= 0;
    if (const auto *let = dyn_cast<Let>(node))
      return isa<Construct>(let->bindings[0].object) && let->bindings.size() == 1 && --budget >= 0 &&
             isCheap(let->body, budget);
    if (const auto *join = dyn_cast<Join>(node); join && join->recursion == Recursion::Recursive) return false;
    bool holds = isa<Return, Jump, Bind, Join, Case>(node);
    forEachChild(node, [&](Expr *child) { holds = holds && isCheap(child, budget); });
    return holds;
  }

  Shape object(Object *object) {
    if (const auto *data = dyn_cast<Construct>(object)) {
      SmallVector<Shape, 8> fields;
      for (Atom field : data->fields) fields.push_back(shapeOf(field));
      return lattice.data(data->constructor, fields);
    }
    Shape result = expr(bodyOf(object));
    if (const auto *code = dyn_cast<Function>(object)) {
      if (grow(shapes.results[code], result)) {
        if (object != current->object)
          waiting.insert(current);
        else if (auto found = callers.find(current); found != callers.end())
          waiting.insert(found->second.begin(), found->second.end());
      }
      return Shape::opaque(Slot::value());
    }
    int budget = MaxSpeculation;
    return isCheap(bodyOf(object), budget) ? result : Shape::opaque(Slot::lazy());
  }

  Shape bind(const Bind &bind) {
    Shape result = expr(bind.value);
    for (const Variable *variable : bind.results) {
      bool isTracked = variable->slot.rep == Rep::Pointer && result.form != Form::Opaque;
      shapes.variables[variable] = isTracked ? result : Shape::opaque(variable->slot);
    }
    return expr(bind.body);
  }

  Shape let(const Let &let) {
    if (let.recursion == Recursion::NonRecursive && !isa<Function>(let.bindings[0].object)) {
      Shape shape = object(let.bindings[0].object);
      shapes.variables[let.bindings[0].variable] = shape;
      return expr(let.body);
    }
    for (Binding binding : let.bindings) shapes.variables[binding.variable] = Shape::opaque(binding.variable->slot);
    for (Binding binding : let.bindings) object(binding.object);
    return expr(let.body);
  }

  Shape join(const Join &join) {
    Shape result = expr(join.body);
    for (Binding binding : join.bindings) {
      grownLabels.erase(binding.variable);
      result = lattice.join(result, expr(codeOf(binding).body));
    }
    if (llvm::any_of(join.bindings, [&](Binding binding) { return grownLabels.contains(binding.variable); }))
      waiting.insert(current);
    return result;
  }

  Shape match(const Case &match) {
    Shape scrutinee = shapeOf(match.scrutinee);
    Shape result = match.otherwise ? expr(match.otherwise) : Shape();
    for (const Alternative &alternative : match.alternatives) {
      const auto *variant = llvm::find_if(
          scrutinee.variants, [&](Shape::Variant each) { return each.constructor == alternative.constructor; });
      for (auto [index, field] : llvm::enumerate(alternative.fields)) {
        Shape shape = scrutinee.form == Form::Opaque ? Shape::opaque(field->slot) : Shape();
        shapes.variables[field] = variant == scrutinee.variants.end() ? shape : variant->fields[index];
      }
      result = lattice.join(result, expr(alternative.body));
    }
    return result;
  }

  Shape expr(const Expr *node) {
    switch (node->form) {
    case Expr::Form::Return: {
      ArrayRef<Atom> values = cast<Return>(node)->values;
      return values.size() == 1 ? shapeOf(values[0]) : Shape::opaque(Slot::lazy());
    }
    case Expr::Form::Eval: {
      Shape shape = shapeOf(cast<Eval>(node)->operand);
      return isLazy(shape) ? Shape::opaque(Slot::value()) : shape;
    }
    case Expr::Form::Call: return call(*cast<Call>(node));
    case Expr::Form::Operation: return cast<Operation>(node)->op == Op::Raise ? Shape() : Shape::opaque(Slot::lazy());
    case Expr::Form::ForeignCall: return Shape::opaque(Slot::lazy());
    case Expr::Form::Jump: {
      const auto *jump = cast<Jump>(node);
      if (pass(*locals.at(jump->label), jump->arguments)) grownLabels.insert(jump->label);
      return {};
    }
    case Expr::Form::Bind: return bind(*cast<Bind>(node));
    case Expr::Form::Let: return let(*cast<Let>(node));
    case Expr::Form::Join: return join(*cast<Join>(node));
    case Expr::Form::Case: return match(*cast<Case>(node));
    default: return {};
    }
  }

  ShapeLattice lattice;
  Shapes shapes;
  DenseMap<const Variable *, const Function *> locals;
  DenseMap<const Global *, llvm::SmallSetVector<Global *, 4>> callers;
  llvm::SetVector<Global *> waiting;
  /// The labels whose parameters have grown since their code was walked.
  DenseSet<const Variable *> grownLabels;
  Global *current = nullptr;
};

} // namespace

Shapes analyseShapes(Builder &builder, ArrayRef<Global *> globals) { return ShapeAnalysis(builder).run(globals); }

} // namespace matcha::backend
