#include "driver/Link.h"

#include "support/Format.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Program.h>
#include <llvm/Support/raw_ostream.h>

#include <sys/mman.h>
#include <unistd.h>

namespace matcha::driver {

namespace {

constexpr const char *Loader = "/lib64/ld-linux-x86-64.so.2";
constexpr const char *SystemFolders[] = {"/usr/lib/x86_64-linux-gnu", "/usr/lib64", "/usr/lib"};

llvm::Error failure(const std::string &message) { return llvm::createStringError(message); }

/// A file that exists only in memory, so that nothing is left behind. Child processes inherit it under the same path.
class MemoryFile {
public:
  MemoryFile() : descriptor(memfd_create("matcha", 0)) {}
  MemoryFile(const MemoryFile &) = delete;
  ~MemoryFile() { close(descriptor); }

  std::string path() const { return fmt::format("/proc/self/fd/{}", descriptor); }

  std::error_code write(StringRef bytes) const {
    if (descriptor < 0) return std::make_error_code(std::errc::too_many_files_open);
    llvm::raw_fd_ostream out(descriptor, /*shouldClose=*/false, /*unbuffered=*/true);
    out << bytes;
    std::error_code fault = out.error();
    out.clear_error();
    return fault;
  }

  std::string read() const {
    auto contents = llvm::MemoryBuffer::getFile(path());
    return contents ? (*contents)->getBuffer().str() : "";
  }

private:
  int descriptor;
};

/// The fastest to start comes first.
std::optional<std::string> findLinker() {
  for (StringRef name : {"ld.gold", "ld", "ld.lld"})
    if (llvm::ErrorOr<std::string> path = llvm::sys::findProgramByName(name)) return *path;
  return std::nullopt;
}

/// Adds the paths of the start-up code and the shared libraries.
llvm::Error addSystemFiles(std::vector<std::string> &words) {
  constexpr std::pair<const char *, const char *> Needed[] = {
      {"crt1.o", "libc6-dev"}, {"libgmp.so.10", "libgmp10"}, {"libm.so.6", "libc6"}, {"libc.so", "libc6-dev"}};
  for (auto [file, package] : Needed) {
    auto pathIn = [file = file](StringRef folder) { return fmt::format("{}/{}", folder, file); };
    const auto *folder =
        llvm::find_if(SystemFolders, [&](StringRef each) { return llvm::sys::fs::exists(pathIn(each)); });
    if (folder == std::end(SystemFolders))
      return failure(fmt::format("cannot find `{}`: install the package `{}`", file, package));
    words.push_back(pathIn(*folder));
  }
  return llvm::Error::success();
}

/// A missing C function is the one complaint that a Haskell program can cause.
std::string explain(StringRef linker, StringRef complaint) {
  StringRef missing = complaint.split("undefined reference to ").second.ltrim("`'");
  if (missing.empty()) return fmt::format("`{}` failed: {}", linker, complaint.trim());
  return fmt::format("the C library has no function `{}`", missing.split('\'').first);
}

} // namespace

llvm::Error link(ArrayRef<std::string> objects, StringRef libraryFolder, StringRef output) {
  std::optional<std::string> linker = findLinker();
  if (!linker) return failure("cannot find the linker `ld`: install the package `binutils`");

  std::vector<std::string> words{*linker,           "-o",  output.str(), "--gc-sections", "--as-needed",
                                 "-dynamic-linker", Loader};
  // The start-up code comes after the archives, and needs this from them.
  words.emplace_back("--undefined=main");
  std::vector<MemoryFile> files(objects.size());
  for (auto [file, object] : llvm::zip(files, objects)) {
    if (std::error_code fault = file.write(object)) return failure("cannot hold an object file: " + fault.message());
    words.push_back(file.path());
  }
  for (StringRef archive : {"library", "runtime"})
    words.push_back(fmt::format("{}/libmatcha-{}.a", libraryFolder, archive));
  if (llvm::Error missing = addSystemFiles(words)) return missing;

  MemoryFile complaints;
  std::string complaintsPath = complaints.path(), fault;
  int status = llvm::sys::ExecuteAndWait(*linker, SmallVector<StringRef>(words.begin(), words.end()), std::nullopt,
                                         {std::nullopt, std::nullopt, complaintsPath}, 0, 0, &fault);
  return status == 0 ? llvm::Error::success() : failure(explain(*linker, complaints.read() + fault));
}

} // namespace matcha::driver
