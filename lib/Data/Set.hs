-- | Finite sets of ordered elements, as balanced trees. Import this module qualified.
module Data.Set
  ( Set, empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, powerSet
  , insert, delete, alterF, member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , isSubsetOf, isProperSubsetOf, disjoint, union, unions, difference, (\\), intersection
  , cartesianProduct, disjointUnion
  , filter, takeWhileAntitone, dropWhileAntitone, spanAntitone, partition, split, splitMember, splitRoot
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic, fold, foldr, foldl, foldr', foldl'
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView
  , elems, toList, toAscList, toDescList, valid
  ) where

import Data.Foldable qualified as Foldable
import Data.List qualified as List
import Data.Maybe (fromMaybe, isJust)
import Matcha.Map.Common qualified as Map
import Matcha.Map.Tree (Map (..))
import Matcha.Map.Tree qualified as Tree
import Matcha.Set
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

twoSets :: (Map a (), Map a ()) -> (Set a, Set a)
twoSets (x, y) = (Set x, Set y)

-- * Building

empty :: Set a
empty = Set Tip

singleton :: a -> Set a
singleton x = Set (Tree.leaf x ())

fromList :: Ord a => [a] -> Set a
fromList xs = fromElements xs

-- | These four trust the order of the list, and are linear.
fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList xs = fromDistinctAscList [x | x : _ <- List.group xs]
fromDescList xs = fromDistinctDescList [x | x : _ <- List.group xs]

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList xs = Set (Tree.fromRising [(x, ()) | x <- xs])
fromDistinctDescList xs = fromDistinctAscList (reverse xs)

powerSet :: Set a -> Set (Set a)
powerSet set = prepend empty (foldr' addLeast empty set)
  where
    -- The subsets that are not empty, given those of the greater elements.
    addLeast :: b -> Set (Set b) -> Set (Set b)
    addLeast x others = prepend (singleton x) (mapMonotonic (prepend x) others) `before` others

    prepend :: b -> Set b -> Set b
    prepend x (Set tree) = Set (Tree.link x () Tip tree)

-- | Joins two sets, of which the first has the lesser elements.
before :: Set a -> Set a -> Set a
before (Set x) (Set y) = Set (Tree.append x y)

insert, delete :: Ord a => a -> Set a -> Set a
insert x (Set tree) = Set (Tree.insertEntry x () tree)
delete x (Set tree) = Set (Map.delete x tree)

-- | Tells a function whether an element is present, and lets it decide whether it will be.
alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF decide x set = fmap apply (decide present)
  where
    present = member x set
    apply wanted
      | wanted == present = set
      | otherwise = if wanted then insert x set else delete x set

-- * Asking

member, notMember :: Ord a => a -> Set a -> Bool
member x (Set tree) = Map.member x tree
notMember x set = not (member x set)

-- | The nearest element that is less, greater, no greater or no less.
lookupLT, lookupGT, lookupLE, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x (Set tree) = fst <$> Map.lookupLT x tree
lookupGT x (Set tree) = fst <$> Map.lookupGT x tree
lookupLE x (Set tree) = fst <$> Map.lookupLE x tree
lookupGE x (Set tree) = fst <$> Map.lookupGE x tree

null :: Set a -> Bool
null (Set tree) = Map.null tree

size :: Set a -> Int
size (Set tree) = Map.size tree

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set x) (Set y) = Map.isSubmapOfBy (\_ _ -> True) x y
isProperSubsetOf x y = size x < size y && isSubsetOf x y
disjoint (Set x) (Set y) = Map.disjoint x y

valid :: Ord a => Set a -> Bool
valid (Set tree) = Map.valid tree

-- * Combining

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union (Set x) (Set y) = Set (Map.union x y)
difference (Set x) (Set y) = Set (Map.difference x y)
x \\ y = difference x y
intersection (Set x) (Set y) = Set (Map.intersection x y)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Foldable.foldl' union empty sets

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct xs ys = fromDistinctAscList [(x, y) | x <- toList xs, y <- toList ys]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion xs ys = mapMonotonic Left xs `before` mapMonotonic Right ys

-- * Filtering and splitting

filter :: (a -> Bool) -> Set a -> Set a
filter test (Set tree) = Set (Map.filterWithKey (\x _ -> test x) tree)

-- | The test must hold for the elements up to some point, and for none after it.
takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone test set = fst (spanAntitone test set)
dropWhileAntitone test set = snd (spanAntitone test set)

spanAntitone, partition :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone test (Set tree) = twoSets (Map.spanAntitone test tree)
partition test (Set tree) = twoSets (Map.partitionWithKey (\x _ -> test x) tree)

-- | The elements below one, and those above it.
split :: Ord a => a -> Set a -> (Set a, Set a)
split x (Set tree) = twoSets (Map.split x tree)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x (Set tree) = case Map.splitLookup x tree of (below, found, above) -> (Set below, isJust found, Set above)

splitRoot :: Set a -> [Set a]
splitRoot (Set tree) = fmap Set (Map.splitRoot tree)

-- * Positions, from 0 in order

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set tree) = Map.lookupIndex x tree

findIndex :: Ord a => a -> Set a -> Int
findIndex x set = fromMaybe (error "Set.findIndex: element is not in the set") (lookupIndex x set)

elemAt :: Int -> Set a -> a
elemAt position (Set tree)
  | position < 0 || position >= Map.size tree = error "Set.elemAt: index out of range"
  | otherwise = fst (Map.elemAt position tree)

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt position (Set tree)
  | position < 0 || position >= Map.size tree = error "Set.deleteAt: index out of range"
  | otherwise = Set (Map.deleteAt position tree)
take n (Set tree) = Set (Map.take n tree)
drop n (Set tree) = Set (Map.drop n tree)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt n (Set tree) = twoSets (Map.splitAt n tree)

-- * Mapping and folding

map :: Ord b => (a -> b) -> Set a -> Set b
map f (Set tree) = Set (Map.mapKeys f tree)

-- | The function must preserve the strict order of elements.
mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set tree) = Set (Map.mapKeysMonotonic f tree)

fold, foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
fold f z set = foldr f z set
foldr f z set = Foldable.foldr f z set
foldr' f z set = Foldable.foldr' f z set

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl f z set = Foldable.foldl f z set
foldl' f z set = Foldable.foldl' f z set

elems, toList, toAscList, toDescList :: Set a -> [a]
elems set = toAscList set
toList set = toAscList set
toAscList (Set tree) = Map.keys tree
toDescList set = foldl (flip (:)) [] set

-- * The least and the greatest element

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set tree) = fst <$> Map.lookupMin tree
lookupMax (Set tree) = fst <$> Map.lookupMax tree

findMin, findMax :: Set a -> a
findMin set = fromMaybe (error "Set.findMin: empty set has no minimal element") (lookupMin set)
findMax set = fromMaybe (error "Set.findMax: empty set has no maximal element") (lookupMax set)

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set tree) = Set (Map.deleteMin tree)
deleteMax (Set tree) = Set (Map.deleteMax tree)

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin set =
  fromMaybe (error "Set.deleteFindMin: can not return the minimal element of an empty set", empty) (minView set)
deleteFindMax set =
  fromMaybe (error "Set.deleteFindMax: can not return the maximal element of an empty set", empty) (maxView set)

minView, maxView :: Set a -> Maybe (a, Set a)
minView (Set tree) = Map.minViewWithKey tree >>= \((x, _), rest) -> Just (x, Set rest)
maxView (Set tree) = Map.maxViewWithKey tree >>= \((x, _), rest) -> Just (x, Set rest)
