#include "driver/link/SharedLibraries.h"

#include "driver/link/Elf.h"

#include <llvm/Support/FileSystem.h>

namespace matcha::driver::linker {

namespace {

struct Library {
  StringRef name;
  StringRef package;
};

constexpr Library Libraries[] = {{"libc.so.6", "libc6"}, {"libm.so.6", "libc6"}, {"libgmp.so.10", "libgmp10"}};
constexpr StringRef Folders[] = {"/lib/x86_64-linux-gnu", "/usr/lib/x86_64-linux-gnu", "/usr/lib64", "/usr/lib"};

std::string pathOf(const Library &library) {
  for (StringRef folder : Folders)
    if (std::string path = fmt::format("{}/{}", folder, library.name); llvm::sys::fs::exists(path)) return path;
  throw LinkError("cannot find `{}`: install the package `{}`", library.name, library.package);
}

/// Completes the imports that the library defines, and takes them out of `missing`.
void search(const Library &library, DenseMap<Key, Import *> &missing) {
  std::string path = pathOf(library);
  std::unique_ptr<llvm::MemoryBuffer> buffer = mapFile(path);
  ElfFile file = intact(ElfFile::create(buffer->getBuffer()), path);
  ArrayRef<Elf::Sym> symbols;
  StringRef names;
  ArrayRef<Elf::Versym> versionOfSymbol;
  DenseMap<unsigned, std::string> versions;
  for (const Elf::Shdr &section : intact(file.sections(), path)) {
    if (section.sh_type == elf::SHT_DYNSYM) {
      symbols = intact(file.symbols(&section), path);
      names = intact(file.getStringTableForSymtab(section), path);
    } else if (section.sh_type == elf::SHT_GNU_versym) {
      versionOfSymbol = intact(file.getSectionContentsAsArray<Elf::Versym>(section), path);
    } else if (section.sh_type == elf::SHT_GNU_verdef) {
      // LLVM gives each name with the rest of the string table after it.
      for (const llvm::object::VerDef &version : intact(file.getVersionDefinitions(section), path))
        if (!(version.Flags & elf::VER_FLG_BASE))
          versions[version.Ndx] = version.Name.substr(0, version.Name.find('\0'));
    }
  }

  for (auto [index, symbol] : llvm::enumerate(symbols)) {
    unsigned version = index < versionOfSymbol.size() ? versionOfSymbol[index].vs_index : 0;
    if (symbol.isUndefined() || (version & elf::VERSYM_HIDDEN)) continue;
    auto wanted = missing.find(Key(intact(symbol.getName(names), path)));
    if (wanted == missing.end()) continue;
    bool isFunction = symbol.getType() == elf::STT_FUNC || symbol.getType() == elf::STT_GNU_IFUNC;
    *wanted->second = {wanted->second->name, library.name, versions.lookup(version), isFunction};
    missing.erase(wanted);
  }
}

} // namespace

std::vector<Import> findImports(ArrayRef<StringRef> names) {
  std::vector<Import> imports(names.size());
  DenseMap<Key, Import *> missing;
  for (auto [name, import] : llvm::zip(names, imports)) {
    import.name = name;
    missing[Key(name)] = &import;
  }
  for (const Library &library : Libraries)
    if (!missing.empty()) search(library, missing);
  for (const Import &import : imports)
    if (import.library.empty()) throw LinkError("the C library has no function `{}`", import.name);
  return imports;
}

} // namespace matcha::driver::linker
