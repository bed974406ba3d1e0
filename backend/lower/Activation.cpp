#include "backend/lower/Activation.h"

#include <llvm/ADT/BitVector.h>

#include <cstring>

namespace matcha::backend {

using namespace machine;

namespace {

int64_t slotOffset(uint32_t slot) { return -(int64_t(slot) + 1) * WordBytes; }

/// The words of a descriptor after its code's address. `linkReferences` fills in the first.
std::vector<Operand> descriptorWords(ArrayRef<uint8_t> bytes) {
  std::vector<Operand> words;
  for (size_t start = offsetof(abi::EntryInfo, references); start < bytes.size(); start += WordBytes) {
    abi::Word word = 0;
    std::memcpy(&word, &bytes[start], std::min<size_t>(WordBytes, bytes.size() - start));
    words.push_back(Operand::word(word));
  }
  return words;
}

template <class Info> SmallVector<uint8_t, 32> bytesOf(const Info &info) {
  const auto *first = reinterpret_cast<const uint8_t *>(&info);
  return {first, first + sizeof info};
}

/// Gathers the arguments that several paths pass to one block, leaving out those that are the same on all.
class Meeting {
public:
  Meeting(Assembler &code, size_t paths) : code(code), block(code.program.addBlock()), arguments(paths) {}

  Operand unify(Type type, function_ref<Operand(size_t)> valueOn) {
    Operands values;
    for (size_t path = 0; path < arguments.size(); ++path) values.push_back(valueOn(path));
    if (llvm::all_equal(values)) return values[0];
    for (auto [list, value] : llvm::zip(arguments, values)) list.push_back(value);
    return code.addParameter(block, type);
  }
  void arrive(size_t path) { code.jump(block, std::move(arguments[path])); }
  void start() { code.start(block); }

private:
  Assembler &code;
  Block *block;
  SmallVector<std::vector<Operand>, 3> arguments;
};

} // namespace

Activation::Arrival Activation::arrive(Symbol *descriptor, ArrayRef<Type> types) {
  descriptor->entry = code.start();
  descriptor->entry->isEntry = true;
  state.stack = {Operand::incoming(Type::Pointer, StackRegister)};
  state.heap = {Operand::incoming(Type::Pointer, HeapRegister)};

  Arrival arrival;
  unsigned words = 0, reals = 0, overflow = 0;
  for (Type type : types) {
    if (type == Type::Real ? reals == abi::FloatRegisters : words == abi::WordRegisters) {
      arrival.values.push_back(code.load(type, overflowArea(), overflow++ * WordBytes));
    } else if (type == Type::Real) {
      arrival.values.push_back(Operand::incoming(type, reals++));
    } else {
      if (type == Type::Pointer) arrival.pointerRegisters |= 1U << words;
      arrival.values.push_back(Operand::incoming(type, FirstValueRegister + words++));
    }
  }
  entries.push_back({descriptor, words, reals, overflow == 0});
  return arrival;
}

Operands Activation::enter(const Closure &closure) {
  const auto *function = dyn_cast<Function>(closure.object);
  // A direct call to a static function does not set the closure's register.
  SmallVector<Type, 8> types{function && closure.isStatic() ? Type::Int : Type::Pointer};
  if (function) llvm::append_range(types, typesOf(function->parameters));
  if (types.size() > abi::MaxFields) internalError("a function has {} parameters", types.size());
  Arrival arrival = arrive(closure.descriptor, types);

  Layout layout = closure.layout();
  abi::ClosureKind kind = function ? abi::ClosureKind::Function : abi::ClosureKind::Thunk;
  abi::ClosureInfo info{{},
                        arrival.pointerRegisters,
                        kind,
                        uint16_t(layout.pointers),
                        uint16_t(layout.scalars),
                        uint16_t(types.size() - 1)};
  if (std::optional<unsigned> field = closure.selectedPointer()) {
    info.kind = abi::ClosureKind::Selector;
    info.detail = *field;
  }
  closure.descriptor->words = descriptorWords(bytesOf(info));
  return arrival.values;
}

void Activation::bind(Variable *variable, Operand value) {
  if (!statics.liveness.isUsed(variable) || variable->sort == Variable::Sort::World) return;
  auto place = llvm::partition_point(state.homes, [&](const Home &home) { return home.variable->id < variable->id; });
  state.homes.insert(place, {variable, value});
}

Operand Activation::load(Home &home, const Cursor &stack) {
  if (!home.value.isDefined())
    home.value = code.load(typeOf(home.variable), stack.base, stack.offset + slotOffset(*home.slot));
  return home.value;
}

Operand Activation::fetch(Atom atom) {
  if (std::optional<Operand> constant = statics.constant(atom)) return *constant;
  const Variable *variable = atom.variable();
  auto home = llvm::partition_point(state.homes, [&](const Home &each) { return each.variable->id < variable->id; });
  if (home == state.homes.end() || home->variable != variable)
    internalError("variable {}_{} is out of scope in `{}`", variable->name, variable->id, code.procedure.name);
  return load(*home, state.stack);
}

Operands Activation::fetch(ArrayRef<Atom> atoms) {
  Operands values;
  for (Atom atom : atoms) values.push_back(fetch(atom));
  return values;
}

void Activation::keepOnly(const VariableSet &live) {
  llvm::erase_if(state.homes, [&](const Home &home) { return !live.test(home.variable->id); });
}

void Activation::saveIf(function_ref<bool(const Home &)> isWanted) {
  llvm::BitVector taken(state.homes.size());
  for (const Home &home : state.homes)
    if (home.slot && *home.slot < taken.size()) taken.set(*home.slot);
  int free = -1;
  for (Home &home : state.homes) {
    if (!isWanted(home)) continue;
    if (!home.slot) {
      home.slot = free = taken.find_next_unset(free);
      code.store(state.stack.base, state.stack.offset + slotOffset(*home.slot), home.value);
    }
    home.value = {};
  }
}

void Activation::save(const VariableSet &variables) {
  saveIf([&](const Home &home) { return variables.test(home.variable->id); });
}

void Activation::load(const VariableSet &variables) {
  for (Home &home : state.homes)
    if (variables.test(home.variable->id)) load(home, state.stack);
}

void Activation::limitRegisters(size_t count) {
  if (size_t(llvm::count_if(state.homes, [](const Home &home) { return !home.slot; })) > count) saveAll();
}

Operand Activation::settle(Cursor &cursor) {
  cursor = {code.offset(cursor.base, cursor.offset)};
  return cursor.base;
}

std::pair<Operand, int64_t> Activation::allocate(size_t words) {
  code.block()->allocates = true;
  Cursor object = state.heap;
  state.heap.offset += int64_t(words) * WordBytes;
  if (state.heap.offset > abi::HeapSlackWords * WordBytes) internalError("too many objects refer to each other");
  return {object.base, object.offset};
}

Operand Activation::callAllocating(StringRef function, ArrayRef<Operand> arguments) {
  Operand shared = statics.foreignData("matcha_heap_pointer");
  code.block()->allocates = true;
  code.store(shared, 0, heapPointer());
  Operand result = code.callC(Type::Pointer, statics.foreignFunction(function), arguments);
  state.heap = {code.load(Type::Pointer, shared)};
  return result;
}

void Activation::checkHeap() {
  code.block()->checksHeap = true;
  Operand limit = code.load(Type::Pointer, statics.foreignData("matcha_heap_limit"));
  auto [full, roomy] = code.branch(code.compare(Opcode::UnsignedLess, limit, heapPointer()), Edge::Rare, Edge::Usual);
  code.start(roomy);
  SmallVector<Path, 2> paths{leave({})};
  code.start(full);
  Frame frame = pushFrame();
  transfer(Operand::address(statics.foreignFunction("matcha_collect_and_return")), {});
  resume(frame, {});
  entries.back().mayCollect = false;
  code.block()->entryWeight = Edge::Rare;
  // Keep in registers what the usual path has there.
  for (auto [home, before] : llvm::zip(state.homes, paths[0].state.homes))
    if (before.value.isDefined()) load(home, state.stack);
  paths.push_back(leave({}));
  merge(paths, {});
}

Activation::Frame Activation::pushFrame() {
  saveAll();
  uint32_t slots = 0;
  for (const Home &home : state.homes) slots = std::max(slots, *home.slot + 1);
  Symbol *descriptor = code.program.addPart(Symbol::Kind::Descriptor, code.procedure, "frame");
  state.stack.offset -= slots * WordBytes;
  pushWords(Operand::address(descriptor));
  return {descriptor, slots};
}

Operands Activation::resume(Frame frame, ArrayRef<Type> results) {
  Arrival arrival = arrive(frame.descriptor, results);
  popWords(1 + frame.slots);

  constexpr size_t Bitmap = offsetof(abi::FrameInfo, livePointers);
  auto bytes = bytesOf(abi::FrameInfo{{}, frame.slots, arrival.pointerRegisters, {}});
  bytes.resize(std::max(bytes.size(), Bitmap + (frame.slots + 7) / 8));
  for (const Home &home : state.homes) {
    uint32_t position = frame.slots - 1 - *home.slot;
    if (home.variable->slot.rep == Rep::Pointer) bytes[Bitmap + position / 8] |= 1U << position % 8;
  }
  frame.descriptor->words = descriptorWords(bytes);
  return arrival.values;
}

void Activation::pushWords(ArrayRef<Operand> words) {
  for (Operand word : llvm::reverse(words)) code.store(state.stack.base, state.stack.offset -= WordBytes, word);
}

Operand Activation::stackWord(size_t index) {
  return code.load(Type::Pointer, state.stack.base, state.stack.offset + int64_t(index) * WordBytes);
}

void Activation::transfer(Operand target, ArrayRef<Operand> values) {
  std::vector<Operand> words{settle(state.stack), settle(state.heap)}, reals;
  unsigned overflow = 0;
  for (Operand value : values) {
    bool isReal = value.type == Type::Real;
    if (isReal ? reals.size() == abi::FloatRegisters : words.size() == FirstValueRegister + abi::WordRegisters)
      code.store(overflowArea(), overflow++ * WordBytes, value);
    else
      (isReal ? reals : words).push_back(value);
  }
  code.transfer(target, std::move(words), std::move(reals));
}

void Activation::returnValues(ArrayRef<Operand> values) {
  settle(state.stack);
  transfer(code.load(Type::Pointer, stackWord(0)), values);
}

Operands Activation::merge(MutableArrayRef<Path> paths, ArrayRef<Type> types) {
  if (paths.size() == 1) {
    code.reopen(paths[0].block);
    state = std::move(paths[0].state);
    return paths[0].values;
  }

  Meeting meeting(code, paths.size());
  auto on = [&](size_t path) -> State & {
    code.reopen(paths[path].block);
    return paths[path].state;
  };
  // The first path is the likeliest, so the others adapt to its offsets.
  State merged = paths[0].state;
  for (Cursor State::*cursor : {&State::stack, &State::heap})
    (merged.*cursor).base = meeting.unify(Type::Pointer, [&](size_t path) {
      Cursor own = on(path).*cursor;
      return code.offset(own.base, own.offset - (merged.*cursor).offset);
    });

  for (size_t index = 0; index < merged.homes.size(); ++index) {
    Home &home = merged.homes[index];
    bool isLoaded = true;
    for (const Path &path : paths) {
      if (path.state.homes[index].slot != home.slot) home.slot.reset();
      isLoaded &= path.state.homes[index].value.isDefined();
    }
    auto valueOn = [&](size_t path) { return load(on(path).homes[index], paths[path].state.stack); };
    home.value = isLoaded || !home.slot ? meeting.unify(typeOf(home.variable), valueOn) : Operand();
  }

  Operands values;
  for (size_t index = 0; index < types.size(); ++index)
    values.push_back(meeting.unify(types[index], [&](size_t path) { return paths[path].values[index]; }));
  for (size_t path = 0; path < paths.size(); ++path) {
    on(path);
    meeting.arrive(path);
  }
  meeting.start();
  state = std::move(merged);
  return values;
}

Operands Activation::choose(Operand isUsual, ArrayRef<Type> types, function_ref<Operands()> usual,
                            function_ref<Operands()> rare) {
  std::vector<Home> homes = std::exchange(state.homes, {});
  State before = state;
  auto [usualBlock, rareBlock] = code.branch(isUsual, Edge::Usual, Edge::Rare);
  rareWay = rareBlock;
  SmallVector<Path, 2> paths;
  for (auto [block, compute] : {std::pair(usualBlock, usual), std::pair(rareBlock, rare)}) {
    state = before;
    code.start(block);
    Operands values = compute();
    paths.push_back(leave(values));
  }
  Operands values = merge(paths, types);
  state.homes = std::move(homes);
  return values;
}

void Activation::require(Operand condition) {
  Block *next = code.branch(condition, Edge::Usual, Edge::Rare).first;
  code.block()->exit.edges[1].target = rareWay;
  code.start(next);
}

Activation::Loop Activation::addLoop(const VariableSet &live, ArrayRef<Variable *> parameters) {
  Loop loop{code.program.addBlock(), state};
  llvm::erase_if(loop.state.homes, [&](const Home &home) { return !live.test(home.variable->id); });
  for (Variable *parameter : parameters) code.addParameter(loop.head, typeOf(parameter));
  loop.state.stack.base = code.addParameter(loop.head, Type::Pointer);
  loop.state.heap = {code.addParameter(loop.head, Type::Pointer)};
  for (Home &home : loop.state.homes)
    if (home.value.isDefined()) home.value = code.addParameter(loop.head, typeOf(home.variable));
  return loop;
}

void Activation::jump(const Loop &loop, ArrayRef<Operand> arguments) {
  std::vector<Operand> all = arguments.vec();
  all.push_back(code.offset(state.stack.base, state.stack.offset - loop.state.stack.offset));
  all.push_back(heapPointer());
  for (const Home &home : loop.state.homes)
    if (home.value.isDefined()) all.push_back(fetch(home.variable));
  code.jump(loop.head, std::move(all));
}

void Activation::startLoop(const Loop &loop, ArrayRef<Variable *> parameters) {
  code.start(loop.head);
  state = loop.state;
  for (auto [parameter, value] : llvm::zip(parameters, loop.head->parameters)) bind(parameter, value);
}

} // namespace matcha::backend
