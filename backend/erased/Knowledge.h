// What the optimiser knows of a global. For a library's global, this is what its module file keeps.
#pragma once

#include "backend/erased/Program.h"
#include "ir/Decl.h"

namespace matcha::backend {

/// What a computation does with a value. A null demand means that the value is not used at all.
struct Demand {
  /// It is surely evaluated, unless the computation fails first.
  bool strict = false;
  /// Any part of it may be used.
  bool whole = false;
  /// It is stored or passed on as a pointer, so taking it apart would mean building it again.
  bool boxed = false;
  /// If not null, it is taken apart as this, its type's only constructor.
  const Constructor *constructor = nullptr;
  ArrayRef<const Demand *> fields;
};

/// What a saturated call demands.
struct Signature {
  ArrayRef<const Demand *> parameters;
  /// No call returns.
  bool diverges = false;
  /// A call may have an effect that nothing after it can be evaluated ahead of.
  bool hasBarrier = false;
};

/// What is known of a value's structure, and so how the value can travel in registers.
struct Shape {
  enum class Form : uint8_t {
    /// There is no such value, or nothing looks at it.
    Absent,
    /// It travels as it is, in `slot`.
    Opaque,
    /// It is one of `variants`, and travels as their fields, after a tag if there are several.
    Data,
  };

  struct Variant {
    const Constructor *constructor;
    ArrayRef<Shape> fields;
  };

  Form form = Form::Absent;
  Slot slot;
  /// In order of tag.
  ArrayRef<Variant> variants;

  static Shape opaque(Slot slot) { return {Form::Opaque, slot}; }
  static Shape data(ArrayRef<Variant> variants) { return {Form::Data, Slot::value(), variants}; }
};

/// How a saturated call of a function becomes a call of its worker.
struct Convention {
  Atom worker;
  ArrayRef<Shape> parameters;
  /// Set if the worker gives the parts of the result.
  std::optional<Shape> result;
};

/// The two analyses that give a function a worker. The second works on what the first leaves.
enum class Split : uint8_t { ByDemand, ByShape };

struct Knowledge {
  ir::Inlining inlining = ir::Inlining::Default;
  /// Its object code is in the library's archive.
  bool isImported = false;
  /// It is a dictionary, or a function from dictionaries to a dictionary.
  bool isDictionary = false;
  /// The program's text mentions it exactly once, outside itself.
  bool isUsedOnce = false;
  /// No saturated call returns or, for a thunk, no evaluation.
  bool diverges = false;
  /// Its unfolding may lead back to itself.
  bool isRecursive = false;

  /// The atom that it merely renames.
  std::optional<Atom> alias;
  /// What to inline or specialise. Read it through GlobalTable::unfolding, which loads a library's on demand.
  Object *unfolding = nullptr;

  std::optional<Signature> signature;
  std::optional<Convention> conventions[2];

  std::optional<Convention> &convention(Split split) { return conventions[static_cast<size_t>(split)]; }
};

/// Whether an Eval, Call or Operation is known never to return.
inline bool diverges(const Expr *step) {
  if (const auto *operation = dyn_cast<Operation>(step)) return operation->op == Op::Raise;
  const auto *call = dyn_cast<Call>(step);
  const auto *eval = dyn_cast<Eval>(step);
  const Global *global = call ? call->callee.global() : eval ? eval->operand.global() : nullptr;
  return global && global->knowledge->diverges && (call ? call->arguments.size() : 0) >= global->arity();
}

} // namespace matcha::backend
