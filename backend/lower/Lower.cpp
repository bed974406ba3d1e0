#include "backend/lower/Lower.h"

#include "backend/lower/Calls.h"
#include "backend/lower/Dispatch.h"
#include "backend/lower/Finish.h"
#include "backend/lower/Objects.h"
#include "backend/lower/Operations.h"
#include "backend/lower/References.h"
#include "ir/Decl.h"
#include "support/Activity.h"

namespace matcha::backend {

using namespace machine;

namespace {

constexpr unsigned MostLoopRegisters = 24;

/// Writes the procedure of one closure.
class ClosureLowering {
public:
  ClosureLowering(Statics &statics, const Closure &closure)
      : statics(statics), liveness(statics.liveness), closure(closure), code(statics.program, *closure.procedure),
        activation(statics, code) {}

  void run() {
    Operands incoming = activation.enter(closure);
    bindCaptures(activation, incoming[0], closure);
    if (const auto *function = dyn_cast<Function>(closure.object))
      bindAll(function->parameters, ArrayRef(incoming).drop_front());
    else
      beginThunk(incoming[0]);
    checkIfOverflowed();
    lower(bodyOf(closure.object));
    if (!results.empty()) updateThunk();
    finishProcedure(statics, *closure.procedure, activation.entries);
  }

private:
  Frequency frequency() const {
    return isa<Thunk>(closure.object) && closure.isStatic() && loops.empty() ? Frequency::Once : Frequency::Often;
  }

  void bindAll(ArrayRef<Variable *> variables, ArrayRef<Operand> values) {
    for (auto [variable, value] : llvm::zip(variables, values)) activation.bind(variable, value);
  }

  /// An entry whose values did not all fit in registers checks the heap only once it has loaded them.
  void checkIfOverflowed() {
    if (!activation.entries.back().mayCollect) activation.checkHeap();
  }

  /// The captures have been loaded, so a black hole keeps nothing alive.
  void beginThunk(Operand thunk) {
    code.store(thunk, 0, statics.foreignData("matcha_black_hole"));
    activation.pushWords(
        {statics.foreignData(closure.isStatic() ? "matcha_static_update_frame" : "matcha_update_frame"), thunk});
  }

  /// Does the work of the update frame for a young thunk. No watermark can be at that frame, as it holds a young
  /// pointer.
  void updateThunk() {
    Operands value = activation.merge(results, Type::Pointer);
    Operand thunk = activation.stackWord(1);
    Operand isOld = code.compare(Opcode::UnsignedLess, activation.heapPointer(), thunk);
    auto [old, young] = code.branch(isOld, Edge::Rare, Edge::Usual);
    Activation::State before = activation.state;
    code.start(young);
    code.store(thunk, 0, value[0]);
    activation.popWords(2);
    activation.returnValues(value);
    code.start(old);
    activation.state = before;
    activation.returnValues(value);
  }

  void give(ArrayRef<Operand> values) {
    if (!isa<Thunk>(closure.object) || closure.isStatic() || statics.level == Level::O0)
      return activation.returnValues(values);
    activation.keepOnly({});
    results.push_back(activation.leave(values));
  }

  void lower(const Expr *expr) {
    while (expr) {
      if (std::optional<VariableSet> live = liveness.pauseBefore(*expr)) pause(*live);
      expr = step(*expr);
    }
  }

  /// See Note [Pauses].
  void pause(const VariableSet &live) {
    activation.keepOnly(live);
    Activation::Frame frame = activation.pushFrame();
    activation.returnValues({});
    activation.resume(frame, {});
  }

  /// Writes the code for the start of an expression, and gives what is left of it, if anything.
  const Expr *step(const Expr &expr) {
    switch (expr.form) {
    case Expr::Form::Bind: return lowerBind(cast<Bind>(expr));
    case Expr::Form::Let: allocateObjects(activation, cast<Let>(expr), frequency()); return cast<Let>(expr).body;
    case Expr::Form::Case: return lowerCase(cast<Case>(expr));
    case Expr::Form::Join:
      if (cast<Join>(expr).recursion == Recursion::NonRecursive) return lowerJoin(cast<Join>(expr));
      lowerLoop(cast<Join>(expr));
      break;
    case Expr::Form::Jump: lowerJump(cast<Jump>(expr)); break;
    case Expr::Form::Eval: lowerTailEval(cast<Eval>(expr)); break;
    case Expr::Form::Unreachable: break;
    default:
      if (transfersControl(expr))
        lowerTailCall(activation, expr);
      else
        give(compute(expr));
    }
    return nullptr;
  }

  void lowerTailEval(const Eval &eval) {
    if (statics.level != Level::O0) {
      Operand value = activation.fetch(eval.operand);
      auto [thunk, evaluated] =
          code.branch(code.compare(Opcode::Equal, tagBits(code, value), abi::ThunkTag), Edge::Usual, Edge::Usual);
      Activation::State before = activation.state;
      code.start(evaluated);
      give(value);
      code.start(thunk);
      activation.state = std::move(before);
    }
    lowerTailCall(activation, eval);
  }

  /// The results of an expression that stays within the procedure.
  Operands compute(const Expr &expr) {
    if (const auto *result = dyn_cast<Return>(&expr)) return activation.fetch(result->values);
    if (const auto *operation = dyn_cast<Operation>(&expr)) {
      Operand result = lowerOperation(activation, operation->op, activation.fetch(operation->operands));
      return result.isDefined() ? Operands{result} : Operands();
    }
    const auto *call = dyn_cast<ForeignCall>(&expr);
    if (!call) internalError("`{}` is not in flat form", code.procedure.name);
    using Scalar = ir::Foreign::Scalar;
    Scalar scalar = call->foreign->result;
    Type type = scalar == Scalar::Float || scalar == Scalar::Double ? Type::Real : Type::Int;
    Symbol *function = statics.foreignFunction(call->foreign->symbol.text());
    Operand result = code.callC(type, function, activation.fetch(call->operands), call->foreign);
    return scalar == Scalar::Void ? Operands() : Operands{result};
  }

  const Expr *lowerBind(const Bind &bind) {
    if (!transfersControl(*bind.value)) {
      bindAll(bind.results, compute(*bind.value));
      return bind.body;
    }
    if (isa<Unreachable>(bind.body) || isDoomed(bind.value)) {
      lowerTailCall(activation, *bind.value);
      return nullptr;
    }
    bindAll(bind.results, lowerCall(activation, bind));
    if (isa<Call>(bind.value)) checkIfOverflowed();
    return bind.body;
  }

  const Expr *lowerCase(const Case &match) {
    Operand scrutinee = activation.fetch(match.scrutinee);
    if (match.alternatives.size() == 1 && !match.otherwise) {
      bindFields(activation, scrutinee, match.alternatives[0]);
      return match.alternatives[0].body;
    }
    SmallVector<Block *> blocks = lowerDispatch(activation, scrutinee, match);
    Activation::State before = activation.state;
    for (auto [alternative, block] : llvm::zip(match.alternatives, blocks)) {
      code.start(block);
      bindFields(activation, scrutinee, alternative);
      lower(alternative.body);
      activation.state = before;
    }
    if (match.otherwise) code.start(blocks.back());
    return match.otherwise;
  }

  /// The label's code comes after all the jumps to it, when it is known where they have the variables.
  const Expr *lowerJoin(const Join &join) {
    const Binding &binding = join.bindings[0];
    lower(join.body);
    std::vector<Activation::Path> paths = std::move(waiting[binding.variable]);
    if (paths.empty()) return nullptr;
    const auto &target = cast<Function>(*binding.object);
    bindAll(target.parameters, activation.merge(paths, typesOf(target.parameters)));
    return target.body;
  }

  void lowerLoop(const Join &join) {
    const Variable *first = join.bindings[0].variable;
    VariableSet live = liveness.liveAt(first);
    if (liveness.followsCall(first) || live.count() > MostLoopRegisters)
      activation.save(live);
    else
      activation.load(live);
    for (const Binding &binding : join.bindings)
      loops[binding.variable] = activation.addLoop(live, cast<Function>(binding.object)->parameters);
    lower(join.body);
    for (const Binding &binding : join.bindings) {
      activation.startLoop(loops[binding.variable], cast<Function>(binding.object)->parameters);
      if (liveness.followsAllocation(first)) activation.checkHeap();
      lower(bodyOf(binding.object));
    }
  }

  void lowerJump(const Jump &jump) {
    Operands arguments = activation.fetch(jump.arguments);
    if (auto loop = loops.find(jump.label); loop != loops.end()) return activation.jump(loop->second, arguments);
    activation.keepOnly(liveness.liveAt(jump.label));
    waiting[jump.label].push_back(activation.leave(arguments));
  }

  Statics &statics;
  const Liveness &liveness;
  const Closure &closure;
  Assembler code;
  Activation activation;
  DenseMap<const Variable *, Activation::Loop> loops;
  /// The jumps so far to each label that is not a loop.
  DenseMap<const Variable *, std::vector<Activation::Path>> waiting;
  /// Where a thunk has its value.
  std::vector<Activation::Path> results;
};

} // namespace

std::unique_ptr<Program> lower(const Unit &unit, Level level) {
  auto program = std::make_unique<Program>();
  Statics statics(*program, unit, level);
  for (const Global *global : unit.globals) {
    WorkingOn activity(global->name);
    statics.define(*global);
    while (const Closure *closure = statics.nextClosure()) ClosureLowering(statics, *closure).run();
  }
  if (unit.entry) {
    Symbol *entry = program->addSymbol(Symbol::Kind::Data, "matcha_program", 0);
    entry->isExported = true;
    entry->words = {*statics.constant(unit.entry)};
  }
  linkReferences(*program);
  return program;
}

} // namespace matcha::backend
