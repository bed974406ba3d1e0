// The main loop of the prompt's host. See Note [The host] in Protocol.h.

#include "runtime/Fatal.h"
#include "runtime/Start.h"
#include "runtime/heap/Watermark.h"
#include "runtime/prompt/Loader.h"
#include "runtime/prompt/Protocol.h"
#include "runtime/system/System.h"

#include <csignal>
#include <cstdlib>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace matcha::runtime {

extern "C" Value matcha_new_array(Word length, Value element);

namespace {

bool isKept = false;

/// The frame under every input. Its slot is the variable that holds the kept values, which makes that a root.
Word *hostFrame() { return bottomFrame() - 2; }

/// Returns in the host if the input ends, and in the spare if the host does.
void runWithSpare(int image) {
  markReadPositions();
  int lifeline[2];
  pid_t spare = pipe(lifeline) == 0 ? fork() : -1;
  if (spare < 0) die(1, "cannot start a process");
  close(lifeline[spare == 0 ? 1 : 0]);
  if (spare == 0) {
    char nothing;
    while (read(lifeline[0], &nothing, 1) > 0) continue;
    close(lifeline[0]);
    return restoreReadPositions();
  }
  flushOnInterrupt();
  runAction(hostFrame(), loadImage(image));
  matcha_flush_all();
  signal(SIGINT, SIG_IGN);
  kill(spare, SIGKILL);
  waitpid(spare, nullptr, 0);
  close(lifeline[1]);
}

} // namespace

extern "C" {

Value matcha_prompt_variable() { return hostFrame()[1]; }
void matcha_prompt_kept() { isKept = true; }
void matcha_prompt_lost() { die(1, "this value was lost when the process that held it was killed"); }

int matcha_prompt_main(int, char **argv) {
  int socket = atoi(argv[1]), image = atoi(argv[2]);
  startRuntime(1, argv);
  hostFrame()[0] = addressOf(&stopFrame<1>);
  hostFrame()[1] = matcha_new_array(1, nullaryConstructor(0));
  int standardFiles[] = {dup(STDIN_FILENO), dup(STDOUT_FILENO), dup(STDERR_FILENO)};
  for (;;) {
    prompt::Reply reply{getpid(), nextImageAddress(), isKept};
    char request;
    if (write(socket, &reply, sizeof reply) != sizeof reply || read(socket, &request, 1) != 1) return 0;
    // Only now is the prompt the parent of a former spare.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    isKept = false;
    for (int descriptor = 0; descriptor < 3; ++descriptor) reopenStandardHandle(descriptor, standardFiles[descriptor]);
    runWithSpare(image);
  }
}
}

} // namespace matcha::runtime

MATCHA_PROCESS_ENTRY(matcha_prompt_start, matcha_prompt_main)
