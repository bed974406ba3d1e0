{-# LANGUAGE NoImplicitPrelude #-}
{-# OPTIONS_GHC -Wno-orphans #-}

-- | The instances of Float that need more than its primitives. Where widening is exact, they go through Double.
module Matcha.Float.Single () where

import Matcha.Base
import Matcha.Enum
import Matcha.Float
import Matcha.Float.Double
import Matcha.Float.Format
import Matcha.Num
import Matcha.Prim
import Matcha.Real
import Matcha.Show

instance Real Float where
  toRational x = case decodeFloat x of (mantissa, e) -> scaledRational mantissa e
  exactDouble x = Just (floatToDouble x)

instance Fractional Float where
  x / y = floatDiv x y
  recip x = floatDiv 1 x
  fromRational fraction@(n :% d)
    | isExact n && isExact d = fromInteger n / fromInteger d
    | otherwise = fromRat fraction
    where
      isExact :: Integer -> Bool
      isExact k = k <= 0x1000000 && k >= -0x1000000
  fromDouble x = doubleToFloat x
  {-# INLINE fromRational #-}

instance RealFrac Float where
  properFraction x
    | isSmall wide = let !n = doubleToInt wide in (fromIntegral n, doubleToFloat (wide - intToDouble n))
    | otherwise = (fromInteger (wholeFloat x), 0)
    where
      wide = floatToDouble x
  truncate x = roundWidened doubleToInt x
  floor x = roundWidened smallFloor x
  ceiling x = roundWidened smallCeiling x
  round x = roundWidened smallRound x
  {-# INLINE properFraction #-}
  {-# INLINE truncate #-}
  {-# INLINE floor #-}
  {-# INLINE ceiling #-}
  {-# INLINE round #-}

roundWidened :: Num b => (Double -> Int) -> Float -> b
roundWidened toInt x = if isSmall wide then fromIntegral (toInt wide) else fromInteger (wholeFloat x)
  where
    wide = floatToDouble x
{-# INLINE roundWidened #-}

-- | An infinity or a NaN stands for the number that its bits spell, so it must not be widened.
wholeFloat :: Float -> Integer
wholeFloat x = numerator (toRational x)
{-# NOINLINE wholeFloat #-}

instance Floating Float where
  pi = 3.141592653589793
  exp = cExp
  log = cLog
  sqrt x = floatSqrt x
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
  log1pexp x = doubleToFloat (log1pexp (floatToDouble x))
  log1mexp x = doubleToFloat (log1mexp (floatToDouble x))

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x = decodeBinary 23 8 (floatToBits x)
  encodeFloat mantissa e = doubleToFloat (encodeFloat mantissa e)
  isNaN x = x /= x
  isInfinite x = isInfinite (floatToDouble x)
  isDenormalized x = x /= 0 && abs x < 1.17549435e-38
  isNegativeZero x = floatToBits x == 0x80000000
  isIEEE _ = True

instance Show Float where
  showsPrec = showSignedFloat

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum n = intToFloat n
  fromEnum x = truncate x
  enumFrom = fractionsFrom
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

foreign import ccall unsafe "powf" cPow :: Float -> Float -> Float
foreign import ccall unsafe "expf" cExp :: Float -> Float
foreign import ccall unsafe "logf" cLog :: Float -> Float
foreign import ccall unsafe "sinf" cSin :: Float -> Float
foreign import ccall unsafe "cosf" cCos :: Float -> Float
foreign import ccall unsafe "tanf" cTan :: Float -> Float
foreign import ccall unsafe "asinf" cAsin :: Float -> Float
foreign import ccall unsafe "acosf" cAcos :: Float -> Float
foreign import ccall unsafe "atanf" cAtan :: Float -> Float
foreign import ccall unsafe "sinhf" cSinh :: Float -> Float
foreign import ccall unsafe "coshf" cCosh :: Float -> Float
foreign import ccall unsafe "tanhf" cTanh :: Float -> Float
foreign import ccall unsafe "asinhf" cAsinh :: Float -> Float
foreign import ccall unsafe "acoshf" cAcosh :: Float -> Float
foreign import ccall unsafe "atanhf" cAtanh :: Float -> Float
foreign import ccall unsafe "log1pf" cLog1p :: Float -> Float
foreign import ccall unsafe "expm1f" cExpm1 :: Float -> Float
