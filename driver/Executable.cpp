#include "driver/Executable.h"

#include "driver/Messages.h"

#include <cstring>
#include <sys/mman.h>
#include <unistd.h>

namespace matcha::driver {

static std::optional<std::string> bytesOf(Compilation &compilation, Linked image) {
  if (image) return std::move(*image);
  compilation.report(LinkFailed, llvm::toString(image.takeError()));
  return std::nullopt;
}

std::optional<std::vector<std::string>> generateCode(Compilation &compilation) {
  if (const ir::Global *entry = compilation.entry())
    return backend::compileProgram(compilation.context, compilation.modules(), *entry, compilation.settings.backend);
  compilation.report(NoEntry, compilation.inputs().front());
  return std::nullopt;
}

std::optional<std::string> linkProgram(Compilation &compilation) {
  std::optional<std::vector<std::string>> objects = generateCode(compilation);
  return objects ? bytesOf(compilation, link(*objects, compilation.libraryFolder)) : std::nullopt;
}

bool writeImage(Compilation &compilation, Linked image, int descriptor) {
  std::optional<std::string> bytes = bytesOf(compilation, std::move(image));
  if (!bytes) return false;
  if (ftruncate(descriptor, 0) == 0 && pwrite(descriptor, bytes->data(), bytes->size(), 0) == ssize_t(bytes->size()))
    return true;
  compilation.report(CannotRun, std::strerror(errno));
  return false;
}

std::optional<MemoryExecutable> MemoryExecutable::hold(Compilation &compilation, Linked image) {
  MemoryExecutable program(memfd_create("matcha-program", MFD_CLOEXEC));
  if (!writeImage(compilation, std::move(image), program.descriptor)) return std::nullopt;
  return program;
}

MemoryExecutable::~MemoryExecutable() {
  if (descriptor >= 0) close(descriptor);
}

void MemoryExecutable::exec(StringRef name, ArrayRef<std::string> arguments) const {
  std::vector<std::string> words{name.str()};
  llvm::append_range(words, arguments);
  std::vector<char *> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string &word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  fexecve(descriptor, pointers.data(), environ);
}

} // namespace matcha::driver
