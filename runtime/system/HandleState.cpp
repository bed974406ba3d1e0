// Examining and changing the state of a handle: its position, size, buffering, encoding and terminal settings.
#include "runtime/system/Handle.h"

#include <cstdlib>
#include <poll.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

using namespace matcha::runtime;

namespace {

/// The first terminal whose settings were changed, to be restored at exit.
int changedTerminal = -1;
termios originalSettings;

void restoreTerminal(int /*status*/, void * /*argument*/) { tcsetattr(changedTerminal, TCSANOW, &originalSettings); }

enum class Switch : uint8_t { Off, On };

/// Does nothing to a file that is not a terminal.
int64_t setTerminalFlag(int descriptor, tcflag_t flag, Switch position) {
  termios settings;
  if (tcgetattr(descriptor, &settings) != 0) return 0;
  if (changedTerminal < 0) {
    changedTerminal = descriptor;
    originalSettings = settings;
    // Unlike `atexit`, this needs nothing from the start-up files of a C compiler.
    on_exit(restoreTerminal, nullptr);
  }
  settings.c_lflag = position == Switch::On ? settings.c_lflag | flag : settings.c_lflag & ~flag;
  if (!(settings.c_lflag & ICANON)) {
    settings.c_cc[VMIN] = 1;
    settings.c_cc[VTIME] = 0;
  }
  return tcsetattr(descriptor, TCSANOW, &settings) == 0 ? 0 : systemError();
}

bool echoes(int descriptor) {
  termios settings;
  return tcgetattr(descriptor, &settings) == 0 && (settings.c_lflag & ECHO);
}

bool isSeekable(const Handle &handle) {
  struct stat status;
  return !handle.appending && fstat(handle.descriptor, &status) == 0 &&
         (S_ISREG(status.st_mode) || S_ISBLK(status.st_mode));
}

int64_t seek(Handle &handle, int64_t offset, int whence) {
  if (!isSeekable(handle)) return NotSeekable;
  if (int64_t status = handle.settle(); status < 0) return status;
  off_t position = lseek(handle.descriptor, offset, whence);
  return position < 0 ? systemError() : position;
}

int64_t fileSize(Handle &handle) {
  if (int64_t status = handle.flush(); status < 0) return status;
  struct stat status;
  if (fstat(handle.descriptor, &status) != 0) return systemError();
  return S_ISREG(status.st_mode) ? status.st_size : NotRegularFile;
}

int64_t isAtEnd(Handle &handle) {
  int64_t status = handle.beginReading();
  if (status == 0 && handle.start == handle.end) status = handle.fill();
  return status == EndOfFile ? 1 : status;
}

} // namespace

int64_t matcha_handle_query(Property property, Handle *handle) {
  bool needsOpen = property != Property::Open && property != Property::Closed;
  if (int64_t status = handle->checkOpen(); needsOpen && status < 0) return status;
  switch (property) {
  case Property::Open: return handle->state == Handle::State::Open;
  case Property::Closed: return handle->state == Handle::State::Closed;
  case Property::Readable: return handle->readable;
  case Property::Writable: return handle->writable;
  case Property::Seekable: return isSeekable(*handle);
  case Property::Terminal: return isatty(handle->descriptor);
  case Property::Echo: return echoes(handle->descriptor);
  case Property::AtEnd: return isAtEnd(*handle);
  case Property::Size: return fileSize(*handle);
  case Property::Position: return seek(*handle, 0, SEEK_CUR);
  case Property::Buffering: return handle->buffering();
  case Property::Encoding: return static_cast<int64_t>(handle->encoding);
  }
  __builtin_unreachable();
}

int64_t matcha_handle_set_buffering(int64_t buffering, Handle *handle) {
  if (handle->state == Handle::State::Closed) return HandleClosed;
  handle->chosenBuffering = buffering;
  handle->quickLimit = 0;
  if (!handle->readable) return 0;
  return setTerminalFlag(handle->descriptor, ICANON, buffering == NoBuffering ? Switch::Off : Switch::On);
}

int64_t matcha_handle_set_encoding(Encoding encoding, Handle *handle) {
  if (handle->state == Handle::State::Closed) return HandleClosed;
  handle->encoding = encoding;
  return 0;
}

int64_t matcha_handle_set_echo(int64_t on, Handle *handle) {
  int64_t status = handle->checkOpen();
  return status < 0 ? status : setTerminalFlag(handle->descriptor, ECHO, on ? Switch::On : Switch::Off);
}

int64_t matcha_handle_set_size(int64_t size, Handle *handle) {
  if (int64_t status = handle->checkOpen(); status < 0) return status;
  if (int64_t status = handle->settle(); status < 0) return status;
  return ftruncate(handle->descriptor, size) == 0 ? 0 : systemError();
}

int64_t matcha_handle_seek(int64_t whence, int64_t offset, Handle *handle) {
  static constexpr int Origins[] = {SEEK_SET, SEEK_CUR, SEEK_END};
  int64_t status = handle->checkOpen();
  return status < 0 ? status : seek(*handle, offset, Origins[whence]);
}

int64_t matcha_handle_wait(int64_t milliseconds, Handle *handle) {
  if (int64_t status = handle->beginReading(); status < 0) return status;
  if (handle->start < handle->end) return 1;
  pollfd request{handle->descriptor, POLLIN, 0};
  int ready = poll(&request, 1, milliseconds < 0 || milliseconds > INT32_MAX ? -1 : static_cast<int>(milliseconds));
  if (ready <= 0) return ready == 0 ? 0 : systemError();
  int64_t status = handle->fill();
  return status < 0 ? status : 1;
}
