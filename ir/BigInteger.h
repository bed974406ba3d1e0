// Integers of any size, between decimal text and GMP.
#pragma once

#include "support/Common.h"

#include <gmp.h>

namespace matcha::ir {

class BigInteger {
public:
  BigInteger() { mpz_init(value); }
  explicit BigInteger(StringRef decimal) { mpz_init_set_str(value, decimal.str().c_str(), 10); }
  BigInteger(const BigInteger &) = delete;
  BigInteger &operator=(const BigInteger &) = delete;
  ~BigInteger() { mpz_clear(value); }

  size_t bits() const { return mpz_sizeinbase(value, 2); }

  std::string decimal() const {
    std::string digits(mpz_sizeinbase(value, 10) + 2, '\0');
    mpz_get_str(digits.data(), 10, value);
    digits.resize(digits.find('\0'));
    return digits;
  }

  mpz_t value;
};

} // namespace matcha::ir
