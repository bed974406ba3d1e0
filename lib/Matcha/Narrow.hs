{-# LANGUAGE AllowAmbiguousTypes #-}

-- | Integers of fewer than 64 bits, written once for all widths.
module Matcha.Narrow (Narrow (..), Width (..)) where

import Data.Bits
import Data.Kind
import Matcha.Enum
import Matcha.Failure (overflow)
import Matcha.Ix
import Matcha.Read
import Matcha.Word

class Width (w :: Type) where
  widthName :: String
  widthBits :: Int

  -- | The least value: 0, or the negative power of two.
  lowest :: Int

-- | Holds the number itself, which is always in range.
newtype Narrow (w :: Type) = Narrow Int
  deriving (Eq, Ord)

mask :: forall w. Width w => Int
mask = unsafeShiftL 1 (widthBits @w) - 1
{-# INLINE mask #-}

-- | Keeps the low bits.
narrow :: forall w. Width w => Int -> Narrow w
narrow n
  | lowest @w == 0 = Narrow (n .&. mask @w)
  | otherwise = let spare = 64 - widthBits @w in Narrow (n `unsafeShiftL` spare `unsafeShiftR` spare)
{-# INLINE narrow #-}

-- | The bits, read as unsigned.
bitsOf :: forall w. Width w => Narrow w -> Int
bitsOf (Narrow n) = n .&. mask @w
{-# INLINE bitsOf #-}

instance Show (Narrow w) where
  showsPrec context (Narrow n) = showsPrec context n

instance Width w => Read (Narrow w) where
  readsPrec = readsIntegral

instance Width w => Bounded (Narrow w) where
  minBound = Narrow (lowest @w)
  maxBound = Narrow (lowest @w + mask @w)

instance Width w => Num (Narrow w) where
  Narrow x + Narrow y = narrow (x + y)
  Narrow x - Narrow y = narrow (x - y)
  Narrow x * Narrow y = narrow (x * y)
  negate (Narrow x) = narrow (negate x)
  abs (Narrow x) = narrow (abs x)
  signum (Narrow x) = Narrow (signum x)
  fromInteger n = narrow (fromInteger n)

instance Width w => Enum (Narrow w) where
  succ x = if x == maxBound then succOfLargest (widthName @w) else x + 1
  pred x = if x == minBound then predOfSmallest (widthName @w) else x - 1
  toEnum n
    | narrow @w n == Narrow n = Narrow n
    | otherwise = outsideBounds (widthName @w) n (minBound :: Narrow w, maxBound)
  fromEnum (Narrow n) = n
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo (Narrow from) (Narrow to) = map Narrow [from .. to]
  enumFromThenTo (Narrow from) (Narrow next) (Narrow to) = map Narrow [from, next .. to]

instance Width w => Real (Narrow w) where
  toRational (Narrow n) = toRational n

instance Width w => Integral (Narrow w) where
  quot (Narrow n) (Narrow d) = quotient (quot n d)
  div (Narrow n) (Narrow d) = quotient (div n d)
  rem (Narrow n) (Narrow d) = Narrow (rem n d)
  mod (Narrow n) (Narrow d) = Narrow (mod n d)
  quotRem (Narrow n) (Narrow d) = case quotRem n d of (q, r) -> (quotient q, Narrow r)
  divMod (Narrow n) (Narrow d) = case divMod n d of (q, r) -> (quotient q, Narrow r)
  toInteger (Narrow n) = toInteger n

-- | Only the least value divided by -1 is out of range.
quotient :: forall w. Width w => Int -> Narrow w
quotient q = if lowest @w /= 0 && q == negate (lowest @w) then overflow else Narrow q
{-# INLINE quotient #-}

instance Ix (Narrow w) where
  range (Narrow low, Narrow high) = map Narrow [low .. high]
  inRange (low, high) i = low <= i && i <= high
  unsafeIndex (Narrow low, _) (Narrow i) = i - low

instance Width w => Bits (Narrow w) where
  Narrow x .&. Narrow y = Narrow (x .&. y)
  Narrow x .|. Narrow y = Narrow (x .|. y)
  xor (Narrow x) (Narrow y) = Narrow (xor x y)
  complement (Narrow x) = narrow (complement x)
  shiftL (Narrow x) count = narrow (shiftL x count)
  shiftR (Narrow x) count = Narrow (shiftR x count)
  unsafeShiftL (Narrow x) count = narrow (unsafeShiftL x count)
  unsafeShiftR (Narrow x) count = Narrow (unsafeShiftR x count)
  rotate x count = narrow (unsafeShiftL (bitsOf x) left .|. unsafeShiftR (bitsOf x) (widthBits @w - left))
    where
      left = count .&. (widthBits @w - 1)
  zeroBits = Narrow 0
  bit position = narrow (bit position)
  testBit x position = testBit (bitsOf x) position
  bitSizeMaybe _ = Just (widthBits @w)
  isSigned _ = lowest @w /= 0
  popCount x = popCount (bitsOf x)

instance Width w => FiniteBits (Narrow w) where
  finiteBitSize _ = widthBits @w
  countLeadingZeros x = countLeadingZeros (bitsOf x) - (64 - widthBits @w)
  countTrailingZeros x = min (widthBits @w) (countTrailingZeros (bitsOf x))
