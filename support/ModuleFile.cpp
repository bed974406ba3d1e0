// A module file is a header of 32-bit words, a table of chunk offsets, and the chunks: first each record's key and
// bytes, sorted by key, then the text of each name. A chunk starts with its checksum, so only what is read is checked.
#include "support/ModuleFile.h"

#include <llvm/Support/Endian.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/LEB128.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/xxhash.h>

namespace matcha {

/// A hash of the compiler's sources, which the build generates.
extern const unsigned SourceStamp;

namespace {

enum HeaderWord : uint8_t { MagicWord, VersionWord, SizeWord, RecordCountWord, NameCountWord, HeaderWords };
constexpr uint32_t Magic = 0x4843544D;
constexpr size_t ChecksumSize = 4;

uint32_t checksum(StringRef bytes, size_t index) { return llvm::xxh3_64bits(bytes) + index; }

/// A fuzzer must get past the checksums to reach the decoders.
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr bool ChecksChunks = false;
#else
constexpr bool ChecksChunks = true;
#endif

SmallVector<char, 96> fullKey(Section section, StringRef key) {
  SmallVector<char, 96> full{char(section)};
  full.append(key.begin(), key.end());
  return full;
}

void appendWord(std::string &bytes, size_t value) {
  char word[4];
  llvm::support::endian::write32le(word, value);
  bytes.append(word, sizeof word);
}

} // namespace

void RecordWriter::number(uint64_t value) {
  uint8_t encoded[10];
  bytes.append(encoded, encoded + llvm::encodeULEB128(value, encoded));
}

void RecordWriter::signedNumber(int64_t value) { number((uint64_t(value) << 1) ^ uint64_t(value >> 63)); }

void RecordWriter::text(StringRef value) {
  number(value.size());
  bytes += value;
}

void RecordWriter::name(Name value) {
  auto [slot, isNew] = file.nameIndex.try_emplace(value, file.names.size());
  if (isNew) file.names.push_back(value);
  number(slot->second);
}

void RecordWriter::globalName(GlobalName value) {
  name(value.module);
  name(value.name);
}

RecordWriter &ModuleWriter::record(Section section, StringRef key) {
  auto full = fullKey(section, key);
  return records.try_emplace(std::string(full.begin(), full.end()), *this).first->second;
}

std::string ModuleWriter::finish() const {
  std::vector<StringRef> chunks;
  for (const auto &[key, record] : records) chunks.insert(chunks.end(), {key, record.bytes});
  for (Name name : names) chunks.push_back(name.text());

  std::vector<size_t> offsets{4 * (HeaderWords + chunks.size() + 1)};
  for (StringRef chunk : chunks) offsets.push_back(offsets.back() + ChecksumSize + chunk.size());

  std::string bytes;
  for (size_t word : {size_t{Magic}, size_t{SourceStamp}, offsets.back(), records.size(), names.size()})
    appendWord(bytes, word);
  for (size_t offset : offsets) appendWord(bytes, offset);
  for (auto [index, chunk] : llvm::enumerate(chunks)) {
    appendWord(bytes, checksum(chunk, index));
    bytes += chunk;
  }
  return bytes;
}

void RecordReader::damaged() const { file->damaged(); }

uint64_t RecordReader::number() {
  unsigned length = 0;
  const char *fault = nullptr;
  uint64_t value = llvm::decodeULEB128(bytes.bytes_begin(), &length, bytes.bytes_end(), &fault);
  if (fault) damaged();
  bytes = bytes.drop_front(length);
  return value;
}

uint64_t RecordReader::numberBelow(uint64_t limit) {
  uint64_t value = number();
  if (value >= limit) damaged();
  return value;
}

int64_t RecordReader::signedNumber() {
  uint64_t folded = number();
  return int64_t((folded >> 1) ^ -(folded & 1));
}

StringRef RecordReader::text() {
  uint64_t size = number();
  if (size > bytes.size()) damaged();
  StringRef value = bytes.take_front(size);
  bytes = bytes.drop_front(size);
  return value;
}

Name RecordReader::name() {
  uint64_t index = numberBelow(file->names.size());
  Name &known = file->names[index];
  if (!known) known = Name(file->chunk(2 * size_t{file->recordCount} + index));
  return known;
}

GlobalName RecordReader::globalName() {
  Name module = name();
  return {module, name()};
}

ModuleFile::ModuleFile(std::unique_ptr<llvm::MemoryBuffer> contents) : buffer(std::move(contents)) {
  if (word(MagicWord) != Magic) damaged();
  if (word(VersionWord) != SourceStamp)
    throw BadModuleFile(fmt::format("{} was written by another version of Matcha", buffer->getBufferIdentifier()));
  if (word(SizeWord) != buffer->getBufferSize() || word(NameCountWord) > buffer->getBufferSize()) damaged();
  recordCount = word(RecordCountWord);
  names.resize(word(NameCountWord));
  if (word(HeaderWords) != 4 * (HeaderWords + 2 * size_t{recordCount} + names.size() + 1)) damaged();
}

void ModuleFile::damaged() const { throw BadModuleFile(fmt::format("{} is damaged", buffer->getBufferIdentifier())); }

uint32_t ModuleFile::word(size_t index) const {
  if (4 * (index + 1) > buffer->getBufferSize()) damaged();
  return llvm::support::endian::read32le(buffer->getBufferStart() + 4 * index);
}

StringRef ModuleFile::chunk(size_t index) const {
  uint32_t begin = word(HeaderWords + index), end = word(HeaderWords + index + 1);
  if (begin + ChecksumSize > end || end > buffer->getBufferSize()) damaged();
  StringRef bytes = buffer->getBuffer().slice(begin + ChecksumSize, end);
  if (ChecksChunks && llvm::support::endian::read32le(buffer->getBufferStart() + begin) != checksum(bytes, index))
    damaged();
  return bytes;
}

std::optional<RecordReader> ModuleFile::record(Section section, StringRef key) const {
  auto full = fullKey(section, key);
  StringRef wanted(full.data(), full.size());
  for (size_t low = 0, high = recordCount; low < high;) {
    size_t middle = (low + high) / 2;
    int order = chunk(2 * middle).compare(wanted);
    if (order == 0) return RecordReader(*this, chunk(2 * middle + 1));
    if (order < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return std::nullopt;
}

std::string ModuleStore::pathOf(Name module) const { return fmt::format("{}/{}.mi", folder, module); }

std::vector<std::string> ModuleStore::publicModules() const {
  std::vector<std::string> names;
  std::error_code fault;
  for (llvm::sys::fs::directory_iterator entry(folder, fault), end; !fault && entry != end; entry.increment(fault))
    if (StringRef name = llvm::sys::path::filename(entry->path());
        name.consume_back(".mi") && !name.starts_with("Matcha."))
      names.push_back(name.str());
  llvm::sort(names);
  return names;
}

const ModuleFile *ModuleStore::find(Name module) {
  auto [slot, isNew] = files.try_emplace(module);
  if (isNew)
    if (auto buffer = llvm::MemoryBuffer::getFile(pathOf(module), /*IsText=*/false, /*RequiresNullTerminator=*/false))
      slot->second = std::make_unique<ModuleFile>(std::move(*buffer));
  return slot->second.get();
}

std::optional<RecordReader> ModuleStore::record(Name module, Section section, StringRef key) {
  const ModuleFile *file = find(module);
  return file ? file->record(section, key) : std::nullopt;
}

} // namespace matcha
