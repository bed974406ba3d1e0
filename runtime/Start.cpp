// The start of every program.

#include "runtime/Start.h"

#include "runtime/heap/Heap.h"
#include "runtime/heap/Policy.h"
#include "runtime/heap/Statistics.h"
#include "runtime/heap/Watermark.h"
#include "runtime/system/System.h"

namespace matcha::runtime {

MATCHA_CODE void returnToC(Word *, Word *hp, Value, Word, Word, Word, Word, Word, Word, Word) {
  matcha_heap_pointer = hp;
}

void startRuntime(int argc, char **argv) {
  matcha_system_start(argc, argv);
  readOptions();
  if (options.statistics) on_exit([](int, void *) { printStatistics(); }, nullptr);
  memory.reserve();
  policy.start();
  heap.create();
  bottomFrame()[0] = addressOf(&stopFrame<0>);
  watermark.place(bottomFrame());
}

void runAction(Word *sp, Value action) { matcha_apply_1(sp, matcha_heap_pointer, action, Token, 0, 0, 0, 0, 0, 0); }

} // namespace matcha::runtime

using namespace matcha::runtime;

/// The action that the program runs.
extern "C" const Value matcha_program;

int main(int argc, char **argv) {
  startRuntime(argc, argv);
  runAction(bottomFrame(), matcha_program);
  exitProgram();
}

MATCHA_PROCESS_ENTRY(_start, main)
