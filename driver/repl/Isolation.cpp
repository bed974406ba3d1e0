#include "driver/repl/Isolation.h"

#include "driver/Output.h"
#include "support/Activity.h"
#include "support/ModuleFile.h"

#include <atomic>
#include <csignal>
#include <cstring>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace matcha::driver::repl {
namespace {

std::atomic<pid_t> runningCopy = 0;
std::atomic<bool> interrupted = false;

void onInterrupt(int) {
  interrupted = true;
  // A terminal signals the copy itself, but `kill` does not.
  if (pid_t copy = runningCopy; copy > 0) kill(copy, SIGINT);
}

void maskInterrupts(int how) {
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGINT);
  sigprocmask(how, &signals, nullptr);
}

[[noreturn]] void beCopy(function_ref<bool()> work) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  std::signal(SIGINT, SIG_DFL);
  maskInterrupts(SIG_UNBLOCK);
  bool succeeded = false;
  try {
    succeeded = work();
  } catch (const BadModuleFile &damage) {
    printToStderr(fmt::format("matcha: error[damaged-library]: {}\n", damage.what()));
  } catch (const std::exception &bug) {
    printToStderr(describeBug(bug.what()));
  }
  _exit(succeeded ? EXIT_SUCCESS : EXIT_FAILURE);
}

} // namespace

void catchInterrupts() {
  struct sigaction action{};
  action.sa_handler = onInterrupt;
  sigaction(SIGINT, &action, nullptr);
  // If the caller ignored this signal, a copy's status would be lost.
  std::signal(SIGCHLD, SIG_DFL);
}

bool takeInterrupt() { return interrupted.exchange(false); }

bool isInterrupted() { return interrupted; }

void reportSignal(int status) {
  if (!WIFSIGNALED(status)) return;
  printToStderr(WTERMSIG(status) == SIGINT ? "Interrupted.\n" : fmt::format("{}.\n", strsignal(WTERMSIG(status))));
}

Outcome isolated(function_ref<bool()> work) {
  maskInterrupts(SIG_BLOCK);
  pid_t copy = fork();
  if (copy == 0) beCopy(work);
  if (copy < 0) printToStderr(fmt::format("matcha: cannot start a process: {}\n", std::strerror(errno)));
  runningCopy = copy;
  maskInterrupts(SIG_UNBLOCK);
  if (interrupted && copy > 0) kill(copy, SIGINT);
  int status = 0;
  while (copy > 0 && waitpid(copy, &status, 0) < 0 && errno == EINTR) continue;
  runningCopy = 0;

  if (copy < 0) return Outcome::Killed;
  if (!WIFSIGNALED(status)) return WEXITSTATUS(status) == EXIT_SUCCESS ? Outcome::Succeeded : Outcome::Failed;
  reportSignal(status);
  return Outcome::Killed;
}

} // namespace matcha::driver::repl
