{-# LANGUAGE DerivingStrategies #-}

-- | The integers of fixed width. Under their newtypes, all are Int.
module Matcha.Sized
  ( Int8 (..), Int16 (..), Int32 (..), Int64 (..), Word8 (..), Word16 (..), Word32 (..), Word64 (..)
  ) where

import Data.Bits
import Matcha.Ix
import Matcha.Narrow

newtype Int8 = Int8 (Narrow Signed8)
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Ix, Bits, FiniteBits)

newtype Int16 = Int16 (Narrow Signed16)
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Ix, Bits, FiniteBits)

newtype Int32 = Int32 (Narrow Signed32)
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Ix, Bits, FiniteBits)

newtype Int64 = Int64 Int
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Ix, Bits, FiniteBits)

newtype Word8 = Word8 (Narrow Unsigned8)
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Ix, Bits, FiniteBits)

newtype Word16 = Word16 (Narrow Unsigned16)
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Ix, Bits, FiniteBits)

newtype Word32 = Word32 (Narrow Unsigned32)
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Ix, Bits, FiniteBits)

newtype Word64 = Word64 Word
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Ix, Bits, FiniteBits)

data Signed8
data Signed16
data Signed32
data Unsigned8
data Unsigned16
data Unsigned32

instance Width Signed8 where widthName = "Int8"; widthBits = 8; lowest = -0x80
instance Width Signed16 where widthName = "Int16"; widthBits = 16; lowest = -0x8000
instance Width Signed32 where widthName = "Int32"; widthBits = 32; lowest = -0x80000000
instance Width Unsigned8 where widthName = "Word8"; widthBits = 8; lowest = 0
instance Width Unsigned16 where widthName = "Word16"; widthBits = 16; lowest = 0
instance Width Unsigned32 where widthName = "Word32"; widthBits = 32; lowest = 0
