// Finds the sections that a program can reach, and what their relocations refer to.
#pragma once

#include "driver/link/Inputs.h"

#include <llvm/ADT/StringMap.h>

#include <array>

namespace matcha::driver::linker {

/// The parts of an executable into which the sections of the inputs go.
enum class Area : uint8_t { Constants, Code, Data, Zeros };
inline constexpr size_t AreaCount = 4;

/// Where a symbol is, before addresses are known.
struct Place {
  enum class Kind : uint8_t { InArea, Imported, Absolute, ImageStart, ImageEnd };
  Kind kind = Kind::InArea;
  Area area = Area::Constants;
  /// The offset in the area, the number of the import, or the address.
  uint64_t offset = 0;
};

inline bool goesThroughSlot(uint32_t type) {
  return type == elf::R_X86_64_GOTPCREL || type == elf::R_X86_64_GOTPCRELX || type == elf::R_X86_64_REX_GOTPCRELX;
}

/// A relocation. It goes through a slot only if its target is imported.
struct Fixup {
  /// The field to fill in.
  Area area;
  uint64_t offset;
  uint32_t type;
  Place target;
  int64_t addend;
};

struct NamedPlace {
  StringRef name;
  Place place;
  uint64_t size;
  uint8_t type;
};

struct Contents {
  struct Part {
    /// Empty for Area::Zeros.
    std::string bytes;
    uint64_t size = 0;
    uint64_t alignment = 16;
  };

  Part &operator[](Area area) { return parts[size_t(area)]; }

  std::array<Part, AreaCount> parts;
  std::vector<Fixup> fixups;
  Place entry;
  /// The names that no input defines.
  std::vector<StringRef> imports;
  /// The functions and variables that were kept, for profilers and debuggers.
  std::vector<NamedPlace> symbols;
};

/// Sections are laid out in the order in which they are reached from `roots`, the first of which is the entry.
/// `resident` has the addresses of names that are in memory already.
Contents collect(Inputs &inputs, ArrayRef<StringRef> roots, const llvm::StringMap<uint64_t> *resident = nullptr);

} // namespace matcha::driver::linker
