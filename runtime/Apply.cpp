// Calls to unknown functions, by eval/apply: evaluate the function, then compare its arity with the arguments.
//
// A partial application is an ordinary function closure that holds a function and its first arguments. Its code puts
// them in front of the rest. That function may be a partial application too.

#include "runtime/Machine.h"
#include "runtime/heap/Heap.h"

#include <cstring>
#include <utility>

namespace matcha::runtime {

namespace {

using Arguments = std::array<Word, ArgumentRegisters>;

#define MATCHA_ARGUMENTS                                                                                               \
  Arguments { a1, a2, a3, a4, a5, a6, a7 }
#define MATCHA_SET_ARGUMENTS(all)                                                                                      \
  a1 = all[0], a2 = all[1], a3 = all[2], a4 = all[3], a5 = all[4], a6 = all[5], a7 = all[6]

/// Runs `step(0)` to `step(Count - 1)`, each with a constant index, so that an array of arguments stays in registers.
template <unsigned Count, class Step> [[gnu::always_inline]] void repeat(Step step) {
  [&]<unsigned... Index>(std::integer_sequence<unsigned, Index...>)
      __attribute__((always_inline)) { (step(Index), ...); }(std::make_integer_sequence<unsigned, Count>());
}

/// Replaces the first `Count` arguments by words from memory.
template <unsigned Count> [[gnu::always_inline]] Arguments loadFirst(Arguments arguments, const Word *source) {
  repeat<Count>([&](unsigned index) { arguments[index] = source[index]; });
  return arguments;
}

/// A partial application's descriptor gives no arity.
[[gnu::always_inline]] inline Word arityOf(Value function) {
  if (tagOf(function) != LargeTag) [[likely]]
    return tagOf(function);
  for (Word held = 0;; function = objectOf(function)[1]) {
    const ClosureInfo *info = closureInfo(objectOf(function)[0]);
    if (info->detail) return info->detail - held;
    held += info->pointers - 1;
  }
}

template <unsigned Held> MATCHA_CODE void enterPartial(MATCHA_REGISTERS) {
  const Word *partial = objectOf(node);
  node = partial[1];
  Arguments given = MATCHA_ARGUMENTS, all;
  if (Word arity = arityOf(node); arity > ArgumentRegisters) [[unlikely]] {
    for (Word index = arity - ArgumentRegisters; index-- > Held;)
      matcha_overflow[index] = matcha_overflow[index - Held];
    repeat<Held>([&](unsigned index) { matcha_overflow[index] = given[ArgumentRegisters - Held + index]; });
  }
  repeat<ArgumentRegisters>(
      [&](unsigned index) { all[index] = index < Held ? partial[2 + index] : given[index - Held]; });
  MATCHA_SET_ARGUMENTS(all);
  MATCHA_ENTER;
}

template <unsigned Held>
constinit const ClosureInfo partialInfo = {MATCHA_ENTRY(enterPartial<Held>), 0, ClosureKind::Function, 1 + Held, 0, 0};

template <unsigned Count> MATCHA_CODE void apply(MATCHA_REGISTERS);

template <unsigned Count> MATCHA_CODE void applyToSaved(MATCHA_REGISTERS) {
  Arguments all = loadFirst<Count>(MATCHA_ARGUMENTS, sp + 1);
  MATCHA_SET_ARGUMENTS(all);
  sp += 1 + Count;
  MATCHA_JUMP(apply<Count>);
}

template <unsigned Count> constinit const FrameInfo applyFrame = pointerFrame(MATCHA_ENTRY(applyToSaved<Count>), Count);

/// Pushes a frame that applies what it is given to the arguments from `First` up to `End`.
template <unsigned First, unsigned End> [[gnu::always_inline]] Word *saveArguments(Word *sp, Arguments arguments) {
  sp -= 1 + End - First;
  sp[0] = addressOf(&applyFrame<End - First>);
  repeat<End - First>([&](unsigned index) { sp[1 + index] = arguments[First + index]; });
  return sp;
}

template <unsigned Count, unsigned Arity = 1>
[[gnu::always_inline]] Word *saveSurplus(Word *sp, Word arity, Arguments arguments) {
  if constexpr (Arity == Count)
    return sp;
  else if (arity == Arity)
    return saveArguments<Arity, Count>(sp, arguments);
  else
    return saveSurplus<Count, Arity + 1>(sp, arity, arguments);
}

template <unsigned Count> MATCHA_CODE void apply(MATCHA_REGISTERS) {
  if (tagOf(node) == ThunkTag) {
    Word header = objectOf(node)[0];
    if (tagOf(header) == 0) {
      sp = saveArguments<0, Count>(sp, MATCHA_ARGUMENTS);
      MATCHA_ENTER;
    }
    node = header;
  }
  Word arity = arityOf(node);
  if (arity <= Count) {
    sp = saveSurplus<Count>(sp, arity, MATCHA_ARGUMENTS);
    MATCHA_ENTER;
  }
  if (hp > matcha_heap_limit) [[unlikely]] {
    sp = saveArguments<0, Count>(sp, MATCHA_ARGUMENTS);
    MATCHA_JUMP(collectAndReturn);
  }
  hp[0] = addressOf(&partialInfo<Count>);
  hp[1] = node;
  repeat<Count>([hp, held = MATCHA_ARGUMENTS](unsigned index) { hp[2 + index] = held[index]; });
  node = addressOf(hp) + functionTag(arity - Count);
  hp += 2 + Count;
  MATCHA_RETURN;
}

/// The code of a thunk that holds a function and its arguments.
template <unsigned Count> MATCHA_CODE void enterApplication(MATCHA_REGISTERS) {
  const auto *thunk = reinterpret_cast<const Word *>(node);
  sp = pushUpdateFrame(sp, node);
  node = thunk[1];
  Arguments all = loadFirst<Count>(MATCHA_ARGUMENTS, thunk + 2);
  MATCHA_SET_ARGUMENTS(all);
  if (Count < LargeTag && tagOf(node) == Count) MATCHA_ENTER;
  MATCHA_JUMP(apply<Count>);
}

/// The code of a thunk that holds a function of one unboxed word, and that word. A string literal is one.
MATCHA_CODE void enterScalarApplication(MATCHA_REGISTERS) {
  const auto *thunk = reinterpret_cast<const Word *>(node);
  sp = pushUpdateFrame(sp, node);
  node = thunk[1];
  a1 = thunk[2];
  MATCHA_ENTER;
}

} // namespace

extern "C" constinit const ClosureInfo matcha_scalar_application_thunk =
    thunkInfo(MATCHA_ENTRY(enterScalarApplication), 1, 1);

#define MATCHA_DEFINE_APPLY(count)                                                                                     \
  extern "C" MATCHA_CODE void matcha_apply_##count(MATCHA_REGISTERS) { MATCHA_JUMP(apply<count>); }                    \
  extern "C" constinit const EntryInfo matcha_apply_entry_##count = MATCHA_ENTRY(apply<count>);                        \
  extern "C" constinit const FrameInfo matcha_apply_frame_##count =                                                    \
      pointerFrame(MATCHA_ENTRY(applyToSaved<count>), count);                                                          \
  extern "C" constinit const ClosureInfo matcha_application_thunk_##count =                                            \
      thunkInfo(MATCHA_ENTRY(enterApplication<count>), 1 + count, 0);

MATCHA_DEFINE_APPLY(1)
MATCHA_DEFINE_APPLY(2)
MATCHA_DEFINE_APPLY(3)
MATCHA_DEFINE_APPLY(4)
MATCHA_DEFINE_APPLY(5)
MATCHA_DEFINE_APPLY(6)
MATCHA_DEFINE_APPLY(7)

} // namespace matcha::runtime
