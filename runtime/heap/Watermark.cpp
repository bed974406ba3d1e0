#include "runtime/heap/Watermark.h"

#include "runtime/heap/Interrupt.h"
#include "runtime/heap/Memory.h"

namespace matcha::runtime {

Watermark watermark;

namespace {

constexpr unsigned FramesPerRetreat = 128;

MATCHA_CODE void crossWatermark(MATCHA_ALL_REGISTERS) {
  watermark.retreat();
  MATCHA_JUMP_WITH_ALL(frameInfo(sp)->entry);
}

constinit const FrameInfo watermarkFrame = pointerFrame(MATCHA_ENTRY(crossWatermark), 0);

} // namespace

Word *bottomFrame() { return memory.stackBase - 1; }

void Watermark::place(Word *newFrame) {
  frame = newFrame;
  descriptor = frame[0];
  if (frame != bottomFrame()) frame[0] = addressOf(&watermarkFrame);
}

Word *Watermark::lift() {
  frame[0] = descriptor;
  return frame;
}

void Watermark::retreat() {
  Word *lower = lift();
  for (unsigned passed = 0; passed < FramesPerRetreat && lower != bottomFrame(); ++passed) lower = nextFrame(lower);
  place(lower);
}

} // namespace matcha::runtime
