#include "driver/link/Collect.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::driver::linker {

namespace {

constexpr uint64_t LargestAlignment = 4096;

Area areaOf(const Elf::Shdr &section) {
  if (section.sh_type == elf::SHT_NOBITS) return Area::Zeros;
  if (section.sh_flags & elf::SHF_EXECINSTR) return Area::Code;
  return section.sh_flags & elf::SHF_WRITE ? Area::Data : Area::Constants;
}

class Collector {
public:
  Collector(Inputs &inputs, const llvm::StringMap<uint64_t> *resident) : inputs(inputs), resident(resident) {}

  Contents run(ArrayRef<StringRef> roots) {
    contents.entry = placeOf(roots.front());
    if (contents.entry.kind != Place::Kind::InArea)
      throw LinkError("`libmatcha-runtime.a` is damaged: it lacks `{}`", roots.front());
    for (StringRef root : roots) placeOf(root);
    while (!pending.empty()) addFixups(pending.pop_back_val());
    for (const ObjectFile &file : inputs.files()) addSymbols(file);
    return std::move(contents);
  }

private:
  using Section = std::pair<const ObjectFile *, uint32_t>;

  Place append(Section section) {
    const auto &[file, index] = section;
    const Elf::Shdr &header = file->section(index);
    uint64_t alignment = std::max<uint64_t>(header.sh_addralign, 1);
    if (alignment > LargestAlignment) throw LinkError("`{}` is damaged: a section has an odd alignment", file->path);
    Area area = areaOf(header);
    Contents::Part &part = contents[area];
    part.alignment = std::max(part.alignment, alignment);
    uint64_t offset = llvm::alignTo(part.size, alignment);
    part.size = offset + header.sh_size;
    if (area != Area::Zeros) {
      part.bytes.resize(offset);
      part.bytes += llvm::toStringRef(file->contentsOf(index));
    }
    pending.push_back(section);
    return {Place::Kind::InArea, area, offset};
  }

  Place placeOf(Definition definition) {
    Section section{definition.file, definition.symbol->st_shndx};
    auto [known, isNew] = kept.try_emplace(section);
    if (isNew) known->second = append(section);
    Place place = known->second;
    place.offset += definition.symbol->st_value;
    return place;
  }

  Place resolve(StringRef name) {
    if (name == "__executable_start") return {Place::Kind::ImageStart};
    if (name == "_end") return {Place::Kind::ImageEnd};
    if (std::optional<Definition> definition = inputs.find(name)) return placeOf(*definition);
    if (resident && resident->contains(name)) return {Place::Kind::Absolute, {}, resident->at(name)};
    contents.imports.push_back(name);
    return {Place::Kind::Imported, {}, contents.imports.size() - 1};
  }

  Place placeOf(StringRef name) {
    auto [known, isNew] = named.try_emplace(Key(name));
    if (isNew) known->second = resolve(name);
    return known->second;
  }

  void addFixups(Section section) {
    const auto &[file, index] = section;
    Place start = kept.lookup(section);
    for (const Elf::Rela &relocation : file->relocationsOf(index)) {
      const Elf::Sym &symbol = file->symbol(relocation.getSymbol(/*isMips64EL=*/false));
      Place target = symbol.isExternal() ? placeOf(file->nameOf(symbol)) : placeOf(Definition{file, &symbol});
      uint32_t type = relocation.getType(/*isMips64EL=*/false);
      if (goesThroughSlot(type) && target.kind != Place::Kind::Imported) {
        target = addSlot(target);
        type = elf::R_X86_64_PC32;
      }
      contents.fixups.push_back({start.area, start.offset + relocation.r_offset, type, target, relocation.r_addend});
    }
  }

  /// A constant that holds an address.
  Place addSlot(Place target) {
    Contents::Part &part = contents[Area::Constants];
    uint64_t offset = llvm::alignTo(part.size, sizeof(uint64_t));
    part.bytes.resize(part.size = offset + sizeof(uint64_t));
    contents.fixups.push_back({Area::Constants, offset, elf::R_X86_64_64, target, 0});
    return {Place::Kind::InArea, Area::Constants, offset};
  }

  void addSymbols(const ObjectFile &file) {
    for (const Elf::Sym &symbol : file.symbols) {
      bool isNamed = symbol.getType() == elf::STT_FUNC || symbol.getType() == elf::STT_OBJECT;
      if (isNamed && kept.contains({&file, symbol.st_shndx}))
        contents.symbols.push_back(
            {file.nameOf(symbol), placeOf(Definition{&file, &symbol}), symbol.st_size, symbol.getType()});
    }
  }

  Inputs &inputs;
  const llvm::StringMap<uint64_t> *resident;
  Contents contents;
  DenseMap<Section, Place> kept;
  DenseMap<Key, Place> named;
  SmallVector<Section> pending;
};

} // namespace

Contents collect(Inputs &inputs, ArrayRef<StringRef> roots, const llvm::StringMap<uint64_t> *resident) {
  return Collector(inputs, resident).run(roots);
}

} // namespace matcha::driver::linker
