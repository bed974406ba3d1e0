#include "driver/Process.h"

#include "driver/Commands.h"
#include "support/Activity.h"

#include <llvm/Support/Compiler.h>
#include <llvm/Support/ErrorHandling.h>
#include <llvm/Support/thread.h>

#include <csignal>
#include <cstring>
#include <new>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>
#include <unistd.h>

#if LLVM_ADDRESS_SANITIZER_BUILD
/// LLVM's libraries are not instrumented, so they never unpoison what the instrumented copy of their allocator poisons.
extern "C" const char *__asan_default_options() { return "allow_user_poisoning=0"; }
/// libedit leaks two strings that LLVM's line editor gives it. Matcha itself never calls this function.
extern "C" const char *__lsan_default_suppressions() { return "leak:wcsdup"; }
#endif

namespace matcha::driver {
namespace {

constexpr size_t LargestStack = size_t{2} << 30;
constexpr size_t SmallestStack = size_t{8} << 20;
constexpr size_t GuardSize = size_t{1} << 20;

char *guard = nullptr;
function_ref<void()> *pendingWork = nullptr;

/// Safe in a signal handler.
[[noreturn]] void dieSaying(ExitStatus status, StringRef what, StringRef how = "") {
  auto say = [](StringRef part) { std::ignore = write(STDERR_FILENO, part.data(), part.size()); };
  say(what);
  llvm::for_each(currentActivity(), say);
  llvm::for_each(std::array<StringRef, 3>{how.empty() ? "" : ": ", how, "\n"}, say);
  _exit(int(status));
}

[[noreturn]] void outOfMemory() { dieSaying(ExitStatus::BadInput, "matcha: error[limit]: out of memory in "); }

[[noreturn]] void crashed(StringRef how) { dieSaying(ExitStatus::Bug, "matcha: internal error in ", how); }

void onFault(int signal, siginfo_t *fault, void *) {
  auto *address = static_cast<char *>(fault->si_addr);
  if (signal == SIGSEGV && address >= guard && address < guard + GuardSize)
    dieSaying(ExitStatus::BadInput, "matcha: error[limit]: the program nests too deeply for ");
  crashed(sigdescr_np(signal));
}

void handleFailures() {
  std::set_new_handler(outOfMemory);
  llvm::install_bad_alloc_error_handler([](void *, const char *, bool) { outOfMemory(); });
  llvm::install_fatal_error_handler([](void *, const char *reason, bool) { crashed(reason); });
  static char handlerStack[1 << 16];
  stack_t alternate{.ss_sp = handlerStack, .ss_flags = 0, .ss_size = sizeof handlerStack};
  if (!LLVM_ADDRESS_SANITIZER_BUILD) sigaltstack(&alternate, nullptr);
  struct sigaction action{};
  action.sa_sigaction = onFault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK;
  // ASan says more of the other signals.
  for (int signal : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT})
    if (!LLVM_ADDRESS_SANITIZER_BUILD || signal == SIGABRT) sigaction(signal, &action, nullptr);
}

/// A quarter of a limited address space, which leaves the rest for the heap.
MutableArrayRef<char> reserveStack() {
  rlimit space{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &space);
  for (size_t size = LargestStack; size >= SmallestStack; size /= 2) {
    if (size > space.rlim_cur / 4 && size > SmallestStack) continue;
    void *start =
        mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (start == MAP_FAILED) continue;
    // A huge page would make every start clear 2 MB.
    madvise(start, size, MADV_NOHUGEPAGE);
    mprotect(start, GuardSize, PROT_NONE);
    return {static_cast<char *>(start), size};
  }
  outOfMemory();
}

/// The waiting thread takes no signal, so that each interrupts the work, as it would with one thread.
void runOnThread(function_ref<void()> work) {
  llvm::thread worker(std::optional<unsigned>(LargestStack), work);
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, nullptr);
  worker.join();
}

} // namespace

void runOnLargeStack(function_ref<void()> work) {
  handleFailures();
  // ASan cannot follow a switch of stacks. Elsewhere a second thread would only slow `malloc` down.
  if (LLVM_ADDRESS_SANITIZER_BUILD) return runOnThread(work);

  MutableArrayRef<char> stack = reserveStack();
  guard = stack.data();
  pendingWork = &work;

  ucontext_t caller, callee;
  getcontext(&callee);
  callee.uc_stack.ss_sp = stack.data();
  callee.uc_stack.ss_size = stack.size();
  callee.uc_link = &caller;
  makecontext(&callee, [] { (*pendingWork)(); }, 0);
  swapcontext(&caller, &callee);
  pendingWork = nullptr;
}

} // namespace matcha::driver
