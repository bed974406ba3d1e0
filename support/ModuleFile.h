// Module files: what the compiler keeps of a library module. A file is a table of small records, each found by a
// section and a key, so that a program pays only for the declarations that it uses. Each folder encodes its own
// records.
#pragma once

#include "support/Name.h"

#include <llvm/Support/MemoryBuffer.h>

#include <map>
#include <stdexcept>

namespace matcha {

/// Who owns a record. The owner chooses the keys.
enum class Section : uint8_t { Driver, Frontend, Core, CoreBodies, Typecheck, Exceptions, Backend };

/// Thrown on reading a module file that is damaged or was written by another version.
struct BadModuleFile : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class ModuleWriter;
class ModuleFile;

class RecordWriter {
public:
  explicit RecordWriter(ModuleWriter &file) : file(file) {}

  void number(uint64_t value);
  void signedNumber(int64_t value);
  void text(StringRef value);
  void name(Name value);
  void globalName(GlobalName value);

private:
  friend class ModuleWriter;
  ModuleWriter &file;
  std::string bytes;
};

class ModuleWriter {
public:
  /// The record with this key, made empty on first use. The reference stays valid.
  RecordWriter &record(Section section, StringRef key);
  /// The bytes of the file.
  std::string finish() const;

private:
  friend class RecordWriter;
  std::map<std::string, RecordWriter> records;
  std::vector<Name> names;
  DenseMap<Name, unsigned> nameIndex;
};

/// Reads what a RecordWriter wrote, in the same order. Reading past the end throws BadModuleFile.
class RecordReader {
public:
  RecordReader(const ModuleFile &file, StringRef bytes) : file(&file), bytes(bytes) {}

  uint64_t number();
  /// A number that must be less than `limit`: an index, or a value of an enumeration.
  uint64_t numberBelow(uint64_t limit);
  int64_t signedNumber();
  /// The text lives as long as the file.
  StringRef text();
  Name name();
  GlobalName globalName();
  bool atEnd() const { return bytes.empty(); }
  [[noreturn]] void damaged() const;

private:
  const ModuleFile *file;
  StringRef bytes;
};

class ModuleFile {
public:
  /// Throws BadModuleFile unless the buffer starts like a module file of this version.
  explicit ModuleFile(std::unique_ptr<llvm::MemoryBuffer> buffer);

  std::optional<RecordReader> record(Section section, StringRef key) const;

private:
  friend class RecordReader;
  [[noreturn]] void damaged() const;
  uint32_t word(size_t index) const;
  StringRef chunk(size_t index) const;

  std::unique_ptr<llvm::MemoryBuffer> buffer;
  uint32_t recordCount = 0;
  mutable std::vector<Name> names;
};

/// The module files in one folder, opened on demand.
class ModuleStore {
public:
  explicit ModuleStore(std::string folder) : folder(std::move(folder)) {}

  std::string pathOf(Name module) const;
  /// Null if the library has no such module.
  const ModuleFile *find(Name module);
  std::optional<RecordReader> record(Name module, Section section, StringRef key);
  /// The names of the modules that are meant for users, in order.
  std::vector<std::string> publicModules() const;

private:
  std::string folder;
  DenseMap<Name, std::unique_ptr<ModuleFile>> files;
};

} // namespace matcha
