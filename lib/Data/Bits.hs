-- | Integers as rows of bits, in two's complement.
module Data.Bits (Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized) where

import Data.Ord (Down (..))
import Matcha.Failure (overflow)
import Matcha.Prim
import Matcha.Word

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a

  -- | To the left for a positive count, and to the right for a negative one.
  shift, rotate :: a -> Int -> a

  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL, shiftR, rotateL, rotateR :: a -> Int -> a

  -- | The count must be less than the width.
  unsafeShiftL, unsafeShiftR :: a -> Int -> a

  popCount :: a -> Int

  shift x count = if count < 0 then shiftR x (negate count) else shiftL x count
  rotate x count = if count < 0 then rotateR x (negate count) else rotateL x count
  zeroBits = clearBit (bit 0) 0
  setBit x position = x .|. bit position
  clearBit x position = x .&. complement (bit position)
  complementBit x position = x `xor` bit position
  bitSize x = maybe (errorWithoutStackTrace "bitSize is undefined") id (bitSizeMaybe x)
  shiftL x count = shift x count
  shiftR x count = shift x (negate count)
  rotateL x count = rotate x count
  rotateR x count = rotate x (negate count)
  unsafeShiftL x count = shiftL x count
  unsafeShiftR x count = shiftR x count
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | (shiftL, shiftR)), (rotate | (rotateL, rotateR)),
              bitSizeMaybe, isSigned, testBit, bit, popCount #-}

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault position = 1 `shiftL` position

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x position = x .&. bit position /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault x = length (takeWhile (/= 0) (iterate (\rest -> rest .&. (rest - 1)) x))

-- | The same number at another type, if it fits.
toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x
  | (x >= 0 || isSigned converted) && toInteger converted == toInteger x = Just converted
  | otherwise = Nothing
  where
    converted = fromIntegral x

-- | A shift of a machine word, given its result for a count of 64 or more.
checkedShift :: (Int -> Int -> Int) -> Int -> Int -> Int -> Int
checkedShift primitive saturated x count
  | wordLt count 64 = primitive x count
  | count >= 0 = saturated
  | otherwise = overflow
{-# INLINE checkedShift #-}

instance Bits Int where
  x .&. y = intAnd x y
  x .|. y = intOr x y
  xor x y = intXor x y
  complement x = intXor x (-1)
  shiftL !x count = checkedShift intShiftLeft 0 x count
  shiftR !x count = checkedShift intShiftRight (intShiftRight x 63) x count
  unsafeShiftL x count = intShiftLeft x (intAnd count 63)
  unsafeShiftR x count = intShiftRight x (intAnd count 63)
  rotate x count = intOr (intShiftLeft x (intAnd count 63)) (wordShiftRight x (intAnd (negate count) 63))
  zeroBits = 0
  bit position = bitDefault position
  testBit x position = testBitDefault x position
  bitSizeMaybe _ = Just 64
  isSigned _ = True
  popCount x = intPopCount x

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros x = intLeadingZeros x
  countTrailingZeros x = intTrailingZeros x

instance Bits Word where
  Word x .&. Word y = Word (x .&. y)
  Word x .|. Word y = Word (x .|. y)
  xor (Word x) (Word y) = Word (xor x y)
  complement (Word x) = Word (complement x)
  shiftL (Word x) count = Word (shiftL x count)
  shiftR (Word !x) count = Word (checkedShift wordShiftRight 0 x count)
  unsafeShiftL (Word x) count = Word (unsafeShiftL x count)
  unsafeShiftR (Word x) count = Word (wordShiftRight x (intAnd count 63))
  rotate (Word x) count = Word (rotate x count)
  zeroBits = Word 0
  bit position = Word (bit position)
  testBit (Word x) position = testBit x position
  bitSizeMaybe _ = Just 64
  isSigned _ = False
  popCount (Word x) = popCount x

instance FiniteBits Word where
  finiteBitSize _ = 64
  countLeadingZeros (Word x) = intLeadingZeros x
  countTrailingZeros (Word x) = intTrailingZeros x

instance Bits Integer where
  x .&. y = integerAnd x y
  x .|. y = integerOr x y
  xor x y = integerXor x y
  complement x = negate x - 1
  shiftL x count = if count < 0 then overflow else integerShiftLeft x count
  shiftR x count = if count < 0 then overflow else integerShiftRight x count
  rotate x count = shift x count
  zeroBits = 0
  bit position = bitDefault position
  testBit x position = odd (integerToInt (shiftR x position))
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Integer)"
  isSigned _ = True
  popCount x = if x < 0 then negate (integerPopCount x) else integerPopCount x

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x count = x && count == 0
  rotate x _ = x
  bit position = position == 0
  testBit x position = x && position == 0
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount = fromEnum

instance FiniteBits Bool where
  finiteBitSize _ = 1

-- These are here so that a program that only sorts does not load this module.
deriving instance Bits a => Bits (Down a)
deriving instance FiniteBits a => FiniteBits (Down a)
