// The shortest decimal digits of a floating-point number of ordinary size. This is `Matcha.Float.floatToDigits` in
// 128-bit words instead of Integers, and gives the same digits.
#include "runtime/system/System.h"

int64_t matcha_shortest_digits(int64_t mantissa, int64_t exponent, int64_t widening) {
  using Wide = unsigned __int128;
  if (exponent > 60 || exponent < -115) return -1;
  Wide below = Wide{1} << (exponent > 0 ? exponent : 0);
  Wide above = below * widening;
  Wide value = 2 * above * mantissa;
  Wide scale = static_cast<Wide>(2 * widening) << (exponent < 0 ? -exponent : 0);

  int64_t point = 0;
  for (; value + above > scale; ++point) scale *= 10;
  auto shift = [&] {
    value *= 10;
    above *= 10;
    below *= 10;
  };
  for (Wide upper = (value + above) * 10; upper <= scale; upper *= 10, --point) shift();

  for (int64_t digits = 0;; digits *= 10) {
    shift();
    for (; value >= scale; value -= scale) ++digits;
    bool mayStop = value < below;
    bool mayRoundUp = value + above > scale;
    if (mayStop || mayRoundUp)
      return (mayStop && (!mayRoundUp || value * 2 < scale) ? digits : digits + 1) * 64 + point + 28;
  }
}
