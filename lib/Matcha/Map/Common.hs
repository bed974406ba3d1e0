-- | The functions on maps that store no new value, and so are the same for lazy and strict maps.
module Matcha.Map.Common
  ( Map, empty, null, size, lookup, (!?), (!), member, notMember, lookupLT, lookupGT, lookupLE, lookupGE
  , delete, union, unions, difference, (\\), intersection, restrictKeys, withoutKeys, disjoint, compose
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
  , foldr, foldl, foldr', foldl', foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey
  , elems, keys, keysSet, assocs, toList, toAscList, toDescList, mapKeys, mapKeysMonotonic
  , filter, filterWithKey, partition, partitionWithKey, takeWhileAntitone, dropWhileAntitone, spanAntitone
  , split, splitLookup, splitRoot, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey, valid
  ) where

import Data.Bifunctor (first)
import Data.Foldable qualified as Foldable
import Data.List qualified as List
import Data.Maybe (fromMaybe)
import Matcha.Container
import Matcha.Map.Tree
import Matcha.Set
import Prelude hiding (drop, filter, foldl, foldr, lookup, null, splitAt, take)

infixl 9 !, !?, \\

empty :: Map k a
empty = Tip

null :: Map k a -> Bool
null Tip = True
null Node {} = False

-- * Looking up

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ Tip = Nothing
lookup key (Node _ k x left right) = case compare key k of
  LT -> lookup key left
  GT -> lookup key right
  EQ -> Just x

(!?) :: Ord k => Map k a -> k -> Maybe a
tree !? key = lookup key tree

(!) :: Ord k => Map k a -> k -> a
tree ! key = fromMaybe (error "Map.!: given key is not an element in the map") (lookup key tree)

member, notMember :: Ord k => k -> Map k a -> Bool
member !_ Tip = False
member key (Node _ k _ left right) = case compare key k of
  LT -> member key left
  GT -> member key right
  EQ -> True
notMember key tree = not (member key tree)

-- | The nearest entry whose key is less, greater, no greater or no less.
lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !key tree = lastWhere (< key) Tip tree
lookupLE !key tree = lastWhere (<= key) Tip tree
lookupGT !key tree = firstWhere (> key) Tip tree
lookupGE !key tree = firstWhere (>= key) Tip tree

-- | Each takes the best node so far.
lastWhere, firstWhere :: (k -> Bool) -> Map k a -> Map k a -> Maybe (k, a)
lastWhere _ best Tip = rootEntry best
lastWhere test best tree@(Node _ k _ left right) =
  if test k then lastWhere test tree right else lastWhere test best left
firstWhere _ best Tip = rootEntry best
firstWhere test best tree@(Node _ k _ left right) =
  if test k then firstWhere test tree left else firstWhere test best right

rootEntry :: Map k a -> Maybe (k, a)
rootEntry Tip = Nothing
rootEntry (Node _ key x _ _) = Just (key, x)

-- * Removing and combining

delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete key (Node _ k x left right) = case compare key k of
  LT -> balanceRight k x (delete key left) right
  GT -> balanceLeft k x left (delete key right)
  EQ -> append left right

-- | Prefers the entries of the first map.
union :: Ord k => Map k a -> Map k a -> Map k a
union x y = leftUnion x y

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions trees = Foldable.foldl' union empty trees

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference x y = merge (\_ _ _ -> Nothing) id (const Tip) x y
x \\ y = difference x y
intersection x y = merge (\_ kept _ -> Just kept) (const Tip) (const Tip) x y

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys tree (Set wanted) = intersection tree wanted
withoutKeys tree (Set unwanted) = difference tree unwanted

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Node _ key _ left right) other = case splitAtKey key other of
  Split below found above -> Foldable.null found && disjoint left below && disjoint right above

-- | Looks each value of the second map up in the first.
compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer inner = mapMaybeEntries (\_ key -> lookup key outer) inner

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf x y = isSubmapOfBy (==) x y
isProperSubmapOf x y = isProperSubmapOfBy (==) x y

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ Tip _ = True
isSubmapOfBy fits (Node count key x left right) other =
  count <= size other && case splitAtKey key other of
    Split below found above -> any (fits x) found && isSubmapOfBy fits left below && isSubmapOfBy fits right above
isProperSubmapOfBy fits x y = size x < size y && isSubmapOfBy fits x y

-- * Folding

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr f z tree = Foldable.foldr f z tree
foldr' f z tree = Foldable.foldr' f z tree

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl f z tree = Foldable.foldl f z tree
foldl' f z tree = Foldable.foldl' f z tree

elems :: Map k a -> [a]
elems tree = foldr (:) [] tree

keys :: Map k a -> [k]
keys tree = foldrWithKey (\key _ rest -> key : rest) [] tree

keysSet :: Map k a -> Set k
keysSet tree = Set (mapUsing Strict (\_ _ -> ()) tree)

assocs, toList, toDescList :: Map k a -> [(k, a)]
assocs tree = toAscList tree
toList tree = toAscList tree
toDescList tree = foldlWithKey (\rest key x -> (key, x) : rest) [] tree

-- | Where keys collide, the value of the greatest old key wins.
mapKeys :: Ord k' => (k -> k') -> Map k a -> Map k' a
mapKeys f tree = fromEntries [(f key, x) | (key, x) <- toAscList tree]

-- | The function must preserve the strict order of keys.
mapKeysMonotonic :: (k -> k') -> Map k a -> Map k' a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Node count key x left right) =
  Node count (f key) x (mapKeysMonotonic f left) (mapKeysMonotonic f right)

-- * Filtering and splitting

filter :: (a -> Bool) -> Map k a -> Map k a
filter test tree = filterWithKey (const test) tree

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey test tree = mapMaybeEntries (\key x -> if test key x then Just x else Nothing) tree

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition test tree = partitionWithKey (const test) tree

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey _ Tip = (Tip, Tip)
partitionWithKey test (Node _ key x left right) = case (partitionWithKey test left, partitionWithKey test right) of
  ((a, b), (c, d))
    | test key x -> strictPair (link key x a c) (append b d)
    | otherwise -> strictPair (append a c) (link key x b d)

-- | The test must hold for the keys up to some point, and for none after it.
takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone test tree = fst (spanAntitone test tree)
dropWhileAntitone test tree = snd (spanAntitone test tree)

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone test tree = splitAt (passing tree) tree
  where
    passing Tip = 0
    passing (Node _ key _ left right) = if test key then size left + 1 + passing right else passing left

-- | The entries below a key, and those above it.
split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split key tree = case splitAtKey key tree of Split below _ above -> (below, above)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key tree = case splitAtKey key tree of Split below found above -> (below, found, above)

-- | Some pieces of the map, in order.
splitRoot :: Map k a -> [Map k a]
splitRoot Tip = []
splitRoot (Node _ key x left right) = [left, leaf key x, right]

-- * Positions, from 0 in the order of keys

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex !key tree = go 0 tree
  where
    go !_ Tip = Nothing
    go before (Node _ k _ left right) = case compare key k of
      LT -> go before left
      GT -> go (before + size left + 1) right
      EQ -> Just $! before + size left

findIndex :: Ord k => k -> Map k a -> Int
findIndex key tree = fromMaybe (error "Map.findIndex: element is not in the map") (lookupIndex key tree)

elemAt :: Int -> Map k a -> (k, a)
elemAt !_ Tip = error "Map.elemAt: index out of range"
elemAt position (Node _ key x left right) = case compare position (size left) of
  LT -> elemAt position left
  GT -> elemAt (position - size left - 1) right
  EQ -> (key, x)

deleteAt :: Int -> Map k a -> Map k a
deleteAt position tree
  | position < 0 || position >= size tree = error "Map.deleteAt: index out of range"
  | otherwise = append (take position tree) (drop (position + 1) tree)

take, drop :: Int -> Map k a -> Map k a
take !_ Tip = Tip
take n tree@(Node count key x left right)
  | n >= count = tree
  | n <= size left = take n left
  | otherwise = link key x left (take (n - size left - 1) right)
drop !_ Tip = Tip
drop n tree@(Node _ key x left right)
  | n <= 0 = tree
  | n <= size left = link key x (drop n left) right
  | otherwise = drop (n - size left - 1) right

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt n tree = strictPair (take n tree) (drop n tree)

-- * The least and the greatest key

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin tree = firstWhere (const True) Tip tree
lookupMax tree = lastWhere (const True) Tip tree

findMin, findMax :: Map k a -> (k, a)
findMin tree = fromMaybe (error "Map.findMin: empty map has no minimal element") (lookupMin tree)
findMax tree = fromMaybe (error "Map.findMax: empty map has no maximal element") (lookupMax tree)

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin tree = maybe Tip snd (minViewWithKey tree)
deleteMax tree = maybe Tip snd (maxViewWithKey tree)

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin tree =
  fromMaybe (error "Map.deleteFindMin: can not return the minimal element of an empty map", Tip) (minViewWithKey tree)
deleteFindMax tree =
  fromMaybe (error "Map.deleteFindMax: can not return the maximal element of an empty map", Tip) (maxViewWithKey tree)

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView tree = first snd <$> minViewWithKey tree
maxView tree = first snd <$> maxViewWithKey tree

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey Tip = Nothing
minViewWithKey (Node _ key x left right) = case takeLeast key x left right of Taken k y rest -> Just ((k, y), rest)
maxViewWithKey Tip = Nothing
maxViewWithKey (Node _ key x left right) = case takeGreatest key x left right of Taken k y rest -> Just ((k, y), rest)
{-# INLINE minViewWithKey #-}
{-# INLINE maxViewWithKey #-}

-- | Whether the keys are in order, the sizes are right and the tree is balanced.
valid :: Ord k => Map k a -> Bool
valid tree = and (zipWith (<) (keys tree) (List.drop 1 (keys tree))) && wellShaped tree
  where
    wellShaped :: Map j b -> Bool
    wellShaped Tip = True
    wellShaped (Node count _ _ left right) =
      count == size left + size right + 1
        && not (left `outweighs` right || right `outweighs` left)
        && wellShaped left
        && wellShaped right
