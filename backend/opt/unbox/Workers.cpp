#include "backend/opt/unbox/Workers.h"

#include "backend/erased/Walk.h"
#include "backend/opt/unbox/Packing.h"

namespace matcha::backend {
namespace {

/// A function needs a parameter, so a worker whose parameters are all absent gets a dummy.
bool needsDummy(const Convention &convention) {
  return llvm::all_of(convention.parameters, [](const Shape &shape) { return partsOf(shape).empty(); });
}

SmallVector<Slot, 8> workerParameters(const Convention &convention) {
  SmallVector<Slot, 8> slots;
  for (const Shape &shape : convention.parameters) llvm::append_range(slots, partsOf(shape));
  return slots;
}

/// Where the results of the code being rewritten go.
struct Destination {
  /// Set if they are to be unpacked.
  const Shape *shape = nullptr;
  enum class Owner : uint8_t { Function, Thunk, Bind } owner = Owner::Function;
};

class Splitter {
public:
  Splitter(Builder &builder, WorkerPlan &plan) : builder(builder), plan(plan) {}

  void object(Object *object) {
    if (auto *code = dyn_cast<Function>(object)) expr(code->body, {});
    if (auto *thunk = dyn_cast<Thunk>(object)) expr(thunk->body, {nullptr, Destination::Owner::Thunk});
  }

  /// Takes the body of `original`.
  Function *worker(const Function &original, const Convention &convention) {
    Function *code = receiver(original, convention, {convention.result ? &*convention.result : nullptr});
    if (needsDummy(convention)) code->parameters = builder.variables(Slot::lazy());
    return code;
  }

  Function *wrapper(const Function &original, const Convention &convention) {
    Variables parameters = builder.twins(original.parameters);
    return builder.function(parameters, callWorker(convention, atomsOf(parameters), {}, Slot::value()));
  }

private:
  /// Code that takes the parts of the parameters, and rebuilds those for the old body.
  Function *receiver(const Function &original, const Convention &convention, Destination destination) {
    SmallVector<Variable *, 8> parameters;
    Sequence code(builder);
    for (auto [parameter, shape] : llvm::zip(original.parameters, convention.parameters)) {
      if (shape.form == Shape::Form::Opaque) {
        parameter->slot = shape.slot;
        parameters.push_back(parameter);
        continue;
      }
      Variables received = builder.variables(partsOf(shape));
      for (Variable *part : received) part->name = parameter->name;
      llvm::append_range(parameters, received);
      SmallVector<Atom, 8> atoms = atomsOf(received);
      ArrayRef<Atom> parts = atoms;
      Atom value = pack(builder, code, shape, parameter->slot, parts);
      code.append(builder.bind(parameter, builder.give(value), nullptr));
    }
    Expr *body = original.body;
    expr(body, destination);
    return builder.function(parameters, code.finish(body));
  }

  const Convention *conventionOf(Atom callee, size_t arguments) {
    const Convention *convention = nullptr;
    if (Global *global = callee.global()) {
      std::optional<Convention> &known = global->knowledge->convention(plan.split);
      convention = known ? &*known : nullptr;
    } else if (auto found = plan.locals.find(callee.variable()); found != plan.locals.end()) {
      convention = &found->second;
    }
    return convention && convention->parameters.size() == arguments ? convention : nullptr;
  }

  SmallVector<Atom, 8> unpackAll(Sequence &code, ArrayRef<Atom> arguments, const Convention &convention) {
    SmallVector<Atom, 8> parts;
    for (auto [argument, shape] : llvm::zip(arguments, convention.parameters))
      unpack(builder, code, argument, shape, parts);
    return parts;
  }

  Expr *give(Sequence &code, Atom value, Destination destination) {
    if (!destination.shape) return code.finish(builder.give(value));
    SmallVector<Atom, 8> parts;
    unpack(builder, code, value, *destination.shape, parts);
    return code.finish(builder.give(parts));
  }

  Expr *callWorker(const Convention &convention, ArrayRef<Atom> arguments, Destination destination, Slot result) {
    Sequence code(builder);
    SmallVector<Atom, 8> parts = unpackAll(code, arguments, convention);
    if (parts.empty()) parts.push_back(builder.unit);
    Expr *call = builder.call(convention.worker, parts);
    if (!convention.result)
      return destination.shape ? give(code, code.bind(result, call), destination) : code.finish(call);
    if (destination.shape && isSame(*destination.shape, *convention.result)) return code.finish(call);
    Variables results = builder.variables(partsOf(*convention.result));
    code.append(builder.bind(results, call, nullptr));
    SmallVector<Atom, 8> atoms = atomsOf(results);
    ArrayRef<Atom> remaining = atoms;
    return give(code, pack(builder, code, *convention.result, result, remaining), destination);
  }

  /// A tail call that would need code of its own around the worker's can share the wrapper's instead.
  static bool prefersWrapper(const Call &call, const Convention &convention, Destination destination) {
    if (!call.callee.global() || destination.owner != Destination::Owner::Thunk) return false;
    auto mustEvaluate = [](auto pair) {
      return std::get<1>(pair).form == Shape::Form::Data && !std::get<0>(pair).isEvaluated();
    };
    return convention.result || llvm::any_of(llvm::zip(call.arguments, convention.parameters), mustEvaluate);
  }

  bool neverReturns(const Expr *tail) const {
    const auto *call = dyn_cast<Call>(tail);
    return diverges(tail) || isa<Unreachable>(tail) || (call && plan.diverging.contains(call->callee.variable()));
  }

  void tail(Expr *&node, Destination destination) {
    if (neverReturns(node)) destination.shape = nullptr;
    const auto *call = dyn_cast<Call>(node);
    Slot result{Rep::Pointer, call ? !call->isAction() : isa<Eval>(node)};
    const Convention *convention = call ? conventionOf(call->callee, call->arguments.size()) : nullptr;
    if (convention && !prefersWrapper(*call, *convention, destination)) {
      node = callWorker(*convention, call->arguments, destination, result);
    } else if (destination.shape) {
      Sequence code(builder);
      node = give(code, isa<Return>(node) ? cast<Return>(node)->values[0] : code.bind(result, node), destination);
    }
  }

  void jump(Expr *&node) {
    const auto *original = cast<Jump>(node);
    const Convention *convention = conventionOf(original->label, original->arguments.size());
    if (!convention) return;
    Sequence code(builder);
    SmallVector<Atom, 8> parts = unpackAll(code, original->arguments, *convention);
    node = code.finish(builder.jump(original->label, parts));
  }

  void join(Join &join, Destination destination) {
    for (Binding &binding : join.bindings) {
      if (const Convention *convention = conventionOf(binding.variable, codeOf(binding).parameters.size()))
        binding.object = receiver(codeOf(binding), *convention, destination);
      else
        expr(codeOf(binding).body, destination);
    }
    expr(join.body, destination);
  }

  void let(Expr *&node, Destination destination) {
    auto *original = cast<Let>(node);
    for (Binding binding : original->bindings)
      if (auto found = plan.locals.find(binding.variable); found != plan.locals.end())
        found->second.worker = builder.twin(binding.variable);
    SmallVector<Binding, 2> bindings;
    for (Binding binding : original->bindings) {
      if (auto found = plan.locals.find(binding.variable); found != plan.locals.end()) {
        Function *outer = wrapper(codeOf(binding), found->second);
        bindings.push_back({found->second.worker.variable(), worker(codeOf(binding), found->second)});
        binding.object = outer;
      } else {
        object(binding.object);
      }
      bindings.push_back(binding);
    }
    expr(original->body, destination);
    if (bindings.size() > original->bindings.size()) node = builder.let(Recursion::Recursive, bindings, original->body);
  }

  void expr(Expr *&node, Destination destination) {
    switch (node->form) {
    case Expr::Form::Bind:
      expr(cast<Bind>(node)->value, {nullptr, Destination::Owner::Bind});
      return expr(cast<Bind>(node)->body, destination);
    case Expr::Form::Let: return let(node, destination);
    case Expr::Form::Join: return join(*cast<Join>(node), destination);
    case Expr::Form::Case: return forEachChild(node, [&](Expr *&branch) { expr(branch, destination); });
    case Expr::Form::Jump: return jump(node);
    default: return tail(node, destination);
    }
  }

  Builder &builder;
  WorkerPlan &plan;
};

} // namespace

void planWorker(GlobalTable &table, Global &global, Split split, Convention convention) {
  Global *worker = table.invent(global.name, "worker", nullptr);
  worker->form = Object::Form::Function;
  worker->parameters = table.builder.arena.copy(needsDummy(convention) ? SmallVector<Slot, 8>{Slot::lazy()}
                                                                       : workerParameters(convention));
  worker->isAction = global.isAction;
  worker->knowledge->diverges = global.knowledge->diverges;
  convention.worker = worker;
  global.knowledge->convention(split) = convention;
}

void splitWorkers(Builder &builder, Global &global, WorkerPlan &plan) {
  Splitter splitter(builder, plan);
  const std::optional<Convention> &convention = global.knowledge->convention(plan.split);
  if (!convention) return splitter.object(global.object);
  const auto &original = *cast<Function>(global.object);
  builder.define(global, splitter.wrapper(original, *convention));
  builder.define(*convention->worker.global(), splitter.worker(original, *convention));
}

} // namespace matcha::backend
