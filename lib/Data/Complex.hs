-- | Complex numbers.
module Data.Complex (Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate) where

import Control.Monad.Fix
import Numeric (Floating (..))

infix 6 :+

data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

-- | From a magnitude and a phase.
mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = radius * cos angle :+ radius * sin angle

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- | The exponent by which both parts are scaled down, so that their squares do not overflow.
commonExponent :: RealFloat a => a -> a -> Int
commonExponent x y = max (exponent x) (exponent y)

magnitude, phase :: RealFloat a => Complex a -> a
magnitude (x :+ y) = scaleFloat k (sqrt (square x + square y))
  where
    k = commonExponent x y
    square part = let scaled = scaleFloat (negate k) part in scaled * scaled
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (x :+ y) = negate x :+ negate y
  abs z = magnitude z :+ 0
  signum z@(x :+ y) = if x == 0 && y == 0 then 0 :+ 0 else let radius = magnitude z in x / radius :+ y / radius
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / (c :+ d) = (a * c' + b * d') / norm :+ (b * c' - a * d') / norm
    where
      k = negate (commonExponent c d)
      c' = scaleFloat k c
      d' = scaleFloat k d
      norm = c * c' + d * d'
  fromRational r = fromRational r :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z

  z@(x :+ y) ** w@(power :+ _)
    | w == 0 = 1
    | z == 0 = limit 0 (1 / 0)
    | isInfinite x || isInfinite y = limit (1 / 0) 0
    | otherwise = exp (log z * w)
    where
      limit ifPositive ifNegative
        | power > 0 = ifPositive :+ 0
        | power < 0 = ifNegative :+ 0
        | otherwise = 0 / 0 :+ 0 / 0

  sqrt z@(x :+ y)
    | z == 0 = 0
    | x < 0 = smaller :+ withSign larger
    | otherwise = larger :+ withSign smaller
    where
      larger = sqrt ((magnitude z + abs x) / 2)
      smaller = abs y / (larger * 2)
      withSign part = if y < 0 then negate part else part

  sin (x :+ y) = sin x * cosh y :+ cos x * sinh y
  cos (x :+ y) = cos x * cosh y :+ negate (sin x * sinh y)
  tan z = sin z / cos z
  sinh (x :+ y) = cos y * sinh x :+ sin y * cosh x
  cosh (x :+ y) = cos y * cosh x :+ sin y * sinh x
  tanh z = sinh z / cosh z

  asin z = timesMinusI (log (timesI z + sqrt (1 - z * z)))
  acos z = timesMinusI (log (z + timesI (sqrt (1 - z * z))))
  atan z@(x :+ y) = timesMinusI (log (((1 - y) :+ x) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))

  log1p z@(x :+ y)
    | abs x < 0.5 && abs y < 0.5 = log1p (2 * x + x * x + y * y) / 2 :+ atan2 y (1 + x)
    | otherwise = log (1 + z)
  expm1 z@(x :+ y)
    | x * x + y * y < 1 = let half = sin (y / 2) in (expm1 x * cos y - 2 * half * half) :+ exp x * sin y
    | otherwise = exp z - 1

timesI, timesMinusI :: Num a => Complex a -> Complex a
timesI (x :+ y) = negate y :+ x
timesMinusI (x :+ y) = y :+ negate x

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance Monad Complex where
  (x :+ y) >>= f = realPart (f x) :+ imagPart (f y)

instance MonadFix Complex where
  mfix f = fix (realPart . f) :+ fix (imagPart . f)
