{-# LANGUAGE AllowAmbiguousTypes, DerivingStrategies #-}

-- | The types that an unboxed array can hold, and their layout in a byte array.
module Matcha.Array.Element (Unboxed (..)) where

import Data.Bits
import Matcha.Narrow
import Matcha.Prim
import Matcha.Sized
import Matcha.Word

class Unboxed e where
  elementBits :: Int
  indexElement :: ByteArray -> Int -> e
  readElement :: ByteArray -> Int -> IO e
  writeElement :: ByteArray -> Int -> e -> IO ()

-- | Converts what an action gives, at once.
decoding :: (Int -> e) -> IO Int -> IO e
decoding convert action = action >>= \bits -> pure $! convert bits
{-# INLINE decoding #-}

instance Unboxed Int where
  elementBits = 64
  indexElement = index64
  readElement = read64
  writeElement = write64

instance Unboxed Word where
  elementBits = 64
  indexElement bytes i = Word (index64 bytes i)
  readElement bytes i = decoding Word (read64 bytes i)
  writeElement bytes i (Word x) = write64 bytes i x

instance Unboxed Char where
  elementBits = 32
  indexElement bytes i = intToChar (index32 bytes i)
  readElement bytes i = decoding intToChar (read32 bytes i)
  writeElement bytes i c = write32 bytes i (charToInt c)

instance Unboxed Double where
  elementBits = 64
  indexElement bytes i = bitsToDouble (index64 bytes i)
  readElement bytes i = decoding bitsToDouble (read64 bytes i)
  writeElement bytes i x = write64 bytes i (doubleToBits x)

instance Unboxed Float where
  elementBits = 32
  indexElement bytes i = bitsToFloat (index32 bytes i)
  readElement bytes i = decoding bitsToFloat (read32 bytes i)
  writeElement bytes i x = write32 bytes i (floatToBits x)

instance Unboxed Bool where
  elementBits = 1
  indexElement bytes i = hasBit i (index64 bytes (wordOf i))
  readElement bytes i = decoding (hasBit i) (read64 bytes (wordOf i))
  writeElement bytes i on = do
    word <- read64 bytes (wordOf i)
    let selected = unsafeShiftL 1 (i .&. 63)
    write64 bytes (wordOf i) (if on then word .|. selected else word .&. complement selected)
  {-# INLINE writeElement #-}

wordOf :: Int -> Int
wordOf i = wordShiftRight i 6

hasBit :: Int -> Int -> Bool
hasBit i word = wordShiftRight word (i .&. 63) .&. 1 /= 0

instance Width w => Unboxed (Narrow w) where
  elementBits = widthBits @w
  indexElement bytes i = fromIntegral (byWidth @w index8 index16 index32 bytes i)
  readElement bytes i = decoding fromIntegral (byWidth @w read8 read16 read32 bytes i)
  writeElement bytes i (Narrow x) = byWidth @w write8 write16 write32 bytes i x

byWidth :: forall w a. Width w => a -> a -> a -> a
byWidth for8 for16 for32 = case widthBits @w of
  8 -> for8
  16 -> for16
  _ -> for32
{-# INLINE byWidth #-}

deriving newtype instance Unboxed Int8
deriving newtype instance Unboxed Int16
deriving newtype instance Unboxed Int32
deriving newtype instance Unboxed Int64
deriving newtype instance Unboxed Word8
deriving newtype instance Unboxed Word16
deriving newtype instance Unboxed Word32
deriving newtype instance Unboxed Word64
