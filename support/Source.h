// Source text, and spans within it.
#pragma once

#include "support/Common.h"

#include <deque>

namespace matcha {

/// A half-open range of bytes. All files share one space of offsets, which starts at 1; the default span is nowhere.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;

  explicit operator bool() const { return begin != 0; }
  bool operator==(const Span &) const = default;
  /// From the start of this span to the end of `last`.
  Span to(Span last) const { return !*this ? last : !last ? *this : Span{begin, last.end}; }
};

/// A place as people count: from 1, in characters, with tab stops every 8 columns.
struct Location {
  StringRef path;
  unsigned line = 0;
  unsigned column = 0;

  /// `path:line:column`.
  std::string str() const;
  /// The same for a string of the program, in which a byte of the path that is not UTF-8 becomes U+FFFD.
  std::string asUtf8() const;
};

class SourceFile {
public:
  SourceFile(std::string path, std::string text, uint32_t base);

  StringRef path() const { return filePath; }
  /// The text is followed by a NUL byte.
  StringRef text() const { return contents; }
  /// The span of the bytes `[begin, end)` of `text()`.
  Span span(size_t begin, size_t end) const { return {uint32_t(base + begin), uint32_t(base + end)}; }

  /// Reports the line that starts at byte `offset` as `line` of `path`, and so on from there, as `#line` asks.
  /// Calls come in order of `offset`.
  void renumber(size_t offset, std::string path, unsigned line);

private:
  friend class SourceManager;
  struct Renumbering {
    unsigned firstIndex;
    std::string path;
    unsigned line;
  };
  unsigned lineIndex(size_t offset) const;

  std::string filePath;
  std::string contents;
  uint32_t base;
  std::deque<Renumbering> renumberings;
  mutable std::vector<uint32_t> lineStarts;
};

class SourceManager {
public:
  SourceFile &add(std::string path, std::string text);

  /// Where a span starts. Nowhere gives line 0.
  Location locate(Span span) const;
  StringRef text(Span span) const;
  /// The line in which a span starts, without its end, and how many of its bytes come before the span.
  std::pair<StringRef, size_t> lineAround(Span span) const;

private:
  const SourceFile &fileOf(Span span) const;

  std::deque<SourceFile> files;
  uint32_t nextBase = 1;
};

/// The column, counted from 0, that is reached after `text` when starting at `column`.
unsigned advanceColumn(unsigned column, StringRef text);

} // namespace matcha
