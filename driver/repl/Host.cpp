#include "driver/repl/Host.h"

#include "driver/Executable.h"
#include "driver/Messages.h"
#include "driver/repl/Isolation.h"

#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace matcha::driver::repl {

std::unique_ptr<Host> Host::start(Compilation &compilation, Input &input) {
  std::unique_ptr<Host> host(new Host(input));
  std::optional<MemoryExecutable> program =
      MemoryExecutable::hold(compilation, linkHost(compilation.libraryFolder, host->runtime));
  if (!program) return nullptr;

  // A spare is the host's child, and becomes the prompt's when the host ends.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  int ends[2] = {-1, -1};
  host->image = memfd_create("matcha-input", MFD_CLOEXEC);
  int standardInput = input.share();
  pid_t child = host->image >= 0 && socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) == 0 ? fork() : -1;
  if (child == 0) {
    std::signal(SIGINT, SIG_IGN);
    dup2(standardInput, STDIN_FILENO);
    program->exec("<prompt>", {std::to_string(dup(ends[1])), std::to_string(dup(host->image))});
    _exit(EXIT_FAILURE);
  }
  std::string fault = child < 0 ? std::strerror(errno) : "its process did not start";
  host->socket = ends[0];
  if (ends[1] >= 0) close(ends[1]);
  host->state.host = child;
  if (child > 0) host->awaitReply();
  if (host->isAlive()) return host;
  compilation.report(CannotRun, fault);
  return nullptr;
}

Host::~Host() {
  if (isAlive()) {
    kill(pid_t(state.host), SIGKILL);
    waitpid(pid_t(state.host), nullptr, 0);
  }
  for (int descriptor : {socket, image})
    if (descriptor >= 0) close(descriptor);
}

bool Host::prepare(Compilation &compilation) const {
  std::optional<std::vector<std::string>> objects = generateCode(compilation);
  return objects &&
         writeImage(compilation, linkInput(*objects, compilation.libraryFolder, runtime, state.nextAddress), image);
}

bool Host::run() {
  send(socket, "", 1, MSG_NOSIGNAL);
  constexpr long ShortestPause = 20'000, LongestPause = 5'000'000, PauseAtTerminal = 100'000'000;
  pollfd reply{socket, POLLIN, 0};
  for (timespec pause{0, ShortestPause}; ppoll(&reply, 1, &pause, nullptr) <= 0;) {
    // A terminal signals the host itself, but `kill` does not, and the host ignores it until the input starts.
    if (isInterrupted() && pause.tv_nsec >= LongestPause) kill(pid_t(state.host), SIGINT);
    pause.tv_nsec = input.isTerminal()                 ? PauseAtTerminal
                    : !isInterrupted() && input.feed() ? ShortestPause
                                                       : std::min(2 * pause.tv_nsec, LongestPause);
  }
  awaitReply();
  input.reclaim();
  return state.isKept;
}

void Host::awaitReply() {
  auto before = pid_t(state.host);
  ssize_t count;
  do count = recv(socket, &state, sizeof state, 0);
  while (count < 0 && errno == EINTR);
  if (count != sizeof state) state = {};
  if (state.host == before) return;
  int status = 0;
  while (waitpid(before, &status, 0) < 0 && errno == EINTR) continue;
  reportSignal(status);
}

} // namespace matcha::driver::repl
