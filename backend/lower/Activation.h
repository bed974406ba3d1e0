// The state of a running closure, as its code is written: where each variable is, and where the stack and heap end.
//
// Note [Frames]
// A variable lives in a register until Haskell code is called. Then each that is still needed is given a slot, a word
// below the stack pointer that the closure was entered with, and keeps it as long as it lives. So it is stored once,
// however many calls it outlasts, and is loaded when it is next used. A frame is the slots in use and a descriptor,
// whose bitmap leaves out the dead ones. Control comes back at another entry of the same procedure.
#pragma once

#include "backend/lower/Assembler.h"
#include "backend/lower/Statics.h"

namespace matcha::backend {

/// Where control enters a procedure, and with how many registers.
struct Entry {
  machine::Symbol *descriptor;
  unsigned words;
  unsigned reals;
  /// False just after a collection, and if there are values in `matcha_overflow`, where the collector does not look.
  bool mayCollect = true;
};

class Activation {
  using Operand = machine::Operand;
  using Operands = machine::Operands;
  using Type = machine::Type;

  /// An address, whose constant part has not been added yet.
  struct Cursor {
    Operand base;
    int64_t offset = 0;
    bool operator==(const Cursor &) const = default;
  };
  struct Home {
    Variable *variable;
    /// Undefined while the variable is only in its slot.
    Operand value;
    std::optional<uint32_t> slot;
  };

public:
  struct State {
    /// The frame that this closure returns to.
    Cursor stack;
    Cursor heap;
    /// In order of id.
    std::vector<Home> homes;
  };
  /// A block without an exit, on its way to meet others.
  struct Path {
    machine::Block *block;
    State state;
    Operands values;
  };
  /// The head of a loop, and the state in which it must be reached.
  struct Loop {
    machine::Block *head;
    State state;
  };
  struct Frame {
    machine::Symbol *descriptor;
    uint32_t slots;
  };

  Activation(Statics &statics, machine::Assembler &code) : statics(statics), code(code) {}

  /// Starts the procedure, and gives what it was called with: the closure, then the arguments.
  Operands enter(const Closure &closure);

  void bind(Variable *variable, Operand value);
  Operand fetch(Atom atom);
  Operands fetch(ArrayRef<Atom> atoms);
  void keepOnly(const VariableSet &live);
  /// These move variables to their slots, and to registers.
  void save(const VariableSet &variables);
  void load(const VariableSet &variables);
  /// Moves all variables to their slots, if more than `count` of them have none.
  void limitRegisters(size_t count);

  /// Room for an object, as a base and an offset.
  std::pair<Operand, int64_t> allocate(size_t words);
  Operand heapPointer() { return settle(state.heap); }
  /// Calls a function of the runtime that allocates: Note [Primitives never collect] in runtime/heap/Heap.h.
  Operand callAllocating(StringRef function, ArrayRef<Operand> arguments);
  /// Collects garbage here if the nursery is full. The block must not have allocated yet.
  void checkHeap();

  /// Pushes a frame for all variables. `resume` must come after the next transfer.
  Frame pushFrame();
  Operands resume(Frame frame, ArrayRef<Type> results);
  /// Pushes words that this closure never pops. The first ends up on top.
  void pushWords(ArrayRef<Operand> words);
  void popWords(size_t count) { state.stack.offset += int64_t(count) * WordBytes; }
  Operand stackWord(size_t index);
  /// Leaves for `target` with the registers set to `values`. For a call, the first of them is the closure.
  void transfer(Operand target, ArrayRef<Operand> values);
  void returnValues(ArrayRef<Operand> values);

  Path leave(ArrayRef<Operand> values) const { return {code.block(), state, Operands(values)}; }
  /// Goes on where the paths meet, and gives their values. They must know the same variables.
  Operands merge(MutableArrayRef<Path> paths, ArrayRef<Type> types);
  /// Gives what `usual` or `rare` computes. They may allocate, but not fetch.
  Operands choose(Operand isUsual, ArrayRef<Type> types, function_ref<Operands()> usual, function_ref<Operands()> rare);
  /// Within `usual`, before it allocates: takes the rare way after all, unless the condition holds.
  void require(Operand condition);

  /// The head expects the variables of `live` where they are now.
  Loop addLoop(const VariableSet &live, ArrayRef<Variable *> parameters);
  void jump(const Loop &loop, ArrayRef<Operand> arguments);
  void startLoop(const Loop &loop, ArrayRef<Variable *> parameters);

  Statics &statics;
  machine::Assembler &code;
  State state;
  std::vector<Entry> entries;

private:
  struct Arrival {
    Operands values;
    uint8_t pointerRegisters = 0;
  };

  Arrival arrive(machine::Symbol *descriptor, ArrayRef<Type> types);
  Operand settle(Cursor &cursor);
  Operand load(Home &home, const Cursor &stack);
  void saveIf(function_ref<bool(const Home &)> isWanted);
  void saveAll() {
    saveIf([](const Home &) { return true; });
  }
  Operand overflowArea() { return statics.foreignData("matcha_overflow"); }

  machine::Block *rareWay = nullptr;
};

} // namespace matcha::backend
