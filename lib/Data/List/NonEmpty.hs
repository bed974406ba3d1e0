-- | Lists with at least one element. Import this module qualified.
module Data.List.NonEmpty
  ( NonEmpty (..), nonEmpty, fromList, toList, singleton, (<|), cons, uncons, head, tail, last, init, length, (!!)
  , map, reverse, intersperse, transpose, scanl, scanr, scanl1, scanr1, inits, tails, iterate, repeat, cycle
  , unfold, unfoldr, some1, xor, sort, sortBy, sortWith, insert, nub, nubBy
  , take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition, isPrefixOf
  , group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1, zip, zipWith, unzip
  ) where

import Data.Foldable qualified as Foldable
import Data.Function (on)
import Data.List qualified as List
import Data.Ord (comparing)
import Matcha.Base hiding (map)
import Matcha.Monad
import Prelude (Foldable, (+), (-))

infixr 5 <|
infixl 9 !!

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList [] = errorWithoutStackTrace "NonEmpty.fromList: empty list"
fromList (x : xs) = x :| xs

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

-- | 'fromList' for a list that is known to have an element.
surely :: [a] -> NonEmpty a
surely [] = unreachable "NonEmpty.surely"
surely (x : xs) = x :| xs

-- | Applies a function that keeps a list from becoming empty.
through :: ([a] -> [b]) -> NonEmpty a -> NonEmpty b
through f = surely . f . toList

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs
cons = (<|)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

head, last :: NonEmpty a -> a
head (x :| _) = x
last (x :| xs) = List.foldl (\_ y -> y) x xs

tail, init :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init (x :| xs) = case xs of
  [] -> []
  y : ys -> x : init (y :| ys)

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

(!!) :: NonEmpty a -> Int -> a
(x :| xs) !! position
  | position == 0 = x
  | position > 0 = xs List.!! (position - 1)
  | otherwise = errorWithoutStackTrace "NonEmpty.!! negative argument"

-- * Transforming

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

reverse :: NonEmpty a -> NonEmpty a
reverse = through List.reverse

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator ~(x :| xs) = x :| List.concatMap (\y -> [separator, y]) xs

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = map surely . through (List.transpose . List.map toList)

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f z = surely . List.scanl f z . Foldable.toList

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f z = surely . List.scanr f z . Foldable.toList

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f = through (List.scanl1 f)
scanr1 f = through (List.scanr1 f)

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits = surely . List.inits . Foldable.toList
tails = surely . List.tails . Foldable.toList

xor :: NonEmpty Bool -> Bool
xor (x :| xs) = List.foldl' (/=) x xs

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = through List.sort

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order = through (List.sortBy order)

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith = sortBy . comparing

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x = surely . List.insert x . Foldable.toList

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same = through (List.nubBy same)

-- * Building

iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = x :| List.iterate f (f x)

repeat :: a -> NonEmpty a
repeat x = x :| List.repeat x

cycle :: NonEmpty a -> NonEmpty a
cycle = through List.cycle

unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of (x, next) -> x :| maybe [] (toList . unfoldr step) next
unfold = unfoldr

-- | One or more.
some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

-- * Sublists

take, drop :: Int -> NonEmpty a -> [a]
take n = List.take n . toList
drop n = List.drop n . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n = List.splitAt n . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test = List.takeWhile test . toList
dropWhile test = List.dropWhile test . toList
filter test = List.filter test . toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test = List.span test . toList
break test = List.break test . toList
partition test = List.partition test . toList

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix = List.isPrefixOf prefix . toList

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same list = go (Foldable.toList list)
  where
    go [] = []
    go (x : xs) = let (run, rest) = List.span (same x) xs in (x :| run) : go rest

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

-- | Sorts first, so that each key has one group.
groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortBy (comparing key)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same (x :| xs) = let (run, rest) = List.span (same x) xs in (x :| run) :| groupBy same rest

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = groupBy1 ((==) `on` key)

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key = groupWith1 key . sortWith key

-- * Zipping

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| List.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)
