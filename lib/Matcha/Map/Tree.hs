{-# LANGUAGE RoleAnnotations #-}

-- | The weight-balanced search trees behind Map and Set, after Adams, and Blelloch, Ferizovic and Sun.
--
-- Neither child of a node has more than three times the other's size, unless they hold one entry between them.
module Matcha.Map.Tree where

import Data.Foldable qualified as Foldable
import Data.Functor.Classes
import Matcha.Container
import Matcha.Monad (liftA2)
import Matcha.Monoid

type role Map nominal representational
data Map k a = Node !Int !k a !(Map k a) !(Map k a) | Tip

size :: Map k a -> Int
size Tip = 0
size (Node count _ _ _ _) = count
{-# INLINE size #-}

leaf :: k -> a -> Map k a
leaf key x = Node 1 key x Tip Tip
{-# INLINE leaf #-}

-- * Balancing

-- | The children are in balance.
node :: k -> a -> Map k a -> Map k a -> Map k a
node key x left right = Node (size left + size right + 1) key x left right
{-# INLINE node #-}

outweighs :: Map k a -> Map k a -> Bool
outweighs heavy light = size heavy > 3 * size light && size heavy > 1
{-# INLINE outweighs #-}

-- | The left child, or the right, may be one step too heavy.
balanceLeft, balanceRight :: k -> a -> Map k a -> Map k a -> Map k a
balanceLeft key x left right = if left `outweighs` right then rotateRight key x left right else node key x left right
balanceRight key x left right = if right `outweighs` left then rotateLeft key x left right else node key x left right
{-# INLINE balanceLeft #-}
{-# INLINE balanceRight #-}

-- | Either child may be one step too heavy.
balance :: k -> a -> Map k a -> Map k a -> Map k a
balance key x left right =
  if size left > size right then balanceLeft key x left right else balanceRight key x left right

-- | A rotation is double if the heavy child's inner side is at least twice its outer side.
rotateRight, rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight key x left right = case left of
  Node _ k y outer (Node count k' y' a b)
    | count >= 2 * size outer -> node k' y' (node k y outer a) (node key x b right)
  Node _ k y outer inner -> node k y outer (node key x inner right)
  Tip -> node key x left right
rotateLeft key x left right = case right of
  Node _ k y (Node count k' y' a b) outer
    | count >= 2 * size outer -> node k' y' (node key x left a) (node k y b outer)
  Node _ k y inner outer -> node k y (node key x left inner) outer
  Tip -> node key x left right
{-# NOINLINE rotateRight #-}
{-# NOINLINE rotateLeft #-}

-- | Joins trees of any sizes around an entry.
link :: k -> a -> Map k a -> Map k a -> Map k a
link key x left right
  | Node count k y a b <- left, count > 3 * size right = balanceRight k y a (link key x b right)
  | Node count k y a b <- right, count > 3 * size left = balanceLeft k y (link key x left a) b
  | otherwise = node key x left right

-- | Joins trees of any sizes.
append :: Map k a -> Map k a -> Map k a
append left Tip = left
append Tip right = right
append left (Node _ key x a b) = case takeLeast key x a b of Taken k y rest -> link k y left rest

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe key option left right = maybe (append left right) (\x -> link key x left right) option
{-# INLINE linkMaybe #-}

-- | An entry, and the tree without it.
data Taken k a = Taken !k a !(Map k a)

-- | Each takes the parts of a node.
takeLeast, takeGreatest :: k -> a -> Map k a -> Map k a -> Taken k a
takeLeast key x Tip right = Taken key x right
takeLeast key x (Node _ k y a b) right = case takeLeast k y a b of
  Taken least z rest -> Taken least z (balanceRight key x rest right)
takeGreatest key x left Tip = Taken key x left
takeGreatest key x left (Node _ k y a b) = case takeGreatest k y a b of
  Taken greatest z rest -> Taken greatest z (balanceLeft key x left rest)

-- * Inserting and splitting

insertEntry :: Ord k => k -> a -> Map k a -> Map k a
insertEntry !key x Tip = leaf key x
insertEntry key x (Node count k y left right) = case compare key k of
  LT -> balanceLeft k y (insertEntry key x left) right
  GT -> balanceRight k y left (insertEntry key x right)
  EQ -> Node count key x left right

-- | The function takes the new value and the old.
insertUsing :: Ord k => Values -> (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertUsing values f !key x tree = go tree
  where
    go Tip = storing values x (leaf key x)
    go (Node count k y left right) = case compare key k of
      LT -> balanceLeft k y (go left) right
      GT -> balanceRight k y left (go right)
      EQ -> let z = f x y in storing values z (Node count key z left right)
{-# INLINE insertUsing #-}

adjustUsing :: Ord k => Values -> (k -> a -> a) -> k -> Map k a -> Map k a
adjustUsing values f !key tree = go tree
  where
    go Tip = Tip
    go (Node count k y left right) = case compare key k of
      LT -> Node count k y (go left) right
      GT -> Node count k y left (go right)
      EQ -> let z = f k y in storing values z (Node count k z left right)
{-# INLINE adjustUsing #-}

-- | Inserts, replaces or deletes the entry at a key. The function takes the old entry.
alterEntry :: Ord k => (Maybe (k, a) -> Maybe a) -> k -> Map k a -> Map k a
alterEntry f !key tree = go tree
  where
    go Tip = maybe Tip (leaf key) (f Nothing)
    go (Node count k y left right) = case compare key k of
      LT -> balance k y (go left) right
      GT -> balance k y left (go right)
      EQ -> maybe (append left right) (\z -> Node count k z left right) (f (Just (k, y)))
{-# INLINE alterEntry #-}

-- | The entries below a key, the value at it, and the entries above it.
data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

splitAtKey :: Ord k => k -> Map k a -> Split k a
splitAtKey !_ Tip = Split Tip Nothing Tip
splitAtKey key (Node _ k y left right) = case compare key k of
  LT -> case splitAtKey key left of Split below found above -> Split below found (link k y above right)
  GT -> case splitAtKey key right of Split below found above -> Split (link k y left below) found above
  EQ -> Split left (Just y) right

-- * Combining

unionUsing :: Ord k => Values -> (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionUsing values f first second = go first second
  where
    go tree Tip = tree
    go Tip tree = tree
    go (Node _ key x left right) other = case splitAtKey key other of
      Split below Nothing above -> link key x (go left below) (go right above)
      Split below (Just y) above -> let z = f key x y in storing values z (link key z (go left below) (go right above))
{-# INLINE unionUsing #-}

leftUnion :: Ord k => Map k a -> Map k a -> Map k a
leftUnion tree Tip = tree
leftUnion Tip tree = tree
leftUnion (Node 1 key x _ _) tree = insertEntry key x tree
leftUnion (Node _ key x left right) other = case splitAtKey key other of
  Split below _ above -> link key x (leftUnion left below) (leftUnion right above)

-- | Takes what to do with a key in both trees, and with the parts that only the first, or only the second, has.
-- Those two functions may drop keys but not add them.
merge ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
merge both onlyFirst onlySecond first second = go first second
  where
    go Tip Tip = Tip
    go tree Tip = onlyFirst tree
    go Tip tree = onlySecond tree
    go (Node _ key x left right) other = case splitAtKey key other of
      Split below found above -> linkMaybe key (maybe alone (both key x) found) (go left below) (go right above)
      where
        alone = case onlyFirst (leaf key x) of
          Node _ _ y _ _ -> Just y
          Tip -> Nothing
{-# INLINE merge #-}

-- * Traversing

mapUsing :: Values -> (k -> a -> b) -> Map k a -> Map k b
mapUsing values f tree = go tree
  where
    go Tip = Tip
    go (Node count key x left right) = let y = f key x in storing values y (Node count key y (go left) (go right))
{-# INLINE mapUsing #-}

mapMaybeEntries :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeEntries _ Tip = Tip
mapMaybeEntries f (Node _ key x left right) = linkMaybe key (f key x) (mapMaybeEntries f left) (mapMaybeEntries f right)

traverseEntries :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseEntries _ Tip = pure Tip
traverseEntries f (Node count key x left right) =
  liftA2 (\a y b -> Node count key y a b) (traverseEntries f left) (f key x) <*> traverseEntries f right

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey _ z Tip = z
foldrWithKey f z (Node _ key x left right) = foldrWithKey f (f key x (foldrWithKey f z right)) left
foldrWithKey' _ !z Tip = z
foldrWithKey' f z (Node _ key x left right) = let !acc = foldrWithKey' f z right in foldrWithKey' f (f key x acc) left

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey _ z Tip = z
foldlWithKey f z (Node _ key x left right) = foldlWithKey f (f (foldlWithKey f z left) key x) right
foldlWithKey' _ !z Tip = z
foldlWithKey' f z (Node _ key x left right) = let !acc = foldlWithKey' f z left in foldlWithKey' f (f acc key x) right

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey _ Tip = mempty
foldMapWithKey f (Node 1 key x _ _) = f key x
foldMapWithKey f (Node _ key x left right) = foldMapWithKey f left <> f key x <> foldMapWithKey f right

toAscList :: Map k a -> [(k, a)]
toAscList tree = foldrWithKey (\key x rest -> (key, x) : rest) [] tree

-- * Building from lists

-- | Entries in rising order, last first. Each holds a perfect tree of the entries just before it.
data Rising k a = Start | Rising !k a !(Map k a) !(Rising k a)

-- | Adds a greater key, in constant amortised time: trees of equal size combine as the bits of a counter do.
extend :: Rising k a -> k -> a -> Rising k a
extend entries key x = carry Tip entries
  where
    carry right (Rising k y left earlier) | size left == size right = carry (node k y left right) earlier
    carry right earlier = Rising key x right earlier

finish :: Rising k a -> Map k a
finish entries = go Tip entries
  where
    go right Start = right
    go right (Rising key x left earlier) = go (link key x left right) earlier

fromRising :: [(k, a)] -> Map k a
fromRising entries = finish (Foldable.foldl' (\built (key, x) -> extend built key x) Start entries)

-- | The last value for a key wins. It is linear for as long as the keys rise.
fromEntries :: Ord k => [(k, a)] -> Map k a
fromEntries entries = rising Start entries
  where
    rising built@(Rising latest _ _ _) rest@((key, _) : _)
      | key <= latest = Foldable.foldl' (\tree (k, x) -> insertEntry k x tree) (finish built) rest
    rising !built ((key, x) : rest) = rising (extend built key x) rest
    rising built [] = finish built

-- * Instances

instance (Eq k, Eq a) => Eq (Map k a) where
  x == y = size x == size y && toAscList x == toAscList y

instance (Ord k, Ord a) => Ord (Map k a) where
  compare x y = compare (toAscList x) (toAscList y)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec context tree = showContainer context (toAscList tree)

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec = readContainer fromEntries

instance Eq2 Map where
  liftEq2 sameKey same x y = size x == size y && liftEq (liftEq2 sameKey same) (toAscList x) (toAscList y)

instance Ord2 Map where
  liftCompare2 orderKeys order x y = liftCompare (liftCompare2 orderKeys order) (toAscList x) (toAscList y)

instance Show2 Map where
  liftShowsPrec2 key keys one many context tree =
    showContainerWith (liftShowList2 key keys one many) context (toAscList tree)

instance Eq k => Eq1 (Map k) where
  liftEq = liftEq2 (==)

instance Ord k => Ord1 (Map k) where
  liftCompare = liftCompare2 compare

instance Show k => Show1 (Map k) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance (Ord k, Read k) => Read1 (Map k) where
  liftReadsPrec one many = readContainerWith (liftReadList one many) fromEntries

instance Ord k => Semigroup (Map k a) where
  (<>) = leftUnion
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (Map k a) where
  mempty = Tip
  mconcat trees = Foldable.foldl' leftUnion Tip trees

instance Functor (Map k) where
  fmap f tree = mapUsing Lazy (const f) tree

instance Foldable (Map k) where
  foldMap f tree = foldMapWithKey (const f) tree
  foldr f z tree = foldrWithKey (const f) z tree
  foldr' f z tree = foldrWithKey' (const f) z tree
  foldl f z tree = foldlWithKey (\acc _ x -> f acc x) z tree
  foldl' f z tree = foldlWithKey' (\acc _ x -> f acc x) z tree
  length tree = size tree
  null tree = size tree == 0
  maximum tree = reduceFromRoot (error "Data.Foldable.maximum (for Data.Map): empty map") max tree
  minimum tree = reduceFromRoot (error "Data.Foldable.minimum (for Data.Map): empty map") min tree

-- | Combines the values, each node's before its children's, which decides ties. Takes the failure for an empty map.
reduceFromRoot :: a -> (a -> a -> a) -> Map k a -> a
reduceFromRoot failure f tree = case tree of
  Tip -> failure
  Node _ _ x left right -> go (go x left) right
  where
    go !acc Tip = acc
    go acc (Node _ _ x left right) = go (go (f acc x) left) right
{-# INLINE reduceFromRoot #-}

instance Traversable (Map k) where
  traverse f tree = traverseEntries (const f) tree
