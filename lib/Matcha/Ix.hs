{-# LANGUAGE NoImplicitPrelude #-}

-- | Types whose values number the elements of an array.
module Matcha.Ix (Ix (..), badIndex) where

import Matcha.Base
import Matcha.Enum
import Matcha.Num
import Matcha.Show
import Matcha.Word

class Ord a => Ix a where
  range :: (a, a) -> [a]

  -- | The position of a value in a range.
  index :: (a, a) -> a -> Int

  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int

  -- | 'index' for a value that is known to be in range. See Note [Hidden methods].
  unsafeIndex :: (a, a) -> a -> Int

  index limits i = if inRange limits i then unsafeIndex limits i else badIndex
  unsafeIndex limits i = index limits i
  rangeSize limits@(_, high) = if inRange limits high then unsafeIndex limits high + 1 else 0
  {-# INLINE index #-}
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}

badIndex :: a
badIndex = errorWithoutStackTrace "Error in array index"

-- | 'index' for the named type, with a message that shows the values.
reportingIndex :: (Ix a, Show a) => String -> (a, a) -> a -> Int
reportingIndex typeName limits@(low, high) i
  | inRange limits i = unsafeIndex limits i
  | otherwise = outOfRange typeName low high i
{-# INLINE reportingIndex #-}

outOfRange :: Show a => String -> a -> a -> a -> b
outOfRange typeName low high i =
  errorWithoutStackTrace
    ("Ix{" ++ typeName ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show (low, high) ++ ")")
{-# NOINLINE outOfRange #-}

within :: Ord a => (a, a) -> a -> Bool
within (low, high) i = low <= i && i <= high
{-# INLINE within #-}

enumOffset :: Enum a => (a, a) -> a -> Int
enumOffset (low, _) i = fromEnum i - fromEnum low

instance Ix Int where
  range (low, high) = [low .. high]
  inRange limits i = within limits i
  unsafeIndex (low, _) i = i - low
  index limits i = reportingIndex "Int" limits i
  {-# INLINE index #-}

instance Ix Integer where
  range (low, high) = [low .. high]
  inRange = within
  unsafeIndex (low, _) i = fromInteger (i - low)
  index = reportingIndex "Integer"

instance Ix Word where
  range (low, high) = [low .. high]
  inRange = within
  unsafeIndex (Word low, _) (Word i) = i - low

instance Ix Char where
  range (low, high) = [low .. high]
  inRange = within
  unsafeIndex = enumOffset
  index = reportingIndex "Char"

instance Ix Bool where
  range (low, high) = [low .. high]
  inRange = within
  unsafeIndex = enumOffset
  index = reportingIndex "Bool"

instance Ix Ordering where
  range (low, high) = [low .. high]
  inRange = within
  unsafeIndex = enumOffset
  index = reportingIndex "Ordering"

instance Ix () where
  range ((), ()) = [()]
  inRange ((), ()) () = True
  unsafeIndex ((), ()) () = 0

-- | Extends a position by one more dimension, in whose range the index lies.
extend :: Ix a => Int -> (a, a) -> a -> Int
extend position limits@(_, high) i = position * (unsafeIndex limits high + 1) + unsafeIndex limits i
{-# INLINE extend #-}

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a, b), (a', b')) = [(i, j) | i <- range (a, a'), j <- range (b, b')]
  inRange ((a, b), (a', b')) (i, j) = inRange (a, a') i && inRange (b, b') j
  unsafeIndex ((a, b), (a', b')) (i, j) = extend (unsafeIndex (a, a') i) (b, b') j
  {-# INLINE inRange #-}
  {-# INLINE unsafeIndex #-}

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a, b, c), (a', b', c')) = [(i, j, k) | i <- range (a, a'), j <- range (b, b'), k <- range (c, c')]
  inRange ((a, b, c), (a', b', c')) (i, j, k) = inRange (a, a') i && inRange (b, b') j && inRange (c, c') k
  unsafeIndex ((a, b, c), (a', b', c')) (i, j, k) = extend (extend (unsafeIndex (a, a') i) (b, b') j) (c, c') k
  {-# INLINE inRange #-}
  {-# INLINE unsafeIndex #-}

deriving instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e)
