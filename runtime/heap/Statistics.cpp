#include "runtime/heap/Statistics.h"

#include "runtime/heap/Heap.h"

#include <cstdio>
#include <ctime>
#include <sys/resource.h>
#include <unistd.h>

namespace matcha::runtime {

Statistics statistics;

namespace {

void printGeneration(const char *name, const Statistics::Generation &generation) {
  dprintf(STDERR_FILENO, "%15zu %s collections, which copied %zu bytes in %.3f s\n", generation.collections, name,
          generation.copiedBytes, generation.seconds);
}

} // namespace

double secondsUsed() {
  timespec now = {};
  if (options.statistics) clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return double(now.tv_sec) + double(now.tv_nsec) * 1e-9;
}

void printStatistics() {
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  dprintf(STDERR_FILENO, "%15zu bytes allocated, up to the last collection\n", statistics.allocatedBytes);
  dprintf(STDERR_FILENO, "%15zu bytes live at most, at a major collection\n", statistics.maxLiveBytes);
  dprintf(STDERR_FILENO, "%15zu bytes of stack at most, at a collection\n", statistics.maxStackBytes);
  dprintf(STDERR_FILENO, "%15zu bytes resident at most\n", size_t(usage.ru_maxrss) * Kilobyte);
  printGeneration("minor", statistics.minor);
  printGeneration("major", statistics.major);
  dprintf(STDERR_FILENO, "%15.3f s in all\n", secondsUsed());
}

} // namespace matcha::runtime
