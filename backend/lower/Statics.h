// What is known of a unit before it runs: its symbols, its static objects, and the closures whose code is yet to be
// made.
#pragma once

#include "backend/Backend.h"
#include "backend/lower/Layout.h"
#include "backend/lower/Liveness.h"

#include <llvm/ADT/StringMap.h>

namespace matcha::backend {

/// The code of a function or thunk.
struct Closure {
  const Object *object = nullptr;
  /// The variable by which the closure knows itself, if it is on the heap.
  Variable *self = nullptr;
  SmallVector<Variable *, 8> captures;
  machine::Symbol *procedure = nullptr;
  machine::Symbol *descriptor = nullptr;

  bool isStatic() const { return !self; }
  Layout layout() const;
  /// For a selector thunk that captures its record, the position of the field.
  std::optional<unsigned> selectedPointer() const;
};

/// The record of a selector thunk, and which of its pointers is wanted.
std::optional<std::pair<Atom, unsigned>> asPointerSelector(const Object &object);

/// A function that can be called directly.
struct KnownFunction {
  machine::Symbol *procedure = nullptr;
  size_t arity = 0;
};

class Statics {
public:
  Statics(machine::Program &program, const Unit &unit, Level level);

  /// Makes the static object of a global of the unit, and queues its code.
  void define(const Global &global);
  /// Makes the objects of a Let static, if they are values that hold only constants.
  bool tryDefine(const Let &let);
  /// Queues the code of a closure on the heap.
  const Closure &addClosure(const Binding &binding);
  /// Null when none is left. What is defined from now on belongs to the group of that closure.
  const Closure *nextClosure();

  /// The value of an atom that needs no register.
  std::optional<machine::Operand> constant(Atom atom);
  std::optional<KnownFunction> knownFunction(Atom atom);
  machine::Symbol *foreignFunction(StringRef name) { return foreign(machine::Symbol::Kind::ForeignFunction, name); }
  machine::Operand foreignData(StringRef name) {
    return machine::Operand::address(foreign(machine::Symbol::Kind::ForeignData, name));
  }

  machine::Program &program;
  const Level level;
  Liveness liveness;

private:
  struct GlobalSymbols {
    machine::Symbol *object = nullptr;
    machine::Symbol *procedure = nullptr;
  };

  GlobalSymbols declare(const Global &global);
  GlobalSymbols symbolsOf(const Global &global);
  machine::Symbol *foreign(machine::Symbol::Kind kind, StringRef name);
  machine::Symbol *addLocal(machine::Symbol::Kind kind, Name name);
  machine::Symbol *localProcedure(const Binding &binding);
  Closure &queue(const Object &object, machine::Symbol *procedure);
  void fill(machine::Symbol &symbol, const Object &object, machine::Symbol *procedure);

  DenseMap<const Global *, GlobalSymbols> globals;
  /// The name of each group.
  std::vector<std::string> groupNames;
  uint32_t group = 0;
  DenseMap<const Variable *, machine::Operand> constants;
  DenseMap<const Variable *, KnownFunction> localFunctions;
  DenseMap<std::pair<uint32_t, Name>, machine::Symbol *> texts;
  llvm::StringMap<machine::Symbol *> foreigners;
  std::deque<Closure> closures;
  size_t closuresTaken = 0;
};

} // namespace matcha::backend
