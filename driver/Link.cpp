#include "driver/Link.h"

#include "support/Format.h"

#include <llvm/ADT/ScopeExit.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/raw_ostream.h>

#include <sys/mman.h>
#include <unistd.h>

namespace matcha::driver {

namespace {

llvm::Error failure(const std::string &message) { return llvm::createStringError(message); }

} // namespace

llvm::Error link(ArrayRef<std::string> objects, StringRef libraryFolder, StringRef output) {
  llvm::ErrorOr<std::string> linker = llvm::sys::findProgramByName("ld.gold");
  if (!linker) linker = llvm::sys::findProgramByName("ld");
  if (!linker) return failure("cannot find the linker `ld`: install the package `binutils`");

  std::vector<std::string> words{*linker,
                                 "-o",
                                 output.str(),
                                 "--gc-sections",
                                 "--as-needed",
                                 "-dynamic-linker",
                                 "/lib64/ld-linux-x86-64.so.2",
                                 "-L/usr/lib/x86_64-linux-gnu",
                                 "-L/usr/lib64",
                                 "-l:crt1.o"};
  std::vector<int> files;
  auto closeAll = llvm::make_scope_exit([&] { llvm::for_each(files, close); });
  for (const std::string &object : objects) {
    files.push_back(memfd_create("object", 0));
    llvm::raw_fd_ostream(files.back(), /*shouldClose=*/false) << object;
    words.push_back(fmt::format("/proc/self/fd/{}", files.back()));
  }
  for (StringRef archive : {"library", "runtime"})
    words.push_back(fmt::format("{}/libmatcha-{}.a", libraryFolder, archive));
  llvm::append_range(words, ArrayRef<const char *>{"-lgmp", "-lm", "-lc"});
  if (llvm::sys::ExecuteAndWait(*linker, SmallVector<StringRef>(words.begin(), words.end())) != 0)
    return failure("the linker failed");
  return llvm::Error::success();
}

} // namespace matcha::driver
