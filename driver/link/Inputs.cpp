#include "driver/link/Inputs.h"

namespace matcha::driver::linker {

namespace {

/// LLVM notices that an archive was cut short only on stepping from one member to the next.
void requireWhole(const llvm::object::Archive &archive, StringRef path) {
  llvm::Error fault = llvm::Error::success();
  size_t memberCount = 0;
  for ([[maybe_unused]] const auto &member : archive.children(fault)) ++memberCount;
  if (fault) throw LinkError("`{}` is damaged: {}", path, llvm::toString(std::move(fault)));
  if (memberCount == 0 || !archive.hasSymbolTable())
    throw LinkError("`{}` is damaged: it is empty, or has no index", path);
}

} // namespace

ObjectFile::ObjectFile(StringRef bytes, StringRef path)
    : path(path), file(intact(ElfFile::create(bytes), path)), sections(intact(file.sections(), path)),
      relocations(sections.size()) {
  for (const Elf::Shdr &header : sections) {
    if (header.sh_type == elf::SHT_RELA && header.sh_info < sections.size()) relocations[header.sh_info] = &header;
    if (header.sh_type == elf::SHT_INIT_ARRAY || header.sh_type == elf::SHT_SYMTAB_SHNDX)
      throw LinkError("`{}` has static constructors, or too many sections", path);
    if (header.sh_type == elf::SHT_SYMTAB) {
      symbols = intact(file.symbols(&header), path);
      names = intact(file.getStringTableForSymtab(header, sections), path);
    }
  }
  globals.reserve(symbols.size());
  for (const Elf::Sym &each : symbols)
    if (each.isDefined() && each.isExternal()) globals[Key(nameOf(each))] = &each;
}

ArrayRef<Elf::Rela> ObjectFile::relocationsOf(size_t index) const {
  const Elf::Shdr *header = at(ArrayRef(relocations), index);
  return header ? intact(file.relas(*header), path) : ArrayRef<Elf::Rela>();
}

void Inputs::addObject(StringRef bytes) {
  opened.emplace_back(bytes, "the program's object file");
  ++objectCount;
}

void Inputs::addArchive(const std::string &path) {
  Archive &archive = archives.emplace_back();
  archive.buffer = mapFile(path);
  archive.reader = intact(llvm::object::Archive::create(*archive.buffer), path);
  requireWhole(*archive.reader, path);
  size_t count = std::min<size_t>(archive.reader->getNumberOfSymbols(), archive.buffer->getBufferSize());
  archive.symbols.reserve(count);
  archive.firstLinks.resize(count + 1);
  archive.nextLinks.reserve(count);
  for (const llvm::object::Archive::Symbol &symbol : archive.reader->symbols()) {
    archive.symbols.push_back(symbol);
    uint32_t &first = archive.firstLinks[Key(symbol.getName()).hash() % archive.firstLinks.size()];
    archive.nextLinks.push_back(std::exchange(first, archive.symbols.size()));
  }
}

const ObjectFile *Inputs::memberWith(const Archive &archive, Key name) {
  const llvm::object::Archive::Symbol *earliest = nullptr;
  for (uint32_t link = archive.firstLinks[name.hash() % archive.firstLinks.size()]; link;
       link = archive.nextLinks[link - 1])
    if (archive.symbols[link - 1].getName() == name.val()) earliest = &archive.symbols[link - 1];
  if (!earliest) return nullptr;

  StringRef path = archive.buffer->getBufferIdentifier();
  StringRef bytes = intact(intact(earliest->getMember(), path).getBuffer(), path);
  if (bytes.end() > archive.buffer->getBufferEnd()) throw LinkError("`{}` is damaged: it is cut short", path);
  const ObjectFile *&member = members[bytes.data()];
  if (!member) member = &opened.emplace_back(bytes, path);
  return member;
}

std::vector<StringRef> Inputs::namesInArchives() const {
  std::vector<StringRef> names;
  for (const Archive &archive : archives)
    for (const llvm::object::Archive::Symbol &symbol : archive.symbols) names.push_back(symbol.getName());
  return names;
}

std::optional<Definition> Inputs::find(StringRef name) {
  Key key(name);
  for (size_t index = 0; index < objectCount; ++index)
    if (const Elf::Sym *symbol = opened[index].findGlobal(key)) return Definition{&opened[index], symbol};
  for (const Archive &archive : archives)
    if (const ObjectFile *member = memberWith(archive, key))
      if (const Elf::Sym *symbol = member->findGlobal(key)) return Definition{member, symbol};
  return std::nullopt;
}

} // namespace matcha::driver::linker
