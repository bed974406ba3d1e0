#include "driver/repl/Isolation.h"

#include "driver/Output.h"
#include "support/ModuleFile.h"
#include "support/Timing.h"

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

[[noreturn]] void beCopy(function_ref<bool()> work, int standardInput) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  std::signal(SIGINT, SIG_DFL);
  maskInterrupts(SIG_UNBLOCK);
  dup2(standardInput, STDIN_FILENO);
  bool succeeded = false;
  try {
    succeeded = work();
  } catch (const BadModuleFile &damage) {
    printToStderr(fmt::format("matcha: error[damaged-library]: {}\n", damage.what()));
  } catch (const std::exception &bug) {
    printToStderr(fmt::format("matcha: internal error in the pass `{}`: {}\n", PassTimer::current(), bug.what()));
  }
  _exit(succeeded ? EXIT_SUCCESS : EXIT_FAILURE);
}

/// Returns its status. While there is nothing to feed it, the pauses grow.
int waitFor(pid_t copy, Input *input) {
  constexpr unsigned ShortestPause = 20, LongestPause = 5000;
  bool feeds = input && !input->isTerminal();
  int status = 0;
  for (unsigned pause = ShortestPause;;) {
    pid_t ended = waitpid(copy, &status, feeds ? WNOHANG : 0);
    if (ended == copy || (ended < 0 && errno != EINTR)) return status;
    if (!feeds) continue;
    pause = input->feed() ? ShortestPause : std::min(2 * pause, LongestPause);
    usleep(pause);
  }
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

Outcome isolated(function_ref<bool()> work, Input *input) {
  int standardInput = input ? input->lend() : STDIN_FILENO;
  maskInterrupts(SIG_BLOCK);
  pid_t copy = fork();
  if (copy == 0) beCopy(work, standardInput);
  if (copy < 0) printToStderr(fmt::format("matcha: cannot start a process: {}\n", std::strerror(errno)));
  runningCopy = copy;
  maskInterrupts(SIG_UNBLOCK);
  if (interrupted && copy > 0) kill(copy, SIGINT);
  int status = copy > 0 ? waitFor(copy, input) : 0;
  runningCopy = 0;
  if (input) input->reclaim();

  if (copy < 0) return Outcome::Killed;
  if (!WIFSIGNALED(status)) return WEXITSTATUS(status) == EXIT_SUCCESS ? Outcome::Succeeded : Outcome::Failed;
  int signal = WTERMSIG(status);
  printToStderr(signal == SIGINT ? "Interrupted.\n" : fmt::format("{}.\n", strsignal(signal)));
  return Outcome::Killed;
}

} // namespace matcha::driver::repl
