-- | The big-endian Patricia tries behind IntMap and IntSet, after Okasaki and Gill.
--
-- The keys under a branch agree on the bits above one, and differ in that one. Its /pivot/ has those bits, then a one,
-- then zeros, so the left keys are below it and the right keys are not. The branch on the sign bit has the pivot 0,
-- which keeps the keys in their signed order. No child of a branch is empty.
module Matcha.IntMap.Trie where

import Data.Bits
import Data.Foldable qualified as Foldable
import Data.Functor.Classes
import Matcha.Container
import Matcha.Monad (liftA2)
import Matcha.Monoid
import Matcha.Prim (wordLt)

type Key = Int

data IntMap a = Branch !Int !(IntMap a) !(IntMap a) | Leaf !Key a | Nil

-- | The bits on which the keys under a pivot agree.
agreed :: Int -> Int
agreed pivot = pivot `xor` negate pivot
{-# INLINE agreed #-}

outside :: Key -> Int -> Bool
outside key pivot = (key `xor` pivot) .&. agreed pivot /= 0
{-# INLINE outside #-}

-- | A branch whose children may be empty.
branch :: Int -> IntMap a -> IntMap a -> IntMap a
branch _ Nil right = right
branch _ left Nil = left
branch pivot left right = Branch pivot left right
{-# INLINE branch #-}

-- | Joins two tries that lie apart, given a key or the pivot of each.
link :: Int -> IntMap a -> Int -> IntMap a -> IntMap a
link p first q second = if p < q then branch (pivotBetween p q) first second else branch (pivotBetween p q) second first

-- | The pivot of the branch that parts two different keys.
pivotBetween :: Key -> Key -> Int
pivotBetween p q = if highest < 0 then 0 else (p .|. highest) .&. negate highest
  where
    highest = unsafeShiftL 1 (63 - countLeadingZeros (p `xor` q))

leafMaybe :: Key -> Maybe a -> IntMap a
leafMaybe key option = maybe Nil (Leaf key) option
{-# INLINE leafMaybe #-}

-- | Replaces the part of a trie at a key. It takes what to make if the key is absent, and what to make of its value.
-- Each is empty, or a leaf with that key.
change :: IntMap a -> (a -> IntMap a) -> Key -> IntMap a -> IntMap a
change absent present !key trie = go trie
  where
    go Nil = absent
    go old@(Leaf k x) = if k == key then present x else link key absent k old
    go old@(Branch pivot left right)
      | key `outside` pivot = link key absent pivot old
      | key < pivot = branch pivot (go left) right
      | otherwise = branch pivot left (go right)
{-# INLINE change #-}

-- | The function takes the new value and the old.
insertUsing :: Values -> (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertUsing values f !key x trie = go trie
  where
    go old@(Branch pivot left right)
      | key `outside` pivot = link key (leafUsing values key x) pivot old
      | key < pivot = Branch pivot (go left) right
      | otherwise = Branch pivot left (go right)
    go old@(Leaf k y) = if k == key then leafUsing values key (f x y) else link key (leafUsing values key x) k old
    go Nil = leafUsing values key x
{-# INLINE insertUsing #-}

insertEntry :: Key -> a -> IntMap a -> IntMap a
insertEntry !key x old = case old of
  Branch pivot left right
    | key `outside` pivot -> link key (Leaf key x) pivot old
    | key < pivot -> Branch pivot (insertEntry key x left) right
    | otherwise -> Branch pivot left (insertEntry key x right)
  Leaf k _ | k /= key -> link key (Leaf key x) k old
  _ -> Leaf key x

leafUsing :: Values -> Key -> a -> IntMap a
leafUsing values key x = storing values x (Leaf key x)
{-# INLINE leafUsing #-}

adjustUsing :: Values -> (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustUsing values f key trie = change Nil (\x -> leafUsing values key (f key x)) key trie
{-# INLINE adjustUsing #-}

-- | Inserts, replaces or deletes the entry at a key. The function takes the old entry.
alterEntry :: (Maybe (Key, a) -> Maybe a) -> Key -> IntMap a -> IntMap a
alterEntry f key trie = change (leafMaybe key (f Nothing)) (\x -> leafMaybe key (f (Just (key, x)))) key trie
{-# INLINE alterEntry #-}

-- * Combining

-- | Takes what to do with a key in both tries, and with the parts that only the first, or only the second, has.
-- Those two functions may drop keys but not add them.
merge ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
merge both onlyFirst onlySecond firstTrie secondTrie = go firstTrie secondTrie
  where
    go Nil Nil = Nil
    go first Nil = onlyFirst first
    go Nil second = onlySecond second
    go (Leaf k x) (Leaf k' y) | k == k' = leafMaybe k (both k x y)
    go (Branch p left right) (Branch q left' right') | p == q = branch p (go left left') (go right right')
    go (Branch p left right) second
      | p `encloses` second =
          if position second < p
            then branch p (go left second) (onlyFirst right)
            else branch p (onlyFirst left) (go right second)
    go first (Branch q left right)
      | q `encloses` first =
          if position first < q
            then branch q (go first left) (onlySecond right)
            else branch q (onlySecond left) (go first right)
    go first second = link (position first) (onlyFirst first) (position second) (onlySecond second)
{-# INLINE merge #-}

-- | The pivot or key of a trie that is not empty.
position :: IntMap a -> Int
position (Branch pivot _ _) = pivot
position (Leaf key _) = key
position Nil = 0

-- | Whether a trie belongs under one child of the branch with this pivot.
encloses :: Int -> IntMap a -> Bool
encloses pivot (Branch inner _ _) = wordLt (agreed pivot) (agreed inner) && not (inner `outside` pivot)
encloses pivot trie = not (position trie `outside` pivot)

unionUsing :: Values -> (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionUsing values f first second = merge (\key x y -> let z = f key x y in storing values z (Just z)) id id first second
{-# INLINE unionUsing #-}

leftUnion :: IntMap a -> IntMap a -> IntMap a
leftUnion first second = merge (\_ x _ -> Just x) id id first second

-- * Traversing

mapUsing :: Values -> (Key -> a -> b) -> IntMap a -> IntMap b
mapUsing values f trie = go trie
  where
    go Nil = Nil
    go (Leaf key x) = leafUsing values key (f key x)
    go (Branch pivot left right) = Branch pivot (go left) (go right)
{-# INLINE mapUsing #-}

mapMaybeEntries :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeEntries _ Nil = Nil
mapMaybeEntries f (Leaf key x) = leafMaybe key (f key x)
mapMaybeEntries f (Branch pivot left right) = branch pivot (mapMaybeEntries f left) (mapMaybeEntries f right)

traverseEntries :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseEntries _ Nil = pure Nil
traverseEntries f (Leaf key x) = Leaf key <$> f key x
traverseEntries f (Branch pivot left right) = liftA2 (Branch pivot) (traverseEntries f left) (traverseEntries f right)

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey _ z Nil = z
foldrWithKey f z (Leaf key x) = f key x z
foldrWithKey f z (Branch _ left right) = foldrWithKey f (foldrWithKey f z right) left
foldrWithKey' _ !z Nil = z
foldrWithKey' f z (Leaf key x) = f key x z
foldrWithKey' f z (Branch _ left right) = foldrWithKey' f (foldrWithKey' f z right) left

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey _ z Nil = z
foldlWithKey f z (Leaf key x) = f z key x
foldlWithKey f z (Branch _ left right) = foldlWithKey f (foldlWithKey f z left) right
foldlWithKey' _ !z Nil = z
foldlWithKey' f z (Leaf key x) = f z key x
foldlWithKey' f z (Branch _ left right) = foldlWithKey' f (foldlWithKey' f z left) right

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey _ Nil = mempty
foldMapWithKey f (Leaf key x) = f key x
foldMapWithKey f (Branch _ left right) = foldMapWithKey f left <> foldMapWithKey f right

toAscList :: IntMap a -> [(Key, a)]
toAscList trie = foldrWithKey (\key x rest -> (key, x) : rest) [] trie

-- | The last value for a key wins.
fromEntries :: [(Key, a)] -> IntMap a
fromEntries entries = Foldable.foldl' (\trie (key, x) -> insertEntry key x trie) Nil entries

-- | Finished tries in rising order, last first, each with the pivot that will part it from the next.
data Rising a = Start | Rising !Int !(IntMap a) !(Rising a)

-- | Linear, for keys that strictly rise.
fromRising :: [(Key, a)] -> IntMap a
fromRising [] = Nil
fromRising ((firstKey, firstValue) : entries) = go firstKey (Leaf firstKey firstValue) Start entries
  where
    go :: Key -> IntMap b -> Rising b -> [(Key, b)] -> IntMap b
    go !_ latest earlier [] = close latest earlier
    go previous latest earlier ((key, x) : rest) =
      go key (Leaf key x) (push (pivotBetween previous key) latest earlier) rest

    push :: Int -> IntMap b -> Rising b -> Rising b
    push pivot right (Rising inner left earlier)
      | wordLt (agreed pivot) (agreed inner) = push pivot (Branch inner left right) earlier
    push pivot trie earlier = Rising pivot trie earlier

    close :: IntMap b -> Rising b -> IntMap b
    close right Start = right
    close right (Rising pivot left earlier) = close (Branch pivot left right) earlier

-- * Instances

instance Eq a => Eq (IntMap a) where
  Branch p left right == Branch q left' right' = p == q && left == left' && right == right'
  Leaf k x == Leaf k' y = k == k' && x == y
  Nil == Nil = True
  _ == _ = False

instance Ord a => Ord (IntMap a) where
  compare x y = compare (toAscList x) (toAscList y)

instance Show a => Show (IntMap a) where
  showsPrec context trie = showContainer context (toAscList trie)

instance Read a => Read (IntMap a) where
  readsPrec = readContainer fromEntries

instance Eq1 IntMap where
  liftEq same (Branch p left right) (Branch q left' right') =
    p == q && liftEq same left left' && liftEq same right right'
  liftEq same (Leaf k x) (Leaf k' y) = k == k' && same x y
  liftEq _ x y = null x && null y

instance Ord1 IntMap where
  liftCompare order x y = liftCompare (liftCompare order) (toAscList x) (toAscList y)

instance Show1 IntMap where
  liftShowsPrec one many context trie = showContainerWith (liftShowList one many) context (toAscList trie)

instance Read1 IntMap where
  liftReadsPrec one many = readContainerWith (liftReadList one many) fromEntries

instance Semigroup (IntMap a) where
  (<>) = leftUnion
  stimes = stimesIdempotentMonoid

instance Monoid (IntMap a) where
  mempty = Nil
  mconcat tries = Foldable.foldl' leftUnion Nil tries

instance Functor IntMap where
  fmap f trie = mapUsing Lazy (const f) trie

instance Foldable IntMap where
  foldMap f trie = foldMapWithKey (const f) trie
  foldr f z trie = foldrWithKey (const f) z trie
  foldr' f z trie = foldrWithKey' (const f) z trie
  foldl f z trie = foldlWithKey (\acc _ x -> f acc x) z trie
  foldl' f z trie = foldlWithKey' (\acc _ x -> f acc x) z trie
  null Nil = True
  null _ = False
  maximum Nil = error "Data.Foldable.maximum (for Data.IntMap): empty map"
  maximum trie = maximum (Foldable.toList trie)
  minimum Nil = error "Data.Foldable.minimum (for Data.IntMap): empty map"
  minimum trie = minimum (Foldable.toList trie)

instance Traversable IntMap where
  traverse f trie = traverseEntries (const f) trie
