{-# LANGUAGE NoImplicitPrelude #-}

-- | The list functions that the Prelude needs, at list types.
module Matcha.List where

import Matcha.Base
import Matcha.Num

infixl 9 !!
infix 4 `elem`

-- * Ends

head :: [a] -> a
head (x : _) = x
head [] = errorWithoutStackTrace "Prelude.head: empty list"

tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = errorWithoutStackTrace "Prelude.tail: empty list"

last :: [a] -> a
last [] = errorWithoutStackTrace "Prelude.last: empty list"
last (first : rest) = go first rest
  where
    go x [] = x
    go _ (y : ys) = go y ys

init :: [a] -> [a]
init [] = errorWithoutStackTrace "Prelude.init: empty list"
init (first : rest) = go first rest
  where
    go _ [] = []
    go x (y : ys) = x : go y ys

null :: [a] -> Bool
null [] = True
null (_ : _) = False

length :: [a] -> Int
length list = go 0 list
  where
    go :: Int -> [b] -> Int
    go !count [] = count
    go count (_ : xs) = go (count + 1) xs

-- | The element at a position, counted from 0.
(!!) :: [a] -> Int -> a
list !! position
  | position < 0 = errorWithoutStackTrace "Prelude.!!: negative index"
  | otherwise = go list position
  where
    go :: [b] -> Int -> b
    go [] !_ = errorWithoutStackTrace "Prelude.!!: index too large"
    go (x : xs) n = if n == 0 then x else go xs (n - 1)

-- * Folds and scans

foldl, foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl f start list = go start list
  where
    go acc [] = acc
    go acc (x : xs) = go (f acc x) xs
foldl' f start list = go start list
  where
    go !acc [] = acc
    go acc (x : xs) = go (f acc x) xs
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1 :: (a -> a -> a) -> [a] -> a
foldl1 f (x : xs) = foldl f x xs
foldl1 _ [] = errorWithoutStackTrace "Prelude.foldl1: empty list"
foldl1' f (x : xs) = foldl' f x xs
foldl1' _ [] = errorWithoutStackTrace "Prelude.foldl1': empty list"
foldr1 _ [] = errorWithoutStackTrace "Prelude.foldr1: empty list"
foldr1 f (x : xs) = foldrFrom f x xs

-- | 'foldr1', given the head and the tail.
foldrFrom :: (a -> a -> a) -> a -> [a] -> a
foldrFrom _ x [] = x
foldrFrom f x (y : ys) = f x (foldrFrom f y ys)

sum, product :: Num a => [a] -> a
sum xs = foldl' (+) 0 xs
product xs = foldl' (*) 1 xs

maximum, minimum :: Ord a => [a] -> a
maximum (x : xs) = foldl' max x xs
maximum [] = errorWithoutStackTrace "Prelude.maximum: empty list"
minimum (x : xs) = foldl' min x xs
minimum [] = errorWithoutStackTrace "Prelude.minimum: empty list"

any, all :: (a -> Bool) -> [a] -> Bool
any test xs = foldrList (\x rest -> test x || rest) False xs
all test xs = foldrList (\x rest -> test x && rest) True xs
{-# INLINE any #-}
{-# INLINE all #-}

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap f xs = foldrList (\x rest -> f x ++ rest) [] xs
{-# INLINE concatMap #-}

concat :: [[a]] -> [a]
concat xss = foldrList (++) [] xss

reverse :: [a] -> [a]
reverse xs = reverseOnto xs []

-- | @reverseOnto xs ys@ is @reverse xs ++ ys@.
reverseOnto :: [a] -> [a] -> [a]
reverseOnto [] done = done
reverseOnto (x : xs) done = reverseOnto xs (x : done)

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f acc list =
  acc : case list of
    [] -> []
    x : xs -> scanl f (f acc x) xs

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 f (x : xs) = scanl f x xs
scanl1 _ [] = []

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr f end (x : xs) = extendScan f x (scanr f end xs)

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 f (x : xs@(_ : _)) = extendScan f x (scanr1 f xs)
scanr1 _ short = short

-- | Adds an element's result to those of the later elements, which are never empty.
extendScan :: (a -> b -> b) -> a -> [b] -> [b]
extendScan f x later = f x (case later of y : _ -> y; [] -> unreachable "scanr") : later

-- * Building

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

repeat :: a -> [a]
repeat x = let xs = x : xs in xs

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

cycle :: [a] -> [a]
cycle [] = errorWithoutStackTrace "Prelude.cycle: empty list"
cycle xs = let loop = xs ++ loop in loop

-- * Sublists

take, drop :: Int -> [a] -> [a]
take n list
  | n <= 0 = []
  | otherwise = case list of
      [] -> []
      x : xs -> if n == 1 then [x] else x : take (n - 1) xs
drop n list
  | n <= 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list
  | n <= 0 = ([], list)
  | otherwise = case list of
      [] -> ([], [])
      x : xs -> let (front, back) = splitAt (n - 1) xs in (x : front, back)

filter, takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter test (x : xs) = if test x then x : filter test xs else filter test xs
takeWhile _ [] = []
takeWhile test (x : xs) = if test x then x : takeWhile test xs else []
dropWhile _ [] = []
dropWhile test list@(x : xs) = if test x then dropWhile test xs else list

-- | The longest prefix whose elements pass (or, for 'break', fail) the test, and the rest.
span, break :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span test list@(x : xs)
  | test x = let (front, back) = span test xs in (x : front, back)
  | otherwise = ([], list)
break _ [] = ([], [])
break test list@(x : xs)
  | test x = ([], list)
  | otherwise = let (front, back) = break test xs in (x : front, back)

-- | The rest of the second list, if it starts with the first.
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

-- * Searching

elem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem wanted (x : xs) = wanted == x || elem wanted xs

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value) : rest) = if wanted == key then Just value else lookup wanted rest

-- * Zipping

zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (x : xs) (y : ys) (z : zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = let (xs, ys) = unzip rest in (x : xs, y : ys)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)
