// Evaluating and updating thunks, and throwing and catching exceptions.

#include "runtime/Machine.h"
#include "runtime/heap/Heap.h"
#include "runtime/heap/Watermark.h"

#include <utility>

namespace matcha::runtime {

Word matcha_overflow[OverflowWords];

namespace {

/// A static thunk lies below the heap, but must be remembered like an old one.
MATCHA_CODE void updateAndRemember(MATCHA_REGISTERS) {
  Word *thunk = objectOf(sp[1]);
  thunk[0] = node;
  if (heap.isYoung(node)) heap.rememberedSlots.push(thunk);
  sp += 2;
  MATCHA_RETURN;
}

MATCHA_CODE void update(MATCHA_REGISTERS) {
  auto *thunk = reinterpret_cast<Word *>(sp[1]);
  if (thunk > hp) [[unlikely]]
    MATCHA_JUMP(updateAndRemember);
  thunk[0] = node;
  sp += 2;
  MATCHA_RETURN;
}

MATCHA_CODE void enterBlackHole(Word *, Word *) { die(1, "<<loop>>"); }

MATCHA_CODE void raiseAgain(MATCHA_REGISTERS) {
  node = objectOf(node)[1];
  MATCHA_JUMP(matcha_raise);
}

MATCHA_CODE void leaveHandler(MATCHA_REGISTERS) {
  sp += 2;
  MATCHA_RETURN;
}

constinit const ClosureInfo raisingThunk = thunkInfo(MATCHA_ENTRY(raiseAgain), 1, 0);
constinit const FrameInfo catchFrame = pointerFrame(MATCHA_ENTRY(leaveHandler), 1);

void makeRaise(Word *thunk, Value exception) {
  thunk[0] = addressOf(&raisingThunk);
  thunk[1] = exception;
  if (!heap.isYoung(addressOf(thunk))) heap.rememberedSlots.push(&thunk[1]);
}

/// Pops frames up to the nearest handler, and returns its frame. Each thunk on the way is left to throw the same.
Word *unwind(Word *frame, Value exception) {
  for (;; frame = nextFrame(frame)) {
    if (frame == bottomFrame()) die(1, "an exception was not caught");
    if (watermark.isAt(frame)) watermark.retreat();
    const FrameInfo *info = frameInfo(frame);
    if (info == &catchFrame) return frame;
    if (info == &matcha_update_frame || info == &matcha_static_update_frame) makeRaise(objectOf(frame[1]), exception);
  }
}

template <unsigned Field> MATCHA_CODE void pickField(MATCHA_REGISTERS) {
  node = objectOf(node)[1 + Field];
  sp += 1;
  MATCHA_JUMP(matcha_evaluate);
}

template <unsigned Field> constinit const FrameInfo pickFrame = pointerFrame(MATCHA_ENTRY(pickField<Field>), 0);

template <unsigned Field> MATCHA_CODE void enterSelector(MATCHA_REGISTERS) {
  sp = pushUpdateFrame(sp, node) - 1;
  node = objectOf(node)[1];
  if (tagOf(node) == ThunkTag && tagOf(objectOf(node)[0])) node = objectOf(node)[0];
  if (tagOf(node) != ThunkTag) MATCHA_JUMP(pickField<Field>);
  sp[0] = addressOf(&pickFrame<Field>);
  MATCHA_ENTER;
}

template <unsigned... Fields> constexpr auto selectorInfos(std::integer_sequence<unsigned, Fields...>) {
  return std::array{ClosureInfo{MATCHA_ENTRY(enterSelector<Fields>), 1, ClosureKind::Selector, 1, 0, Fields}...};
}

} // namespace

constinit const FrameInfo matcha_update_frame = pointerFrame(MATCHA_ENTRY(update), 1);
constinit const FrameInfo matcha_static_update_frame = pointerFrame(MATCHA_ENTRY(updateAndRemember), 1);
constinit const ClosureInfo matcha_black_hole = thunkInfo(MATCHA_ENTRY(enterBlackHole), 0, 1);
extern "C" constinit const std::array<ClosureInfo, StockSelectors> matcha_selector_thunks =
    selectorInfos(std::make_integer_sequence<unsigned, StockSelectors>());

MATCHA_CODE void matcha_evaluate(MATCHA_REGISTERS) {
  if (tagOf(node) == ThunkTag) {
    Word header = objectOf(node)[0];
    if (tagOf(header) == 0) MATCHA_ENTER;
    node = header;
  }
  MATCHA_RETURN;
}

MATCHA_CODE void matcha_raise(MATCHA_REGISTERS) {
  Word *frame = unwind(sp, node);
  a1 = node;
  a2 = Token;
  node = frame[1];
  sp = frame + 2;
  MATCHA_JUMP(matcha_apply_2);
}

MATCHA_CODE void matcha_catch(MATCHA_REGISTERS) {
  sp -= 2;
  sp[0] = addressOf(&catchFrame);
  sp[1] = a1;
  a1 = Token;
  MATCHA_JUMP(matcha_apply_1);
}

} // namespace matcha::runtime
