{-# LANGUAGE DerivingStrategies #-}

-- | C's scalar types, for @foreign import ccall@.
module Foreign.C.Types
  ( CChar (..), CUChar (..), CShort (..), CUShort (..), CInt (..), CUInt (..), CLong (..), CULong (..), CLLong (..)
  , CULLong (..), CSize (..), CFloat (..), CDouble (..)
  ) where

import Data.Bits
import Data.Int
import Data.Word

newtype CChar = CChar Int8
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CUChar = CUChar Word8
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CShort = CShort Int16
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CUShort = CUShort Word16
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CInt = CInt Int32
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CUInt = CUInt Word32
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CLong = CLong Int64
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CULong = CULong Word64
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CLLong = CLLong Int64
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CULLong = CULLong Word64
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CSize = CSize Word64
  deriving newtype (Eq, Ord, Show, Read, Bounded, Num, Enum, Real, Integral, Bits)

newtype CFloat = CFloat Float
  deriving newtype (Eq, Ord, Show, Read, Num, Enum, Real, Fractional, Floating, RealFrac, RealFloat)

newtype CDouble = CDouble Double
  deriving newtype (Eq, Ord, Show, Read, Num, Enum, Real, Fractional, Floating, RealFrac, RealFloat)
