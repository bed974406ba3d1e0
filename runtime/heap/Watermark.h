// Keeps minor collections from scanning a deep stack again and again.
//
// The frames from the watermark down hold no young pointers. To learn when the program returns to them, the watermark's
// frame has its descriptor swapped for one that moves the watermark down and then resumes the real frame.
#pragma once

#include "runtime/Object.h"

namespace matcha::runtime {

class Watermark {
public:
  void place(Word *newFrame);
  /// Puts the real descriptor back, and returns the frame. The stack can be walked until the next `place`.
  Word *lift();
  /// Moves the watermark some frames down.
  void retreat();
  bool isAt(const Word *candidate) const { return candidate == frame; }

private:
  Word *frame = nullptr;
  Word descriptor = 0;
};

extern Watermark watermark;

/// The lowest frame of the stack, which has no slots.
Word *bottomFrame();

} // namespace matcha::runtime
