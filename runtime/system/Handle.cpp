// Opening, buffering and closing handles.
#include "runtime/system/Handle.h"

#include "runtime/system/Utf8.h"

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace matcha::runtime {
namespace {

constexpr Handle standardHandle(int descriptor) {
  return {.descriptor = descriptor,
          .readable = descriptor == STDIN_FILENO,
          .writable = descriptor != STDIN_FILENO,
          .chosenBuffering = descriptor == STDERR_FILENO ? NoBuffering : -1};
}

constinit Handle standardHandles[] = {standardHandle(STDIN_FILENO), standardHandle(STDOUT_FILENO),
                                      standardHandle(STDERR_FILENO)};

Handle *openFiles = nullptr;

/// The handle whose buffer is being written. A signal handler cannot tell how much of that has gone out.
Handle *volatile beingFlushed = nullptr;

void flushAndDie(int signalNumber) {
  if (Handle *busy = beingFlushed) busy->direction = Handle::Direction::Idle;
  matcha_flush_all();
  raise(signalNumber);
}

/// Whether a call that just failed should be made again. Waits for a descriptor that does not block.
bool shouldRetry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd request{descriptor, event, 0};
  poll(&request, 1, -1);
  return true;
}

int openFlags(OpenMode mode) {
  switch (mode) {
  case OpenMode::Read: return O_RDONLY;
  case OpenMode::Write: return O_WRONLY | O_CREAT;
  case OpenMode::Append: return O_WRONLY | O_CREAT | O_APPEND;
  case OpenMode::ReadWrite: return O_RDWR | O_CREAT;
  case OpenMode::Create: return O_RDWR | O_CREAT | O_EXCL;
  }
  __builtin_unreachable();
}

/// Checks that a newly opened file may be used, and only then truncates it.
int64_t claim(Handle &handle, OpenMode mode) {
  struct stat status;
  if (fstat(handle.descriptor, &status) != 0) return systemError();
  if (S_ISDIR(status.st_mode)) return IsDirectory;
  if (!S_ISREG(status.st_mode)) return 0;
  handle.device = status.st_dev;
  handle.inode = status.st_ino;
  for (Handle *other = openFiles; other; other = other->next)
    if (other->device == handle.device && other->inode == handle.inode && (other->writable || handle.writable))
      return FileLocked;
  if (mode == OpenMode::Write && ftruncate(handle.descriptor, 0) != 0) return systemError();
  if (mode == OpenMode::Append) lseek(handle.descriptor, 0, SEEK_END);
  return 0;
}

int64_t turn(Handle &handle, Handle::Direction direction) {
  if (handle.direction == direction) return 0;
  if (int64_t status = handle.settle(); status < 0) return status;
  if (!handle.buffer) handle.buffer = static_cast<uint8_t *>(malloc(Handle::Capacity));
  if (!handle.buffer) return systemError();
  handle.direction = direction;
  return 0;
}

} // namespace

int64_t Handle::buffering() {
  if (chosenBuffering < 0) chosenBuffering = isatty(descriptor) ? LineBuffering : BlockBuffering;
  return chosenBuffering;
}

int64_t Handle::checkOpen() const {
  if (state == State::Open) return 0;
  return state == State::Closed ? HandleClosed : HandleSemiClosed;
}

int64_t Handle::beginReading() {
  if (int64_t status = checkOpen(); status < 0) return status;
  return readable ? turn(*this, Direction::Reading) : NotReadable;
}

int64_t Handle::beginWriting() {
  if (int64_t status = checkOpen(); status < 0) return status;
  if (int64_t status = writable ? turn(*this, Direction::Writing) : NotWritable; status < 0) return status;
  quickLimit = buffering() == NoBuffering ? 0 : Capacity - utf8::MaxWidth;
  return 0;
}

int64_t Handle::fill() {
  memmove(buffer, buffer + start, end - start);
  end -= start;
  start = 0;
  ssize_t count;
  do count = read(descriptor, buffer + end, Capacity - end);
  while (count < 0 && shouldRetry(descriptor, POLLIN));
  if (count <= 0) return count == 0 ? EndOfFile : systemError();
  end += count;
  return 0;
}

int64_t Handle::flush() {
  if (direction != Direction::Writing) return 0;
  beingFlushed = this;
  int64_t status = 0;
  while (start < end && status == 0) {
    ssize_t count = write(descriptor, buffer + start, end - start);
    if (count >= 0)
      start += count;
    else if (!shouldRetry(descriptor, POLLOUT))
      status = systemError();
  }
  if (status == 0) start = end = 0;
  std::atomic_signal_fence(std::memory_order_seq_cst);
  beingFlushed = nullptr;
  return status;
}

int64_t Handle::settle() {
  if (int64_t status = flush(); status < 0) return status;
  if (start < end) lseek(descriptor, -static_cast<off_t>(end - start), SEEK_CUR);
  start = end = quickLimit = 0;
  direction = Direction::Idle;
  return 0;
}

int64_t Handle::close() {
  if (state == State::Closed) return 0;
  int64_t status = flush();
  if (::close(descriptor) != 0 && status == 0) status = systemError();
  Handle **link = &openFiles;
  while (*link && *link != this) link = &(*link)->next;
  if (*link) *link = next;
  free(buffer);
  *this = {.state = State::Closed};
  return status;
}

/// The handler is gone once it starts, so a second SIGINT ends a flush that is blocked.
void flushOnInterrupt() {
  struct sigaction action = {};
  action.sa_handler = flushAndDie;
  action.sa_flags = SA_RESETHAND | SA_NODEFER;
  sigaction(SIGINT, &action, nullptr);
}

void reopenStandardHandle(int descriptor, int original) {
  Handle &handle = standardHandles[descriptor];
  // The rest of a lazy `getContents` may yet be wanted.
  if (handle.state == Handle::State::SemiClosed) {
    handle.state = Handle::State::Open;
    return;
  }
  // A file that was opened after the handle's closing may have its descriptor.
  for (Handle *file = openFiles; file; file = file->next)
    if (file->descriptor == descriptor) file->descriptor = dup(descriptor);
  dup2(original, descriptor);
  free(handle.buffer);
  handle = standardHandle(descriptor);
  if (handle.readable) handle.beginReading();
  // As in GHCi, a question without a line end shows at once.
  if (handle.writable && isatty(descriptor)) handle.chosenBuffering = NoBuffering;
}

void markReadPositions() {
  for (Handle *file = openFiles; file; file = file->next) file->mark = lseek(file->descriptor, 0, SEEK_CUR);
}

void restoreReadPositions() {
  for (Handle *file = openFiles; file; file = file->next)
    if (!file->writable || file->direction == Handle::Direction::Reading) lseek(file->descriptor, file->mark, SEEK_SET);
}

} // namespace matcha::runtime

using namespace matcha::runtime;

void matcha_flush_all() {
  for (Handle &handle : standardHandles) handle.flush();
  for (Handle *handle = openFiles; handle; handle = handle->next) handle->flush();
}

Handle *matcha_handle_standard(int64_t descriptor) { return &standardHandles[descriptor]; }

int64_t matcha_handle_open(const char *path, OpenMode mode) {
  auto *handle = static_cast<Handle *>(malloc(sizeof(Handle)));
  if (!handle) return systemError();
  *handle = {.descriptor = open(path, openFlags(mode) | O_NOCTTY, mode == OpenMode::Create ? 0600 : 0666),
             .readable = mode != OpenMode::Write && mode != OpenMode::Append,
             .writable = mode != OpenMode::Read,
             .appending = mode == OpenMode::Append,
             .next = openFiles};
  int64_t status = handle->descriptor < 0 ? systemError() : claim(*handle, mode);
  if (status < 0) {
    if (handle->descriptor >= 0) close(handle->descriptor);
    free(handle);
    return status;
  }
  openFiles = handle;
  return reinterpret_cast<int64_t>(handle);
}

int64_t matcha_handle_close(Handle *handle) { return handle->close(); }

int64_t matcha_handle_flush(Handle *handle) {
  int64_t status = handle->beginWriting();
  return status < 0 ? status : handle->flush();
}
