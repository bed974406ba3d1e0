// The process: its start and exit, arguments, environment and time, and the C strings that these use.
#include "runtime/Fatal.h"
#include "runtime/system/System.h"
#include "runtime/system/Utf8.h"

#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <unistd.h>

using namespace matcha::runtime;

namespace {

int argumentCount = 0;
char **arguments = nullptr;
int64_t exitStatus = 0;

constexpr uint32_t EscapedBytes = 0xDC00;

} // namespace

int64_t matcha::runtime::systemError() { return SystemError - errno; }

void matcha_system_start(int argc, char **argv) {
  argumentCount = argc;
  arguments = argv;
  // A write to a closed pipe then fails with an error that the program can catch.
  signal(SIGPIPE, SIG_IGN);
  // A job in the background is started with it ignored.
  if (signal(SIGINT, SIG_IGN) != SIG_IGN) flushOnInterrupt();
}

void matcha_set_exit_status(int64_t status) { exitStatus = status; }

void matcha::runtime::exitProgram() {
  int64_t status = exitStatus;
  matcha_flush_all();
  if (status < 0 && status >= -127) {
    signal(static_cast<int>(-status), SIG_DFL);
    raise(static_cast<int>(-status));
  }
  exit(status >= 0 && status <= 255 ? static_cast<int>(status) : 255);
}

void matcha_write_error(const char *text) { fputs(text, stderr); }

const char *matcha_program_name() {
  const char *path = argumentCount > 0 ? arguments[0] : "";
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

const char *matcha_executable_path() {
  static char path[PATH_MAX];
  return readlink("/proc/self/exe", path, sizeof path - 1) > 0 ? path : matcha_program_name();
}

const char *matcha_argument(int64_t position) { return position < argumentCount ? arguments[position] : nullptr; }

const char *matcha_environment_entry(int64_t position) { return environ ? environ[position] : nullptr; }

const char *matcha_environment_get(const char *name) { return getenv(name); }

int64_t matcha_environment_set(const char *name, const char *value) {
  return (*value ? setenv(name, value, 1) : unsetenv(name)) == 0 ? 0 : systemError();
}

int64_t matcha_process_id() { return getpid(); }

int64_t matcha_cpu_nanoseconds() {
  timespec time{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return time.tv_sec * 1'000'000'000 + time.tv_nsec;
}

const char *matcha_error_text(int64_t number) { return strerror(static_cast<int>(number)); }

char *matcha_string_new(int64_t length) {
  auto *string = static_cast<char *>(malloc(length * utf8::MaxWidth + 1));
  if (!string) dieOutOfMemory();
  *string = '\0';
  return string;
}

void matcha_string_free(char *string) { free(string); }

char *matcha_string_put(char *at, uint32_t character) {
  if (character >= EscapedBytes + 0x80 && character <= EscapedBytes + 0xFF)
    *at++ = static_cast<char>(character - EscapedBytes);
  else
    at += utf8::encode(character, reinterpret_cast<uint8_t *>(at));
  *at = '\0';
  return at;
}

int64_t matcha_string_get(const char *at) {
  const auto *bytes = reinterpret_cast<const uint8_t *>(at);
  utf8::Decoded next = utf8::decode(bytes, utf8::MaxWidth);
  if (next.outcome != utf8::Decoded::Outcome::Valid) return (EscapedBytes + *bytes) * 8 + 1;
  return next.character * 8 + next.width;
}
