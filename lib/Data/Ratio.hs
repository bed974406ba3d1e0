-- | Exact fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Matcha.Real

-- | The simplest fraction that is within a distance (second) of a number.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x distance = simplest (min low high) (max low high)
  where
    low = toRational x - toRational distance
    high = toRational x + toRational distance

-- | The fraction with the least denominator in a closed interval, found by continued fractions.
simplest :: Rational -> Rational -> Rational
simplest low high
  | high < 0 = negate (simplest (negate high) (negate low))
  | low <= 0 = 0
  | whole == low = low
  | whole + 1 <= high = whole + 1
  | otherwise = whole + recip (simplest (recip (high - whole)) (recip (low - whole)))
  where
    whole = fromInteger (floor low)
