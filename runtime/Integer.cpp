// Integer arithmetic where compiled code's fast paths end: an operand or the result needs more than 61 bits.
//
// Such a number is a Bytes object that holds its magnitude in GMP's limbs, without leading zeros. A number that fits an
// immediate is always one. Operands are evaluated.

#include "runtime/heap/Heap.h"

#include <algorithm>
#include <gmp.h>

namespace matcha::runtime {

namespace {

static_assert(sizeof(mp_limb_t) == WordBytes);

/// The sign and magnitude of an Integer in either form.
class Operand {
public:
  explicit Operand(Value value) {
    if (isImmediate(value)) {
      negative = immediateValue(value) < 0;
      small = negative ? -immediateValue(value) : immediateValue(value);
      size = small != 0;
    } else {
      negative = objectOf(value)[0] & NegativeFlag;
      size = mp_size_t(lengthOf(objectOf(value)[0]));
      limbs = objectOf(value) + 1;
    }
  }
  Operand(const Operand &) = delete;

  /// A read-only view for GMP's signed functions.
  mpz_srcptr asSigned() { return mpz_roinit_n(view, limbs, negative ? -size : size); }

  const mp_limb_t *limbs = &small;
  mp_size_t size;
  bool negative;

private:
  mp_limb_t small = 0;
  mpz_t view;
};

enum class Sign : uint8_t { Positive, Negative };
Sign signOf(const Operand &number) { return number.negative ? Sign::Negative : Sign::Positive; }
Sign signOfProduct(const Operand &a, const Operand &b) {
  return a.negative != b.negative ? Sign::Negative : Sign::Positive;
}

/// Room on the heap for a magnitude of at most `capacity` limbs, all of which must be set.
class Result {
public:
  explicit Result(mp_size_t capacity) : object(allocate(1 + capacity)), capacity(capacity) {}

  mp_limb_t *limbs() { return object + 1; }

  Value finish(Sign sign) {
    mp_size_t size = capacity;
    while (size > 0 && limbs()[size - 1] == 0) --size;
    if (size == 0 || (size == 1 && limbs()[0] <= Word{1} << 62)) {
      auto magnitude = size ? int64_t(limbs()[0]) : 0;
      if (int64_t number = sign == Sign::Negative ? -magnitude : magnitude; fitsImmediate(number)) {
        shrinkAllocation(object, 1 + capacity, 0);
        return immediate(number);
      }
    }
    shrinkAllocation(object, 1 + capacity, 1 + size);
    object[0] = bytesHeader(size) | (sign == Sign::Negative ? NegativeFlag : 0);
    return addressOf(object) + BoxTag;
  }

private:
  Word *object;
  mp_size_t capacity;
};

Value fromLimbs(const mp_limb_t *limbs, mp_size_t size, Sign sign) {
  Result result(size);
  std::copy_n(limbs, size, result.limbs());
  return result.finish(sign);
}

void *checked(void *block) {
  if (!block) dieOutOfMemory();
  return block;
}

/// GMP takes scratch space for large operands from `malloc`, and by default aborts when there is none.
void guardScratchSpace() {
  static bool guarded = false;
  if (guarded) return;
  guarded = true;
  mp_set_memory_functions([](size_t bytes) { return checked(malloc(bytes)); },
                          [](void *block, size_t, size_t bytes) { return checked(realloc(block, bytes)); }, nullptr);
}

/// Runs one of GMP's signed functions, which writes to a number outside the heap.
template <class Compute> Value viaSigned(Compute compute) {
  guardScratchSpace();
  mpz_t number;
  mpz_init(number);
  compute(number);
  Value value = fromLimbs(mpz_limbs_read(number), mp_size_t(mpz_size(number)),
                          mpz_sgn(number) < 0 ? Sign::Negative : Sign::Positive);
  mpz_clear(number);
  return value;
}

Value viaSigned(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Value left, Value right) {
  Operand a(left), b(right);
  return viaSigned([&](mpz_ptr result) { operation(result, a.asSigned(), b.asSigned()); });
}

int compareMagnitudes(const Operand &a, const Operand &b) {
  if (a.size != b.size) return a.size < b.size ? -1 : 1;
  return mpn_cmp(a.limbs, b.limbs, a.size);
}

Value add(const Operand &a, const Operand &b) {
  bool sameSign = a.negative == b.negative;
  if (sameSign ? a.size < b.size : compareMagnitudes(a, b) < 0) return add(b, a);
  Result sum(a.size + 1);
  sum.limbs()[a.size] = (sameSign ? mpn_add : mpn_sub)(sum.limbs(), a.limbs, a.size, b.limbs, b.size);
  return sum.finish(signOf(a));
}

Value multiply(const Operand &a, const Operand &b) {
  if (a.size < b.size) return multiply(b, a);
  if (b.size == 0) return immediate(0);
  Result product(a.size + b.size);
  if (a.size == 1) {
    __uint128_t wide = __uint128_t(a.limbs[0]) * b.limbs[0];
    product.limbs()[0] = Word(wide);
    product.limbs()[1] = Word(wide >> 64);
  } else if (b.size == 1) {
    product.limbs()[a.size] = mpn_mul_1(product.limbs(), a.limbs, a.size, b.limbs[0]);
  } else {
    guardScratchSpace();
    if (a.limbs == b.limbs)
      mpn_sqr(product.limbs(), a.limbs, a.size);
    else
      mpn_mul(product.limbs(), a.limbs, a.size, b.limbs, b.size);
  }
  return product.finish(signOfProduct(a, b));
}

/// Limbs for the half of a division that nobody wants.
class Scratch {
public:
  explicit Scratch(mp_size_t size)
      : limbs(size <= InlineLimbs ? few : static_cast<mp_limb_t *>(checked(malloc(size * WordBytes)))) {
    guardScratchSpace();
  }
  Scratch(const Scratch &) = delete;
  ~Scratch() {
    if (limbs != few) free(limbs);
  }

  mp_limb_t *limbs;

private:
  static constexpr mp_size_t InlineLimbs = 256;
  mp_limb_t few[InlineLimbs];
};

mp_limb_t remainderByLimb(const Operand &a, mp_limb_t divisor) {
  return a.size == 1 ? a.limbs[0] % divisor : mpn_mod_1(a.limbs, a.size, divisor);
}

} // namespace

extern "C" {

Value matcha_integer_add(Value left, Value right) { return add(Operand(left), Operand(right)); }

Value matcha_integer_subtract(Value left, Value right) {
  Operand negated(right);
  negated.negative = !negated.negative;
  return add(Operand(left), negated);
}

Value matcha_integer_multiply(Value left, Value right) { return multiply(Operand(left), Operand(right)); }

Value matcha_integer_quot(Value left, Value right) {
  Operand a(left), b(right);
  if (a.size < b.size) return immediate(0);
  Result quotient(a.size - b.size + 1);
  if (b.size == 1)
    mpn_divrem_1(quotient.limbs(), 0, a.limbs, a.size, b.limbs[0]);
  else
    mpn_tdiv_qr(quotient.limbs(), Scratch(b.size).limbs, 0, a.limbs, a.size, b.limbs, b.size);
  return quotient.finish(signOfProduct(a, b));
}

Value matcha_integer_rem(Value left, Value right) {
  Operand a(left), b(right);
  if (a.size < b.size) return left;
  Result remainder(b.size);
  if (b.size == 1)
    remainder.limbs()[0] = remainderByLimb(a, b.limbs[0]);
  else
    mpn_tdiv_qr(Scratch(a.size - b.size + 1).limbs, remainder.limbs(), 0, a.limbs, a.size, b.limbs, b.size);
  return remainder.finish(signOf(a));
}

Value matcha_integer_div(Value left, Value right) {
  if (Operand(left).negative == Operand(right).negative) return matcha_integer_quot(left, right);
  return viaSigned(mpz_fdiv_q, left, right);
}

Value matcha_integer_mod(Value left, Value right) {
  Value remainder = matcha_integer_rem(left, right);
  if (remainder == immediate(0) || Operand(left).negative == Operand(right).negative) return remainder;
  return matcha_integer_add(remainder, right);
}

Value matcha_integer_gcd(Value left, Value right) {
  Operand a(left), b(right);
  if (a.size == 0 || b.size == 0 || std::min(a.size, b.size) > 1) return viaSigned(mpz_gcd, left, right);
  mp_limb_t divisor = b.size == 1 ? mpn_gcd_1(a.limbs, a.size, b.limbs[0]) : mpn_gcd_1(b.limbs, b.size, a.limbs[0]);
  return fromLimbs(&divisor, 1, Sign::Positive);
}

/// Negative, zero or positive, as `left - right` is.
int64_t matcha_integer_compare(Value left, Value right) {
  Operand a(left), b(right);
  if (a.negative != b.negative) return a.negative ? -1 : 1;
  return a.negative ? compareMagnitudes(b, a) : compareMagnitudes(a, b);
}

Value matcha_integer_and(Value left, Value right) { return viaSigned(mpz_and, left, right); }
Value matcha_integer_or(Value left, Value right) { return viaSigned(mpz_ior, left, right); }
Value matcha_integer_xor(Value left, Value right) { return viaSigned(mpz_xor, left, right); }

Value matcha_integer_shift_left(Value number, Word count) {
  Operand a(number);
  if (a.size == 0) return number;
  auto zeros = mp_size_t(count / GMP_NUMB_BITS);
  unsigned bits = count % GMP_NUMB_BITS;
  Result shifted(zeros + a.size + 1);
  mp_limb_t *high = std::fill_n(shifted.limbs(), zeros, 0);
  if (bits == 0)
    *std::copy_n(a.limbs, a.size, high) = 0;
  else
    high[a.size] = mpn_lshift(high, a.limbs, a.size, bits);
  return shifted.finish(signOf(a));
}

Value matcha_integer_shift_right(Value number, Word count) {
  if (isImmediate(number)) return immediate(immediateValue(number) >> std::min<Word>(count, 63));
  Operand a(number);
  return viaSigned([&](mpz_ptr result) { mpz_fdiv_q_2exp(result, a.asSigned(), count); });
}

Word matcha_integer_bit_length(Value number) {
  Operand a(number);
  return a.size ? a.size * GMP_NUMB_BITS - __builtin_clzll(a.limbs[a.size - 1]) : 0;
}

Word matcha_integer_pop_count(Value number) {
  Operand a(number);
  return a.size ? mpn_popcount(a.limbs, a.size) : 0;
}

Value matcha_integer_from_word(Word number) { return fromLimbs(&number, 1, Sign::Positive); }

Value matcha_integer_from_int(int64_t number) {
  mp_limb_t magnitude = number < 0 ? -Word(number) : Word(number);
  return fromLimbs(&magnitude, 1, number < 0 ? Sign::Negative : Sign::Positive);
}

Value matcha_integer_from_text(const char *digits) {
  return viaSigned([&](mpz_ptr result) { mpz_set_str(result, digits, 10); });
}

Word matcha_integer_to_int(Value number) {
  Operand a(number);
  return a.negative ? -a.limbs[0] : a.limbs[0];
}

/// Rounds what fits a word, and truncates the rest, as GHC does.
double matcha_integer_to_double(Value number) {
  Operand a(number);
  if (a.size <= 1) return a.negative ? -double(a.limbs[0]) : double(a.limbs[0]);
  if (matcha_integer_bit_length(number) > 1024) return a.negative ? -__builtin_inf() : __builtin_inf();
  return mpz_get_d(a.asSigned());
}
}

} // namespace matcha::runtime
