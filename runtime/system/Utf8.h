// Encoding and decoding one character of UTF-8.
#pragma once

#include <cstddef>
#include <cstdint>

namespace matcha::runtime::utf8 {

inline constexpr size_t MaxWidth = 4;

inline bool isSurrogate(uint32_t character) { return character >= 0xD800 && character <= 0xDFFF; }

/// Gives the number of bytes written.
inline size_t encode(uint32_t character, uint8_t *out) {
  if (character < 0x80) {
    out[0] = character;
    return 1;
  }
  size_t width = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
  for (size_t i = width - 1; i > 0; --i, character >>= 6) out[i] = 0x80 | (character & 0x3F);
  out[0] = (0xFF00 >> width) | character;
  return width;
}

struct Decoded {
  enum class Outcome : uint8_t { Valid, Incomplete, Invalid };
  Outcome outcome;
  uint8_t width = 0;
  uint32_t character = 0;
};

/// Decodes the start of at least one byte. It reads nothing beyond the first byte that cannot continue a character.
inline Decoded decode(const uint8_t *bytes, size_t available) {
  using enum Decoded::Outcome;
  uint8_t lead = bytes[0];
  if (lead < 0x80) return {Valid, 1, lead};
  if (lead < 0xC2 || lead > 0xF4) return {Invalid};
  uint8_t width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  uint32_t character = lead & (0x7F >> width);
  for (size_t i = 1; i < width; ++i) {
    if (i == available) return {Incomplete};
    if ((bytes[i] & 0xC0) != 0x80) return {Invalid};
    character = character << 6 | (bytes[i] & 0x3F);
  }
  uint32_t least = width == 2 ? 0x80 : width == 3 ? 0x800 : 0x10000;
  if (character < least || character > 0x10FFFF || isSurrogate(character)) return {Invalid};
  return {Valid, width, character};
}

} // namespace matcha::runtime::utf8
