#include "support/Source.h"

#include "support/Format.h"

#include <llvm/Support/JSON.h>

namespace matcha {

std::string Location::asUtf8() const { return llvm::json::isUTF8(path) ? str() : llvm::json::fixUTF8(str()); }

std::string Location::str() const { return fmt::format("{}:{}:{}", path, line, column); }

unsigned advanceColumn(unsigned column, StringRef text) {
  for (char byte : text) {
    if (byte == '\t')
      column = (column / 8 + 1) * 8;
    else if ((byte & 0xC0) != 0x80)
      ++column;
  }
  return column;
}

SourceFile::SourceFile(std::string path, std::string text, uint32_t base)
    : filePath(std::move(path)), contents(std::move(text)), base(base) {}

unsigned SourceFile::lineIndex(size_t offset) const {
  if (lineStarts.empty()) {
    lineStarts.push_back(0);
    for (size_t at = contents.find('\n'); at != std::string::npos; at = contents.find('\n', at + 1))
      lineStarts.push_back(at + 1);
  }
  return llvm::upper_bound(lineStarts, offset) - lineStarts.begin() - 1;
}

void SourceFile::renumber(size_t offset, std::string path, unsigned line) {
  renumberings.push_back({lineIndex(offset), std::move(path), line});
}

SourceFile &SourceManager::add(std::string path, std::string text) {
  SourceFile &file = files.emplace_back(std::move(path), std::move(text), nextBase);
  nextBase += file.text().size() + 1;
  return file;
}

const SourceFile &SourceManager::fileOf(Span span) const {
  return *std::prev(llvm::partition_point(files, [&](const SourceFile &file) { return file.base <= span.begin; }));
}

Location SourceManager::locate(Span span) const {
  if (!span) return {};
  const SourceFile &file = fileOf(span);
  unsigned index = file.lineIndex(span.begin - file.base);
  unsigned column = advanceColumn(0, file.text().slice(file.lineStarts[index], span.begin - file.base)) + 1;
  auto next = llvm::partition_point(file.renumberings, [&](const auto &entry) { return entry.firstIndex <= index; });
  if (next == file.renumberings.begin()) return {file.path(), index + 1, column};
  const auto &active = *std::prev(next);
  return {active.path, active.line + (index - active.firstIndex), column};
}

StringRef SourceManager::text(Span span) const {
  if (!span) return {};
  const SourceFile &file = fileOf(span);
  return file.text().slice(span.begin - file.base, span.end - file.base);
}

std::pair<StringRef, size_t> SourceManager::lineAround(Span span) const {
  const SourceFile &file = fileOf(span);
  size_t offset = span.begin - file.base;
  unsigned index = file.lineIndex(offset);
  size_t start = file.lineStarts[index];
  return {file.text().substr(start).split('\n').first.rtrim('\r'), offset - start};
}

} // namespace matcha
