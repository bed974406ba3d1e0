// A file descriptor with a buffer of bytes. Each operation gives a Status if it fails.
#pragma once

#include "runtime/system/System.h"

#include <cstddef>
#include <sys/types.h>

namespace matcha::runtime {

/// The buffer holds either input that has not been taken or output that has not been written, never both. A record
/// outlives its file, because the program may still use a closed handle.
struct Handle {
  enum class State : uint8_t { Open, SemiClosed, Closed };
  enum class Direction : uint8_t { Idle, Reading, Writing };
  static constexpr size_t Capacity = 32768;

  int descriptor = -1;
  bool readable = false;
  bool writable = false;
  bool appending = false;
  State state = State::Open;
  Direction direction = Direction::Idle;
  Encoding encoding = Encoding::Utf8;
  /// Negative until it is needed: the default depends on whether the file is a terminal.
  int64_t chosenBuffering = -1;

  uint8_t *buffer = nullptr;
  /// The pending bytes are those from `start` to `end`.
  size_t start = 0;
  size_t end = 0;
  /// While `end` is below this, an ASCII character other than a newline can be appended with no further checks.
  size_t quickLimit = 0;

  /// For a regular file, its identity. A file may have many readers or one writer.
  dev_t device = 0;
  ino_t inode = 0;
  /// The descriptor's position at the last `markReadPositions`.
  off_t mark = 0;
  /// The next in the list of open files.
  Handle *next = nullptr;

  int64_t buffering();
  int64_t checkOpen() const;
  int64_t beginReading();
  int64_t beginWriting();
  /// Reads more bytes after the pending ones.
  int64_t fill();
  /// Writes the pending output.
  int64_t flush();
  /// Empties the buffer, so that the descriptor's position is the handle's.
  int64_t settle();
  int64_t close();
};

} // namespace matcha::runtime
