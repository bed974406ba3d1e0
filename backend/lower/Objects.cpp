#include "backend/lower/Objects.h"

namespace matcha::backend {

using namespace machine;

namespace {

Contents contentsOf(Statics &statics, const Binding &binding, Frequency frequency) {
  if (std::optional<Contents> stock = stockContents(statics, *binding.object, frequency)) return *stock;
  const Closure &closure = statics.addClosure(binding);
  return {Operand::address(closure.descriptor), closure.layout(), {closure.captures.begin(), closure.captures.end()}};
}

Operand boxInt(Activation &activation, Operand number) {
  return immediateOr(activation, number, [&] {
    auto [base, offset] = activation.allocate(2);
    activation.code.store(base, offset, Operand::word(abi::recordHeader(0, 0, 1)));
    activation.code.store(base, offset + WordBytes, number);
    return activation.code.offset(base, offset + int64_t(abi::BoxTag));
  });
}

Operand unboxInt(Activation &activation, Operand box) {
  Assembler &code = activation.code;
  Operand number = fromImmediate(code, box);
  return activation.choose(
      isImmediate(code, box), Type::Int, [&] { return Operands{number}; },
      [&] { return Operands{code.load(Type::Int, box, WordBytes - abi::BoxTag)}; })[0];
}

} // namespace

void allocateObjects(Activation &activation, const Let &let, Frequency frequency) {
  if (activation.statics.tryDefine(let)) return;
  Assembler &code = activation.code;
  struct Placed {
    Contents contents;
    Operand base;
    int64_t offset;
  };
  SmallVector<Placed, 1> objects;
  for (const Binding &binding : let.bindings) {
    const auto *data = dyn_cast<Construct>(binding.object);
    if (data && isIntBox(*data->constructor)) {
      activation.bind(binding.variable, boxInt(activation, activation.fetch(data->fields[0])));
      continue;
    }
    Contents contents = contentsOf(activation.statics, binding, frequency);
    auto [base, offset] = activation.allocate(1 + contents.layout.pointers + contents.layout.scalars);
    activation.bind(binding.variable, code.offset(base, offset + int64_t(tagOf(*binding.object))));
    objects.push_back({std::move(contents), base, offset});
  }
  for (const auto &[contents, base, offset] : objects) {
    code.store(base, offset, contents.header);
    for (auto [index, field] : llvm::enumerate(contents.fields))
      code.store(base, offset + contents.layout.offset(index, 0), activation.fetch(field));
  }
}

void bindFields(Activation &activation, Operand value, const Alternative &alternative) {
  if (alternative.fields.empty()) return;
  const Constructor &constructor = *alternative.constructor;
  Layout layout(constructor.fields);
  for (auto [index, field] : llvm::enumerate(alternative.fields)) {
    if (!activation.statics.liveness.isUsed(field)) continue;
    activation.bind(field, isIntBox(constructor)
                               ? unboxInt(activation, value)
                               : activation.code.load(typeOf(field), value, layout.offset(index, tagOf(constructor))));
  }
}

void bindCaptures(Activation &activation, Operand self, const Closure &closure) {
  if (closure.isStatic()) return;
  activation.bind(closure.self, self);
  Layout layout = closure.layout();
  for (auto [index, capture] : llvm::enumerate(closure.captures)) {
    int64_t offset = layout.offset(index, tagOf(*closure.object));
    activation.bind(capture, activation.code.emit(Opcode::LoadFixed, typeOf(capture), self, offset));
  }
}

Operand tagBits(Assembler &code, Operand value) { return code.binary(Opcode::And, value, abi::TagMask); }

Operand isImmediate(Assembler &code, Operand value) {
  return code.compare(Opcode::Equal, tagBits(code, value), abi::ImmediateTag);
}

Operand toImmediate(Assembler &code, Operand number) {
  return code.binary(Opcode::Add, code.binary(Opcode::ShiftLeft, number, abi::TagBits), abi::ImmediateTag);
}

Operand fromImmediate(Assembler &code, Operand value) { return code.binary(Opcode::ShiftRight, value, abi::TagBits); }

Operand immediateOr(Activation &activation, Operand number, function_ref<Operand()> large) {
  Assembler &code = activation.code;
  auto [shifted, fits] = code.checked(Opcode::CheckedMultiply, number, Operand::word(1U << abi::TagBits));
  Operand small = code.binary(Opcode::Or, shifted, abi::ImmediateTag);
  return activation.choose(fits, Type::Pointer, [&] { return Operands{small}; }, [&] { return Operands{large()}; })[0];
}

Operand constructorIndex(Activation &activation, Operand value) {
  Assembler &code = activation.code;
  Operand tag = tagBits(code, value);
  Operand index = code.binary(Opcode::Subtract, tag, 1);
  return activation.choose(
      code.compare(Opcode::NotEqual, tag, abi::LargeTag), Type::Int, [&] { return Operands{index}; },
      [&] { return Operands{largeConstructorIndex(activation, value)}; })[0];
}

Operand largeConstructorIndex(Activation &activation, Operand value) {
  Assembler &code = activation.code;
  Operand isNullary = code.compare(Opcode::UnsignedLess, value, abi::LowestAddress);
  // To spare a branch, a constructor without an object reads some other word.
  Operand elsewhere = activation.statics.foreignData("matcha_heap_limit");
  Operand header =
      code.load(Type::Int, code.select(isNullary, elsewhere, code.binary(Opcode::And, value, ~abi::TagMask)));
  return code.select(isNullary, fromImmediate(code, value),
                     code.binary(Opcode::UnsignedShiftRight, header, abi::IndexShift));
}

} // namespace matcha::backend
