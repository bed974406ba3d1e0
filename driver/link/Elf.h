// What the parts of the linker share: LLVM's view of ELF files, and the way they fail.
#pragma once

#include "support/Format.h"

#include <llvm/ADT/CachedHashString.h>
#include <llvm/Object/ELF.h>
#include <llvm/Support/MemoryBuffer.h>

#include <stdexcept>

namespace matcha::driver::linker {

namespace elf = llvm::ELF;
using Elf = llvm::object::ELF64LE;
using ElfFile = llvm::object::ELFFile<Elf>;
using Key = llvm::CachedHashStringRef;

/// Its text is for the user.
struct LinkError : std::runtime_error {
  template <class... Args>
  explicit LinkError(fmt::format_string<Args...> format, Args &&...args)
      : std::runtime_error(fmt::format(format, std::forward<Args>(args)...)) {}
};

/// What was read from the file at `path`.
template <class T> T intact(llvm::Expected<T> result, StringRef path) {
  if (!result) throw LinkError("`{}` is damaged: {}", path, llvm::toString(result.takeError()));
  return std::move(*result);
}

inline std::unique_ptr<llvm::MemoryBuffer> mapFile(const std::string &path) {
  auto contents = llvm::MemoryBuffer::getFile(path, /*IsText=*/false, /*RequiresNullTerminator=*/false);
  if (!contents) throw LinkError("cannot read `{}`: {}", path, contents.getError().message());
  return std::move(*contents);
}

} // namespace matcha::driver::linker
