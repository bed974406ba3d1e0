// From a loaded program to an executable, on disk or in memory.
#pragma once

#include "driver/Compilation.h"

namespace matcha::driver {

/// Generates code and links it at `path`. False after reporting an error.
bool linkProgram(Compilation &compilation, StringRef path);

/// An executable that has no name in any folder, so that nothing is left behind however it ends.
class MemoryExecutable {
public:
  /// Nothing after reporting an error.
  static std::optional<MemoryExecutable> link(Compilation &compilation);
  MemoryExecutable(MemoryExecutable &&other) noexcept : descriptor(std::exchange(other.descriptor, -1)) {}
  ~MemoryExecutable();

  /// Becomes the program. It returns only on failure, with `errno` set.
  void exec(StringRef name, ArrayRef<std::string> arguments) const;

private:
  explicit MemoryExecutable(int descriptor) : descriptor(descriptor) {}

  int descriptor;
};

} // namespace matcha::driver
