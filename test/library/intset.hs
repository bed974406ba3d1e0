-- RUN: %runs %s -i%S/Inputs
-- Data.IntSet on seeded sets.
import Data.List (sort)
import Data.IntSet qualified as S
import Support

elements :: [[Int]]
elements = [minBound, maxBound, 0] : lists 1 25 (-100, 100)

sets :: [S.IntSet]
sets = map S.fromList elements

probes :: [Int]
probes = [minBound, -65, -64, -1, 0, 31, 32, 63, 77, maxBound]

one :: Show r => String -> (S.IntSet -> r) -> IO ()
one label f = digest label (map f sets)

keyed :: Show r => String -> (Int -> S.IntSet -> r) -> IO ()
keyed label f = digest label [f key m | m <- sets, key <- probes]

two :: Show r => String -> (S.IntSet -> S.IntSet -> r) -> IO ()
two label f = digest label [f x y | x <- take 14 sets, y <- take 14 sets]

main :: IO ()
main = do
  digest "building"
    [(S.fromAscList (sort xs), foldr S.insert S.empty xs == S.unions (map S.singleton xs)) | xs <- elements]
  one "round trip"
    (\s -> (S.fromDistinctAscList (S.toList s) == s, read (show s) == s, Just s, S.size s, S.null s, S.toDescList s))
  one "folds" (\s -> (S.foldr (-) 1 s, S.foldl (-) 1 s, S.foldr' (-) 1 s, S.foldl' (-) 1 s))
  one "map" (\s -> (S.map (`div` 3) s, S.filter even s, S.partition even s, S.unions (S.splitRoot s) == s))
  one "ends"
    (\s -> (S.minView s, S.maxView s, S.deleteMin s, S.deleteMax s, S.findMin s, S.findMax s, S.deleteFindMin s))
  keyed "one element"
    (\x s -> (S.member x s, S.insert x s, S.delete x s, S.alterF (\present -> [present, not present]) x s))
  keyed "neighbours" (\x s -> [f x s | f <- [S.lookupLT, S.lookupLE, S.lookupGE, S.lookupGT]])
  keyed "split" (\x s -> (S.split x s, S.splitMember x s))
  two "combine" (\x y -> (S.union x y, x S.\\ y, S.intersection x y, S.disjoint x y))
  two "order" (\x y -> (x == y, compare x y, S.isSubsetOf x y, S.isSubsetOf x (x <> y), S.isProperSubsetOf x (y <> x)))
