// Bugs in Matcha itself. The driver catches them and exits with status 70.
#pragma once

#include "support/Format.h"

#include <stdexcept>

namespace matcha {

struct InternalError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class... Args> [[noreturn]] void internalError(fmt::format_string<Args...> format, Args &&...args) {
  throw InternalError(fmt::format(format, std::forward<Args>(args)...));
}

} // namespace matcha
