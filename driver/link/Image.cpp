#include "driver/link/Image.h"

#include "driver/link/SharedLibraries.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/Support/Endian.h>

namespace matcha::driver::linker {

namespace {

constexpr StringRef Loader = "/lib64/ld-linux-x86-64.so.2";
constexpr uint64_t PageBytes = 4096;
constexpr uint64_t SlotBytes = 8;
/// `jmp *slot(%rip)`, and padding.
constexpr StringRef Stub("\xff\x25\0\0\0\0\xcc\xcc", 8);
constexpr uint64_t StubFieldOffset = 2;

/// The sections of the file, in order. Each run with the same access is a segment.
// clang-format off
enum Id : uint16_t {
  Null, Interpreter, ImportSymbols, ImportNames, Versions, NeededVersions, Bindings, Constants,
  Code, Stubs,
  Dynamic, Slots, Data, Zeros,
  Symbols, SymbolNames, SectionNames, SectionCount
};
// clang-format on
constexpr unsigned SegmentCount = 7;

struct Section {
  StringRef name;
  elf::Elf64_Shdr header = {};
  std::string bytes;

  template <class T> void add(const T &record) { bytes.append(reinterpret_cast<const char *>(&record), sizeof record); }
  uint32_t addString(StringRef text) {
    uint32_t offset = bytes.size();
    bytes.append(text.data(), text.size()).push_back('\0');
    return offset;
  }
};

Section describe(StringRef name, uint32_t type, uint64_t flags, uint64_t entryBytes = 0, Id link = Null) {
  return {name, {.sh_type = type, .sh_flags = flags, .sh_link = link, .sh_addralign = 8, .sh_entsize = entryBytes}};
}

std::vector<Section> emptySections() {
  using namespace elf;
  constexpr uint64_t Read = SHF_ALLOC, Run = Read | SHF_EXECINSTR, Write = Read | SHF_WRITE;
  return {{},
          describe(".interp", SHT_PROGBITS, Read),
          describe(".dynsym", SHT_DYNSYM, Read, sizeof(Elf64_Sym), ImportNames),
          describe(".dynstr", SHT_STRTAB, Read),
          describe(".gnu.version", SHT_GNU_versym, Read, sizeof(uint16_t), ImportSymbols),
          describe(".gnu.version_r", SHT_GNU_verneed, Read, 0, ImportNames),
          describe(".rela.dyn", SHT_RELA, Read, sizeof(Elf64_Rela), ImportSymbols),
          describe(".rodata", SHT_PROGBITS, Read),
          describe(".text", SHT_PROGBITS, Run),
          describe(".plt", SHT_PROGBITS, Run),
          describe(".dynamic", SHT_DYNAMIC, Write, sizeof(Elf64_Dyn), ImportNames),
          describe(".got", SHT_PROGBITS, Write),
          describe(".data", SHT_PROGBITS, Write),
          describe(".bss", SHT_NOBITS, Write),
          describe(".symtab", SHT_SYMTAB, 0, sizeof(Elf64_Sym), SymbolNames),
          describe(".strtab", SHT_STRTAB, 0),
          describe(".shstrtab", SHT_STRTAB, 0)};
}

Id sectionOf(Area area) { return std::array{Constants, Code, Data, Zeros}[size_t(area)]; }

class Image {
public:
  Image(Contents contents, uint64_t base)
      : imports(findImports(contents.imports)), contents(std::move(contents)), base(base) {}

  /// The tables that hold addresses have a fixed size, so they are written once to be measured and then again.
  std::string build() {
    addContents();
    addImports();
    addVersions();
    writeTables();
    layOut();
    writeTables();
    for (const Fixup &fixup : contents.fixups) apply(fixup);
    for (size_t index = 0; index < imports.size(); ++index)
      patchRelative(Stubs, index * Stub.size() + StubFieldOffset, slotAddress(index) - sizeof(uint32_t));
    return write();
  }

  void listAddresses(llvm::StringMap<uint64_t> &addresses) {
    for (const NamedPlace &symbol : contents.symbols) addresses[symbol.name] = addressOf(symbol.place);
  }

private:
  elf::Elf64_Shdr &header(Id id) { return sections[id].header; }
  uint64_t addressOf(Id id) { return header(id).sh_addr; }
  uint64_t endOf(Id id) { return addressOf(id) + header(id).sh_size; }
  uint64_t slotAddress(size_t import) { return addressOf(Slots) + import * SlotBytes; }

  uint64_t addressOf(Place place) {
    switch (place.kind) {
    case Place::Kind::InArea: return addressOf(sectionOf(place.area)) + place.offset;
    case Place::Kind::Imported: return addressOf(Stubs) + place.offset * Stub.size();
    case Place::Kind::Absolute: return place.offset;
    case Place::Kind::ImageStart: return base;
    case Place::Kind::ImageEnd: return endOf(Zeros);
    }
    llvm_unreachable("every kind is handled");
  }

  void addContents() {
    for (Area area : {Area::Constants, Area::Code, Area::Data, Area::Zeros}) {
      Section &section = sections[sectionOf(area)];
      section.bytes = std::move(contents[area].bytes);
      section.header.sh_size = contents[area].size;
      section.header.sh_addralign = contents[area].alignment;
    }
    sections[Interpreter].addString(Loader);
    for (Section &section : sections) section.header.sh_name = sections[SectionNames].addString(section.name);
  }

  void addImports() {
    sections[ImportNames].addString("");
    sections[ImportSymbols].add(elf::Elf64_Sym{});
    header(ImportSymbols).sh_info = 1;
    for (const Import &import : imports) {
      elf::Elf64_Sym symbol{.st_name = sections[ImportNames].addString(import.name)};
      symbol.setBindingAndType(elf::STB_GLOBAL, import.isFunction ? elf::STT_FUNC : elf::STT_OBJECT);
      sections[ImportSymbols].add(symbol);
      sections[Stubs].bytes += Stub;
      sections[Slots].add(uint64_t{0});
      if (!libraries.contains(import.library))
        libraries[import.library].name = sections[ImportNames].addString(import.library);
    }
  }

  /// Without these, the loader would choose the oldest version of each function.
  void addVersions() {
    uint16_t lastVersion = elf::VER_NDX_GLOBAL;
    sections[Versions].add(uint16_t{elf::VER_NDX_LOCAL});
    for (const Import &import : imports) {
      auto &versions = libraries[import.library].versions;
      if (!import.version.empty() && !versions.contains(import.version)) versions[import.version] = ++lastVersion;
      sections[Versions].add(import.version.empty() ? uint16_t{elf::VER_NDX_GLOBAL} : versions[import.version]);
    }
    for (const auto &[name, library] : libraries) header(NeededVersions).sh_info += !library.versions.empty();
    unsigned librariesLeft = header(NeededVersions).sh_info;
    for (const auto &[name, library] : libraries)
      if (!library.versions.empty()) addNeededVersions(library, --librariesLeft);
  }

  struct Library {
    uint32_t name = 0;
    llvm::MapVector<StringRef, uint16_t> versions;
  };

  void addNeededVersions(const Library &library, unsigned librariesLeft) {
    size_t versionsLeft = library.versions.size();
    Elf::Verneed need{};
    need.vn_version = elf::VER_NEED_CURRENT;
    need.vn_cnt = versionsLeft;
    need.vn_file = library.name;
    need.vn_aux = sizeof need;
    need.vn_next = librariesLeft ? sizeof need + versionsLeft * sizeof(Elf::Vernaux) : 0;
    sections[NeededVersions].add(need);
    for (const auto &[name, number] : library.versions) {
      Elf::Vernaux version{};
      version.vna_hash = llvm::object::hashSysV(name);
      version.vna_other = number;
      version.vna_name = sections[ImportNames].addString(name);
      version.vna_next = --versionsLeft ? sizeof version : 0;
      sections[NeededVersions].add(version);
    }
  }

  void writeTables() {
    for (Id id : {Bindings, Dynamic, Symbols, SymbolNames}) sections[id].bytes.clear();
    for (size_t index = 0; index < imports.size(); ++index) {
      elf::Elf64_Rela binding{.r_offset = slotAddress(index)};
      binding.setSymbolAndType(index + 1, elf::R_X86_64_GLOB_DAT);
      sections[Bindings].add(binding);
    }
    writeDynamic();
    sections[Symbols].add(elf::Elf64_Sym{.st_name = sections[SymbolNames].addString("")});
    header(Symbols).sh_info = 1 + contents.symbols.size();
    for (const NamedPlace &symbol : contents.symbols)
      sections[Symbols].add(elf::Elf64_Sym{sections[SymbolNames].addString(symbol.name), symbol.type, 0,
                                           sectionOf(symbol.place.area), addressOf(symbol.place), symbol.size});
  }

  void writeDynamic() {
    auto add = [&](int64_t tag, uint64_t value) { sections[Dynamic].add(elf::Elf64_Dyn{tag, {value}}); };
    for (const auto &[name, library] : libraries) add(elf::DT_NEEDED, library.name);
    add(elf::DT_SYMTAB, addressOf(ImportSymbols));
    add(elf::DT_SYMENT, sizeof(elf::Elf64_Sym));
    add(elf::DT_STRTAB, addressOf(ImportNames));
    add(elf::DT_STRSZ, header(ImportNames).sh_size);
    add(elf::DT_RELA, addressOf(Bindings));
    add(elf::DT_RELASZ, header(Bindings).sh_size);
    add(elf::DT_RELAENT, sizeof(elf::Elf64_Rela));
    add(elf::DT_VERSYM, addressOf(Versions));
    add(elf::DT_VERNEED, addressOf(NeededVersions));
    add(elf::DT_VERNEEDNUM, header(NeededVersions).sh_info);
    add(elf::DT_DEBUG, 0);
    add(elf::DT_NULL, 0);
  }

  /// Segments follow each other in the file without a gap, and each is a page further on in memory.
  void layOut() {
    uint64_t offset = sizeof(elf::Elf64_Ehdr) + SegmentCount * sizeof(elf::Elf64_Phdr);
    uint64_t shift = base;
    for (unsigned id = Interpreter; id < SectionCount; ++id) {
      auto &[name, section, bytes] = sections[id];
      if (id == Code || id == Dynamic) shift += PageBytes;
      if (id != Zeros) section.sh_size = bytes.size();
      section.sh_offset = llvm::alignTo(offset, section.sh_addralign);
      section.sh_addr = section.sh_flags ? section.sh_offset + shift : 0;
      offset = section.sh_offset + bytes.size();
    }
  }

  template <class Field> void patch(Id id, uint64_t offset, int64_t value) {
    std::string &bytes = sections[id].bytes;
    if (offset > bytes.size() || bytes.size() - offset < sizeof(Field))
      throw LinkError("a relocation is out of bounds");
    if (value != Field(value)) throw LinkError("the program is larger than 2 GB");
    llvm::support::endian::write<Field, llvm::endianness::little>(&bytes[offset], Field(value));
  }

  void patchRelative(Id id, uint64_t offset, uint64_t target) {
    patch<int32_t>(id, offset, target - addressOf(id) - offset);
  }

  void apply(const Fixup &fixup) {
    Id id = sectionOf(fixup.area);
    const Import *import = fixup.target.kind == Place::Kind::Imported ? &imports[fixup.target.offset] : nullptr;
    if (import && goesThroughSlot(fixup.type))
      return patchRelative(id, fixup.offset, slotAddress(fixup.target.offset) + fixup.addend);
    if (import && !import->isFunction) throw LinkError("`{}` of the C library is not a function", import->name);
    uint64_t target = addressOf(fixup.target) + fixup.addend;
    switch (fixup.type) {
    case elf::R_X86_64_64: return patch<int64_t>(id, fixup.offset, target);
    case elf::R_X86_64_32:
    case elf::R_X86_64_32S: return patch<int32_t>(id, fixup.offset, target);
    case elf::R_X86_64_PC32:
    case elf::R_X86_64_PLT32: return patchRelative(id, fixup.offset, target);
    default: throw LinkError("an object file has a relocation of the unknown type {}", fixup.type);
    }
  }

  elf::Elf64_Phdr segment(uint32_t type, uint32_t access, Id first, Id last) {
    uint64_t offset = header(first).sh_offset, address = first == Null ? base : addressOf(first);
    uint64_t fileBytes = header(last).sh_offset + sections[last].bytes.size() - offset;
    return {
        type, access, offset, address, address, fileBytes, endOf(last) - address, type == elf::PT_LOAD ? PageBytes : 8};
  }

  void addHeaders(Section &file, uint64_t sectionTable) {
    using namespace elf;
    constexpr uint64_t Table = sizeof(Elf64_Ehdr), TableBytes = SegmentCount * sizeof(Elf64_Phdr);
    file.add(Elf64_Ehdr{{0x7f, 'E', 'L', 'F', ELFCLASS64, ELFDATA2LSB, EV_CURRENT},
                        ET_EXEC,
                        EM_X86_64,
                        EV_CURRENT,
                        addressOf(contents.entry),
                        Table,
                        sectionTable,
                        0,
                        sizeof(Elf64_Ehdr),
                        sizeof(Elf64_Phdr),
                        SegmentCount,
                        sizeof(Elf64_Shdr),
                        SectionCount,
                        SectionNames});
    file.add(std::array<Elf64_Phdr, SegmentCount>{
        Elf64_Phdr{PT_PHDR, PF_R, Table, base + Table, base + Table, TableBytes, TableBytes, 8},
        segment(PT_INTERP, PF_R, Interpreter, Interpreter), segment(PT_LOAD, PF_R, Null, Constants),
        segment(PT_LOAD, PF_R | PF_X, Code, Stubs), segment(PT_LOAD, PF_R | PF_W, Dynamic, Zeros),
        segment(PT_DYNAMIC, PF_R | PF_W, Dynamic, Dynamic),
        Elf64_Phdr{.p_type = PT_GNU_STACK, .p_flags = PF_R | PF_W}});
  }

  std::string write() {
    uint64_t sectionTable = llvm::alignTo(header(SectionNames).sh_offset + header(SectionNames).sh_size, 8);
    Section file;
    file.bytes.reserve(sectionTable + SectionCount * sizeof(elf::Elf64_Shdr));
    addHeaders(file, sectionTable);
    for (const Section &section : llvm::drop_begin(sections)) {
      file.bytes.resize(section.header.sh_offset);
      file.bytes += section.bytes;
    }
    file.bytes.resize(sectionTable);
    for (const Section &section : sections) file.add(section.header);
    return std::move(file.bytes);
  }

  std::vector<Import> imports;
  Contents contents;
  uint64_t base;
  std::vector<Section> sections = emptySections();
  llvm::MapVector<StringRef, Library> libraries;
};

} // namespace

std::string buildImage(Contents contents, uint64_t base, llvm::StringMap<uint64_t> *addresses) {
  Image image(std::move(contents), base);
  std::string bytes = image.build();
  if (addresses) image.listAddresses(*addresses);
  return bytes;
}

} // namespace matcha::driver::linker
