// Exception types as text: the source type, with each position's set in angle brackets. docs/exceptions.md teaches it.
#pragma once

#include "typecheck/exceptions/Analysis.h"

namespace matcha::exceptions {

enum class Detail : uint8_t {
  /// Without quantifiers, empty sets, and fields that raise nothing.
  Readable,
  Explicit,
};

std::string showExceptionType(Analysis &analysis, const ir::Global &global, Detail detail);

} // namespace matcha::exceptions
