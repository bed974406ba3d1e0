{-# LANGUAGE DerivingStrategies #-}

-- | Integers that are never negative. A negative result raises @Underflow@.
module Numeric.Natural (Natural) where

import Data.Bits
import Matcha.Failure (underflow)
import Matcha.Ix

newtype Natural = Natural Integer
  deriving newtype (Eq, Ord, Show, Real, Integral, Ix)

instance Read Natural where
  readsPrec context text = [(Natural n, rest) | (n, rest) <- readsPrec context text, n >= 0]

instance Num Natural where
  Natural x + Natural y = Natural (x + y)
  Natural x - Natural y = fromInteger (x - y)
  Natural x * Natural y = Natural (x * y)
  abs x = x
  signum (Natural x) = Natural (signum x)
  fromInteger n = if n < 0 then underflow else Natural n

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n = if n < 0 then errorWithoutStackTrace "toEnum: unexpected negative Int" else Natural (toInteger n)
  fromEnum (Natural n)
    | n > toInteger (maxBound :: Int) = errorWithoutStackTrace "fromEnum: out of Int range"
    | otherwise = fromInteger n
  enumFrom (Natural from) = map Natural [from ..]
  enumFromThen (Natural from) (Natural next) = map Natural (takeWhile (>= 0) [from, next ..])
  enumFromTo (Natural from) (Natural to) = map Natural [from .. to]
  enumFromThenTo (Natural from) (Natural next) (Natural to) = map Natural [from, next .. to]

instance Bits Natural where
  Natural x .&. Natural y = Natural (x .&. y)
  Natural x .|. Natural y = Natural (x .|. y)
  xor (Natural x) (Natural y) = Natural (xor x y)
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shift (Natural x) count = Natural (shift x count)
  rotate = shift
  zeroBits = 0
  bit position = Natural (bit position)
  clearBit (Natural x) position = Natural (clearBit x position)
  testBit (Natural x) = testBit x
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Natural)"
  isSigned _ = False
  popCount (Natural x) = popCount x
