{-# LANGUAGE NoImplicitPrelude #-}
{-# OPTIONS_GHC -Wno-orphans #-}

-- | The instances of Double that need more than its primitives.
module Matcha.Float.Double (isSmall, smallFloor, smallCeiling, smallRound) where

import Matcha.Base
import Matcha.Enum
import Matcha.Float
import Matcha.Float.Format
import Matcha.Num
import Matcha.Prim
import Matcha.Real
import Matcha.Show

instance Real Double where
  toRational x = doubleToRational x
  exactDouble x = Just x

instance Fractional Double where
  x / y = doubleDiv x y
  recip x = doubleDiv 1 x

  -- One division of exact operands rounds correctly, and for a literal the optimiser does it.
  fromRational fraction@(n :% d)
    | isExact n && isExact d = integerToDouble n / integerToDouble d
    | otherwise = fromRat fraction
    where
      isExact :: Integer -> Bool
      isExact k = k <= 0x20000000000000 && k >= -0x20000000000000
  fromDouble x = x
  {-# INLINE fromRational #-}

instance RealFrac Double where
  properFraction x
    | isSmall x = let !n = doubleToInt x in (fromIntegral n, x - intToDouble n)
    | otherwise = (fromInteger (wholeNumber x), 0)
  truncate x = roundWith doubleToInt x
  floor x = roundWith smallFloor x
  ceiling x = roundWith smallCeiling x
  round x = roundWith smallRound x
  {-# INLINE properFraction #-}
  {-# INLINE truncate #-}
  {-# INLINE floor #-}
  {-# INLINE ceiling #-}
  {-# INLINE round #-}

-- | Whether the number rounds to an Int. Any other has no fraction.
isSmall :: Double -> Bool
isSmall x = abs x < 4.0e18

-- | For numbers that pass 'isSmall'.
smallFloor, smallCeiling, smallRound :: Double -> Int
smallFloor x = let n = doubleToInt x in if intToDouble n > x then n - 1 else n
smallCeiling x = let n = doubleToInt x in if intToDouble n < x then n + 1 else n
smallRound x = doubleToInt (cRint x)
{-# INLINE smallFloor #-}
{-# INLINE smallCeiling #-}
{-# INLINE smallRound #-}

roundWith :: Num b => (Double -> Int) -> Double -> b
roundWith toInt x = if isSmall x then fromIntegral (toInt x) else fromInteger (wholeNumber x)
{-# INLINE roundWith #-}

wholeNumber :: Double -> Integer
wholeNumber x = numerator (doubleToRational x)
{-# NOINLINE wholeNumber #-}

instance Floating Double where
  pi = 3.141592653589793
  exp = cExp
  log = cLog
  sqrt x = doubleSqrt x
  (**) = cPow
  sin = cSin
  cos = cCos
  tan = cTan
  asin = cAsin
  acos = cAcos
  atan = cAtan
  sinh = cSinh
  cosh = cCosh
  tanh = cTanh
  asinh = cAsinh
  acosh = cAcosh
  atanh = cAtanh
  log1p = cLog1p
  expm1 = cExpm1
  log1pexp x = if x <= 18 then log1p (exp x) else x + exp (negate x)
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat x = decodeBinary 52 11 (doubleToBits x)
  encodeFloat mantissa e
    | excess <= 0 = cScalbln (integerToDouble mantissa) e
    | otherwise = encodeFloat (integerQuot mantissa (integerShiftLeft 1 excess)) (clampExponent e + excess)
    where
      excess = integerBitLength mantissa - 1000
  isNaN x = x /= x
  isInfinite x = abs x > 1.7976931348623157e308
  isDenormalized x = x /= 0 && abs x < 2.2250738585072014e-308
  isNegativeZero x = doubleToBits x == minBound
  isIEEE _ = True

instance Show Double where
  showsPrec = showSignedFloat

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum n = intToDouble n
  fromEnum x = truncate x
  enumFrom = fractionsFrom
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

foreign import ccall unsafe "rint" cRint :: Double -> Double
foreign import ccall unsafe "scalbln" cScalbln :: Double -> Int -> Double
foreign import ccall unsafe "pow" cPow :: Double -> Double -> Double
foreign import ccall unsafe "exp" cExp :: Double -> Double
foreign import ccall unsafe "log" cLog :: Double -> Double
foreign import ccall unsafe "sin" cSin :: Double -> Double
foreign import ccall unsafe "cos" cCos :: Double -> Double
foreign import ccall unsafe "tan" cTan :: Double -> Double
foreign import ccall unsafe "asin" cAsin :: Double -> Double
foreign import ccall unsafe "acos" cAcos :: Double -> Double
foreign import ccall unsafe "atan" cAtan :: Double -> Double
foreign import ccall unsafe "sinh" cSinh :: Double -> Double
foreign import ccall unsafe "cosh" cCosh :: Double -> Double
foreign import ccall unsafe "tanh" cTanh :: Double -> Double
foreign import ccall unsafe "asinh" cAsinh :: Double -> Double
foreign import ccall unsafe "acosh" cAcosh :: Double -> Double
foreign import ccall unsafe "atanh" cAtanh :: Double -> Double
foreign import ccall unsafe "log1p" cLog1p :: Double -> Double
foreign import ccall unsafe "expm1" cExpm1 :: Double -> Double
