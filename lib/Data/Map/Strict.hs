-- | Finite maps from ordered keys, as balanced trees. These functions evaluate each value that they store.
-- Import this module qualified.
module Data.Map.Strict
  ( module Matcha.Map.Common
  , singleton, fromSet, fromList, fromListWith, fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey
  , fromDistinctAscList, fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList, findWithDefault
  , insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey, update, updateWithKey
  , updateLookupWithKey, alter, alterF, updateAt, updateMin, updateMax, updateMinWithKey, updateMaxWithKey, unionWith
  , unionWithKey, unionsWith, differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey
  , map, mapWithKey, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, traverseWithKey, traverseMaybeWithKey
  , mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith
  ) where

import Data.List qualified as List
import Data.Map.Lazy (findWithDefault)
import Data.Map.Lazy qualified as Lazy
import Matcha.Container
import Matcha.Map.Common
import Matcha.Map.Tree
import Matcha.Set
import Prelude hiding (lookup, map)

-- * Building

singleton :: k -> a -> Map k a
singleton key !x = Lazy.singleton key x

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f (Set tree) = mapWithKey (\key _ -> f key) tree

-- | The last value for a key wins.
fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = fromEntries [entry | entry@(_, !_) <- entries]

-- | The function takes the later value and the earlier one.
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = fromListWithKey (const f) entries
{-# INLINE fromListWith #-}

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = List.foldl' (\built (key, x) -> insertWithKey f key x built) empty entries
{-# INLINE fromListWithKey #-}

-- | This and the functions below trust the order of the list, and are linear.
fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = fromAscListWith const entries

fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f entries = fromAscListWithKey (const f) entries

fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f entries = fromDistinctAscList (combineRuns Strict f entries)

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = fromRising [entry | entry@(_, !_) <- entries]

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList entries = fromDescListWith const entries

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith f entries = fromDescListWithKey (const f) entries

fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey f entries = fromDistinctDescList (combineRuns Strict f entries)

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList entries = fromDistinctAscList (reverse entries)

-- * One key

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key !x m = insertEntry key x m

-- | The function takes the new value and the old.
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key x m = insertUsing Strict f key x m
{-# INLINE insertWith #-}

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key x m = insertWith (f key) key x m
{-# INLINE insertWithKey #-}

-- | Also gives the old value.
insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key x m = strictPair (lookup key m) (insertWithKey f key x m)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key m = adjustWithKey (const f) key m
{-# INLINE adjust #-}

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f key m = adjustUsing Strict f key m
{-# INLINE adjustWithKey #-}

-- | Replaces or deletes a value that is present.
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f key m = updateWithKey (const f) key m

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f = Lazy.updateWithKey (\key x -> forceMaybe (f key x))

-- | Also gives the new value, or the old if it is deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\key x -> forceMaybe (f key x))

-- | Inserts, replaces or deletes.
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key m = Lazy.alter (forceMaybe . f) key m
{-# INLINE alter #-}

alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f key m = fmap (\new -> alter (const new) key m) (f (lookup key m))

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = Lazy.updateAt (\key x -> forceMaybe (f key x))

updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (const f)

updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMax f = updateMaxWithKey (const f)

updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f = Lazy.updateMinWithKey (\key x -> forceMaybe (f key x))

updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey f = Lazy.updateMaxWithKey (\key x -> forceMaybe (f key x))

-- * Two maps

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f x y = unionWithKey (const f) x y

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f x y = unionUsing Strict f x y

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f maps = List.foldl' (unionWith f) empty maps

-- | For a key in both maps, the function says what stays.
differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f x y = differenceWithKey (const f) x y

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f x y = mergeWithKey f id (const empty) x y

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f x y = intersectionWithKey (const f) x y

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f x y = mergeWithKey (\key a b -> Just (f key a b)) (const empty) (const empty) x y

-- | Takes what to do with a key in both maps, and with the parts that only one has. No key may be added.
mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey both = Lazy.mergeWithKey (\key a b -> forceMaybe (both key a b))

-- * Every value

map :: (a -> b) -> Map k a -> Map k b
map f m = mapWithKey (const f) m

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = mapUsing Strict f m

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = mapMaybeWithKey (const f) m

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = mapMaybeEntries (\key x -> forceMaybe (f key x)) m

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = mapEitherWithKey (const f) m

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m =
  strictPair (mapMaybe (either Just (const Nothing)) choices) (mapMaybe (either (const Nothing) Just) choices)
  where
    choices = mapWithKey f m

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f m = forceValues <$> traverseEntries f m

traverseMaybeWithKey :: Applicative t => (k -> a -> t (Maybe b)) -> Map k a -> t (Map k b)
traverseMaybeWithKey f m = mapMaybe id <$> traverseEntries f m

-- | Threads a state through the values, in rising order of keys.
mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f = mapAccumWithKey (\s _ x -> f s x)

mapAccumWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start m = forceValues <$> Lazy.mapAccumWithKey f start m

mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumRWithKey f start m = forceValues <$> Lazy.mapAccumRWithKey f start m

-- | Where keys collide, the function takes the value of the greater old key first.
mapKeysWith :: Ord k' => (a -> a -> a) -> (k -> k') -> Map k a -> Map k' a
mapKeysWith f rename m = fromListWith f [(rename key, x) | (key, x) <- toAscList m]
