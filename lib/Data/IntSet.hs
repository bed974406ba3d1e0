-- | Finite sets of Ints, as tries of bitmaps. Import this module qualified.
module Data.IntSet
  ( IntSet, Key, empty, singleton, fromList, fromAscList, fromDistinctAscList, insert, delete, alterF
  , member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size, isSubsetOf, isProperSubsetOf, disjoint
  , union, unions, difference, (\\), intersection, filter, partition, split, splitMember, splitRoot
  , map, mapMonotonic, fold, foldr, foldl, foldr', foldl', elems, toList, toAscList, toDescList
  , findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  ) where

import Data.Bits
import Data.Foldable qualified as Foldable
import Data.Maybe (fromMaybe)
import Matcha.IntMap.Common qualified as Map
import Matcha.IntMap.Trie (IntMap (..), Key, change, mapMaybeEntries, merge)
import Matcha.IntSet
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

nonZero :: Int -> Maybe Int
nonZero bitmap = if bitmap == 0 then Nothing else Just bitmap

-- | The set of one block.
fromBitmap :: Int -> Int -> IntMap Int
fromBitmap block bitmap = if bitmap == 0 then Nil else Leaf block bitmap

-- | The bitmap of the block that a key is in.
bitmapAt :: Key -> IntSet -> Int
bitmapAt key (IntSet trie) = fromMaybe 0 (Map.lookup (blockOf key) trie)

-- * Building

empty :: IntSet
empty = IntSet Nil

singleton :: Key -> IntSet
singleton key = IntSet (fromBitmap (blockOf key) (bitOf key))

fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromAscList keys = fromList keys
fromDistinctAscList keys = fromList keys

delete :: Key -> IntSet -> IntSet
delete key (IntSet trie) =
  IntSet (change Nil (\bitmap -> fromBitmap (blockOf key) (bitmap .&. complement (bitOf key))) (blockOf key) trie)

-- | Tells a function whether an element is present, and lets it decide whether it will be.
alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF decide key set = fmap (\wanted -> if wanted then insert key set else delete key set) (decide (member key set))

-- * Asking

member, notMember :: Key -> IntSet -> Bool
member key set = bitmapAt key set .&. bitOf key /= 0
notMember key set = not (member key set)

-- | The nearest element that is less, greater, no greater or no less.
lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT key set@(IntSet trie) = case bitmapAt key set .&. bitsBelow key of
  0 -> uncurry greatestIn <$> Map.lookupLT (blockOf key) trie
  bitmap -> Just (greatestIn (blockOf key) bitmap)
lookupGT key set@(IntSet trie) = case bitmapAt key set .&. bitsAbove key of
  0 -> uncurry leastIn <$> Map.lookupGT (blockOf key) trie
  bitmap -> Just (leastIn (blockOf key) bitmap)
lookupLE key set = if member key set then Just key else lookupLT key set
lookupGE key set = if member key set then Just key else lookupGT key set

bitsBelow, bitsAbove :: Key -> Int
bitsBelow key = bitOf key - 1
bitsAbove key = negate (2 * bitOf key)

null :: IntSet -> Bool
null (IntSet trie) = Map.null trie

-- | Linear.
size :: IntSet -> Int
size (IntSet trie) = Map.foldl' (\count bitmap -> count + popCount bitmap) 0 trie

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf x y = null (difference x y)
isProperSubsetOf x y = isSubsetOf x y && x /= y
disjoint x y = null (intersection x y)

-- * Combining

unions :: Foldable f => f IntSet -> IntSet
unions sets = Foldable.foldl' union empty sets

difference, (\\), intersection :: IntSet -> IntSet -> IntSet
difference (IntSet x) (IntSet y) = IntSet (merge (\_ a b -> nonZero (a .&. complement b)) id (const Nil) x y)
x \\ y = difference x y
intersection (IntSet x) (IntSet y) = IntSet (merge (\_ a b -> nonZero (a .&. b)) (const Nil) (const Nil) x y)

-- * Filtering and splitting

filter :: (Key -> Bool) -> IntSet -> IntSet
filter test (IntSet trie) = IntSet (mapMaybeEntries passing trie)
  where
    passing block bitmap = nonZero (foldl' keep 0 (IntSet (Leaf block bitmap)))
    keep kept key = if test key then kept .|. bitOf key else kept

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition test set = let passing = filter test set in (passing, difference set passing)

-- | The elements below one, and those above it.
split :: Key -> IntSet -> (IntSet, IntSet)
split key set@(IntSet trie) = case Map.split (blockOf key) trie of
  (below, above) -> (with (bitsBelow key) below, with (bitsAbove key) above)
  where
    with mask others = IntSet (Map.union (fromBitmap (blockOf key) (bitmapAt key set .&. mask)) others)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember key set = case split key set of (below, above) -> (below, member key set, above)

splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet trie) = fmap IntSet (Map.splitRoot trie)

-- * Mapping and folding

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f set = fromList (fmap f (toAscList set))
mapMonotonic f set = map f set

fold, foldr, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
fold f z set = foldUp f z set
foldr f z set = foldUp f z set
foldr' f z set = Foldable.foldl' (flip f) z (toDescList set)

foldl, foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl f z (IntSet trie) = Map.foldlWithKey go z trie
  where
    go acc block bitmap
      | bitmap == 0 = acc
      | otherwise = let key = greatestIn block bitmap in f (go acc block (bitmap `xor` bitOf key)) key
foldl' f z (IntSet trie) = Map.foldlWithKey' go z trie
  where
    go !acc block bitmap =
      if bitmap == 0 then acc else go (f acc (leastIn block bitmap)) block (bitmap .&. (bitmap - 1))

elems, toList, toDescList :: IntSet -> [Key]
elems set = toAscList set
toList set = toAscList set
toDescList set = foldl (flip (:)) [] set

-- * The least and the greatest element

findMin, findMax :: IntSet -> Key
findMin set = fromMaybe (error "findMin: empty set has no minimal element") (lookupGE minBound set)
findMax set = fromMaybe (error "findMax: empty set has no maximal element") (lookupLE maxBound set)

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin set = maybe empty snd (minView set)
deleteMax set = maybe empty snd (maxView set)

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin set = fromMaybe (error "deleteFindMin: empty set has no minimal element") (minView set)
deleteFindMax set = fromMaybe (error "deleteFindMax: empty set has no maximal element") (maxView set)

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView set@(IntSet trie) = Map.lookupMin trie >>= \(block, bitmap) -> Just $! without (leastIn block bitmap) set
maxView set@(IntSet trie) = Map.lookupMax trie >>= \(block, bitmap) -> Just $! without (greatestIn block bitmap) set

without :: Key -> IntSet -> (Key, IntSet)
without !key set = let !rest = delete key set in (key, rest)
