// From a loaded program to an executable, on disk or in memory. Each step that fails reports why.
#pragma once

#include "driver/Compilation.h"
#include "driver/Link.h"

namespace matcha::driver {

/// The contents of the program's object files.
std::optional<std::vector<std::string>> generateCode(Compilation &compilation);

/// The bytes of the executable.
std::optional<std::string> linkProgram(Compilation &compilation);

/// Makes the result of a link the whole contents of a file in memory.
bool writeImage(Compilation &compilation, Linked image, int descriptor);

/// An executable that has no name in any folder, so that nothing is left behind however it ends.
class MemoryExecutable {
public:
  static std::optional<MemoryExecutable> hold(Compilation &compilation, Linked image);
  MemoryExecutable(MemoryExecutable &&other) noexcept : descriptor(std::exchange(other.descriptor, -1)) {}
  ~MemoryExecutable();

  /// Becomes the program. It returns only on failure, with `errno` set.
  void exec(StringRef name, ArrayRef<std::string> arguments) const;

private:
  explicit MemoryExecutable(int descriptor) : descriptor(descriptor) {}

  int descriptor;
};

} // namespace matcha::driver
