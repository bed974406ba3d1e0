// What the library needs from the operating system. These functions take and give only scalars, so Haskell reaches them
// with `foreign import ccall`, and none of them touches the heap. Text is always UTF-8, whatever the locale.
#pragma once

#include <cstdint>

namespace matcha::runtime {

struct Handle;

/// A result is a value if it is not negative, and otherwise one of these. `Matcha.System.statusError` words them.
enum Status : int64_t {
  EndOfFile = -1,
  HandleClosed = -2,
  HandleSemiClosed = -3,
  NotReadable = -4,
  NotWritable = -5,
  NotSeekable = -6,
  ReadAfterClose = -7,
  InvalidBytes = -8,
  InvalidCharacter = -9,
  FileLocked = -10,
  IsDirectory = -11,
  NotRegularFile = -12,
  /// Less the C library's error number.
  SystemError = -100
};

/// The status for the current `errno`.
int64_t systemError();

/// `Create` makes a private file that must not exist, for reading and writing.
enum class OpenMode : int64_t { Read, Write, Append, ReadWrite, Create };

enum class Encoding : int64_t { Utf8, Latin1, Char8, Binary };

/// A larger value is block buffering with a size that the program named, added to `BlockBuffering`.
enum Buffering : int64_t { NoBuffering, LineBuffering, BlockBuffering };

enum class Property : int64_t {
  Open,
  Closed,
  Readable,
  Writable,
  Seekable,
  Terminal,
  Echo,
  AtEnd,
  Size,
  Position,
  Buffering,
  Encoding
};

/// Flushes every handle, and exits with the status that was set.
[[noreturn]] void exitProgram();
/// From now on, SIGINT flushes the output before it ends the process.
void flushOnInterrupt();
/// Makes a standard handle as new, on a copy of the descriptor `original`.
void reopenStandardHandle(int descriptor, int original);
/// A forked process shares the positions of open files. These let it put back those that are being read.
void markReadPositions();
void restoreReadPositions();

} // namespace matcha::runtime

extern "C" {

// The process.
void matcha_system_start(int argc, char **argv);
/// For when the program has returned. With a status from -127 to -1, it then dies of that signal.
void matcha_set_exit_status(int64_t status);
void matcha_write_error(const char *text);
const char *matcha_program_name();
const char *matcha_executable_path();
/// Each gives null past the end.
const char *matcha_argument(int64_t position);
const char *matcha_environment_entry(int64_t position);
const char *matcha_environment_get(const char *name);
/// An empty value removes the variable.
int64_t matcha_environment_set(const char *name, const char *value);
int64_t matcha_process_id();
int64_t matcha_cpu_nanoseconds();
const char *matcha_error_text(int64_t number);

// C strings. A byte that is not UTF-8 stands for the character U+DC00 plus that byte, so every path can be named.
/// Room for this many characters and a zero byte.
char *matcha_string_new(int64_t length);
void matcha_string_free(char *string);
/// Writes a character and a zero byte, and gives the address of the latter.
char *matcha_string_put(char *at, uint32_t character);
/// The character at an address, times 8, plus its width in bytes.
int64_t matcha_string_get(const char *at);

// Handles.
/// Ignores errors.
void matcha_flush_all();
matcha::runtime::Handle *matcha_handle_standard(int64_t descriptor);
/// The address of a new handle.
int64_t matcha_handle_open(const char *path, matcha::runtime::OpenMode mode);
int64_t matcha_handle_close(matcha::runtime::Handle *handle);
int64_t matcha_handle_flush(matcha::runtime::Handle *handle);
int64_t matcha_handle_query(matcha::runtime::Property property, matcha::runtime::Handle *handle);
int64_t matcha_handle_set_buffering(int64_t buffering, matcha::runtime::Handle *handle);
int64_t matcha_handle_set_encoding(matcha::runtime::Encoding encoding, matcha::runtime::Handle *handle);
int64_t matcha_handle_set_echo(int64_t on, matcha::runtime::Handle *handle);
int64_t matcha_handle_set_size(int64_t size, matcha::runtime::Handle *handle);
int64_t matcha_handle_seek(int64_t whence, int64_t offset, matcha::runtime::Handle *handle);
int64_t matcha_handle_wait(int64_t milliseconds, matcha::runtime::Handle *handle);

// Characters through handles.
/// Checks that the handle can be written, and gives its buffering.
int64_t matcha_handle_begin_write(matcha::runtime::Handle *handle);
int64_t matcha_handle_put(matcha::runtime::Handle *handle, uint32_t character);
int64_t matcha_handle_get(matcha::runtime::Handle *handle);
int64_t matcha_handle_peek(matcha::runtime::Handle *handle);
/// Decodes at least one character and stops after a newline. Gives their number; `matcha_decoded` has them.
int64_t matcha_handle_decode_line(matcha::runtime::Handle *handle);
/// Gives the handle over to `matcha_handle_decode_rest`.
int64_t matcha_handle_semi_close(matcha::runtime::Handle *handle);
/// Decodes at least one character, as above. The end of the file or an error closes the handle.
int64_t matcha_handle_decode_rest(matcha::runtime::Handle *handle);
uint32_t matcha_decoded(int64_t position);

/// The digits of `mantissa * 2^exponent`, as a number, times 64, plus 28, plus the position of the point; or -1 if the
/// exponent is too far from 0. The mantissa has 24 to 53 bits, and the gap to the next number is `widening` times the
/// gap to the previous one.
int64_t matcha_shortest_digits(int64_t mantissa, int64_t exponent, int64_t widening);

// Unicode.
/// The position of the category in `Data.Char.GeneralCategory`.
int64_t matcha_unicode_category(uint32_t character);
uint32_t matcha_unicode_upper(uint32_t character);
uint32_t matcha_unicode_lower(uint32_t character);
uint32_t matcha_unicode_title(uint32_t character);
}
