-- | Functions on lists.
module Data.List
  ( -- * Basics
    (++), head, last, tail, init, uncons, singleton, null, length, map, reverse, intersperse, intercalate, transpose
  , subsequences, permutations
    -- * Folds and unfolds
  , foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, and, or, any, all, sum, product, maximum, minimum
  , maximumBy, minimumBy, scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, replicate, cycle, unfoldr
    -- * Sublists
  , take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix, group, groupBy, inits, tails
  , isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf
    -- * Searching
  , elem, notElem, lookup, find, filter, partition, (!!), elemIndex, elemIndices, findIndex, findIndices
    -- * Zipping
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, module Matcha.List.Zip
    -- * Text
  , lines, words, unlines, unwords
    -- * Lists as sets
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
    -- * Ordered lists
  , sort, sortBy, sortOn, insert, insertBy
    -- * With any type of count
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

import Data.Foldable
import Data.Maybe (listToMaybe)
import Data.Traversable
import Matcha.List (foldl1', stripPrefix)
import Matcha.List.Sort
import Matcha.List.Zip

infix 5 \\

-- * Basics

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : foldr (\x rest -> separator : x : rest) [] others

intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (first : others) = first ++ foldr (\xs rest -> separator ++ xs ++ rest) [] others

-- | Turns rows into columns, skipping what a short row lacks.
transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

subsequences :: [a] -> [[a]]
subsequences list = [] : nonEmpty list
  where
    nonEmpty [] = []
    nonEmpty (x : xs) = [x] : foldr (\ys rest -> ys : (x : ys) : rest) [] (nonEmpty xs)

-- | The first n! results rearrange only the first n elements, so the list may be infinite.
permutations :: [a] -> [[a]]
permutations list = list : extend [] list
  where
    -- For each order of the elements seen, puts the next one before each of them in turn.
    extend _ [] = []
    extend seen (next : later) = foldr (place id) (extend (next : seen) later) (permutations seen)
      where
        place _ [] rest = rest
        place prefix (y : ys) rest = prefix (next : y : ys ++ later) : place (prefix . (y :)) ys rest

-- * Folds and unfolds

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f !acc list =
  acc : case list of
    [] -> []
    x : xs -> scanl' f (f acc x) xs

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let !next = f x in x : iterate' f next

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr step next

-- * Sublists

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd test xs = foldr (\x rest -> if test x && null rest then [] else x : rest) [] xs

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

-- | Splits a list into runs of elements that are related to the run's first.
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let (run, rest) = span (same x) xs in (x : run) : groupBy same rest

inits, tails :: [a] -> [[a]]
inits list = [] : zipWith (\count _ -> take count list) [1 ..] list
tails list =
  list : case list of
    [] -> []
    _ : xs -> tails xs

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isSuffixOf suffix list = lead suffix list
  where
    -- Runs ahead by the suffix's length, and then follows at that distance to the end.
    lead [] ahead = follow ahead list
    lead _ [] = False
    lead (_ : xs) (_ : ahead) = lead xs ahead
    follow (_ : ahead) (_ : behind) = follow ahead behind
    follow _ behind = suffix == behind
isInfixOf part list = any (isPrefixOf part) (tails list)
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys

-- * Searching

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition test (x : xs) =
  let (passing, failing) = partition test xs in if test x then (x : passing, failing) else (passing, x : failing)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test xs = listToMaybe (findIndices test xs)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test list = go 0 list
  where
    go !_ [] = []
    go position (x : xs) = if test x then position : go (position + 1) xs else go (position + 1) xs

-- * Lists as sets

-- | Keeps the first of each group of equal elements.
nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = go [] list
  where
    go _ [] = []
    go kept (x : xs) = if any (`same` x) kept then go kept xs else x : go (x : kept) xs

-- | Removes the first occurrence.
delete :: Eq a => a -> [a] -> [a]
delete x xs = deleteBy (==) x xs

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (x : xs) = if same unwanted x then xs else x : deleteBy same unwanted xs

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ ys = deleteFirstsBy (==) xs ys
union xs ys = unionBy (==) xs ys
intersect xs ys = intersectBy (==) xs ys

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same xs ys = foldl (flip (deleteBy same)) xs ys
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else [x | x <- xs, any (same x) ys]

-- * Ordered lists

-- | Inserts before the first element that is not less.
insert :: Ord a => a -> [a] -> [a]
insert x xs = insertBy compare x xs

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ new [] = [new]
insertBy order new list@(x : xs) = case order new x of
  GT -> x : insertBy order new xs
  _ -> new : list

-- * With any type of count

genericLength :: Num i => [a] -> i
genericLength xs = foldr (\_ rest -> 1 + rest) 0 xs

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake n list
  | n > 0, x : xs <- list = x : genericTake (n - 1) xs
  | otherwise = []
genericDrop n list
  | n > 0, _ : xs <- list = genericDrop (n - 1) xs
  | otherwise = list

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n list
  | n > 0, x : xs <- list = let (front, back) = genericSplitAt (n - 1) xs in (x : front, back)
  | otherwise = ([], list)

genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = errorWithoutStackTrace "List.genericIndex: index too large."
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = errorWithoutStackTrace "List.genericIndex: negative argument."

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = genericTake n (repeat x)
