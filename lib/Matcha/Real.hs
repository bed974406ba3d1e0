{-# LANGUAGE NoImplicitPrelude #-}

-- | Division, conversion between numbers, and fractions.
module Matcha.Real where

import Matcha.Base
import Matcha.Enum
import Matcha.List
import Matcha.Num
import Matcha.Prim
import Matcha.Show

infixr 8 ^, ^^
infixl 7 /, %, :%, `quot`, `rem`, `div`, `mod`

-- | A fraction in lowest terms, with a positive denominator.
data Ratio a = !a :% !a
  deriving (Eq)

type Rational = Ratio Integer

-- Note [Hidden methods]
-- Some classes have a method that no public module exports, with a default that is always right. Library instances
-- override it with a faster way. For example `realToFrac` goes through `exactDouble` and `fromDouble`, so that between
-- Float and Double it builds no Rational.

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

  -- | See Note [Hidden methods].
  exactDouble :: a -> Maybe Double
  exactDouble _ = Nothing

class (Real a, Enum a) => Integral a where
  -- | Division that truncates.
  quot, rem :: a -> a -> a

  -- | Division that floors.
  div, mod :: a -> a -> a

  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d = case quotRem n d of
    (q, r) -> if signum r == negate (signum d) then (q - 1, r + d) else (q, r)
  {-# MINIMAL quotRem, toInteger #-}

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x

  -- | See Note [Hidden methods].
  fromDouble :: Double -> a
  fromDouble x = fromRational (doubleToRational x)
  {-# MINIMAL fromRational, (recip | (/)) #-}

class (Real a, Fractional a) => RealFrac a where
  -- | The integral part and the rest, both with the argument's sign.
  properFraction :: Integral b => a -> (b, a)

  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (n, r) ->
      let away = if r < 0 then n - 1 else n + 1
       in case compare (abs r * 2) 1 of
            LT -> n
            EQ -> if even n then n else away
            GT -> away
  ceiling x = case properFraction x of (n, r) -> if r > 0 then n + 1 else n
  floor x = case properFraction x of (n, r) -> if r < 0 then n - 1 else n
  {-# MINIMAL properFraction #-}

-- * Functions

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = fromInteger (toInteger n)
{-# INLINE fromIntegral #-}

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = case exactDouble x of
  Just double -> fromDouble double
  Nothing -> fromRational (toRational x)
{-# INLINE realToFrac #-}

even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = n `rem` 2 /= 0
{-# INLINE even #-}
{-# INLINE odd #-}

gcd, lcm :: Integral a => a -> a -> a
gcd x y = fromInteger (integerGcd (toInteger x) (toInteger y))
lcm x y = if y == 0 || x == 0 then 0 else abs ((x `quot` gcd x y) * y)

-- | Raises to a power that is not negative. A literal square or cube becomes plain multiplication.
(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n == 2 = x * x
  | n == 3 = x * x * x
  | otherwise = power x n
{-# INLINE (^) #-}

power :: (Num a, Integral b) => a -> b -> a
power base count
  | count < 0 = errorWithoutStackTrace "Negative exponent"
  | otherwise = naturalPower base count

-- | The exponent is not negative.
naturalPower :: (Num a, Integral b) => a -> b -> a
naturalPower base count = if count == 0 then 1 else square base count
  where
    square x n
      | even n = square (x * x) (n `quot` 2)
      | n == 1 = x
      | otherwise = multiply (x * x) (n `quot` 2) x
    multiply x n acc
      | even n = multiply (x * x) (n `quot` 2) acc
      | n == 1 = x * acc
      | otherwise = multiply (x * x) (n `quot` 2) (x * acc)

-- | Raises to any integral power.
(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then naturalPower x n else recip (power x (negate n))

-- | Shows a number that may be negative, given how to show one that is not.
showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive context x
  | x < 0 = showParen (context > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x

-- * Int and Integer

instance Real Int where
  toRational n = intToInteger n :% 1

instance Integral Int where
  quot n d
    | d == 0 = divideByZero
    | d == -1 = negateChecked n
    | otherwise = intQuot n d
  rem !n d
    | d == 0 = divideByZero
    | d == -1 = 0
    | otherwise = intRem n d

  -- For a negative n and a positive d, the floor of n / d is the complement of (complement n) / d.
  div n d
    | d > 0 = let sign = intShiftRight n 63 in intXor sign (wordQuot (intXor sign n) d)
    | d == 0 = divideByZero
    | d == -1 = negateChecked n
    | otherwise = if intRem n d > 0 then intQuot n d - 1 else intQuot n d
  mod !n d
    | d > 0 = let r = intRem n d in r + intAnd d (intShiftRight r 63)
    | d == 0 = divideByZero
    | d == -1 = 0
    | otherwise = let r = intRem n d in if r > 0 then r + d else r
  quotRem n d
    | d == -1 = (negateChecked n, 0)
    | otherwise = let { !q = quot n d; !r = n - q * d } in (q, r)
  divMod n d
    | d == -1 = (negateChecked n, 0)
    | otherwise = let { !q = div n d; !r = n - q * d } in (q, r)
  toInteger n = intToInteger n
  {-# INLINE quot #-}
  {-# INLINE rem #-}
  {-# INLINE div #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}

negateChecked :: Int -> Int
negateChecked n = if n == minBound then overflow else negate n

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot !n d = if d == 0 then divideByZero else integerQuot n d
  rem !n d = if d == 0 then divideByZero else integerRem n d
  div !n d = if d == 0 then divideByZero else integerDiv n d
  mod !n d = if d == 0 then divideByZero else integerMod n d
  quotRem n d = let { !q = quot n d; !r = n - q * d } in (q, r)
  divMod n d = let { !q = div n d; !r = n - q * d } in (q, r)
  toInteger n = n

-- * Fractions

(%) :: Integral a => a -> a -> Ratio a
n % d = reduce (n * signum d) (abs d)

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

-- | The denominator is not negative.
reduce :: Integral a => a -> a -> Ratio a
reduce n d
  | d == 0 = zeroDenominator
  | otherwise = case lowestTerms (toInteger n) (toInteger d) of n' :% d' -> fromInteger n' :% fromInteger d'

-- | The denominator is positive.
lowestTerms :: Integer -> Integer -> Rational
lowestTerms n d = let common = integerGcd n d in integerQuot n common :% integerQuot d common

-- | @mantissa * 2^exponent@
scaledRational :: Integer -> Int -> Rational
scaledRational mantissa e
  | e >= 0 = integerShiftLeft mantissa e :% 1
  | otherwise = lowestTerms mantissa (integerShiftLeft 1 (negate e))

doubleToRational :: Double -> Rational
doubleToRational x = case decodeBinary 52 11 (doubleToBits x) of (mantissa, e) -> scaledRational mantissa e

-- | The mantissa and exponent in an IEEE 754 encoding, given the widths of its fraction and exponent fields.
-- A mantissa other than 0 is normalised.
decodeBinary :: Int -> Int -> Int -> (Integer, Int)
decodeBinary fractionWidth exponentWidth bits
  | field /= 0 = result (fraction + intShiftLeft 1 fractionWidth) (field - bias)
  | fraction == 0 = (0, 0)
  | otherwise = result (intShiftLeft fraction gap) (1 - bias - gap)
  where
    fraction = intAnd bits (intShiftLeft 1 fractionWidth - 1)
    field = intAnd (wordShiftRight bits fractionWidth) (intShiftLeft 1 exponentWidth - 1)
    bias = intShiftLeft 1 (exponentWidth - 1) - 1 + fractionWidth
    gap = intLeadingZeros fraction - (63 - fractionWidth)
    positive = wordShiftRight bits (fractionWidth + exponentWidth) == 0

    result :: Int -> Int -> (Integer, Int)
    result magnitude !e =
      let !mantissa = intToInteger (if positive then magnitude else negate magnitude) in (mantissa, e)

instance Integral a => Ord (Ratio a) where
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = reduce (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = reduce (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = reduce (a * c) (b * d)
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (n :% d)
    | n == 0 = zeroDenominator
    | n < 0 = negate d :% negate n
    | otherwise = d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) =
    let q = integerQuot (toInteger n) (toInteger d) in (fromInteger q, (n - fromInteger q * d) :% d)

instance Show a => Show (Ratio a) where
  showsPrec context (n :% d) = showInfix "%" 7 (\p -> showsPrec p n) (\p -> showsPrec p d) context

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = truncate x
  enumFrom = fractionsFrom
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

-- * Enumerations of fractional numbers

-- Each element is computed from the start, so that rounding errors do not add up. A limit may be passed by half a step.

fractionsFrom :: Fractional a => a -> [a]
fractionsFrom from = go 0
  where
    go !k = let !x = from + k in x : go (k + 1)

fractionsFromThen :: Fractional a => a -> a -> [a]
fractionsFromThen from next = go 0
  where
    step = next - from
    go !k = let !x = from + k * step in x : go (k + 1)

fractionsFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionsFromTo from to = takeWhile (<= to + 1 / 2) (fractionsFrom from)

fractionsFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionsFromThenTo from next to =
  takeWhile (if next >= from then (<= limit) else (>= limit)) (fractionsFromThen from next)
  where
    limit = to + (next - from) / 2
