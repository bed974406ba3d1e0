{-# LANGUAGE NoImplicitPrelude #-}

-- | The classes of floating-point numbers, and exact conversions for any of their instances.
module Matcha.Float (Floating (..), RealFloat (..), fromRat, floatToDigits, clampExponent) where

import Matcha.Base
import Matcha.List
import Matcha.Num
import Matcha.Prim
import Matcha.Real

infixr 8 **

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt :: a -> a
  (**), logBase :: a -> a -> a
  sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a

  -- | @log (1 + x)@, @exp x - 1@, @log (1 + exp x)@ and @log (1 - exp x)@, precise where the plain formula is not.
  log1p, expm1, log1pexp, log1mexp :: a -> a

  sqrt x = x ** 0.5
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)

  -- | The mantissa, of 'floatDigits' digits, and the exponent.
  decodeFloat :: a -> (Integer, Int)

  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool

  -- | @atan2 y x@ is the angle of the point (x, y).
  atan2 :: a -> a -> a

  exponent x = case decodeFloat x of (mantissa, e) -> if mantissa == 0 then 0 else e + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat by x
    | by == 0 || x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of (mantissa, e) -> encodeFloat mantissa (e + clampExponent by)
  atan2 y x
    | isNaN x || isNaN y = x + y
    | x > 0 = atan (y / x)
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y > 0 = if x == 0 then pi / 2 else pi + atan (y / x)
    | x < 0 || isNegativeZero x = pi
    | otherwise = y

-- | Limits an exponent to a range that is wider than any format's, and in which sums do not overflow.
clampExponent :: Int -> Int
clampExponent e = max (-0x1000000000000000) (min 0x1000000000000000 e)

-- | The nearest binary floating-point number, with ties to even.
fromRat :: forall a. RealFloat a => Rational -> a
fromRat (n :% d)
  | d == 0 = fromInteger (signum n) / 0
  | n == 0 = 0
  | n < 0 = negate (fromRat (negate n :% d))
  | otherwise = encodeFloat (if twice > divisor || (twice == divisor && odd mantissa) then mantissa + 1 else mantissa) e
  where
    digits = floatDigits (0 :: a)
    lengths = integerBitLength n - integerBitLength d
    magnitude = case scaled lengths of (top, bottom) -> if top >= bottom then lengths + 1 else lengths
    e = max magnitude (fst (floatRange (0 :: a))) - digits
    (dividend, divisor) = scaled e
    mantissa = integerQuot dividend divisor
    twice = 2 * (dividend - mantissa * divisor)

    scaled :: Int -> (Integer, Integer)
    scaled by = if by >= 0 then (n, integerShiftLeft d by) else (integerShiftLeft n (negate by), d)

-- | The fewest digits in a base that identify a number that is not negative: @([d1, d2], e)@ means @0.d1d2 * base^e@.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | base == 10 && radix == 2 && (digits == 24 || digits == 53) && packed >= 0 =
      (decimalDigits (intShiftRight packed 6) [], intAnd packed 63 - 28)
  | otherwise = shortestDigits base (2 * mantissa * below * widening) (below * widening) below scale
  where
    radix = floatRadix x
    digits = floatDigits x
    leastExponent = fst (floatRange x) - digits
    (mantissa, e) = case decodeFloat x of
      (m, k) | k < leastExponent -> (integerQuot m (naturalPower radix (leastExponent - k)), leastExponent)
      normal -> normal

    -- At a power of the radix, the gap to the next number is wider than the gap to the previous one.
    widening = if e > leastExponent && mantissa == leastMantissa then radix else 1
    leastMantissa = if radix == 2 then integerShiftLeft 1 (digits - 1) else naturalPower radix (digits - 1)
    below = naturalPower radix (max 0 e)
    scale = 2 * widening * naturalPower radix (max 0 (negate e))
    packed = quickDigits (fromInteger mantissa) e (fromInteger widening)

foreign import ccall unsafe "matcha_shortest_digits" quickDigits :: Int -> Int -> Int -> Int
foreign import ccall unsafe "log2" log2 :: Double -> Double

decimalDigits :: Int -> [Int] -> [Int]
decimalDigits n rest =
  if n < 10 then n : rest else let !digit = wordRem n 10 in decimalDigits (wordQuot n 10) (digit : rest)

-- | The free-format algorithm of Steele and White, and of Burger and Dybvig. The number is @value / scale@, and
-- whatever lies less than @above / scale@ over it or @below / scale@ under it rounds to it.
shortestDigits :: Integer -> Integer -> Integer -> Integer -> Integer -> ([Int], Int)
shortestDigits base value above below scale
  | point >= 0 = (generate (scale * naturalPower base point) value above below [], point)
  | otherwise =
      let by = naturalPower base (negate point) in (generate scale (value * by) (above * by) (below * by) [], point)
  where
    point :: Int
    point = until fits (+ 1) estimate
    estimate =
      doubleToInt (intToDouble (integerBitLength value - integerBitLength scale - 1) `doubleDiv` bitsPerDigit) - 1
    bitsPerDigit = log2 (integerToDouble base)
    fits k
      | k >= 0 = value + above <= scale * naturalPower base k
      | otherwise = (value + above) * naturalPower base (negate k) <= scale

    generate :: Integer -> Integer -> Integer -> Integer -> [Int] -> [Int]
    generate unit rest up down done
      | not (mayStop || mayRoundUp) = generate unit rest' up' down' (digit : done)
      | mayStop && (not mayRoundUp || rest' * 2 < unit) = reverse (digit : done)
      | otherwise = reverse (digit + 1 : done)
      where
        quotient = integerQuot (rest * base) unit
        rest' = rest * base - quotient * unit
        !digit = integerToInt quotient
        up' = up * base
        down' = down * base
        mayStop = rest' < down'
        mayRoundUp = rest' + up' > unit
