-- | The functions on IntMaps that store no new value, and so are the same for lazy and strict maps.
module Matcha.IntMap.Common
  ( IntMap, Key, empty, null, size, lookup, (!?), (!), member, notMember, lookupLT, lookupGT, lookupLE, lookupGE
  , delete, union, unions, difference, (\\), intersection, restrictKeys, withoutKeys, disjoint, compose
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
  , foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey
  , elems, keys, keysSet, assocs, toList, toAscList, toDescList, mapKeys, mapKeysMonotonic
  , filter, filterWithKey, partition, partitionWithKey, split, splitLookup, splitRoot
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey
  ) where

import Data.Bifunctor (first)
import Data.Foldable qualified as Foldable
import Data.Maybe (fromMaybe, isJust)
import Matcha.Container
import Matcha.IntMap.Trie
import Matcha.IntSet (IntSet)
import Matcha.IntSet qualified as IntSet
import Matcha.Monad ((<|>))
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !, !?, \\

empty :: IntMap a
empty = Nil

null :: IntMap a -> Bool
null trie = Foldable.null trie

-- | Linear.
size :: IntMap a -> Int
size trie = length trie

-- * Looking up

lookup :: Key -> IntMap a -> Maybe a
lookup !key (Branch pivot left right) = lookup key (if key < pivot then left else right)
lookup key (Leaf k x) | k == key = Just x
lookup _ _ = Nothing

(!?) :: IntMap a -> Key -> Maybe a
trie !? key = lookup key trie

(!) :: IntMap a -> Key -> a
trie ! key = fromMaybe (missingKey key) (lookup key trie)

missingKey :: Key -> a
missingKey key = error ("IntMap.!: key " ++ show key ++ " is not an element of the map")
{-# NOINLINE missingKey #-}

member, notMember :: Key -> IntMap a -> Bool
member key trie = isJust (lookup key trie)
notMember key trie = not (member key trie)

-- | The nearest entry whose key is less, greater, no greater or no less.
lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT key trie = if key == minBound then Nothing else lookupLE (key - 1) trie
lookupGT key trie = if key == maxBound then Nothing else lookupGE (key + 1) trie
lookupLE !key trie = case trie of
  Branch pivot left right
    | key `outside` pivot -> if key < pivot then Nothing else lookupMax right
    | otherwise -> if key < pivot then lookupLE key left else lookupLE key right <|> lookupMax left
  Leaf k x | k <= key -> Just (k, x)
  _ -> Nothing
lookupGE !key trie = case trie of
  Branch pivot left right
    | key `outside` pivot -> if key < pivot then lookupMin left else Nothing
    | otherwise -> if key < pivot then lookupGE key left <|> lookupMin right else lookupGE key right
  Leaf k x | k >= key -> Just (k, x)
  _ -> Nothing

-- * Removing and combining

delete :: Key -> IntMap a -> IntMap a
delete key trie = change Nil (const Nil) key trie

-- | Prefers the entries of the first map.
union :: IntMap a -> IntMap a -> IntMap a
union x y = leftUnion x y

unions :: Foldable f => f (IntMap a) -> IntMap a
unions tries = Foldable.foldl' union empty tries

difference, (\\), intersection :: IntMap a -> IntMap b -> IntMap a
difference x y = merge (\_ _ _ -> Nothing) id (const Nil) x y
x \\ y = difference x y
intersection x y = merge (\_ kept _ -> Just kept) (const Nil) (const Nil) x y

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys trie wanted = intersection trie (asKeys wanted)
withoutKeys trie unwanted = difference trie (asKeys unwanted)

asKeys :: IntSet -> IntMap ()
asKeys set = fromRising [(key, ()) | key <- IntSet.toAscList set]

disjoint :: IntMap a -> IntMap b -> Bool
disjoint x y = null (intersection x y)

-- | Looks each value of the second map up in the first.
compose :: IntMap c -> IntMap Int -> IntMap c
compose outer inner = mapMaybeEntries (\_ key -> lookup key outer) inner

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf x y = isSubmapOfBy (==) x y
isProperSubmapOf x y = isProperSubmapOfBy (==) x y

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy fits x y = null (merge (\_ a b -> if fits a b then Nothing else Just a) id (const Nil) x y)
isProperSubmapOfBy fits x y = isSubmapOfBy fits x y && not (null (difference y x))

-- * Folding

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr f z trie = Foldable.foldr f z trie
foldr' f z trie = Foldable.foldr' f z trie

foldl, foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl f z trie = Foldable.foldl f z trie
foldl' f z trie = Foldable.foldl' f z trie

elems :: IntMap a -> [a]
elems trie = foldr (:) [] trie

keys :: IntMap a -> [Key]
keys trie = foldrWithKey (\key _ rest -> key : rest) [] trie

keysSet :: IntMap a -> IntSet
keysSet trie = IntSet.fromList (keys trie)

assocs, toList, toDescList :: IntMap a -> [(Key, a)]
assocs trie = toAscList trie
toList trie = toAscList trie
toDescList trie = foldlWithKey (\rest key x -> (key, x) : rest) [] trie

-- | Where keys collide, the value of the greatest old key wins. The second needs a strictly rising function.
mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f trie = fromEntries [(f key, x) | (key, x) <- toAscList trie]
mapKeysMonotonic f trie = fromRising [(f key, x) | (key, x) <- toAscList trie]

-- * Filtering and splitting

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter test trie = filterWithKey (const test) trie

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey test trie = mapMaybeEntries (\key x -> if test key x then Just x else Nothing) trie

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition test trie = partitionWithKey (const test) trie

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey test trie = let passing = filterWithKey test trie in strictPair passing (difference trie passing)

-- | The entries below a key, and those above it.
split :: Key -> IntMap a -> (IntMap a, IntMap a)
split !key trie = case trie of
  Branch pivot left right
    | key `outside` pivot -> beside pivot
    | key < pivot -> case split key left of (below, above) -> strictPair below (branch pivot above right)
    | otherwise -> case split key right of (below, above) -> strictPair (branch pivot left below) above
  Leaf k _ | k /= key -> beside k
  _ -> (Nil, Nil)
  where
    beside k = if k < key then (trie, Nil) else (Nil, trie)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup key trie = case split key trie of (below, above) -> (below, lookup key trie, above)

-- | Some pieces of the map, in order.
splitRoot :: IntMap a -> [IntMap a]
splitRoot Nil = []
splitRoot (Branch _ left right) = [left, right]
splitRoot single = [single]

-- * The least and the greatest key

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin Nil = Nothing
lookupMin (Leaf key x) = Just (key, x)
lookupMin (Branch _ left _) = lookupMin left
lookupMax Nil = Nothing
lookupMax (Leaf key x) = Just (key, x)
lookupMax (Branch _ _ right) = lookupMax right

findMin, findMax :: IntMap a -> (Key, a)
findMin trie = fromMaybe (error "findMin: empty map has no minimal element") (lookupMin trie)
findMax trie = fromMaybe (error "findMax: empty map has no maximal element") (lookupMax trie)

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin (Branch pivot left right) = branch pivot (deleteMin left) right
deleteMin _ = Nil
deleteMax (Branch pivot left right) = branch pivot left (deleteMax right)
deleteMax _ = Nil

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin trie = fromMaybe (error "deleteFindMin: empty map has no minimal element", Nil) (minViewWithKey trie)
deleteFindMax trie = fromMaybe (error "deleteFindMax: empty map has no maximal element", Nil) (maxViewWithKey trie)

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView trie = first snd <$> minViewWithKey trie
maxView trie = first snd <$> maxViewWithKey trie

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey trie = lookupMin trie >>= \entry -> Just $! strictPair entry (deleteMin trie)
maxViewWithKey trie = lookupMax trie >>= \entry -> Just $! strictPair entry (deleteMax trie)
