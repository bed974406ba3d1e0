// The object files and archives of a link. A member of an archive is opened when one of its symbols is wanted, and of
// that member only the wanted sections are read.
#pragma once

#include "driver/link/Elf.h"

#include <llvm/Object/Archive.h>

#include <deque>

namespace matcha::driver::linker {

class ObjectFile {
public:
  ObjectFile(StringRef bytes, StringRef path);

  const Elf::Shdr &section(size_t index) const { return at(sections, index); }
  const Elf::Sym &symbol(size_t index) const { return at(symbols, index); }
  StringRef nameOf(const Elf::Sym &symbol) const { return intact(symbol.getName(names), path); }
  ArrayRef<uint8_t> contentsOf(size_t index) const { return intact(file.getSectionContents(section(index)), path); }
  ArrayRef<Elf::Rela> relocationsOf(size_t index) const;
  /// Null unless the file defines it for others.
  const Elf::Sym *findGlobal(Key name) const { return globals.lookup(name); }

  StringRef path;
  ArrayRef<Elf::Sym> symbols;

private:
  template <class T> const T &at(ArrayRef<T> table, size_t index) const {
    if (index >= table.size()) throw LinkError("`{}` is damaged: an index is out of range", path);
    return table[index];
  }

  ElfFile file;
  ArrayRef<Elf::Shdr> sections;
  StringRef names;
  /// For each section, the one that holds its relocations.
  std::vector<const Elf::Shdr *> relocations;
  DenseMap<Key, const Elf::Sym *> globals;
};

struct Definition {
  const ObjectFile *file;
  const Elf::Sym *symbol;
};

/// Where a name is defined twice, what was added first counts.
class Inputs {
public:
  /// The bytes must outlive this. Objects come before archives.
  void addObject(StringRef bytes);
  void addArchive(const std::string &path);

  std::optional<Definition> find(StringRef name);
  /// All that the archives define.
  std::vector<StringRef> namesInArchives() const;
  /// Those that have been opened, in that order.
  const std::deque<ObjectFile> &files() const { return opened; }

private:
  struct Archive {
    std::unique_ptr<llvm::MemoryBuffer> buffer;
    std::unique_ptr<llvm::object::Archive> reader;
    /// Its index, sorted into chains by the hashes of the names. A link is one more than a position in `symbols`.
    std::vector<llvm::object::Archive::Symbol> symbols;
    std::vector<uint32_t> firstLinks, nextLinks;
  };

  const ObjectFile *memberWith(const Archive &archive, Key name);

  std::deque<ObjectFile> opened;
  size_t objectCount = 0;
  std::deque<Archive> archives;
  DenseMap<const char *, const ObjectFile *> members;
};

} // namespace matcha::driver::linker
