#include "frontend/Messages.h"
#include "frontend/source/Text.h"

#include <llvm/Support/ConvertUTF.h>

namespace matcha::frontend {
namespace {

struct WideEncoding {
  StringRef name;
  size_t width;
  bool bigEndian;
};

/// Recognised by a byte-order mark, or else by the NULs around a first character that is ASCII.
std::optional<WideEncoding> wideEncodingOf(StringRef bytes) {
  if (bytes.starts_with(StringRef("\xFF\xFE\0\0", 4))) return WideEncoding{"UTF-32", 4, false};
  if (bytes.starts_with(StringRef("\0\0\xFE\xFF", 4))) return WideEncoding{"UTF-32", 4, true};
  if (bytes.starts_with("\xFF\xFE")) return WideEncoding{"UTF-16", 2, false};
  if (bytes.starts_with("\xFE\xFF")) return WideEncoding{"UTF-16", 2, true};
  if (bytes.size() < 4 || (bytes[0] == 0) == (bytes[1] == 0)) return std::nullopt;
  if (bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return WideEncoding{"UTF-16", 2, false};
  if (bytes[0] == 0 && bytes[2] == 0 && bytes[3] != 0) return WideEncoding{"UTF-16", 2, true};
  return std::nullopt;
}

template <class Unit> std::vector<Unit> unitsOf(StringRef bytes, const WideEncoding &encoding) {
  std::vector<Unit> units(bytes.size() / sizeof(Unit));
  for (size_t index = 0; index < bytes.size(); ++index) {
    size_t place = index % sizeof(Unit);
    units[index / sizeof(Unit)] |= Unit(uint8_t(bytes[index]))
                                   << 8 * (encoding.bigEndian ? sizeof(Unit) - 1 - place : place);
  }
  return units;
}

std::optional<std::string> narrow(StringRef bytes, const WideEncoding &encoding) {
  if (bytes.size() % encoding.width != 0) return std::nullopt;
  std::string text;
  bool valid = encoding.width == 2 ? llvm::convertUTF16ToUTF8String(unitsOf<llvm::UTF16>(bytes, encoding), text)
                                   : llvm::convertUTF32ToUTF8String(unitsOf<llvm::UTF32>(bytes, encoding), text);
  if (!valid) return std::nullopt;
  return text;
}

/// A lone CR ends a line only in a file that has no LF at all.
std::string withPlainLineEnds(StringRef text) {
  std::string result = text.str();
  if (!text.contains('\r')) return result;
  if (!text.contains('\n')) {
    std::replace(result.begin(), result.end(), '\r', '\n');
    return result;
  }
  result.clear();
  for (char byte : text) {
    while (byte == '\n' && result.ends_with('\r')) result.pop_back();
    result += byte;
  }
  return result;
}

} // namespace

SourceFile *decode(StringRef path, StringRef bytes, SourceManager &sources, Diagnostics &diagnostics) {
  std::optional<std::string> converted;
  if (std::optional<WideEncoding> encoding = wideEncodingOf(bytes)) {
    converted = narrow(bytes, *encoding);
    if (!converted) {
      diagnostics.report(sources.add(path.str(), "").span(0, 0), BadEncoding, encoding->name).add(SaveAsUtf8);
      return nullptr;
    }
    bytes = *converted;
  }
  while (bytes.consume_front("\xEF\xBB\xBF")) {
  }
  // The end-of-file mark of DOS editors.
  bytes.consume_back("\x1A");
  return &sources.add(path.str(), withPlainLineEnds(bytes));
}

} // namespace matcha::frontend
