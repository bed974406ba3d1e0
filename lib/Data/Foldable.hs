{-# LANGUAGE NoImplicitPrelude #-}

-- | Structures whose elements can be combined in order.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Matcha.Base
import Matcha.List qualified as List
import Matcha.Monad
import Matcha.Monoid
import Matcha.Num

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool

  -- | By default the first of several equal elements, whatever 'max' and 'min' would choose.
  maximum, minimum :: Ord a => t a -> a

  sum, product :: Num a => t a -> a

  fold xs = foldMap id xs
  foldMap f xs = foldr (\x rest -> mappend (f x) rest) mempty xs
  foldMap' f xs = foldl' (\acc x -> acc <> f x) mempty xs
  foldr f z xs = case foldMap (\x -> Rightwards (f x)) xs of Rightwards run -> run z
  foldr' f z xs = foldl (\continue x !acc -> continue $! f x acc) id xs z
  foldl f z xs = case foldMap (\x -> Leftwards (\acc -> f acc x)) xs of Leftwards run -> run z
  foldl' f z xs = foldr (\x continue acc -> continue $! f acc x) id xs z
  foldr1 f xs =
    maybe (errorWithoutStackTrace "foldr1: empty structure") id $
      foldr (\x rest -> Just (maybe x (f x) rest)) Nothing xs
  foldl1 f xs =
    maybe (errorWithoutStackTrace "foldl1: empty structure") id $
      foldl (\acc x -> Just (maybe x (`f` x) acc)) Nothing xs
  toList xs = foldr (:) [] xs
  null xs = foldr (\_ _ -> False) True xs
  length xs = foldl' (\count _ -> count + 1) 0 xs
  elem wanted xs = any (wanted ==) xs
  maximum xs = reduceStrictly (errorWithoutStackTrace "maximum: empty structure") (\x y -> if x >= y then x else y) xs
  minimum xs = reduceStrictly (errorWithoutStackTrace "minimum: empty structure") (\x y -> if x <= y then x else y) xs
  sum xs = foldl' (+) 0 xs
  product xs = foldl' (*) 1 xs
  {-# MINIMAL foldMap | foldr #-}

-- | Functions under composition, in each order.
newtype Rightwards a = Rightwards (a -> a)

newtype Leftwards a = Leftwards (a -> a)

instance Semigroup (Rightwards a) where
  Rightwards f <> Rightwards g = Rightwards (f . g)

instance Monoid (Rightwards a) where
  mempty = Rightwards id

instance Semigroup (Leftwards a) where
  Leftwards f <> Leftwards g = Leftwards (g . f)

instance Monoid (Leftwards a) where
  mempty = Leftwards id

-- | Takes the failure for an empty structure.
reduceStrictly :: Foldable t => a -> (a -> a -> a) -> t a -> a
reduceStrictly failure f xs = case toList xs of
  [] -> failure
  first : rest -> List.foldl' f first rest
{-# INLINE reduceStrictly #-}

instance Foldable [] where
  fold xs = mconcat xs
  foldr f z xs = foldrList f z xs
  foldl f z xs = List.foldl f z xs
  foldl' f z xs = List.foldl' f z xs
  foldr' f z xs = List.foldl' (flip f) z (List.reverse xs)
  foldr1 f xs = List.foldr1 f xs
  foldl1 f xs = List.foldl1 f xs
  toList xs = xs
  null xs = List.null xs
  length xs = List.length xs
  elem x xs = List.elem x xs
  maximum xs = List.maximum xs
  minimum xs = List.minimum xs
  sum xs = List.sum xs
  product xs = List.product xs
  {-# INLINE foldr #-}
  {-# INLINE foldl #-}
  {-# INLINE foldl' #-}

instance Foldable NonEmpty where
  foldMap f ~(x :| xs) = f x `mappend` foldMap f xs
  foldr f z ~(x :| xs) = f x (foldrList f z xs)
  foldl f z (x :| xs) = List.foldl f (f z x) xs
  foldl' f z (x :| xs) = List.foldl' f z (x : xs)
  foldr1 f (x :| xs) = List.foldrFrom f x xs
  foldl1 f (x :| xs) = List.foldl f x xs
  toList ~(x :| xs) = x : xs

instance Foldable Maybe where
  foldMap f m = maybe mempty f m
  foldr f z m = maybe z (`f` z) m

instance Foldable (Either e) where
  foldMap f e = either (const mempty) f e
  foldr f z e = either (const z) (`f` z) e

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr f z (_, x) = f x z

-- * Actions

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f z xs = foldl (\continue x acc -> f x acc >>= continue) return xs z

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f z list = go z (toList list)
  where
    go acc [] = return acc
    go acc (x : xs) = f acc x >>= \next -> go next xs
{-# INLINE foldlM #-}

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f xs = foldr (\x rest -> f x *> rest) (pure ()) xs
{-# INLINE traverse_ #-}

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs
{-# INLINE for_ #-}

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f xs = foldr (\x rest -> f x >> rest) (return ()) xs
{-# INLINE mapM_ #-}

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs
{-# INLINE forM_ #-}

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = mapM_ id actions

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = asum choices

-- * Special folds

concat :: Foldable t => t [a] -> [a]
concat xss = concatMap (\xs -> xs) xss
{-# INLINE concat #-}

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f xs = build (\cons nil -> foldr (\x rest -> foldrList cons rest (f x)) nil xs)
{-# INLINE concatMap #-}

and, or :: Foldable t => t Bool -> Bool
and xs = foldr (&&) True xs
or xs = foldr (||) False xs
{-# INLINE and #-}
{-# INLINE or #-}

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any test xs = foldr (\x rest -> test x || rest) False xs
all test xs = foldr (\x rest -> test x && rest) True xs
{-# INLINE any #-}
{-# INLINE all #-}

-- | The last of the greatest elements, and the first of the least.
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order xs =
  reduceStrictly (errorWithoutStackTrace "maximumBy: empty structure") (\x y -> case order x y of GT -> x; _ -> y) xs
minimumBy order xs =
  reduceStrictly (errorWithoutStackTrace "minimumBy: empty structure") (\x y -> case order x y of GT -> y; _ -> x) xs

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)

-- | The first element that passes the test.
find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test xs = foldr (\x rest -> if test x then Just x else rest) Nothing xs
{-# INLINE find #-}
