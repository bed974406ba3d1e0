-- | Unsigned integers of fixed width. Their arithmetic wraps.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64
  , bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Bits
import Matcha.Sized

-- | Reverses the order of the groups of this many bits.
reverseGroups :: (FiniteBits w, Num w) => Int -> w -> w
reverseGroups size word = go (finiteBitSize word) word 0
  where
    go remaining !rest !done
      | remaining == 0 = done
      | otherwise = go (remaining - size) (rest `shiftR` size) (done `shiftL` size .|. rest .&. (bit size - 1))

byteSwap16, bitReverse16 :: Word16 -> Word16
byteSwap16 = reverseGroups 8
bitReverse16 = reverseGroups 1

byteSwap32, bitReverse32 :: Word32 -> Word32
byteSwap32 = reverseGroups 8
bitReverse32 = reverseGroups 1

byteSwap64, bitReverse64 :: Word64 -> Word64
byteSwap64 = reverseGroups 8
bitReverse64 = reverseGroups 1

bitReverse8 :: Word8 -> Word8
bitReverse8 = reverseGroups 1
