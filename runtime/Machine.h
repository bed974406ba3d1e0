// The calling convention of Haskell code (Note [Registers] in Abi.h), for the parts of the runtime that take part in
// it, and the entry points that compiled code jumps to.
#pragma once

#include "runtime/Object.h"

#include <array>

#define MATCHA_CODE [[clang::preserve_none]]
#define MATCHA_REGISTERS Word *sp, Word *hp, Value node, Word a1, Word a2, Word a3, Word a4, Word a5, Word a6, Word a7
/// Goes on at `target`, with the registers as they are now.
#define MATCHA_JUMP(target) [[clang::musttail]] return (target)(sp, hp, node, a1, a2, a3, a4, a5, a6, a7)
/// Returns `node` to the top frame.
#define MATCHA_RETURN MATCHA_JUMP(codeOf(frameInfo(sp)->entry))
/// Enters `node`, which is a function or an unevaluated thunk.
#define MATCHA_ENTER MATCHA_JUMP(codeOf(closureInfo(objectOf(node)[0])->entry))

namespace matcha::runtime {

using Code = void(MATCHA_REGISTERS) MATCHA_CODE;

inline Code *codeOf(const EntryInfo &entry) { return reinterpret_cast<Code *>(entry.code); }

/// The descriptors of the runtime's own code are constants, although C++ calls the cast in them not constant.
#define MATCHA_ENTRY(code) EntryInfo{__builtin_constant_p(0) ? reinterpret_cast<void (*)()>(code) : nullptr, 0}

/// A frame that holds only pointers and expects one.
constexpr FrameInfo pointerFrame(EntryInfo entry, unsigned slots) {
  return {entry, slots, 1, {uint8_t((1U << slots) - 1)}};
}

constexpr ClosureInfo thunkInfo(EntryInfo entry, uint16_t pointers, uint16_t scalars) {
  return {entry, 1, ClosureKind::Thunk, pointers, scalars, 0};
}

/// The argument that stands for the state of the world.
inline constexpr Value Token = nullaryConstructor(0);

extern "C" {

extern Word matcha_overflow[OverflowWords];

/// Holds the thunk whose value is being computed. The second is for top-level thunks.
extern const FrameInfo matcha_update_frame, matcha_static_update_frame;
/// The header of a thunk whose value is being computed.
extern const ClosureInfo matcha_black_hole;

/// Returns the value of `node`.
MATCHA_CODE void matcha_evaluate(MATCHA_REGISTERS);
/// Throws `node`.
MATCHA_CODE void matcha_raise(MATCHA_REGISTERS);
/// Runs the action `node` under the handler `a1`.
MATCHA_CODE void matcha_catch(MATCHA_REGISTERS);
/// Apply `node`, evaluated or not, to that many arguments. There are more, up to `ArgumentRegisters`.
MATCHA_CODE void matcha_apply_1(MATCHA_REGISTERS);
MATCHA_CODE void matcha_apply_2(MATCHA_REGISTERS);
}

/// Collects, then returns `node` to the top frame.
MATCHA_CODE void collectAndReturn(MATCHA_REGISTERS);

/// Starts on the thunk `node`. Its payload stays readable until the next collection.
inline Word *pushUpdateFrame(Word *sp, Value node) {
  objectOf(node)[0] = addressOf(&matcha_black_hole);
  sp[-1] = node;
  sp[-2] = addressOf(node < LowestHeapAddress ? &matcha_static_update_frame : &matcha_update_frame);
  return sp - 2;
}

} // namespace matcha::runtime
