#include "backend/erase/Primitives.h"

#include "ir/Decl.h"

namespace matcha::backend {
namespace {

/// What a primitive does with the results of its operation.
enum class Outcome : uint8_t { Plain, Bool, Float };

/// Builds the body of one foreign function.
class Definition {
public:
  explicit Definition(Builder &builder) : builder(builder), code(builder) {}

  Variable *parameter() { return parameters.emplace_back(builder.variable(Slot::lazy())); }

  /// A new parameter's value, as a letter of Operations.def asks for it.
  Atom operand(char letter) {
    Variable *argument = parameter();
    if (letter == 'l') return argument;
    argument->sort = Variable::Sort::Monomorphic;
    if (letter == 'p') return code.evaluate(argument);
    return code.unpack(argument, letter == 'i' ? builder.intBox : builder.doubleBox)[0];
  }

  SmallVector<Atom, 4> operands(StringRef letters) {
    SmallVector<Atom, 4> atoms;
    for (char letter : letters) atoms.push_back(operand(letter));
    return atoms;
  }

  void perform(Expr *effect) { code.append(builder.bind({}, effect, nullptr)); }
  void barrier() { perform(builder.operation(Op::Barrier, {})); }

  Object *function(Expr *last) { return close(last); }

  Object *action(Expr *last) {
    parameters.push_back(builder.worldParameter());
    return close(last);
  }

  /// Runs `work`, whose results are `letters`, and boxes what it gives.
  Expr *box(Expr *work, StringRef letters, Outcome outcome) {
    if (letters.empty()) {
      perform(work);
      return builder.give(Atom(builder.unit));
    }
    Atom result = code.bind(Slot::ofLetter(letters[0]), work);
    if (outcome == Outcome::Bool)
      return builder.branch(result, builder.give(Atom(builder.trueValue)), builder.give(Atom(builder.falseValue)));
    if (outcome == Outcome::Float) result = code.compute(Op::DoubleToFloat, result);
    if (result.rep() == Rep::Pointer) return builder.give(result);
    return builder.give(code.construct(result.rep() == Rep::Int ? builder.intBox : builder.doubleBox, result));
  }

  Builder &builder;
  Sequence code;

private:
  Object *close(Expr *last) {
    if (parameters.empty()) return builder.thunk(code.finish(last));
    return builder.function(parameters, code.finish(last));
  }

  SmallVector<Variable *, 4> parameters;
};

std::optional<Op> findOperation(StringRef name) {
  for (auto [index, info] : llvm::enumerate(OpTable))
    if (info.name.equals_insensitive(name)) return static_cast<Op>(index);
  return std::nullopt;
}

Object *wrapOperation(Definition &definition, Op op, Outcome outcome) {
  const OpInfo &info = infoOf(op);
  Builder &builder = definition.builder;
  Expr *work = builder.operation(op, definition.operands(info.parameters));
  if (info.behaviour == Behaviour::Raises) return definition.function(work);
  if (info.isPure() && info.results == "l")
    return definition.function(builder.eval(definition.code.bind(Slot::lazy(), work)));
  if (op == Op::SameObject || info.name.ends_with("Eq") || info.name.ends_with("Lt") || info.name.ends_with("Le"))
    outcome = Outcome::Bool;
  Expr *last = definition.box(work, info.results, outcome);
  return info.isPure() ? definition.function(last) : definition.action(last);
}

/// The primitives that are not operations. Null for any other name.
Object *defineControl(Definition &definition, StringRef name) {
  Builder &builder = definition.builder;
  Sequence &code = definition.code;
  if (name == "charToInt" || name == "intToChar" || name == "floatToDouble")
    return definition.function(builder.eval(definition.parameter()));
  if (name == "seq") {
    code.evaluate(definition.parameter());
    return definition.function(builder.eval(definition.parameter()));
  }
  if (name == "returnIO") return definition.action(builder.give(Atom(definition.parameter())));
  if (name == "bindIO") {
    Variable *result = code.bind(Slot::lazy(), builder.call(definition.parameter(), Atom::world()));
    return definition.action(builder.call(definition.parameter(), {result, Atom::world()}));
  }
  if (name == "throwIO") {
    definition.barrier();
    return definition.action(builder.operation(Op::Raise, Atom(definition.parameter())));
  }
  if (name == "evaluate") {
    definition.barrier();
    Atom value = code.evaluate(definition.parameter());
    definition.barrier();
    return definition.action(builder.give(value));
  }
  if (name == "unsafePerformIO")
    return definition.function(
        builder.eval(code.bind(Slot::lazy(), builder.call(definition.parameter(), Atom::world()))));
  return nullptr;
}

Object *definePrimitive(Definition &definition, StringRef name) {
  if (Object *control = defineControl(definition, name)) return control;
  if (name == "unsafeCoerce") return wrapOperation(definition, Op::Disguise, Outcome::Plain);
  if (name == "catchIO") return wrapOperation(definition, Op::Catch, Outcome::Plain);
  if (std::optional<Op> op = findOperation(name)) return wrapOperation(definition, *op, Outcome::Plain);
  if (!name.consume_front("float")) return nullptr;
  std::optional<Op> op = findOperation("double" + name.str());
  return op ? wrapOperation(definition, *op, Outcome::Float) : nullptr;
}

Object *defineCCall(Definition &definition, const ir::Foreign &foreign) {
  using Scalar = ir::Foreign::Scalar;
  auto letterOf = [](Scalar scalar) { return scalar == Scalar::Float || scalar == Scalar::Double ? 'd' : 'i'; };
  SmallVector<Atom, 4> operands;
  for (Scalar scalar : foreign.parameters) {
    if (scalar == Scalar::Bool)
      operands.push_back(definition.code.compute(Op::ConstructorTag, definition.operand('p')));
    else
      operands.push_back(definition.operand(letterOf(scalar)));
  }
  std::string results(foreign.result == Scalar::Void ? 0 : 1, letterOf(foreign.result));
  Expr *last = definition.box(definition.builder.foreignCall(&foreign, operands), results,
                              foreign.result == Scalar::Bool ? Outcome::Bool : Outcome::Plain);
  return foreign.inIO ? definition.action(last) : definition.function(last);
}

/// Decodes a character of `length` bytes, and jumps to `found` with it and the address after it.
Expr *decodeCharacter(Builder &builder, Atom address, Atom leader, int64_t length, Variable *found) {
  Sequence code(builder);
  Atom point = length == 1 ? leader : code.compute(Op::IntAnd, {leader, Atom::ofInt(0x7f >> length)});
  for (int64_t i = 1; i < length; ++i) {
    Atom byte = code.compute(Op::TextByte, Atom(code.compute(Op::IntAdd, {address, Atom::ofInt(i)})));
    Atom high = code.compute(Op::IntShiftLeft, {point, Atom::ofInt(6)});
    point = code.compute(Op::IntOr, {high, code.compute(Op::IntAnd, {byte, Atom::ofInt(0x3f)})});
  }
  return code.finish(builder.jump(found, {point, code.compute(Op::IntAdd, {address, Atom::ofInt(length)})}));
}

} // namespace

Object *defineForeign(Builder &builder, const ir::Foreign &foreign) {
  Definition definition(builder);
  if (foreign.convention == ir::Foreign::Convention::CCall) return defineCCall(definition, foreign);
  return definePrimitive(definition, foreign.symbol.text());
}

Function *defineUnpackString(Builder &builder, Global *self) {
  Variable *address = builder.variable(Slot::integer(), Name("address"));
  Variable *found = builder.variable(Slot::lazy(), Name("found"));
  Variables decoded = builder.variables({Slot::integer(), Slot::integer()});
  Sequence cell(builder);
  Atom character = cell.construct(builder.intBox, Atom(decoded[0]));
  Atom rest = cell.allocate(builder.thunk(builder.call(self, Atom(decoded[1]))));
  Expr *list = cell.finish(builder.give(cell.construct(builder.cons, {character, rest})));

  Sequence code(builder);
  code.append(builder.join(found, builder.function(decoded, list), nullptr));
  Atom leader = code.compute(Op::TextByte, Atom(address));
  Case *atEnd = builder.branch(leader, nullptr, builder.give(Atom(builder.nil)));
  code.append(atEnd, atEnd->otherwise);
  const int64_t leaderLimits[] = {0x80, 0xe0, 0xf0};
  for (auto [index, limit] : llvm::enumerate(leaderLimits)) {
    Expr *decode = decodeCharacter(builder, address, leader, static_cast<int64_t>(index) + 1, found);
    Case *test = builder.branch(code.compute(Op::IntLt, {leader, Atom::ofInt(limit)}), decode, nullptr);
    code.append(test, test->alternatives[0].body);
  }
  return builder.function(address, code.finish(decodeCharacter(builder, address, leader, 4, found)));
}

} // namespace matcha::backend
