#include "driver/Executable.h"

#include "driver/Files.h"
#include "driver/Link.h"
#include "driver/Messages.h"
#include "support/Timing.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

#include <cstring>
#include <sys/mman.h>
#include <unistd.h>

namespace matcha::driver {

bool linkProgram(Compilation &compilation, StringRef path) {
  const ir::Global *entry = compilation.entry();
  if (!entry) {
    compilation.report(NoEntry, compilation.inputs().front());
    return false;
  }
  std::vector<std::string> objects =
      backend::compileProgram(compilation.context, compilation.modules(), *entry, compilation.settings.backend);
  PassTimer timer("link");
  if (llvm::Error failure = link(objects, compilation.libraryFolder, path)) {
    compilation.report(LinkFailed, llvm::toString(std::move(failure)));
    return false;
  }
  return true;
}

std::optional<MemoryExecutable> MemoryExecutable::link(Compilation &compilation) {
  llvm::SmallString<128> folder;
  llvm::sys::path::system_temp_directory(/*erasedOnReboot=*/true, folder);
  TemporaryFile linked;
  if (std::error_code fault = linked.createIn(folder)) {
    compilation.report(CannotWrite, folder, fault.message());
    return std::nullopt;
  }
  if (!linkProgram(compilation, linked.path())) return std::nullopt;

  MemoryExecutable program(memfd_create("matcha-program", MFD_CLOEXEC));
  std::error_code fault = program.descriptor < 0 ? std::error_code(errno, std::generic_category())
                                                 : llvm::sys::fs::copy_file(linked.path(), program.descriptor);
  if (!fault) return program;
  compilation.report(CannotRun, fault.message());
  return std::nullopt;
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
