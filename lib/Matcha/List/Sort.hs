-- | A stable, lazy merge sort. It is linear on a sorted list, and so is finding the first element of any result.
module Matcha.List.Sort (sort, sortBy, sortOn) where

sort :: Ord a => [a] -> [a]
sort xs = sortBy compare xs

-- | Computes each element's key once.
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = map snd (sortBy (\x y -> compare (fst x) (fst y)) [(k, x) | x <- xs, let !k = key x])

sortBy :: forall a. (a -> a -> Ordering) -> [a] -> [a]
sortBy order list = mergeAll (runs list)
  where
    after :: a -> a -> Bool
    after x y = case order x y of GT -> True; _ -> False

    -- The longest pieces that rise or that strictly fall, each in rising order.
    runs :: [a] -> [[a]]
    runs (x : y : rest) = if x `after` y then falling y [x] rest else rising y [x] rest
    runs short = [short]

    falling, rising :: a -> [a] -> [a] -> [[a]]
    falling x run (y : rest) | x `after` y = falling y (x : run) rest
    falling x run rest = (x : run) : runs rest
    rising x run (y : rest) | not (x `after` y) = rising y (x : run) rest
    rising x run rest = let !ordered = reverse (x : run) in ordered : runs rest

    mergeAll :: [[a]] -> [a]
    mergeAll [xs] = xs
    mergeAll pieces = mergeAll (mergePairs pieces)

    mergePairs :: [[a]] -> [[a]]
    mergePairs (xs : ys : rest) = let !merged = merge xs ys in merged : mergePairs rest
    mergePairs rest = rest

    merge :: [a] -> [a] -> [a]
    merge [] right = right
    merge left [] = left
    merge left@(x : xs) right@(y : ys) = if x `after` y then y : merge left ys else x : merge xs right
