#include "runtime/prompt/Loader.h"

#include "runtime/Fatal.h"
#include "runtime/heap/Memory.h"

#include <dlfcn.h>
#include <elf.h>
#include <span>
#include <sys/mman.h>
#include <unistd.h>

namespace matcha::runtime {
namespace {

constexpr size_t ImagePageBytes = 4096;

/// It is part of the executable, so the collector takes what is loaded here for static objects.
alignas(ImagePageBytes) char room[size_t{512} << 20];
size_t usedRoom = 0;

template <class T> T *pointerTo(Word address) { return reinterpret_cast<T *>(address); }

void readAt(int descriptor, void *destination, size_t bytes, size_t offset) {
  if (pread(descriptor, destination, bytes, off_t(offset)) != ssize_t(bytes)) die(1, "cannot read the input's code");
}

void loadSegment(int descriptor, const Elf64_Phdr &segment) {
  Word end = roundUp(segment.p_vaddr + segment.p_memsz, ImagePageBytes);
  if (end > addressOf(room) + sizeof room) die(1, "there is no room for more inputs", ": start afresh with :reload");
  readAt(descriptor, pointerTo<char>(segment.p_vaddr), segment.p_filesz, segment.p_offset);
  Word start = segment.p_vaddr / ImagePageBytes * ImagePageBytes;
  if (segment.p_flags & PF_X) mprotect(pointerTo<char>(start), end - start, PROT_READ | PROT_EXEC);
  usedRoom = end - addressOf(room);
}

void bindImports(std::span<const Elf64_Dyn> entries) {
  Word tables[DT_NUM] = {};
  for (const Elf64_Dyn &entry : entries)
    if (entry.d_tag < DT_NUM) tables[entry.d_tag] = entry.d_un.d_val;
  const char *names = pointerTo<char>(tables[DT_STRTAB]);
  for (const Elf64_Dyn &entry : entries)
    if (entry.d_tag == DT_NEEDED && !dlopen(names + entry.d_un.d_val, RTLD_NOW | RTLD_GLOBAL)) die(1, dlerror());
  const auto *symbols = pointerTo<Elf64_Sym>(tables[DT_SYMTAB]);
  for (const Elf64_Rela &slot :
       std::span(pointerTo<Elf64_Rela>(tables[DT_RELA]), tables[DT_RELASZ] / sizeof(Elf64_Rela)))
    *pointerTo<void *>(slot.r_offset) = dlsym(RTLD_DEFAULT, names + symbols[ELF64_R_SYM(slot.r_info)].st_name);
}

} // namespace

Word nextImageAddress() { return addressOf(room) + usedRoom; }

Value loadImage(int descriptor) {
  Elf64_Ehdr header;
  readAt(descriptor, &header, sizeof header, 0);
  // The segments come in order of address, and the dynamic one after those that are loaded.
  for (size_t index = 0; index < header.e_phnum; ++index) {
    Elf64_Phdr segment;
    readAt(descriptor, &segment, sizeof segment, header.e_phoff + index * sizeof segment);
    if (segment.p_type == PT_LOAD) loadSegment(descriptor, segment);
    if (segment.p_type == PT_DYNAMIC)
      bindImports({pointerTo<Elf64_Dyn>(segment.p_vaddr), segment.p_memsz / sizeof(Elf64_Dyn)});
  }
  return *pointerTo<Value>(header.e_entry);
}

} // namespace matcha::runtime
