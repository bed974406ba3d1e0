// Lets fmt print LLVM's strings. Include this in place of fmt's own headers.
#pragma once

#include "support/Common.h"

#include <fmt/format.h>

template <> struct fmt::formatter<llvm::StringRef> : fmt::formatter<fmt::string_view> {
  auto format(llvm::StringRef text, format_context &out) const {
    return formatter<string_view>::format({text.data(), text.size()}, out);
  }
};
