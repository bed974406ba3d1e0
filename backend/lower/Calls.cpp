#include "backend/lower/Calls.h"

#include "backend/lower/Objects.h"

namespace matcha::backend {

using namespace machine;

namespace {

/// With more variables than this in registers, saving them before an Eval is cheaper than code to do so in it.
constexpr size_t MostRegistersAcrossEval = 8;

/// Where to go, and with what. Its operands are fetched before a frame is pushed, as that reuses dead slots.
struct Departure {
  /// Undefined for a call to an unknown function.
  Operand target;
  Operands values;
};

Operand runtimeCode(Activation &activation, StringRef name) {
  return Operand::address(activation.statics.foreignFunction(name));
}

Departure prepareCall(Activation &activation, const Call &call) {
  Departure departure;
  std::optional<KnownFunction> known = activation.statics.knownFunction(call.callee);
  bool isDirect = known && known->arity == call.arguments.size();
  if (isDirect) departure.target = Operand::address(known->procedure);
  departure.values.push_back(isDirect && activation.statics.constant(call.callee) ? Operand()
                                                                                  : activation.fetch(call.callee));
  departure.values.append(activation.fetch(call.arguments));
  return departure;
}

Departure prepare(Activation &activation, const Expr &expr) {
  if (const auto *call = dyn_cast<Call>(&expr)) return prepareCall(activation, *call);
  if (const auto *eval = dyn_cast<Eval>(&expr))
    return {runtimeCode(activation, "matcha_evaluate"), {activation.fetch(eval->operand)}};
  const auto &operation = cast<Operation>(expr);
  return {runtimeCode(activation, operation.op == Op::Raise ? "matcha_raise" : "matcha_catch"),
          activation.fetch(operation.operands)};
}

/// The function's own code if its tag shows the right arity, and otherwise the runtime's.
Operand unknownTarget(Activation &activation, Operand function, size_t count) {
  Assembler &code = activation.code;
  if (activation.statics.level == Level::O0 || count >= abi::LargeTag)
    return runtimeCode(activation, fmt::format("matcha_apply_{}", count));
  Operand header = code.load(Type::Pointer, code.binary(Opcode::And, function, ~abi::TagMask));
  Operand general = activation.statics.foreignData(fmt::format("matcha_apply_entry_{}", count));
  Operand fits = code.compare(Opcode::Equal, tagBits(code, function), count);
  return code.load(Type::Pointer, code.select(fits, header, general));
}

void depart(Activation &activation, Departure departure) {
  if (departure.target.isDefined()) return activation.transfer(departure.target, departure.values);
  // Arguments beyond the registers wait in the runtime's frames, which apply the result to them.
  Operands &values = departure.values;
  while (values.size() > abi::WordRegisters) {
    size_t count = std::min<size_t>(values.size() - abi::WordRegisters, abi::ArgumentRegisters);
    activation.pushWords(ArrayRef(values).take_back(count));
    activation.pushWords(activation.statics.foreignData(fmt::format("matcha_apply_frame_{}", count)));
    values.pop_back_n(count);
  }
  activation.transfer(unknownTarget(activation, values[0], values.size() - 1), values);
}

/// Ends the block with a test of the tag. Where there is one the path is complete, and otherwise code goes on.
void leaveIfEvaluated(Activation &activation, Operand value, uint32_t untaggedWeight,
                      SmallVectorImpl<Activation::Path> &paths) {
  Assembler &code = activation.code;
  Operand hasTag = code.compare(Opcode::NotEqual, tagBits(code, value), abi::ThunkTag);
  auto [tagged, untagged] = code.branch(hasTag, Edge::Usual, untaggedWeight);
  code.start(tagged);
  paths.push_back(activation.leave(value));
  code.start(untagged);
}

/// The pointer may be evaluated, or lead to an updated thunk, whose header is its value. Only otherwise is there a
/// frame.
Operands evaluateInline(Activation &activation, Operand value) {
  Assembler &code = activation.code;
  activation.limitRegisters(MostRegistersAcrossEval);
  activation.heapPointer();
  SmallVector<Activation::Path, 3> paths;
  // LLVM lets a branch fall through to a meeting point only if it is taken four times in five.
  leaveIfEvaluated(activation, value, Edge::Usual / 5, paths);
  Operand header = code.load(Type::Pointer, value);
  leaveIfEvaluated(activation, header, 2 * Edge::Usual, paths);

  Activation::Frame frame = activation.pushFrame();
  activation.transfer(code.load(Type::Pointer, header), value);
  Operands result = activation.resume(frame, Type::Pointer);
  code.block()->entryWeight = Edge::Rare;
  paths.push_back(activation.leave(result));
  return activation.merge(paths, Type::Pointer);
}

} // namespace

bool transfersControl(const Expr &expr) {
  const auto *operation = dyn_cast<Operation>(&expr);
  return operation ? infoOf(operation->op).behaviour >= Behaviour::Runs : isa<Eval, Call>(expr);
}

void lowerTailCall(Activation &activation, const Expr &expr) { depart(activation, prepare(activation, expr)); }

Operands lowerCall(Activation &activation, const Bind &bind) {
  const auto *eval = dyn_cast<Eval>(bind.value);
  if (eval && eval->operand.isEvaluated()) return {activation.fetch(eval->operand)};
  Departure departure = prepare(activation, *bind.value);
  activation.keepOnly(activation.statics.liveness.liveAfter(bind));
  if (eval && activation.statics.level != Level::O0) return evaluateInline(activation, departure.values[0]);

  Activation::Frame frame = activation.pushFrame();
  depart(activation, std::move(departure));
  return activation.resume(frame, typesOf(bind.results));
}

} // namespace matcha::backend
