#include "backend/lower/Contents.h"

namespace matcha::backend {

using machine::Operand;

namespace {

Contents thunkOf(Operand descriptor, ArrayRef<Atom> fields) {
  auto slots = llvm::to_vector(llvm::map_range(fields, [](Atom field) { return field.slot(); }));
  return {descriptor, Layout(slots), SmallVector<Atom, 8>(fields)};
}

/// The runtime's code makes an unknown call, so a known one that may be hot is better compiled.
std::optional<Contents> application(Statics &statics, const Call &call, Frequency frequency) {
  SmallVector<Atom, 8> fields{call.callee};
  llvm::append_range(fields, call.arguments);
  if (call.arguments.size() == 1 && call.arguments[0].is(Atom::Form::Text))
    return thunkOf(statics.foreignData("matcha_scalar_application_thunk"), fields);

  if (call.arguments.size() > abi::ArgumentRegisters) return std::nullopt;
  if (llvm::any_of(fields, [](Atom atom) { return atom.rep() != Rep::Pointer; })) return std::nullopt;
  if (frequency == Frequency::Often && statics.level != Level::O0 && statics.knownFunction(call.callee))
    return std::nullopt;
  return thunkOf(statics.foreignData(fmt::format("matcha_application_thunk_{}", call.arguments.size())), fields);
}

std::optional<Contents> selection(Statics &statics, const Object &object) {
  auto selector = asPointerSelector(object);
  if (!selector || selector->second >= abi::StockSelectors) return std::nullopt;
  Operand descriptor = statics.foreignData("matcha_selector_thunks");
  descriptor.number = int64_t(selector->second * sizeof(abi::ClosureInfo));
  return thunkOf(descriptor, selector->first);
}

} // namespace

std::optional<Contents> stockContents(Statics &statics, const Object &object, Frequency frequency) {
  if (const auto *data = dyn_cast<Construct>(&object)) {
    Layout layout(data->constructor->fields);
    return Contents{
        Operand::word(headerOf(*data->constructor, layout)), layout, {data->fields.begin(), data->fields.end()}};
  }
  const auto *call = isa<Thunk>(object) ? dyn_cast<Call>(bodyOf(&object)) : nullptr;
  return call ? application(statics, *call, frequency) : selection(statics, object);
}

} // namespace matcha::backend
