#include "runtime/Fatal.h"

#include "runtime/Options.h"
#include "runtime/system/System.h"

#include <cstdio>
#include <cstdlib>
#include <unistd.h>

namespace matcha::runtime {

void die(int status, const char *message, const char *detail) {
  matcha_flush_all();
  dprintf(STDERR_FILENO, "%s: %s%s\n", matcha_program_name(), message, detail);
  exit(status);
}

void dieOutOfMemory() { die(251, "out of memory", options.maxHeap ? ": the heap has reached MATCHA_MAX_HEAP" : ""); }

} // namespace matcha::runtime
