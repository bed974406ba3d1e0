#include "driver/Files.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/raw_ostream.h>

#include <atomic>
#include <csignal>
#include <sys/stat.h>
#include <unistd.h>

namespace matcha::driver {
namespace {

namespace fs = llvm::sys::fs;

std::atomic<const char *> removeOnSignal;

void removeAndDie(int signal) {
  if (const char *path = removeOnSignal) unlink(path);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void watchSignals() {
  for (int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ}) {
    struct sigaction current{};
    if (sigaction(signal, nullptr, &current) == 0 && current.sa_handler == SIG_DFL) std::signal(signal, removeAndDie);
  }
}

std::error_code lastError() { return {errno, std::generic_category()}; }

std::error_code writeInPlace(StringRef path, StringRef contents) {
  std::error_code fault;
  llvm::raw_fd_ostream file(path, fault);
  if (fault) return fault;
  file << contents;
  file.close();
  fault = file.error();
  file.clear_error();
  return fault;
}

/// A device or a pipe, such as /dev/null, must be written to, never replaced.
bool isSpecial(StringRef path) {
  fs::file_status status;
  return !fs::status(path, status) && fs::is_other(status);
}

} // namespace

std::string libraryFolder() {
  llvm::SmallString<256> path(fs::getMainExecutable(nullptr, nullptr));
  llvm::sys::path::remove_filename(path);
  llvm::sys::path::remove_filename(path);
  llvm::sys::path::append(path, "lib", "matcha");
  return std::string(path);
}

std::string destinationOf(StringRef path) {
  llvm::SmallString<256> real;
  return isSpecial(path) || fs::real_path(path, real) ? path.str() : std::string(real);
}

std::error_code writeAtomically(StringRef path, StringRef contents, unsigned mode) {
  if (isSpecial(path)) return writeInPlace(path, contents);
  std::string destination = destinationOf(path);
  llvm::SmallString<256> staged(llvm::sys::path::parent_path(destination));
  llvm::sys::path::append(staged, ".matcha-XXXXXX");
  std::string name(staged);
  watchSignals();
  int descriptor = mkstemp(name.data());
  if (descriptor < 0) return lastError();
  removeOnSignal = name.c_str();
  close(descriptor);
  std::error_code fault = writeInPlace(name, contents);
  if (!fault && chmod(name.c_str(), mode & ~fs::getUmask()) != 0) fault = lastError();
  if (!fault) fault = fs::rename(name, destination);
  if (fault) unlink(name.c_str());
  removeOnSignal = nullptr;
  return fault;
}

std::string makeRule(StringRef target, ArrayRef<std::string> prerequisites) {
  auto escaped = [](StringRef path) {
    std::string word;
    for (char byte : path) {
      // Backslashes before an escaped character are doubled.
      if (byte == ' ' || byte == '#' || byte == ':')
        word.append(word.size() - StringRef(word).rtrim('\\').size() + 1, '\\');
      if (byte == '$') word += '$';
      word += byte;
    }
    return word;
  };
  std::string rule = escaped(target) + ":";
  for (const std::string &path : prerequisites) rule += " \\\n  " + escaped(path);
  return rule + "\n";
}

} // namespace matcha::driver
