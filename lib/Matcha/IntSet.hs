-- | The type of sets of Ints and its instances. "Data.IntSet" has its functions.
module Matcha.IntSet where

import Data.Bits
import Data.Foldable qualified as Foldable
import Matcha.Container
import Matcha.IntMap.Trie hiding (toAscList)
import Matcha.Monoid

-- | A map from blocks of 32 neighbours to their bitmaps. No bitmap is 0.
newtype IntSet = IntSet (IntMap Int)
  deriving (Eq)

blockOf, bitOf :: Key -> Int
blockOf key = unsafeShiftR key 5
bitOf key = unsafeShiftL 1 (key .&. 31)

-- | The least and the greatest element of a block with a bitmap.
leastIn, greatestIn :: Int -> Int -> Key
leastIn block bitmap = unsafeShiftL block 5 + countTrailingZeros bitmap
greatestIn block bitmap = unsafeShiftL block 5 + 63 - countLeadingZeros bitmap

insert :: Key -> IntSet -> IntSet
insert key (IntSet trie) = let !bitmap = bitOf key in IntSet (insertUsing Strict (.|.) (blockOf key) bitmap trie)

union :: IntSet -> IntSet -> IntSet
union (IntSet x) (IntSet y) = IntSet (unionUsing Strict (const (.|.)) x y)

fromList :: [Key] -> IntSet
fromList keys = Foldable.foldl' (flip insert) mempty keys

foldUp :: (Key -> b -> b) -> b -> IntSet -> b
foldUp f z (IntSet trie) = foldrWithKey go z trie
  where
    go block bitmap rest =
      if bitmap == 0 then rest else f (leastIn block bitmap) (go block (bitmap .&. (bitmap - 1)) rest)
{-# INLINE foldUp #-}

toAscList :: IntSet -> [Key]
toAscList set = foldUp (:) [] set

instance Ord IntSet where
  compare x y = compare (toAscList x) (toAscList y)

instance Show IntSet where
  showsPrec context set = showContainer context (toAscList set)

instance Read IntSet where
  readsPrec = readContainer fromList

instance Semigroup IntSet where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Monoid IntSet where
  mempty = IntSet Nil
