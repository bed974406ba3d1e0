#include "runtime/heap/Memory.h"

#include "runtime/Fatal.h"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <unistd.h>

namespace matcha::runtime {

Memory memory;

namespace {

constexpr size_t Unlimited = SIZE_MAX;

// Note [Stack overflow]
// Compiled code never checks the stack pointer. The stack ends in pages that cannot be touched, more of them than a
// frame can span, and the fault is turned into a message. The Haskell stack is not the C stack, so the handler has
// room.
constexpr size_t GuardBytes = 2 * HugePageBytes;
Word guardStart;

void onFault(int signalNumber, siginfo_t *fault, void *) {
  if (addressOf(fault->si_addr) - guardStart < GuardBytes)
    die(2, "stack overflow", options.maxStack ? ": the stack has reached MATCHA_MAX_STACK" : ": out of memory");
  signal(signalNumber, SIG_DFL);
  raise(signalNumber);
}

size_t controlGroupLimit() {
  int file = open("/sys/fs/cgroup/memory.max", O_RDONLY | O_CLOEXEC);
  if (file < 0) return Unlimited;
  char text[32] = {};
  size_t limit = read(file, text, sizeof text - 1) > 0 ? strtoull(text, nullptr, 10) : 0;
  close(file);
  return limit ? limit : Unlimited;
}

size_t physicalMemory() {
  struct sysinfo machine = {};
  sysinfo(&machine);
  return std::min<size_t>((machine.totalram + machine.totalswap) * machine.mem_unit, controlGroupLimit());
}

size_t addressSpaceLimit() {
  size_t smallest = Unlimited;
  for (int resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit = {};
    if (getrlimit(resource, &limit) == 0) smallest = std::min<size_t>(smallest, limit.rlim_cur);
  }
  return smallest;
}

void *tryMap(size_t bytes) {
  void *pages = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return pages == MAP_FAILED ? nullptr : pages;
}

/// Maps `bytes` at a huge page's boundary. If the system refuses, `bytes` becomes what it grants.
Word mapUpTo(size_t &bytes) {
  for (; bytes >= BlockBytes; bytes = bytes / 2 / BlockBytes * BlockBytes)
    if (void *pages = tryMap(bytes + HugePageBytes)) return roundUp(addressOf(pages), HugePageBytes);
  dieOutOfMemory();
}

void advise(Word start, size_t bytes, int advice) { madvise(reinterpret_cast<void *>(start), bytes, advice); }

} // namespace

void *mapPages(size_t bytes) {
  void *pages = tryMap(bytes);
  if (!pages) dieOutOfMemory();
  return pages;
}

void startWithSmallPages(const Word *start) { advise(addressOf(start), HugePageBytes, MADV_NOHUGEPAGE); }

void Memory::reserve() {
  size_t physical = physicalMemory();
  budget = physical / 5 * 4;
  // Under a limit on address space, an eighth is left for code, GMP's scratch space and the collector's lists.
  size_t space = addressSpaceLimit() / 8 * 7;
  size_t stack = std::min(options.maxStack ? options.maxStack : budget, space / 3);
  reserveStack(roundUp(stack, BlockBytes));

  size_t heap = std::min(2 * physical, space - stack) / BlockBytes * BlockBytes;
  heapStart = mapUpTo(heap);
  blockCount = heap / BlockBytes;
  advise(heapStart, heap, MADV_HUGEPAGE);
  uses = static_cast<BlockUse *>(mapPages(blockCount));
}

void Memory::reserveStack(size_t bytes) {
  bytes += GuardBytes;
  guardStart = mapUpTo(bytes);
  if (bytes <= GuardBytes) dieOutOfMemory();
  mprotect(reinterpret_cast<void *>(guardStart), GuardBytes, PROT_NONE);
  stackBase = reinterpret_cast<Word *>(guardStart + bytes);
  // Most stacks stay shallow, and a huge page takes time to clear.
  advise(guardStart, bytes - BlockBytes, MADV_HUGEPAGE);

  struct sigaction action = {};
  action.sa_sigaction = onFault;
  action.sa_flags = SA_SIGINFO;
  sigaction(SIGSEGV, &action, nullptr);
}

size_t Memory::heapAllowance() const {
  size_t allowance = std::min(budget - std::min(budget, deepestStack), blockCount * BlockBytes);
  return options.maxHeap ? std::min(allowance, options.maxHeap) : allowance;
}

Word *Memory::takeBlocks(size_t bytes, BlockUse use) {
  size_t wanted = roundUp(bytes, BlockBytes) / BlockBytes;
  usedBytes += wanted * BlockBytes;
  if (use != BlockUse::Young && usedBytes > heapAllowance()) dieOutOfMemory();

  while (firstFree < blockCount && uses[firstFree] != BlockUse::Free) ++firstFree;
  size_t start = wanted >= lastRunLength ? std::max(firstFree, lastRun) : firstFree;
  for (size_t end = start; end - start < wanted; ++end) {
    if (end >= blockCount) dieOutOfMemory();
    if (uses[end] != BlockUse::Free) start = end + 1;
  }
  lastRun = start;
  lastRunLength = wanted;
  firstUntouched = std::max(firstUntouched, start + wanted);

  auto *first = reinterpret_cast<Word *>(heapStart + start * BlockBytes);
  setUse(first, bytes, use == BlockUse::Large ? BlockUse::LargeTail : use);
  uses[start] = use;
  return first;
}

void Memory::setUse(const Word *first, size_t bytes, BlockUse use) {
  std::fill_n(uses + indexOf(first), roundUp(bytes, BlockBytes) / BlockBytes, use);
}

void Memory::freeBlocks(const Word *first, size_t bytes) {
  setUse(first, bytes, BlockUse::Free);
  usedBytes -= roundUp(bytes, BlockBytes);
  firstFree = std::min(firstFree, indexOf(first));
  lastRun = 0;
}

void Memory::releaseFreeBlocks(size_t keptBytes) {
  size_t start = firstFree;
  for (size_t kept = 0; start < firstUntouched && kept < keptBytes; ++start)
    if (uses[start] == BlockUse::Free) kept += BlockBytes;

  for (size_t end = start; start < firstUntouched; start = ++end) {
    while (end < firstUntouched && uses[end] == BlockUse::Free) ++end;
    Word from = roundUp(heapStart + start * BlockBytes, HugePageBytes);
    Word to = (heapStart + end * BlockBytes) / HugePageBytes * HugePageBytes;
    if (from < to) advise(from, to - from, MADV_DONTNEED);
    if (end == firstUntouched) firstUntouched = start;
  }
}

void Memory::noteStackPointer(const Word *sp) {
  stackBytes = (stackBase - sp) * WordBytes;
  deepestStack = std::max(deepestStack, stackBytes);
  if (usedBytes > heapAllowance()) dieOutOfMemory();
}

void Memory::releaseStack() {
  size_t kept = 2 * stackBytes + 8 * HugePageBytes;
  if (deepestStack <= kept) return;
  Word end = (addressOf(stackBase) - kept) / HugePageBytes * HugePageBytes;
  advise(guardStart, end - guardStart, MADV_DONTNEED);
  deepestStack = kept;
}

} // namespace matcha::runtime
