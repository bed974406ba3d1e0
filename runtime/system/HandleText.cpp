// Writing and reading characters through a handle's encoding.
#include "runtime/system/Handle.h"
#include "runtime/system/Utf8.h"

using namespace matcha::runtime;

namespace {

using Outcome = utf8::Decoded::Outcome;

/// The library builds a list from these at once, so there are few enough to stay in the cache.
constexpr size_t MaxDecoded = 1024;
uint32_t decoded[MaxDecoded];

constexpr uint32_t NoTerminator = UINT32_MAX;

[[gnu::noinline]] int64_t putSlowly(Handle &handle, uint32_t character) {
  if (int64_t status = handle.beginWriting(); status < 0) return status;
  if (handle.end + utf8::MaxWidth >= Handle::Capacity)
    if (int64_t status = handle.flush(); status < 0) return status;
  if (handle.encoding == Encoding::Utf8) {
    if (utf8::isSurrogate(character)) return InvalidCharacter;
    handle.end += utf8::encode(character, handle.buffer + handle.end);
  } else {
    if (handle.encoding == Encoding::Latin1 && character > 0xFF) return InvalidCharacter;
    handle.buffer[handle.end++] = character;
  }
  int64_t buffering = handle.buffering();
  return buffering == NoBuffering || (buffering == LineBuffering && character == '\n') ? handle.flush() : 0;
}

/// The first pending character, if all of it is in the buffer.
utf8::Decoded pending(const Handle &handle) {
  if (handle.start == handle.end) return {Outcome::Incomplete};
  if (handle.encoding != Encoding::Utf8) return {Outcome::Valid, 1, handle.buffer[handle.start]};
  return utf8::decode(handle.buffer + handle.start, handle.end - handle.start);
}

/// Reads until a whole character is pending, and gives it.
int64_t awaitCharacter(Handle &handle) {
  for (;;) {
    utf8::Decoded next = pending(handle);
    if (next.outcome != Outcome::Incomplete)
      return next.outcome == Outcome::Valid ? static_cast<int64_t>(next.character) : InvalidBytes;
    if (int64_t status = handle.fill(); status < 0)
      return status == EndOfFile && handle.start < handle.end ? InvalidBytes : status;
  }
}

/// Waits only for the first character, so that an interactive program sees each line as it arrives.
int64_t decodeSome(Handle &handle, uint32_t terminator) {
  if (int64_t status = awaitCharacter(handle); status < 0) return status;
  size_t count = 0;
  while (count < MaxDecoded) {
    utf8::Decoded next = pending(handle);
    if (next.outcome != Outcome::Valid) break;
    handle.start += next.width;
    decoded[count++] = next.character;
    if (next.character == terminator) break;
  }
  return count;
}

} // namespace

int64_t matcha_handle_begin_write(Handle *handle) {
  if (handle->quickLimit > 0) return handle->chosenBuffering;
  int64_t status = handle->beginWriting();
  return status < 0 ? status : handle->buffering();
}

int64_t matcha_handle_put(Handle *handle, uint32_t character) {
  if (character >= 0x80 || character == '\n' || handle->end >= handle->quickLimit) return putSlowly(*handle, character);
  handle->buffer[handle->end++] = character;
  return 0;
}

int64_t matcha_handle_peek(Handle *handle) {
  int64_t status = handle->beginReading();
  return status < 0 ? status : awaitCharacter(*handle);
}

int64_t matcha_handle_get(Handle *handle) {
  int64_t character = matcha_handle_peek(handle);
  if (character >= 0) handle->start += pending(*handle).width;
  return character;
}

int64_t matcha_handle_decode_line(Handle *handle) {
  int64_t status = handle->beginReading();
  return status < 0 ? status : decodeSome(*handle, '\n');
}

int64_t matcha_handle_semi_close(Handle *handle) {
  int64_t status = handle->beginReading();
  if (status == 0) handle->state = Handle::State::SemiClosed;
  return status;
}

int64_t matcha_handle_decode_rest(Handle *handle) {
  if (handle->state == Handle::State::Closed) return ReadAfterClose;
  int64_t count = decodeSome(*handle, NoTerminator);
  if (count < 0) handle->close();
  return count;
}

uint32_t matcha_decoded(int64_t position) { return decoded[position]; }
