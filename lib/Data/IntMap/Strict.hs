-- | Finite maps from Ints, as tries. These functions evaluate each value that they store.
-- Import this module qualified.
module Data.IntMap.Strict
  ( module Matcha.IntMap.Common
  , singleton, fromSet, fromList, fromListWith, fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey
  , fromDistinctAscList, findWithDefault, insert, insertWith, insertWithKey, insertLookupWithKey, adjust
  , adjustWithKey, update, updateWithKey, updateLookupWithKey, alter, alterF, updateMin, updateMax, updateMinWithKey
  , updateMaxWithKey, unionWith, unionWithKey, unionsWith, differenceWith, differenceWithKey, intersectionWith
  , intersectionWithKey, mergeWithKey, map, mapWithKey, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey
  , traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith
  ) where

import Data.IntMap.Lazy (findWithDefault)
import Data.IntMap.Lazy qualified as Lazy
import Data.List qualified as List
import Matcha.Container
import Matcha.IntMap.Common
import Matcha.IntMap.Trie
import Matcha.IntSet (IntSet)
import Matcha.IntSet qualified as IntSet
import Prelude hiding (lookup, map)

-- * Building

singleton :: Key -> a -> IntMap a
singleton key !x = Lazy.singleton key x

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f set = fromDistinctAscList [(key, f key) | key <- IntSet.toAscList set]

-- | The last value for a key wins.
fromList :: [(Key, a)] -> IntMap a
fromList entries = fromEntries [entry | entry@(_, !_) <- entries]

-- | The function takes the later value and the earlier one.
fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f entries = fromListWithKey (const f) entries
{-# INLINE fromListWith #-}

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f entries = List.foldl' (\built (key, x) -> insertWithKey f key x built) empty entries
{-# INLINE fromListWithKey #-}

-- | This and the functions below trust the order of the list, and are linear.
fromAscList :: [(Key, a)] -> IntMap a
fromAscList entries = fromAscListWith const entries

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f entries = fromAscListWithKey (const f) entries

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f entries = fromDistinctAscList (combineRuns Strict f entries)

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList entries = fromRising [entry | entry@(_, !_) <- entries]

-- * One key

insert :: Key -> a -> IntMap a -> IntMap a
insert key !x m = insertEntry key x m

-- | The function takes the new value and the old.
insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key x m = insertUsing Strict f key x m
{-# INLINE insertWith #-}

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key x m = insertWith (f key) key x m
{-# INLINE insertWithKey #-}

-- | Also gives the old value.
insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key x m = strictPair (lookup key m) (insertWithKey f key x m)

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key m = adjustWithKey (const f) key m
{-# INLINE adjust #-}

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key m = adjustUsing Strict f key m
{-# INLINE adjustWithKey #-}

-- | Replaces or deletes a value that is present.
update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f key m = updateWithKey (const f) key m

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f = Lazy.updateWithKey (\key x -> forceMaybe (f key x))

-- | Also gives the old value.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\key x -> forceMaybe (f key x))

-- | Inserts, replaces or deletes.
alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key m = Lazy.alter (forceMaybe . f) key m
{-# INLINE alter #-}

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f key m = fmap (\new -> alter (const new) key m) (f (lookup key m))

updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = updateMinWithKey (const f)

updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMax f = updateMaxWithKey (const f)

updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f = Lazy.updateMinWithKey (\key x -> forceMaybe (f key x))

updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey f = Lazy.updateMaxWithKey (\key x -> forceMaybe (f key x))

-- * Two maps

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f x y = unionWithKey (const f) x y

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f x y = unionUsing Strict f x y

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f maps = List.foldl' (unionWith f) empty maps

-- | For a key in both maps, the function says what stays.
differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f x y = differenceWithKey (const f) x y

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f x y = mergeWithKey f id (const empty) x y

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f x y = intersectionWithKey (const f) x y

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f x y = mergeWithKey (\key a b -> Just (f key a b)) (const empty) (const empty) x y

-- | Takes what to do with a key in both maps, and with the parts that only one has. No key may be added.
mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey both = Lazy.mergeWithKey (\key a b -> forceMaybe (both key a b))

-- * Every value

map :: (a -> b) -> IntMap a -> IntMap b
map f m = mapWithKey (const f) m

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = mapUsing Strict f m

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f m = mapMaybeWithKey (const f) m

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f m = mapMaybeEntries (\key x -> forceMaybe (f key x)) m

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f m = mapEitherWithKey (const f) m

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f m =
  strictPair (mapMaybe (either Just (const Nothing)) choices) (mapMaybe (either (const Nothing) Just) choices)
  where
    choices = mapWithKey f m

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f m = forceValues <$> traverseEntries f m

traverseMaybeWithKey :: Applicative t => (Key -> a -> t (Maybe b)) -> IntMap a -> t (IntMap b)
traverseMaybeWithKey f m = mapMaybe id <$> traverseEntries f m

-- | Threads a state through the values, in rising order of keys.
mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f = mapAccumWithKey (\s _ x -> f s x)

mapAccumWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start m = forceValues <$> Lazy.mapAccumWithKey f start m

mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumRWithKey f start m = forceValues <$> Lazy.mapAccumRWithKey f start m

-- | Where keys collide, the function takes the value of the greater old key first.
mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith f rename m = fromListWith f [(rename key, x) | (key, x) <- toAscList m]
